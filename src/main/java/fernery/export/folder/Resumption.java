package fernery.export.folder;

import fernery.compose.AnimatedPreset;
import fernery.concurrent.Progress;
import fernery.export.frames.Recording;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.SearchPath;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Timing;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides what to write when a folder of frames or an {@link UnfinishedVideo} may already hold part of a recording.
 * The same request can give other
 * frames in another release, whose built-in animations and bundled presets differ. The folder is then finished as it
 * was begun, so that its new frames match the old.
 *
 * @param searchPath where to find files of imported points
 */
public record Resumption(Path output, SearchPath searchPath, Progress progress) {
    /**
     * Returns the recording to write in answer to a request.
     *
     * @param force whether the user wants any other recording in the folder replaced
     */
    public Recording recording(Recording asked, boolean force) {
        List<Manifest> stored = Stream.concat(Stream.of(output), UnfinishedVideo.begun(output).stream())
                .flatMap(folder -> InputException.attempt(() -> Manifest.read(folder)).flatMap(found -> found).stream())
                .toList();
        if (stored.stream().anyMatch(manifest -> manifest.describes(asked))) {
            return asked;
        }
        // Sharing samples is the default, unless the folder was begun without it.
        Recording shared = asked.withSharedSamples();
        if (force || stored.stream().anyMatch(manifest -> manifest.describes(shared))) {
            return shared;
        }
        return stored.stream()
                .filter(Manifest::isFromAnotherRelease)
                .filter(manifest -> manifest.isOfReel() == asked.reel().isPresent())
                .flatMap(manifest ->
                        (manifest.isOfReel() ? reelAsBegun(manifest, asked) : asBegun(manifest, asked)).stream())
                .findFirst()
                .orElse(shared);
    }

    private Optional<Recording> reelAsBegun(Manifest manifest, Recording asked) {
        Optional<Recording> begun = InputException.attempt(() -> manifest.recording(searchPath, asked.fps()))
                .filter(earlier -> earlier.size().equals(asked.size())
                        && earlier.shutter() == asked.shutter()
                        && hasSameLength(earlier, asked)
                        && StoredReel.hasSameFigures(
                                earlier.reel().orElseThrow(), asked.reel().orElseThrow()));
        begun.ifPresent(
                earlier -> progress.notice(output + " was begun by a release in which the reel's animations were "
                        + "different, and is finished as it was begun; --force starts again with today's"));
        return begun;
    }

    private Optional<Recording> asBegun(Manifest manifest, Recording asked) {
        if (manifest.isRelease1VersionOf(asked)) {
            progress.notice(output + " was begun in format 1, which read this preset otherwise, "
                    + "and is finished that way; --force starts again with today's reading");
            return Optional.of(manifest.recording(searchPath, asked.fps()));
        }
        Optional<Recording> begun = InputException.attempt(() -> manifest.recording(searchPath, asked.fps()))
                .filter(earlier -> hasSameFigure(manifest, earlier, asked) && differsOnlyInDefaults(earlier, asked));
        begun.ifPresent(earlier -> progress.notice(output + " was begun by a release in which the animation "
                + Spelling.quote(earlier.animation().name())
                + " was different, and is finished as it was begun; --force starts again with today's"));
        return begun;
    }

    /** Returns whether the manifest would describe the request, if that had the earlier animation. */
    private static boolean hasSameFigure(Manifest manifest, Recording earlier, Recording asked) {
        Recording then = new Recording(
                new AnimatedPreset(asked.preset(), earlier.animation()),
                asked.size(),
                earlier.frames(),
                asked.fps(),
                asked.shutter());
        return manifest.describes(then)
                || manifest.describes(then.withSharedSamples())
                || manifest.isRelease1VersionOf(then);
    }

    /** Returns whether each part of the request's animation is either as it was, or left at today's default. */
    private static boolean differsOnlyInDefaults(Recording earlier, Recording asked) {
        String name = earlier.animation().name();
        Preset preset = asked.preset();
        Optional<Animation> stock = Animation.find(withStockAnimations(preset).candidateAnimations(), name);
        // The animation as the preset gives it, without the measured pace.
        Optional<Animation> written = Animation.find(preset.candidateAnimations(), name);
        if (stock.isEmpty() || written.isEmpty() || !asked.animation().name().equals(name)) {
            return false;
        }
        Timing timing = asked.animation().timing();
        Animation now =
                written.get().with(timing.withPace(written.get().timing().pace()));
        Stream<Function<Animation, Object>> parts = Stream.of(
                animation -> Numbers.rounded(animation.timing().seconds(), 9),
                animation -> animation.timing().repeat(),
                animation -> animation.timing().easing(),
                animation -> animation.timing().begin(),
                animation -> animation.timing().pace(),
                animation -> preset.hasOwnTracks(name) ? animation.tracks() : "built in");
        Stream<Function<Animation, Object>> constants = preset.parameters().stream()
                .map(key -> animation -> animation.constants().find(key));
        // A hold is either given in seconds, or keeps its share of a length that is given.
        Stream<Function<Animation, Object>> holds = Stream.of(
                animation -> Numbers.rounded(animation.timing().hold(), 9),
                animation -> Numbers.rounded(
                        animation.timing().hold() / animation.timing().seconds(), 9));
        Predicate<Function<Animation, Object>> isExplained =
                part -> Stream.of(earlier.animation(), stock.get()).map(part).anyMatch(part.apply(now)::equals);
        return hasSameLength(earlier, asked)
                && holds.anyMatch(isExplained)
                && Stream.concat(parts, constants).allMatch(isExplained);
    }

    private static boolean hasSameLength(Recording earlier, Recording asked) {
        return earlier.frames() == asked.frames() || (hasDefaultLength(earlier) && hasDefaultLength(asked));
    }

    private static boolean hasDefaultLength(Recording recording) {
        return recording.frames() == recording.source().timing().frames(recording.fps());
    }

    /**
     * Returns the preset with no animations of the user's: only the built-in ones, and those that it is bundled with.
     */
    private static Preset withStockAnimations(Preset preset) {
        return BundledPresets.all().stream()
                .map(Entry::preset)
                .filter(bundled ->
                        bundled.name().equals(preset.name()) && bundled.family().equals(preset.family()))
                .findFirst()
                .orElseGet(() -> Preset.of(preset.name(), preset.family(), preset.settings()))
                .with(preset.settings());
    }
}
