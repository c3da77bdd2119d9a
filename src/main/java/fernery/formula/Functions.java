package fernery.formula;

/**
 * Elementary complex functions, on their principal branches. Each takes x + iy and writes its result to an element of
 * an array, so that nothing is allocated.
 */
final class Functions {
    /** The |x| beyond which tanh(x + iy) is ±1 to double precision. For much larger x its formula would overflow. */
    private static final double SATURATED = 20;

    private Functions() {}

    static void apply(Operation function, double x, double y, ComplexArray out, int i) {
        switch (function) {
            case EXP -> exp(x, y, out, i);
            case LOG -> store(out, i, Math.log(Math.hypot(x, y)), Math.atan2(y, x));
            case SQRT -> sqrt(x, y, out, i);
            case SIN -> hyperbolic(y, Math.sin(x), 0, 0, Math.cos(x), out, i);
            case COS -> hyperbolic(y, Math.cos(x), 0, 0, -Math.sin(x), out, i);
            case SINH -> hyperbolic(x, 0, Math.cos(y), Math.sin(y), 0, out, i);
            case COSH -> hyperbolic(x, Math.cos(y), 0, 0, Math.sin(y), out, i);
            case TANH -> tanh(x, y, out, i);
            case TAN -> {
                tanh(y, x, out, i);
                store(out, i, out.im[i], out.re[i]);
            }
            case SINC -> {
                apply(Operation.SIN, x, y, out, i);
                if (x == 0 && y == 0) {
                    store(out, i, 1, 0);
                } else {
                    Kernels.divide(out.re[i], out.im[i], x, y, out, i);
                }
            }
            case ARG -> store(out, i, Math.atan2(y, x), 0);
            default -> throw new IllegalArgumentException(function + " is not a function");
        }
    }

    static void power(double x, double y, double u, double v, ComplexArray out, int i) {
        if (x == 0 && y == 0) {
            store(out, i, u > 0 ? 0 : u == 0 && v == 0 ? 1 : Double.NaN, 0);
            return;
        }
        double log = Math.log(Math.hypot(x, y));
        double angle = Math.atan2(y, x);
        exp(u * log - v * angle, u * angle + v * log, out, i);
    }

    private static void exp(double x, double y, ComplexArray out, int i) {
        double length = Math.exp(x);
        if (length == 0) {
            store(out, i, 0, 0);
        } else {
            store(out, i, length * Math.cos(y), length * Math.sin(y));
        }
    }

    private static void sqrt(double x, double y, ComplexArray out, int i) {
        double larger = Math.sqrt((Math.hypot(x, y) + Math.abs(x)) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(y) / (2 * larger);
        store(out, i, x >= 0 ? larger : smaller, Math.copySign(x >= 0 ? smaller : larger, y));
    }

    /**
     * Stores (a cosh t + b sinh t) + i (c cosh t + d sinh t). One exponential gives both cosh and sinh, except near t =
     * 0, where that would lose precision in sinh.
     */
    private static void hyperbolic(double t, double a, double b, double c, double d, ComplexArray out, int i) {
        double grown = Math.exp(Math.abs(t));
        double cosh = (grown + 1 / grown) / 2;
        double sinh = Math.abs(t) < 0.01 ? Math.sinh(t) : Math.copySign((grown - 1 / grown) / 2, t);
        store(out, i, a * cosh + b * sinh, c * cosh + d * sinh);
    }

    private static void tanh(double x, double y, ComplexArray out, int i) {
        if (Math.abs(x) > SATURATED) {
            store(out, i, Math.signum(x), 0);
        } else {
            double divisor = Math.cosh(2 * x) + Math.cos(2 * y);
            store(out, i, Math.sinh(2 * x) / divisor, Math.sin(2 * y) / divisor);
        }
    }

    private static void store(ComplexArray out, int i, double re, double im) {
        out.re[i] = re;
        out.im[i] = im;
    }
}
