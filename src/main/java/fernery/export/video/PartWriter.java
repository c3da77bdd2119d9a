package fernery.export.video;

import fernery.export.folder.UnfinishedVideo;
import fernery.export.frames.FrameRate;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a video's frames in order and writes them as parts, each of which gets its final name only once it is whole.
 */
final class PartWriter implements Closeable {
    private final VideoEncoder encoder;
    private final Recording recording;
    private final SavedFrames saved;
    private VideoEncoder.@Nullable Part open;

    /** The part being written. Its name is new in each run, since the ffmpeg of a killed run may still be writing. */
    private final Path unfinished;

    PartWriter(VideoEncoder encoder, Recording recording, SavedFrames saved) {
        this.encoder = encoder;
        this.recording = recording;
        this.saved = saved;
        unfinished = saved.folder().resolve("part-" + ProcessHandle.current().pid() + Disk.TEMPORARY_SUFFIX);
    }

    /** Returns the file of every part. The names tell apart parts that cannot be joined. */
    List<Path> files() {
        return IntStream.iterate(0, first -> first < recording.frames(), first -> first + Video.PART_FRAMES)
                .mapToObj(this::file)
                .toList();
    }

    private Path file(int first) {
        FrameRate rate = FrameRate.of(recording.fps());
        return saved.folder()
                .resolve(encoder.name() + "-" + rate.frames() + "-in-" + rate.seconds() + "-from-" + first
                        + UnfinishedVideo.KEPT);
    }

    private int end(int first) {
        return Math.min(recording.frames(), first + Video.PART_FRAMES);
    }

    /** Returns the first frame that is not in the parts of an earlier run. */
    int firstMissing() {
        int first = 0;
        while (first < recording.frames() && encoder.isWhole(file(first), end(first) - first)) {
            first = end(first);
        }
        return first;
    }

    void add(int frame, byte[] bytes) throws IOException {
        int first = frame - frame % Video.PART_FRAMES;
        if (open == null) {
            open = encoder.begin(unfinished, end(first) - first);
        }
        open.add(bytes);
        if (frame + 1 == end(first)) {
            open.finish();
            open.close();
            open = null;
            Disk.replace(file(first), whole -> Files.move(unfinished, whole, StandardCopyOption.REPLACE_EXISTING));
            saved.delete(first, end(first));
        }
    }

    @Override
    public void close() throws IOException {
        if (open != null) {
            open.close();
            Files.deleteIfExists(unfinished);
        }
    }
}
