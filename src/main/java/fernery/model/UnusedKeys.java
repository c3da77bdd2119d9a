package fernery.model;

import fernery.geometry.Bounds;
import fernery.text.Decimal;
import fernery.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The keys of a preset that have no effect as it stands, each with the reason. The inspector disables them, and
 * {@code --set} gives a notice. Finding them may build geometry, so do not do it on the UI thread.
 */
public final class UnusedKeys {
    /** The points along an animation's tracks at which its frames are examined. */
    private static final List<Double> SAMPLED = List.of(0.0, 0.3, 1.0);

    private final Map<String, String> reasons = new HashMap<>();

    private UnusedKeys() {}

    /** Finds the keys that have no effect on a valid preset's still picture, nor on any of these animations of it. */
    public static UnusedKeys of(Preset preset, List<Animation> animations) {
        UnusedKeys unused = of(preset, preset.settings(), key -> false);
        for (Animation animation : animations) {
            for (double progress : SAMPLED) {
                InputException.attempt(() -> of(
                                preset,
                                frame(preset, animation, progress),
                                key -> animation.track(key).isPresent()))
                        .ifPresent(frame -> unused.reasons.keySet().retainAll(frame.reasons.keySet()));
            }
        }
        return unused;
    }

    /** Returns a frame's settings, but at any depth that the preset has, so that no other figure needs to be built. */
    private static Settings frame(Preset preset, Animation animation, double progress) {
        Settings frame = animation.apply(preset.settings(), progress);
        return preset.growth().presence() == Parameter.Presence.OPTIONAL
                ? frame
                : frame.copying(List.of(preset.growth()), preset.settings());
    }

    private static UnusedKeys of(Preset preset, Settings settings, Predicate<Parameter<?>> animated) {
        UnusedKeys unused = new UnusedKeys();
        for (Parameter<?> key : preset.family().allParameters()) {
            key.conditions()
                    .forEach(condition -> unused.markIf(!condition.test().test(settings), condition.otherwise(), key));
        }
        preset.family().markUnused(settings, unused);
        Style.markUnused(settings, unused);
        unused.markIf(settings.get(Wind.STRENGTH) == 0, "there is no wind", Wind.MODE, Wind.PHASE);

        unused.markIf(
                !preset.with(settings).hasDepth()
                        && !preset.family().capabilities().contains(Capability.VECTORS),
                "the finished figure has no depth or count to show",
                Style.CAPTION);

        boolean zooms = !settings.get(ViewKeys.ZOOM).equals(Decimal.ONE) || animated.test(ViewKeys.WIDTH);
        // In a deep view the anchor also chooses the reference orbit.
        unused.markIf(!zooms && !preset.isDeep(), "the extra zoom (view.zoom) is 1", ViewKeys.ANCHOR);
        unused.markIf(
                settings.get(ViewKeys.ZOOM).equals(Decimal.ONE),
                "the extra zoom (view.zoom) is 1",
                ViewKeys.ZOOM_ABOUT);
        unused.markIf(!zooms && !settings.has(ViewKeys.WIDTH), "the view is not zoomed in", ViewKeys.DETAIL);
        unused.markIf(
                !animated.test(preset.growth()) && !settings.has(ViewKeys.FIT_AT),
                "the figure is not growing",
                ViewKeys.FIT);
        return unused;
    }

    /**
     * Marks keys as unused if {@code condition} is true. A key keeps the first reason that it is given, which is a
     * clause that starts in lower case.
     */
    public void markIf(boolean condition, String reason, Parameter<?>... keys) {
        if (condition) {
            Stream.of(keys).forEach(key -> reasons.putIfAbsent(key.key(), reason));
        }
    }

    /** Marks the keys that choose what a growing figure's view fits, if the figure's bounds never change. */
    public void markFitIf(boolean fixedBounds) {
        markIf(fixedBounds, "the figure has the same size as it grows", ViewKeys.FIT, ViewKeys.FIT_AT);
    }

    /** Returns whether these bounds differ by less than a pixel would show. */
    public static boolean haveSameBounds(List<Bounds> all) {
        Bounds whole = all.stream().reduce(Bounds.EMPTY, Bounds::union);
        return all.stream()
                .allMatch(bounds -> bounds.widened(whole.extent() / 2000).contains(whole));
    }

    /** Returns why a key, given with its section, has no effect, or empty if it has one. */
    public Optional<String> reason(String key) {
        return Optional.ofNullable(reasons.get(key));
    }
}
