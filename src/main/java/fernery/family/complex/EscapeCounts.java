package fernery.family.complex;

import fernery.figure.IteratedSource;
import fernery.formula.ComplexArray;
import fernery.formula.Formula;
import java.util.Arrays;

/** Computes each point's smooth escape count, which is infinite if it has not escaped after {@code depth} steps. */
record EscapeCounts(Iteration iteration, int depth) implements IteratedSource.Truncatable {
    /** A bound on how much a count depends on the step at which it is worked out, which is about 10⁻⁵. */
    private static final double SMOOTHING_ERROR = 0.01;

    @Override
    public void levels(double[] x, double[] y, double[] levels) {
        Formula formula = iteration.formula();
        ComplexArray start = iteration.start(x, y);
        ComplexArray constants = iteration.constants(x, y);
        if (formula.isQuadratic()) {
            new QuadraticEscape(formula, start, constants, depth, levels).run();
            return;
        }
        Orbits orbits = new Orbits(formula, start, constants, depth, SmoothEscape.BAILOUT);
        orbits.run(degree() >= 2);
        SmoothEscape escape = SmoothEscape.ofDegree(Math.max(2, degree()));
        Arrays.setAll(levels, i -> escape.level(orbits.steps[i], orbits.z.squaredModulus(i), 1));
    }

    private double degree() {
        return iteration.formula().degree().orElse(0);
    }

    @Override
    public EscapeCounts atDepth(int other) {
        return new EscapeCounts(iteration, other);
    }

    /** Checks that are several steps apart would miss, at some depths only, an orbit that escapes and comes back. */
    @Override
    public boolean canTruncate() {
        return degree() < 2 || iteration.escapesForGood();
    }

    /** A count lies at most 1 below the step at which its orbit escaped, so only those near the depth are in doubt. */
    @Override
    public void truncate(double[] levels) {
        double settled = iteration.formula().isQuadratic() ? QuadraticEscape.settledCount(depth) : depth - 1;
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] > settled) {
                levels[i] = levels[i] > depth + SMOOTHING_ERROR ? Double.POSITIVE_INFINITY : UNDECIDED;
            }
        }
    }
}
