package fernery.export.video;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Encodes a video as parts that are complete in themselves, and joins them without encoding again. */
interface VideoEncoder {
    /** Takes the frames of one part. Closing it without calling {@link #finish} leaves the part's file incomplete. */
    interface Part extends Closeable {
        /** Encodes the next frame, which must be in the layout that {@link VideoFormat#converted} returns. */
        void add(byte[] frame) throws IOException;

        void finish() throws IOException;
    }

    /** Returns a word that differs between any two encoders whose parts cannot be joined. */
    String name();

    Part begin(Path file, int frames) throws IOException;

    /** Returns whether a part that an earlier run wrote is there and complete. */
    boolean isWhole(Path part, int frames);

    /** Writes the video. The parts are all in one folder, where other files may be written too. */
    void join(List<Path> parts, Path file) throws IOException;
}
