package fernery.family.complex;

import fernery.formula.Complex;

/** The complex number (re + im i) · 2^exponent: a double's digits with an int's range. The larger part is from 1 to 2. */
record WideComplex(double re, double im, int exponent) {
    /** The exponent of zero: far below any other, and yet safe to add to itself. */
    static final int NOTHING = -(1 << 28);

    static final WideComplex ZERO = new WideComplex(0, 0, NOTHING);
    static final WideComplex ONE = new WideComplex(1, 0, 0);

    private static final double PER_LOG_4 = 1 / Math.log(4);

    static WideComplex of(double re, double im, int exponent) {
        int own = exponentOf(re, im);
        if (own < Double.MIN_EXPONENT || exponent <= NOTHING) {
            return ZERO;
        }
        double scale = powerOfTwo(-own);
        return new WideComplex(re * scale, im * scale, exponent + own);
    }

    /** That of the larger part. */
    static int exponentOf(double re, double im) {
        return Math.max(Math.getExponent(re), Math.getExponent(im));
    }

    /** It is 0 below the range of normal doubles, and the exponent must not be above it. */
    static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) Math.max(0, exponent + Double.MAX_EXPONENT) << 52);
    }

    WideComplex plus(WideComplex other) {
        int top = Math.max(exponent, other.exponent);
        double own = powerOfTwo(exponent - top);
        double theirs = powerOfTwo(other.exponent - top);
        return of(re * own + other.re * theirs, im * own + other.im * theirs, top);
    }

    WideComplex times(WideComplex other) {
        return of(re * other.re - im * other.im, re * other.im + im * other.re, exponent + other.exponent);
    }

    /** The divisor must not be zero. */
    WideComplex over(WideComplex other) {
        double squared = other.re * other.re + other.im * other.im;
        return times(new WideComplex(other.re / squared, -other.im / squared, -other.exponent));
    }

    WideComplex doubled() {
        return new WideComplex(re, im, exponent + 1);
    }

    boolean isZero() {
        return re == 0 && im == 0;
    }

    /** The binary logarithm of the modulus. */
    double log2() {
        return isZero() ? NOTHING : exponent + Math.log(re * re + im * im) * PER_LOG_4;
    }

    /** The nearest doubles. */
    Complex rounded() {
        return new Complex(Math.scalb(re, exponent), Math.scalb(im, exponent));
    }
}
