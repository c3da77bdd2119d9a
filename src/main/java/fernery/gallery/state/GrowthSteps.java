package fernery.gallery.state;

import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The stops on a figure's way from nothing to its full growth: whole depths, or a few counts where there are too many. */
public final class GrowthSteps {
    private static final int COUNTS = 8;

    private GrowthSteps() {}

    /** From the first to the preset's own. */
    public static List<Double> of(Preset preset) {
        Parameter<Double> growth = preset.growth();
        double end = preset.get(growth);
        DoubleStream steps;
        if (isDepth(preset)) {
            steps = IntStream.range(0, (int) Math.ceil(end)).asDoubleStream();
        } else {
            double start = preset.animation("grow")
                    .track(growth)
                    .map(track -> Math.min(end, track.valueAt(0, false)))
                    .orElse(end);
            steps = IntStream.range(0, COUNTS)
                    .mapToDouble(step -> growth.type().between(start, end, (double) step / COUNTS))
                    .map(value -> end > 1 ? rounded(value, growth) : value)
                    .filter(value -> value < end);
        }
        return DoubleStream.concat(steps, DoubleStream.of(end))
                .distinct()
                .boxed()
                .toList();
    }

    /** To two digits, and a count to a whole number. */
    private static double rounded(double value, Parameter<Double> growth) {
        double round = Numbers.parse(Numbers.rounded(value, 2)).orElse(value);
        return growth.type() instanceof NumberType type && type.isCount() ? Math.rint(round) : round;
    }

    /** The next stop on from a value, or with a negative direction the one before, up to the preset's own. */
    public static Optional<Double> next(Preset preset, double value, int direction) {
        NavigableSet<Double> steps = new TreeSet<>(of(preset));
        return Optional.ofNullable(direction > 0 ? steps.higher(value) : steps.lower(value));
    }

    public static double nearest(Preset preset, double value) {
        return Collections.min(of(preset), Comparator.comparingDouble(stop -> Math.abs(stop - value)));
    }

    /** The preset with one more depth, or twice the count. */
    static Preset deepened(Preset preset) {
        double own = preset.get(preset.growth());
        return preset.with(preset.growth(), isDepth(preset) ? Math.floor(own) + 1 : Math.rint(2 * own));
    }

    /** Whether it grows by few enough steps to take them one at a time. */
    private static boolean isDepth(Preset preset) {
        return preset.growth().role() == Parameter.Role.DEPTH
                && preset.growth().type() instanceof NumberType type
                && type.scale().isLinear(0, preset.get(preset.growth()));
    }
}
