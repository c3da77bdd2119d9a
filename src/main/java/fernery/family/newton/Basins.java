package fernery.family.newton;

import fernery.concurrent.Cancellation;
import fernery.figure.IteratedSource;
import fernery.formula.Complex;
import fernery.formula.ComplexArray;
import fernery.formula.Evaluator;
import fernery.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Computes the basins of attraction of Newton's method: which root each point converges to, and how fast. A level's
 * integer part is the root's index. Its fractional part starts near 1 and falls as more steps are needed. The level is
 * NaN for a point that does not converge within {@code depth} steps.
 */
record Basins(Formula step, List<Complex> roots, int depth) implements IteratedSource.Truncatable {
    /** A point has converged once the squared length of its step is below this. */
    private static final double ARRIVED = 1e-8;

    /** Roots closer than this are the same. */
    private static final double SAME_ROOT = 0.01;

    /** The number of steps at which a point's brightness falls to a half. */
    private static final double HALF_LIFE = 11;

    /** A bound on the error in a brightness that has been added to a root's index. */
    private static final double ROUNDING = 1e-12;

    private static final int SEARCH_GRID = 24;
    private static final int SEARCH_STEPS = 100;

    /**
     * Finds the roots that are reached from a fixed grid around the origin, sorted counter-clockwise. The search
     * ignores the view, so that each root keeps its index and colour.
     */
    static List<Complex> findRoots(Formula step) {
        ComplexArray z = new ComplexArray(SEARCH_GRID * SEARCH_GRID);
        for (int i = 0; i < z.size(); i++) {
            int row = i / SEARCH_GRID;
            z.re[i] = (i % SEARCH_GRID - SEARCH_GRID / 2.1) / 3;
            z.im[i] = (row - SEARCH_GRID / 2.2) / 3;
        }
        List<Complex> roots = new ArrayList<>();
        follow(step, z, SEARCH_STEPS, (point, root, steps) -> {
            if (indexOf(roots, root) < 0 && root.abs() < 8) {
                roots.add(root);
            }
        });
        roots.sort(Comparator.comparingLong((Complex root) -> Math.round(100 * Math.atan2(root.im() + 1e-3, root.re())))
                .thenComparingDouble(Complex::abs));
        return List.copyOf(roots);
    }

    private static int indexOf(List<Complex> roots, Complex root) {
        for (int i = 0; i < roots.size(); i++) {
            if (Math.abs(roots.get(i).re() - root.re()) + Math.abs(roots.get(i).im() - root.im()) < SAME_ROOT) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public void levels(double[] x, double[] y, double[] levels) {
        Arrays.fill(levels, Double.NaN);
        follow(step, new ComplexArray(x.clone(), y.clone()), depth, (point, root, steps) -> {
            int index = indexOf(roots, root);
            // A root that the search missed (sin z has infinitely many) reuses an index, chosen by its position.
            long number = index >= 0
                    ? index
                    : Math.floorMod(Math.round(root.re() + 2 * root.im()), Math.max(1, roots.size()));
            levels[point] = (double) number + brightness(steps);
        });
    }

    private static double brightness(double steps) {
        return 0.999 / (1 + steps * steps / (HALF_LIFE * HALF_LIFE));
    }

    @Override
    public Basins atDepth(int other) {
        return new Basins(step, roots, other);
    }

    /**
     * A point that converges at step n has a fractional count from n - 1 to n, so only a count equal to the depth is in
     * doubt.
     */
    @Override
    public void truncate(double[] levels) {
        double last = brightness(depth);
        for (int i = 0; i < levels.length; i++) {
            double ahead = levels[i] - Math.floor(levels[i]) - last;
            if (ahead < ROUNDING) {
                levels[i] = ahead < -ROUNDING ? Double.NaN : UNDECIDED;
            }
        }
    }

    private interface Arrivals {
        void arrived(int point, Complex root, double steps);
    }

    /** Iterates every point of {@code z}, overwriting the array, and reports each point that converges. */
    private static void follow(Formula step, ComplexArray z, int depth, Arrivals arrivals) {
        Evaluator stepper = new Evaluator(step, z, z);
        ComplexArray before = new ComplexArray(z.size());
        int[] points = IntStream.range(0, z.size()).toArray();
        int moving = z.size();
        for (int steps = 1; steps <= depth && moving > 0; steps++) {
            Cancellation.check();
            before.copy(z, moving);
            stepper.iterate(moving, 1);
            for (int i = moving - 1; i >= 0; i--) {
                double dx = z.re[i] - before.re[i];
                double dy = z.im[i] - before.im[i];
                double squared = dx * dx + dy * dy;
                if (squared < ARRIVED) {
                    // Near a root each step doubles the correct digits, which gives a fractional step count.
                    double spare = Math.log(Math.log(squared) / Math.log(ARRIVED)) / Math.log(2);
                    arrivals.arrived(points[i], new Complex(z.re[i], z.im[i]), steps - Math.min(1, spare));
                }
                if (squared < ARRIVED || !z.isFinite(i)) {
                    z.set(i, z, --moving);
                    points[i] = points[moving];
                }
            }
        }
    }
}
