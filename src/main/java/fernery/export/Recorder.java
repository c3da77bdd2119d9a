package fernery.export;

import fernery.color.Colors;
import fernery.concurrent.Progress;
import fernery.export.folder.FrameFolder;
import fernery.export.folder.StoredFrames;
import fernery.export.frames.BandedRows;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.gif.Gif;
import fernery.export.video.Ffmpeg;
import fernery.export.video.Mp4;
import fernery.export.video.SoundTrack;
import fernery.model.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a recording as a GIF, an MP4 or a folder of frames, depending on the output path. */
public final class Recorder {

    private Recorder() {}

    /**
     * Renders and writes the whole recording. If the output is a folder that already holds some of its frames, only the
     * missing ones are rendered.
     *
     * @param force whether to replace the frames of a different recording in an output folder
     */
    public static void record(Recording recording, Path output, boolean force, Progress progress) throws IOException {
        Format format = Format.ofRecording(output);
        if (format == Format.FRAMES) {
            FrameFolder folder = new FrameFolder(output, recording);
            folder.fill(folder.all(), force, progress);
            return;
        }
        format.check(recording.size());

        write(recording, FrameSupplier.RENDERED, output, progress);
    }

    /** Encodes the frames in a folder as a GIF or an MP4. No frame may be missing. */
    public static void join(FrameFolder folder, Path output, Progress progress) throws IOException {
        Format.ofRecording(output).check(folder.recording().size());
        folder.requireComplete();
        write(folder.recording(), new StoredFrames(folder), output, progress);
    }

    private static void write(Recording recording, FrameSupplier source, Path output, Progress progress)
            throws IOException {
        Format format = Format.ofRecording(output);
        recording
                .reel()
                .map(reel -> reel.clips().stream().map(clip -> clip.source().presetAt(0)))
                .orElseGet(() -> Stream.of(recording.frame(0)))
                .min(Comparator.comparingInt(frame -> Colors.alpha(frame.get(Style.BACKGROUND))))
                .ifPresent(clearest -> BandedRows.warnOfTransparency(clearest, format.name(), progress));
        if (format == Format.GIF) {
            SoundTrack.warnOfSilence(recording, "a GIF has no sound", progress);
            Gif.write(recording, source, output, progress);
        } else {
            Mp4.write(
                    recording,
                    source,
                    output,
                    Ffmpeg.find(Objects.requireNonNullElse(System.getenv("PATH"), "")),
                    progress);
        }
    }
}
