package fernery.family.complex;

import fernery.formula.ComplexArray;
import fernery.formula.Formula;

/**
 * The fast path for escape counts of z² + c. Orbits are checked only every eight steps. An orbit found outside radius 3
 * cannot have overflowed yet, so its count can be worked out from its current value, and no step is repeated.
 */
final class QuadraticEscape extends OrbitSlots {
    private static final int SLOTS = 512;
    private static final int STRIDE = 8;

    /** Steps between checks for a cycle. */
    private static final int CYCLE_STRIDE = 8 * STRIDE;

    /** The squared radius beyond which an orbit never returns, provided that |c|² is at most {@link #SMALL_C}. */
    private static final double OUTSIDE = 9;

    private static final double SMALL_C = 4;

    private final ComplexArray start;
    private final ComplexArray c;
    private final int depth;
    private final double[] levels;

    QuadraticEscape(Formula formula, ComplexArray start, ComplexArray c, int depth, double[] levels) {
        super(formula, SLOTS);
        this.start = start;
        this.c = c;
        this.depth = depth;
        this.levels = levels;
    }

    /**
     * Returns a count up to which this depth and every greater one do the same arithmetic. An orbit that is within
     * radius 3 at this depth's last check has a count at least 1.9 higher, and the others are then followed step by
     * step, to less than 1.25 above their counts.
     */
    static double settledCount(int depth) {
        int lastCheck = depth - depth % STRIDE;
        return Math.min(lastCheck + 1.5, depth - 1.25);
    }

    void run() {
        start();
        double[] re = evaluator.z.re;
        double[] im = evaluator.z.im;
        while (used > 0) {
            advance(STRIDE);
            int overdue = clock + STRIDE - depth;
            for (int slot = used - 1; slot >= 0; slot--) {
                if (re[slot] * re[slot] + im[slot] * im[slot] > OUTSIDE || entered[slot] < overdue) {
                    finish(points[slot], re[slot], im[slot], clock - entered[slot]);
                    refill(slot);
                }
            }
            if (clock % CYCLE_STRIDE == 0) {
                retireCycles();
            }
        }
    }

    private void retireCycles() {
        for (int slot = used - 1; slot >= 0; slot--) {
            if (isCycling(slot, CYCLE_STRIDE)) {
                levels[points[slot]] = Double.POSITIVE_INFINITY;
                refill(slot);
            }
        }
    }

    @Override
    boolean admit(int slot) {
        for (; waiting < levels.length; waiting++) {
            if (start.squaredModulus(waiting) == 0 && isInMainBulbs(c.re[waiting], c.im[waiting])) {
                levels[waiting] = Double.POSITIVE_INFINITY;
            } else if (depth < STRIDE
                    || start.squaredModulus(waiting) > OUTSIDE
                    || c.squaredModulus(waiting) > SMALL_C) {
                finish(waiting, start.re[waiting], start.im[waiting], 0);
            } else {
                load(slot, start, c, 0);
                return true;
            }
        }
        return false;
    }

    /** Takes a point's remaining steps one at a time, and stores its level. */
    private void finish(int point, double re, double im, int done) {
        double x = re;
        double y = im;
        int steps = done;
        for (; steps < depth && x * x + y * y < SmoothEscape.BAILOUT * SmoothEscape.BAILOUT; steps++) {
            double next = x * x - y * y + c.re[point];
            y = (x + x) * y + c.im[point];
            x = next;
        }
        levels[point] = SmoothEscape.QUADRATIC.level(steps, x * x + y * y, STRIDE);
    }

    /** Returns whether c lies in the Mandelbrot set's main cardioid or period-2 bulb, and so needs no iterating. */
    private static boolean isInMainBulbs(double x, double y) {
        double q = (x - 0.25) * (x - 0.25) + y * y;
        return q * (q + x - 0.25) < y * y / 4 || (x + 1) * (x + 1) + y * y < 1.0 / 16;
    }
}
