package fernery.export.video;

import fernery.concurrent.Progress;
import fernery.export.frames.Recording;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file of sound for a video. It is cut to the video's length with a short fade, or padded with silence. */
public record SoundTrack(Path file) {
    private static final double FADE_SECONDS = 1;

    /**
     * Returns a recording's sound track, if it has one.
     *
     * @throws InputException if the track's file does not exist
     */
    static Optional<SoundTrack> of(Recording recording) {
        Optional<Path> audio = recording.reel().flatMap(Reel::audio);
        if (audio.filter(file -> !Files.isRegularFile(file)).isPresent()) {
            throw new InputException("audio", "audio: there is no file " + audio.get());
        }
        return audio.map(SoundTrack::new);
    }

    /** Warns that a recording's sound track, if it has one, is left out for this reason. */
    public static void warnOfSilence(Recording recording, String reason, Progress progress) {
        recording
                .reel()
                .flatMap(Reel::audio)
                .ifPresent(file -> progress.notice(file.getFileName() + " is left out, because " + reason));
    }

    /** Returns ffmpeg's arguments for a second input. It may open only local files, whatever a playlist in it says. */
    List<String> arguments(double seconds) {
        double fade = Math.min(FADE_SECONDS, seconds / 4);
        String filters = "apad,atrim=end=" + Numbers.rounded(seconds, 9) + ",afade=t=out:st="
                + Numbers.rounded(seconds - fade, 9) + ":d=" + Numbers.rounded(fade, 9);
        return List.of(
                "-protocol_whitelist",
                "file",
                "-i",
                "file:" + file.toAbsolutePath(),
                "-map",
                "0:v",
                "-map",
                "1:a:0",
                "-af",
                filters,
                "-c:a",
                "aac",
                "-b:a",
                "192k");
    }
}
