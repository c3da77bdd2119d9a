package fernery.gallery.state;

import fernery.drawing.Depth;
import fernery.model.Animation;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Stride;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The stages at which stepping through a figure's growth stops. These are the whole depths or, for a figure that grows
 * by a count or has too many depths, a few moments that are evenly spread over the growth animation.
 *
 * @param growth the animation that grows the figure, with its pace if that is known
 */
public record GrowthSteps(Preset preset, Animation growth) {
    /** The number of stages of a figure that does not stop at every depth. */
    private static final int MOMENTS = 11;

    /** Returns the stages in ascending order, ending with the preset's own depth or count. */
    public List<Double> all() {
        if (!isDepth(preset)) {
            return moments(MOMENTS);
        }
        NavigableSet<Double> stages = new TreeSet<>(List.of(end()));
        IntStream.range(0, (int) Math.ceil(end())).forEach(depth -> stages.add((double) depth));
        return List.copyOf(stages);
    }

    /** Returns the first stage that the animation shows. */
    public double start() {
        return shown(2).get(0);
    }

    /**
     * Returns the stages that the animation passes through, or at most {@code most} of its moments if they are more.
     */
    public List<Double> shown(int most) {
        double start = sweep().valueAt(0, false);
        List<Double> passed = all().stream()
                .filter(stage -> !isDepth(preset) || stage >= start)
                .filter(stage -> stage == end() || stage == Stride.nearest(stage, growth.constants()))
                .toList();
        if (passed.size() <= most) {
            return passed;
        }
        // A count's stages are moments already, and other moments would not be among the steps.
        return isDepth(preset) ? moments(most) : thinned(passed, most);
    }

    /** Returns {@code count} evenly spaced items of a longer list, ending with its last. */
    private static List<Double> thinned(List<Double> stages, int count) {
        double spacing = (stages.size() - 1.0) / Math.max(1, count - 1);
        return IntStream.range(0, count)
                .mapToObj(i -> stages.get(stages.size() - 1 - (int) Math.round((count - 1 - i) * spacing)))
                .toList();
    }

    /** Returns up to {@code most} stages that are evenly spread in the animation's time, and include both ends. */
    private List<Double> moments(int most) {
        NavigableSet<Double> stages = new TreeSet<>(List.of(end()));
        // Rounding may make two moments the same, so go on to closer ones for as long as they fit.
        for (int count = most; count <= 2 * most && stages.size() < most; count++) {
            NavigableSet<Double> closer = spread(count);
            stages = closer.size() <= most ? closer : stages;
        }
        return List.copyOf(stages);
    }

    private NavigableSet<Double> spread(int count) {
        Track<Double> sweep = sweep();
        Timing own = growth.timing();
        boolean paced = preset.isBuiltInGrowth(growth) && own.pace().isPresent();
        Timing timing = paced ? Timing.DEFAULT.with(own.easing()).withPace(own.pace()) : Timing.DEFAULT;
        NavigableSet<Double> stages = new TreeSet<>(List.of(end()));
        for (int i = 0; i < count - 1; i++) {
            double value = sweep.valueAt(timing.progress((double) i / (count - 1)), false);
            stages.add(Math.min(end(), i == 0 ? value : Stride.nearest(rounded(value), growth.constants())));
        }
        return stages.tailSet(sweep.valueAt(0, false), true);
    }

    /** Returns a track from where the animation starts to the preset's own depth or count. */
    private Track<Double> sweep() {
        double start = growth.track(preset.growth())
                .filter(track -> preset.isBuiltInGrowth(growth) || !isDepth(preset))
                .map(track -> track.valueAt(0, false))
                .orElse(isDepth(preset) ? 0 : end());
        return Track.through(preset.growth(), List.of(Math.min(start, end()), end()));
    }

    private double end() {
        return preset.get(preset.growth());
    }

    /** Rounds to two significant digits, and then to a whole number if the parameter is a depth or a count. */
    private double rounded(double value) {
        double round = Numbers.parse(Numbers.rounded(value, 2)).orElse(value);
        boolean whole = isDepth(preset) || (preset.growth().type() instanceof NumberType type && type.isCount());
        return whole ? Math.rint(round) : round;
    }

    /**
     * Returns the first stage above {@code value} if {@code direction} is positive, and otherwise the last one below
     * it. Returns empty at either end.
     */
    public Optional<Double> next(double value, int direction) {
        NavigableSet<Double> steps = new TreeSet<>(all());
        return Optional.ofNullable(direction > 0 ? steps.higher(value) : steps.lower(value));
    }

    /**
     * Returns the stage by which a depth or count is named. A depth goes by {@link Depth#nearest}, except that the
     * preset's own is a stage even if it is fractional. A count goes by the nearest of {@link #all}.
     */
    public double stageOf(double value) {
        if (!preset.hasDepth()) {
            return closest(all(), value);
        }
        double whole = Depth.of(value).nearest();
        return value == end() || (value < end() && end() < whole) ? end() : whole;
    }

    /** Returns the one of {@code stages}, which may be only some of them, that stands for a depth or count. */
    public double nearest(List<Double> stages, double value) {
        return closest(stages, preset.hasDepth() ? stageOf(value) : value);
    }

    private static double closest(List<Double> stages, double value) {
        return Collections.min(stages, Comparator.comparingDouble(stage -> Math.abs(stage - value)));
    }

    /** Returns whether there is anything past the last stage. There is not for a flame that is finished. */
    boolean canDeepen() {
        return preset.hasDepth() || preset.growth().role() != Parameter.Role.DEPTH;
    }

    /** Returns the preset with its depth increased by one, or its count doubled. */
    static Preset deepened(Preset preset) {
        double own = preset.get(preset.growth());
        return preset.with(preset.growth(), isDepth(preset) ? Math.floor(own) + 1 : Math.rint(2 * own));
    }

    /** Returns whether the preset grows by depth, with few enough depths to step through each one. */
    private static boolean isDepth(Preset preset) {
        return preset.growth().role() == Parameter.Role.DEPTH
                && preset.growth().type() instanceof NumberType type
                && type.scale().isLinear(0, preset.get(preset.growth()));
    }
}
