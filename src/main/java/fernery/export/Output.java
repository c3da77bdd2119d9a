package fernery.export;

import fernery.export.video.SoundTrack;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Where a recording goes, with the choices that change no frame.
 *
 * @param force whether to replace the frames of a different recording in a folder
 * @param sound a video's sound track, in place of a reel's own
 * @param maxBytes the size that a GIF must not exceed
 * @param resumable whether a video goes on from the work of an earlier run, and keeps its own if it is interrupted
 */
public record Output(Path path, boolean force, Optional<SoundTrack> sound, OptionalLong maxBytes, boolean resumable) {
    public static Output of(Path path) {
        return new Output(path, false, Optional.empty(), OptionalLong.empty(), true);
    }

    public Format format() {
        return Format.ofRecording(path);
    }
}
