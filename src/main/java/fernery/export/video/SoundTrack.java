package fernery.export.video;

import fernery.formula.Complex;
import fernery.sound.Melody;
import fernery.sound.Wav;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The sound of a video. It is cut to the video's length with a short fade, or padded with silence. */
public sealed interface SoundTrack {
    /** The length of the fade at the end, in seconds, unless that is more than a quarter of the video. */
    double FADE_SECONDS = 1;

    /** Returns the keys by which {@link StoredSound} stores the track. */
    Map<String, Object> keys();

    /** Returns the file of sound for a video of this length, first writing it into the folder if there is none. */
    Path file(double seconds, Path folder) throws IOException;

    /** Throws an input error if ffmpeg cannot read the track. */
    default void check(Ffmpeg ffmpeg) throws IOException {}

    /** Returns ffmpeg's arguments that add the track to a video, which is the first input. */
    default List<String> arguments(VideoFormat format, double seconds, Path folder) throws IOException {
        double fade = Math.min(FADE_SECONDS, seconds / 4);
        List<String> arguments = input(file(seconds, folder));
        arguments.addAll(Ffmpeg.words(String.format(
                Locale.ROOT,
                "-map 0:v -map 1:a:0 -af aformat=channel_layouts=mono|stereo,apad,atrim=end=%.6f,afade=t=out:st=%.6f:d=%.6f -c:a",
                seconds,
                seconds - fade,
                fade)));
        arguments.addAll(format.soundEncoder());
        return arguments;
    }

    /** Returns ffmpeg's arguments for an input. It may open only local files, whatever a playlist in it says. */
    private static List<String> input(Path file) {
        return new ArrayList<>(List.of("-protocol_whitelist", "file", "-i", Ffmpeg.local(file)));
    }

    /** The first track of sound in a file of any format that ffmpeg reads. */
    record OfFile(Path path) implements SoundTrack {
        @Override
        public Map<String, Object> keys() {
            return Map.of("audio", path.toAbsolutePath().toString());
        }

        @Override
        public Path file(double seconds, Path folder) {
            return path;
        }

        @Override
        public void check(Ffmpeg ffmpeg) throws IOException {
            if (!Files.isRegularFile(path)) {
                throw new InputException("audio", "audio: there is no file " + path);
            }
            List<String> arguments = input(path);
            arguments.addAll(Ffmpeg.words("-map 0:a:0 -t 0.1 -f null -"));
            try (FfmpegProcess trial = ffmpeg.start(arguments, Optional.empty())) {
                if (!trial.succeeds()) {
                    throw new InputException("audio", "audio: " + path + " has no sound that ffmpeg can read");
                }
            }
        }
    }

    /** The {@link Melody} of the orbit of c under z² + c, at about four notes a second. */
    record OfOrbit(Complex c) implements SoundTrack {
        private static final double NOTES_PER_SECOND = 4;

        @Override
        public Map<String, Object> keys() {
            return Map.of("orbit", c.toString());
        }

        @Override
        public Path file(double seconds, Path folder) throws IOException {
            double length = Math.max(1 / NOTES_PER_SECOND, Math.min(Melody.LONGEST_SECONDS, seconds));
            Path file = folder.resolve("orbit.wav");
            Wav.write(new Melody(c.re(), c.im(), (int) Math.round(NOTES_PER_SECOND * length), length), file);
            return file;
        }
    }
}
