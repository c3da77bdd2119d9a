package fernery.family.flame;

import fernery.figure.FlameFigure;
import fernery.geometry.Affine;
import fernery.math.HashRandom;

/**
 * The context of a variation's formula: the current point, the variation's settings, random numbers, and methods that
 * receive the result. One instance is reused for all the points of a batch, on a single thread.
 *
 * <p>Angles, logarithms and rotations are computed for a whole range of points at once, which is several times faster.
 */
final class VariationInput {
    /** The x coordinates of the input points, after the map's affine part. */
    final double[] xs = new double[FlameFigure.WALKERS];

    final double[] ys = new double[FlameFigure.WALKERS];

    /** The x coordinates of the results, already multiplied by the variation's amount. */
    final double[] outX = new double[FlameFigure.WALKERS];

    final double[] outY = new double[FlameFigure.WALKERS];

    double x;
    double y;

    /** The variation's amount: its weight in the map's sum. */
    double w;

    /** The values of the variation's settings, in the order of {@link Variation#settings}. */
    double[] k = {};

    /** The affine part of the map, whose coefficients some variations use. */
    Affine affine = Affine.IDENTITY;

    private final double[] phis = new double[FlameFigure.WALKERS];
    private final double[] thetas = new double[FlameFigure.WALKERS];
    private final double[] turns = new double[FlameFigure.WALKERS];
    private final double[] logs = new double[FlameFigure.WALKERS];
    private boolean hasLogs;
    private boolean hasPowers;
    private boolean hasPhis;
    private boolean hasThetas;
    private boolean hasTurns;
    private int index;
    private int end;
    private long state;

    VariationInput(long seed) {
        state = HashRandom.key(seed, 0);
    }

    /** Applies a formula to a range of the input points, writing the results to {@link #outX} and {@link #outY}. */
    void applyFormula(Variation.Formula formula, FormulaLoop loop, int from, int to) {
        hasPhis = false;
        hasLogs = false;
        hasPowers = false;
        hasThetas = false;
        hasTurns = false;
        end = to;
        loop.run(formula, this, from, to);
        if (hasPowers) {
            ArrayMath.exp(outX, w, from, to);
        }
        if (hasTurns) {
            ArrayMath.turn(outX, outY, turns, from, to);
        }
    }

    /** Makes a range of other points the input. */
    void load(double[] otherX, double[] otherY, int from, int to) {
        System.arraycopy(otherX, from, xs, from, to - from);
        System.arraycopy(otherY, from, ys, from, to - from);
    }

    void copyImages(double[] targetX, double[] targetY, int from, int to) {
        System.arraycopy(outX, from, targetX, from, to - from);
        System.arraycopy(outY, from, targetY, from, to - from);
    }

    void addImages(double[] sumsX, double[] sumsY, int from, int to) {
        for (int i = from; i < to; i++) {
            sumsX[i] += outX[i];
            sumsY[i] += outY[i];
        }
    }

    void moveTo(int point) {
        index = point;
        x = xs[point];
        y = ys[point];
    }

    /** Returns 64 random bits. */
    long bits() {
        // Knuth's linear congruential generator, with the high bits mixed into the weak low bits.
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state ^ (state >>> 32);
    }

    /** Returns a uniform random number from 0 (inclusive) to 1 (exclusive). */
    double random() {
        return Double.longBitsToDouble((bits() >>> 12) | Double.doubleToRawLongBits(1)) - 1;
    }

    /** Returns the sum of four uniform random numbers minus 2, which is approximately Gaussian. */
    double gaussian() {
        long bits = bits();
        return (double) ((bits & 0xffff) + ((bits >>> 16) & 0xffff) + ((bits >>> 32) & 0xffff) + (bits >>> 48) + 2)
                        * 0x1p-16
                - 2;
    }

    double anyAngle() {
        return 2 * Math.PI * random();
    }

    double r2() {
        return x * x + y * y;
    }

    double r() {
        return Math.sqrt(r2());
    }

    /** Returns θ = atan2(x, y), the current point's angle from the y axis, in radians. */
    double theta() {
        if (!hasThetas) {
            ArrayMath.atan2(xs, ys, thetas, index, end);
            hasThetas = true;
        }
        return thetas[index];
    }

    /** Returns φ = atan2(y, x), the current point's angle from the x axis, in radians. */
    double phi() {
        if (!hasPhis) {
            ArrayMath.atan2(ys, xs, phis, index, end);
            hasPhis = true;
        }
        return phis[index];
    }

    double logR() {
        if (!hasLogs) {
            ArrayMath.logRadius(xs, ys, logs, index, end);
            hasLogs = true;
        }
        return logs[index];
    }

    /** Returns r^exponent, where r is the current point's distance from the origin. */
    double rTo(double exponent) {
        return Logs.exp(exponent * logR());
    }

    /** Sets the result to the given point, times the amount. */
    void to(double newX, double newY) {
        setUnweighted(w * newX, w * newY);
    }

    void scaled(double factor) {
        to(factor * x, factor * y);
    }

    /** Sets the result from polar coordinates, times the amount. The angle is in radians from the x axis. */
    void polar(double radius, double angle) {
        turned(radius, 0, angle);
    }

    /**
     * Sets the result to the given point, rotated about the origin by an angle in radians, times the amount. A formula
     * must rotate either all of its points or none.
     */
    void turned(double newX, double newY, double angle) {
        to(newX, newY);
        turns[index] = angle;
        hasTurns = true;
    }

    /** Sets the result to e^(log + i angle), times the amount. A formula must use this for all its points or none. */
    void exp(double log, double angle) {
        setUnweighted(log, 0);
        turns[index] = angle;
        hasTurns = true;
        hasPowers = true;
    }

    /** Sets the result to the given point, without multiplying it by the amount. */
    void setUnweighted(double newX, double newY) {
        outX[index] = newX;
        outY[index] = newY;
    }

    /** Sets the result to the complex quotient (a + bi) / (c + di), times the amount. */
    void quotient(double a, double b, double c, double d) {
        double scale = 1 / (c * c + d * d);
        to((a * c + b * d) * scale, (b * c - a * d) * scale);
    }
}
