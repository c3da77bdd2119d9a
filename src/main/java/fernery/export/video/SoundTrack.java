package fernery.export.video;

import fernery.concurrent.Progress;
import fernery.concurrent.Threads;
import fernery.export.frames.Recording;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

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

    /** Returns ffmpeg's arguments for this input. It may open only local files, whatever a playlist in it says. */
    private Stream<String> input() {
        return Stream.of("-protocol_whitelist", "file", "-i", "file:" + file.toAbsolutePath());
    }

    /** Has ffmpeg decode the start of the track, and throws an input error if it cannot. */
    void check(Path ffmpeg) throws IOException {
        List<String> command = Stream.of(
                        Stream.of(ffmpeg.toString(), "-nostdin"),
                        input(),
                        Stream.of("-map", "0:a:0", "-t", "0.1", "-f", "null", "-"))
                .flatMap(Function.identity())
                .toList();
        Process trial = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            if (Threads.await(trial.onExit()).exitValue() != 0) {
                throw new InputException("audio", "audio: " + file + " has no sound that ffmpeg can read");
            }
        } finally {
            trial.destroyForcibly();
        }
    }

    /** Returns ffmpeg's arguments that add the track to a video, which is the first input. */
    List<String> arguments(double seconds) {
        double fade = Math.min(FADE_SECONDS, seconds / 4);
        String filters = "apad,atrim=end=" + Numbers.rounded(seconds, 9) + ",afade=t=out:st="
                + Numbers.rounded(seconds - fade, 9) + ":d=" + Numbers.rounded(fade, 9);
        return Stream.concat(
                        input(),
                        Stream.of("-map", "0:v", "-map", "1:a:0", "-af", filters, "-c:a", "aac", "-b:a", "192k"))
                .toList();
    }
}
