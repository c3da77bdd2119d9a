package fernery.importer.ifs;

import fernery.text.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Interprets the weight column of an IFS table, which may hold probabilities, percentages or cumulative totals. */
final class Weights {

    private static final int COLUMN = 6;

    private Weights() {}

    /** Returns whether the weights add up to 1 or to 100, within 3.5% to allow for rounding in the table. */
    static boolean areNormalised(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Math.abs(sum - 1) < 0.035 || Math.abs(sum - 100) < 3.5;
    }

    static boolean areRunningTotals(double[] weights) {
        return weights.length > 1
                && IntStream.range(1, weights.length).allMatch(i -> weights[i] > weights[i - 1])
                && (weights[weights.length - 1] == 1 || weights[weights.length - 1] == 100);
    }

    static double[] of(List<double[]> maps) {
        return maps.stream()
                .filter(map -> map.length > COLUMN)
                .mapToDouble(map -> map[COLUMN])
                .toArray();
    }

    /** Returns the maps with any cumulative weights converted to individual ones. */
    static List<double[]> fromCumulative(List<double[]> maps, Consumer<String> notices) {
        double[] weights = of(maps);
        if (!areRunningTotals(weights) || weights[0] < 0) {
            if (weights.length > 0 && !areNormalised(weights)) {
                notices.accept("the weights add up to "
                        + Numbers.rounded(Arrays.stream(weights).sum(), 4) + ", and are treated as relative weights");
            }
            return maps;
        }
        notices.accept("the weights rise to " + Numbers.exact(weights[weights.length - 1])
                + ", and were taken as running totals");
        return with(
                maps,
                IntStream.range(0, weights.length)
                        // Subtract in decimal, so that 0.82 - 0.02 is exactly 0.8.
                        .mapToDouble(i -> BigDecimal.valueOf(weights[i])
                                .subtract(BigDecimal.valueOf(i == 0 ? 0 : weights[i - 1]))
                                .doubleValue())
                        .toArray());
    }

    static List<double[]> with(List<double[]> maps, double[] weights) {
        return IntStream.range(0, maps.size())
                .mapToObj(i -> DoubleStream.concat(Arrays.stream(maps.get(i), 0, COLUMN), DoubleStream.of(weights[i]))
                        .toArray())
                .toList();
    }
}
