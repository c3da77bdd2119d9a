package fernery.color;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The quantiles of a weighted sample, each averaged over a stretch so that it changes smoothly with the weights. */
public final class Quantiles {
    private static final int SMOOTHED = 64;

    private final double[] sorted;

    /** The share of the weight that lies before each value, and then 1. */
    private final double[] before;

    private Quantiles(double[] sorted, double[] before) {
        this.sorted = sorted;
        this.before = before;
    }

    /** The values must rise. There are none if nothing has weight. */
    public static Optional<Quantiles> of(double[] sorted, double[] weights) {
        double[] before = new double[sorted.length + 1];
        for (int i = 0; i < sorted.length; i++) {
            before[i + 1] = before[i] + weights[i];
        }
        double total = before[sorted.length];
        Arrays.setAll(before, i -> before[i] / total);
        return total > 0 ? Optional.of(new Quantiles(sorted, before)) : Optional.empty();
    }

    /** The mean of the quantile function between two shares. */
    public double mean(double from, double to) {
        double sum = 0;
        for (int i = 0; i < sorted.length && before[i] < to; i++) {
            sum += sorted[i] * Math.max(0, Math.min(to, before[i + 1]) - Math.max(from, before[i]));
        }
        return sum / (to - from);
    }

    /** An unweighted sample with the same quantiles. */
    public double[] sample() {
        return IntStream.range(0, SMOOTHED)
                .mapToDouble(i -> mean(i / (SMOOTHED + 1.0), (i + 2) / (SMOOTHED + 1.0)))
                .toArray();
    }
}
