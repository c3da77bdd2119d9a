package fernery.library;

import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Applies {@code KEY=VALUE} assignments to a reel: to its own keys, to each clip's, and all others to every figure. */
public final class ReelOverrides {
    private ReelOverrides() {}

    public static Reel apply(Reel reel, List<String> assignments, SearchPath searchPath) {
        Reel changed = reel;
        List<String> forFigures = new ArrayList<>();
        for (String assignment : assignments) {
            Optional<Reel> own = withOwnKey(changed, assignment);
            changed = own.orElse(changed);
            if (own.isEmpty()) {
                forFigures.add(assignment);
            }
        }
        Map<Preset, Preset> done = new HashMap<>();
        UnaryOperator<Preset> set = preset -> Overrides.apply(
                        new Entry(preset.name(), preset, Entry.Origin.BUNDLED), forFigures, searchPath)
                .preset();
        return ReelSource.checked(
                changed.withEach(clip -> forFigures.isEmpty() || clip.missing().isPresent()
                        ? clip
                        : clip.with(done.computeIfAbsent(clip.preset(), set))));
    }

    private static Optional<Reel> withOwnKey(Reel reel, String assignment) {
        String key = Overrides.key(assignment);
        String text = Overrides.text(assignment);
        Metadata old = reel.metadata();
        try {
            return Optional.ofNullable(
                    switch (key) {
                        case "name" -> reel.with(old.named(text));
                        case "about" -> reel.with(new Metadata(old.name(), text, old.credit(), old.tags()));
                        case "credit" -> reel.with(new Metadata(old.name(), old.about(), text, old.tags()));
                        case "repeat" ->
                            reel.looping(ReelReader.REPEAT.read(text).equals("loop"));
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
                        case "transition-seconds" -> {
                            double seconds = Clip.SECONDS_BETWEEN.read(text);
                            yield reel.withEach(clip -> clip.endingIn(clip.transition(), seconds));
                        }
                        default -> null;
                    });
        } catch (InputException e) {
            throw new InputException("--set: " + key + " " + e.getMessage());
        }
    }
}
