package fernery.family.flame;

import fernery.figure.Affine;
import fernery.figure.HashRandom;

/** The point that a variation is bending, with all that its formula may use. One is reused for every point of a thread. */
final class VariationInput {
    double x;
    double y;

    /** The variation's amount, its settings in their order, and the affine part of its map. */
    double w;

    double[] k = {};
    Affine affine = Affine.IDENTITY;

    /** The result, with the amount in it. */
    double outX;

    double outY;

    private long state;

    VariationInput(long seed) {
        state = HashRandom.key(seed, 0);
    }

    long bits() {
        // Knuth's linear congruence, with its weak low bits stirred by the high ones.
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state ^ (state >>> 32);
    }

    /** From 0 up to 1. */
    double random() {
        return Double.longBitsToDouble((bits() >>> 12) | Double.doubleToRawLongBits(1)) - 1;
    }

    /** Four of those less 2, which is nearly Gaussian. */
    double bell() {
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

    /** The angle from the y axis. */
    double theta() {
        return Trig.atan2(x, y);
    }

    /** The angle from the x axis. */
    double phi() {
        return Trig.atan2(y, x);
    }

    /** r^exponent. */
    double rTo(double exponent) {
        return Logs.exp(0.5 * exponent * Logs.log(r2() + Double.MIN_NORMAL));
    }

    /** The image is this point, times the amount. */
    void to(double newX, double newY) {
        outX = w * newX;
        outY = w * newY;
    }

    void scaled(double factor) {
        to(factor * x, factor * y);
    }

    /** The angle is from the x axis. */
    void polar(double radius, double angle) {
        to(radius * Trig.cos(angle), radius * Trig.sin(angle));
    }

    /** The image is this point, whatever the amount. */
    void exactly(double newX, double newY) {
        outX = newX;
        outY = newY;
    }

    /** The complex number (a + bi) / (c + di). */
    void quotient(double a, double b, double c, double d) {
        double scale = 1 / (c * c + d * d);
        to((a * c + b * d) * scale, (b * c - a * d) * scale);
    }
}
