package fernery.cli;

import fernery.export.Output;
import fernery.export.video.SoundTrack;
import fernery.formula.Complex;
import fernery.text.InputException;
import fernery.text.Quantities;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code record} that say what becomes of the frames. */
final class OutputOptions {
    @Option(names = "--force", description = "Replace the frames of a different recording in the folder.")
    boolean force;

    @Option(
            names = "--audio",
            paramLabel = "FILE",
            description = "A sound track for an .mp4, .mov or .webm, cut to its length with a short fade.")
    private @Nullable Path audio;

    @Option(
            names = "--orbit",
            paramLabel = "NUMBER",
            description = "The notes of this complex number's orbit as the sound track.")
    private @Nullable String orbit;

    @Option(
            names = "--max-size",
            paramLabel = "10MB",
            description = "Fit a .gif into this size, by giving up colours, then rate, then pixels.")
    private @Nullable String maxSize;

    @Option(names = "--preview", description = "A quick, rough recording with the same framing and timing.")
    boolean preview;

    @Option(
            names = "--estimate",
            description = "Print how long it would take and how large it would be, and write nothing.")
    boolean estimate;

    Output to(Path path) {
        if (audio != null && orbit != null) {
            throw new InputException("--audio and --orbit do not go together: a video has one sound track");
        }
        Optional<SoundTrack> sound = Optional.ofNullable(audio)
                .<SoundTrack>map(SoundTrack.OfFile::new)
                .or(() -> Options.read("--orbit", orbit, Complex::parse).map(SoundTrack.OfOrbit::new));
        OptionalLong bytes = Options.read("--max-size", maxSize, Quantities::parseBytes)
                .map(OptionalLong::of)
                .orElse(OptionalLong.empty());
        return new Output(path, force, sound, bytes, !preview);
    }
}
