package fernery.export;

import fernery.library.Disk;
import fernery.model.Size;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Writes a recording in the format that its name asks for. */
public final class Recorder {
    /** A GIF's or MP4's frames are held whole, several at a time. */
    private static final int MOST_PIXELS = 4096 * 4096;

    private static final int LONGEST_SIDE = 8192;

    private Recorder() {}

    /** What a recording can be. */
    public enum Format {
        GIF,
        MP4,
        FRAMES;

        /** By the extension. A name with none, or a folder that exists, is for frames. */
        public static Format of(Path output) {
            String extension = Disk.extension(output);
            if (Files.isDirectory(output) || !extension.matches("[a-z][a-z0-9]{2,3}")) {
                return FRAMES;
            } else if (extension.equals("gif") || extension.equals("mp4")) {
                return extension.equals("gif") ? GIF : MP4;
            }
            throw new InputException(output + ": a recording is a .gif, an .mp4, or a folder of frames"
                    + (StillExporter.EXTENSIONS.contains(extension) ? "; \"fernery render\" writes one picture" : ""));
        }

        /** Refuses a size that the format cannot hold. */
        public void check(Size size) {
            if (this != FRAMES
                    && (size.pixels() > MOST_PIXELS || Math.max(size.width(), size.height()) > LONGEST_SIDE)) {
                throw new InputException(size + " is past the limit for " + this
                        + " of 4096x4096 pixels in all and 8,192 on a side; a folder of frames can be larger");
            }
        }
    }

    /** Writes the whole recording. A folder that holds part of it is completed. */
    public static void record(Recording recording, Path output, boolean force, Progress progress) throws IOException {
        Format format = Format.of(output);
        format.check(recording.size());
        if (format != Format.FRAMES) {
            BandedRows.warnOfTransparency(recording.frame(0), format.name(), progress);
        }
        switch (format) {
            case GIF -> Gif.write(recording, output, progress);
            case MP4 ->
                Mp4.write(
                        recording,
                        output,
                        Ffmpeg.find(Objects.requireNonNullElse(System.getenv("PATH"), "")),
                        progress);
            case FRAMES -> {
                FrameFolder folder = new FrameFolder(output, recording);
                folder.fill(folder.all(), force, progress);
            }
        }
    }
}
