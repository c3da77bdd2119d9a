package fernery.library;

import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.morph.Transition;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Applies {@code KEY=VALUE} assignments to a reel: to its own keys, to each clip's, and all others to every figure. */
public final class ReelOverrides {
    private static final List<String> OWN_KEYS = List.of(
            "name",
            "about",
            "credit",
            "tags",
            "repeat",
            "audio",
            "seconds",
            "animation",
            "transition",
            "transition-seconds");

    private ReelOverrides() {}

    public static Reel apply(Reel reel, List<String> assignments, SearchPath searchPath) {

        List<String> forFigures = forFigures(assignments);
        Map<Preset, Preset> done = new HashMap<>();
        UnaryOperator<Preset> set = preset -> Overrides.apply(
                        new Entry(preset.name(), preset, Entry.Origin.BUNDLED), forFigures, searchPath)
                .preset();
        Reel changed =
                reel.withEach(clip -> forFigures.isEmpty() || clip.missing().isPresent()
                        ? clip
                        : clip.with(done.computeIfAbsent(clip.preset(), set)));
        for (String assignment : assignments) {
            changed = forFigures.contains(assignment)
                    ? changed
                    : withOwnKey(changed, Overrides.key(assignment), Overrides.text(assignment));
        }
        return ReelSource.checked(changed);
    }

    private static List<String> forFigures(List<String> assignments) {
        return assignments.stream()
                .filter(assignment -> !OWN_KEYS.contains(Overrides.key(assignment)))
                .toList();
    }

    /** Returns the notices about the figures that the assignments have changed. This may be slow. */
    public static List<String> notices(Reel changed, List<String> assignments) {
        List<String> keys = forFigures(assignments).stream().map(Overrides::key).toList();
        ClipNotices finder = new ClipNotices();
        return IntStream.range(0, keys.isEmpty() ? 0 : changed.clips().size())
                .boxed()
                .flatMap(i -> finder.of(changed.clips().get(i), keys).stream()
                        .map(notice -> "clip " + (i + 1) + ", "
                                + changed.clips().get(i).preset().name() + ": " + notice))
                .toList();
    }

    private static Reel withOwnKey(Reel reel, String key, String text) {
        Metadata old = reel.metadata();
        try {
            return switch (key) {
                case "name" -> reel.with(old.named(text));
                case "about" -> reel.with(new Metadata(old.name(), text, old.credit(), old.tags()));
                case "credit" -> reel.with(new Metadata(old.name(), old.about(), text, old.tags()));
                case "tags" ->
                    reel.with(new Metadata(
                            old.name(),
                            old.about(),
                            old.credit(),
                            List.of(text.replaceAll("[\\[\\]\"]", "").strip().split("\\s*,\\s*", -1))));
                case "repeat" -> reel.looping(ReelReader.REPEAT.read(text).equals("loop"));
                case "audio" ->
                    new Reel(
                            old,
                            reel.loops(),
                            Optional.of(text)
                                    .filter(file -> !file.isEmpty())
                                    .map(file -> Path.of(file).toAbsolutePath()),
                            reel.clips());
                case "seconds" -> {
                    OptionalDouble seconds = OptionalDouble.of(Clip.SECONDS.read(text));
                    yield reel.withEach(clip -> clip.lasting(seconds));
                }
                case "animation" -> reel.withAnimation(text);
                case "transition" -> reel.with(Transition.read(text));
                default -> {
                    double seconds = Clip.SECONDS_BETWEEN.read(text);
                    yield reel.withEach(clip -> clip.endingIn(clip.transition(), seconds));
                }
            };
        } catch (InputException e) {
            throw new InputException(
                    "--set " + key + (e.getMessage().startsWith("must ") ? " " : ": ") + e.getMessage());
        }
    }
}
