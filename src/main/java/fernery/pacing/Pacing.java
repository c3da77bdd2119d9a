package fernery.pacing;

import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.model.Capability;
import fernery.model.Pace;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Stride;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.pacing.GrowthProfile.Stretch;
import fernery.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Gives a built-in growth animation its {@link Pace}. The result depends on the preset alone, and not on the size of
 * any picture or the number of threads.
 */
public final class Pacing {
    private static final long BYTES = 4096;
    private static final Cache<Key, Measured> PROFILES = new Cache<>(64, (key, measured) -> BYTES);

    /**
     * What a profile depends on. The settings are text, because a cache holds its keys strongly and a preset's
     * own values may include millions of imported points.
     */
    private record Key(
            String family, Map<String, String> settings, Animation sweep, boolean trimmed, boolean strides) {}

    private record Measured(Track<Double> track, Settings stride, List<Stretch> stretches, boolean enlarges) {}

    private Pacing() {}

    /** Returns whether an animation is an even sweep that {@link #paced} would change. This is fast. */
    public static boolean isNeeded(Preset preset, Animation animation) {
        return preset.isBuiltInGrowth(animation)
                && animation.timing().pace().isEmpty()
                && animation
                        .track(preset.growth())
                        .filter(track -> track.valueAt(0, false) < track.valueAt(1, false))
                        .isPresent();
    }

    /** Returns whether an animation is an even sweep that may flash until {@link #paced} gives it a stride. */
    public static boolean mayFlash(Preset preset, Animation animation) {
        // Steps show every whole depth, so they take no stride.
        return isNeeded(preset, animation)
                && animation.timing().easing() != Timing.Easing.STEPS
                && !preset.settings().has(Stride.LENGTH)
                && !animation.overrides(Stride.LENGTH)
                && preset.with(Stride.LENGTH, 2.0).honours(Stride.LENGTH);
    }

    /**
     * Returns the animation as it is played. A built-in growth then starts where there is something to see, and gives
     * each stretch time in proportion to how much it changes the picture. Any other animation is returned as it is.
     * This renders a few dozen small pictures, so it may be slow.
     */
    public static Animation paced(Preset preset, Animation animation) {
        return paced(preset, animation, true);
    }

    /** Paces an animation as {@link #paced} does, but keeps its starting depth or count, which the user has chosen. */
    public static Animation pacedFromItsStart(Preset preset, Animation animation) {
        return paced(preset, animation, false);
    }

    private static Animation paced(Preset preset, Animation animation, boolean trimmed) {
        if (!isNeeded(preset, animation)) {
            return animation;
        }
        Key key = new Key(
                preset.family().id(),
                preset.parameters().stream()
                        .filter(preset.settings()::has)
                        .collect(Collectors.toMap(
                                Parameter::key,
                                own -> preset.settings().plain(own).toString())),
                new Animation("", Timing.DEFAULT, animation.constants(), animation.tracks()),
                trimmed,
                mayFlash(preset, animation));
        // If a stage cannot be drawn, leave the sweep even. Its frames report the error when they are rendered.
        return InputException.attempt(() -> PROFILES.get(key, absent -> measure(preset, key)))
                .map(measured -> scheduled(animation, measured, evenShare(preset, measured)))
                .orElse(animation);
    }

    private static Measured measure(Preset preset, Key key) {
        Track<Double> track = key.sweep().track(preset.growth()).orElseThrow();
        double first = track.valueAt(0, false);
        double end = track.valueAt(1, false);
        Snapshots snapshots = new Snapshots(preset, key.sweep());
        double start = key.trimmed() ? new GrowthProfile(snapshots, preset.growth(), end).firstVisible(first) : first;
        Settings stride = key.strides() ? Cycles.stride(snapshots, start, end) : Settings.NONE;
        if (!stride.equals(Settings.NONE)) {
            snapshots = new Snapshots(preset.with(preset.settings().withAll(stride)), key.sweep());
        }
        return new Measured(
                Track.through(preset.growth(), List.of(start, end)),
                stride,
                new GrowthProfile(snapshots, preset.growth(), end).stretches(start),
                snapshots.enlarges(start));
    }

    /**
     * Returns the fraction of the time to spread evenly. Fine lines and dots go on changing a screen long after they
     * have filled a snapshot, so they get more than a field, a flame or a growing plant. So does a field that takes
     * strides, where a fading background would otherwise take the time from the depths that shape the figure.
     */
    private static double evenShare(Preset preset, Measured measured) {
        boolean fine = preset.family().capabilities().contains(Capability.VECTORS)
                && !preset.family().capabilities().contains(Capability.SOLID)
                && !measured.enlarges();
        return fine || measured.stride().has(Stride.LENGTH) ? 0.35 : 0.15;
    }

    private static Animation scheduled(Animation animation, Measured measured, double even) {
        Timing timing = animation.timing();
        Schedule schedule = new Schedule(measured.stretches(), measured.track(), timing.easing(), even);
        Pace pace = measured.enlarges()
                ? schedule.flowing()
                : schedule.resting(measured.stride().whole(Stride.LENGTH));
        return animation
                .withTrack(measured.track())
                .withConstants(animation.constants().withAll(measured.stride()))
                .with(timing.withPace(Optional.of(pace)));
    }
}
