package fernery.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** Writes a recording in the format that its name asks for. */
public final class Recorder {

    private Recorder() {}

    /** Writes the whole recording. A folder that holds part of it is completed. */
    public static void record(Recording recording, Path output, boolean force, Progress progress) throws IOException {
        Format format = Format.ofRecording(output);
        format.check(recording.size());
        if (!format.hasAlpha()) {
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
            default -> {
                FrameFolder folder = new FrameFolder(output, recording);
                folder.fill(folder.all(), force, progress);
            }
        }
    }
}
