package fernery.family.complex;

import fernery.figure.IteratedSource;
import java.util.Arrays;

/** Computes the number of steps, up to {@code depth}, that each orbit makes before it overflows. */
record SurvivalCounts(Iteration iteration, int depth) implements IteratedSource.Truncatable {
    @Override
    public void levels(double[] x, double[] y, double[] levels) {
        Orbits orbits = iteration.untilOverflow(x, y, iteration.start(x, y), depth);
        Arrays.setAll(levels, i -> orbits.steps[i] - (orbits.isBounded(i) ? 0 : 1));
    }

    @Override
    public SurvivalCounts atDepth(int other) {
        return new SurvivalCounts(iteration, other);
    }

    @Override
    public void truncate(double[] levels) {
        Arrays.setAll(levels, i -> Math.min(levels[i], depth));
    }
}
