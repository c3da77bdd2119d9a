package fernery.formula;

import java.util.Arrays;

/**
 * Complex arithmetic over arrays, in loops simple enough for the JIT to vectorise. The output array may be one of the
 * inputs.
 */
final class Kernels {
    private Kernels() {}

    static void run(Instruction step, ComplexArray a, ComplexArray b, ComplexArray out, int count) {
        switch (step.operation()) {
            case ADD -> {
                add(a.re, b.re, out.re, count);
                add(a.im, b.im, out.im, count);
            }
            case SUBTRACT -> {
                subtract(a.re, b.re, out.re, count);
                subtract(a.im, b.im, out.im, count);
            }
            case SCALE -> {
                scale(a.re, step.constant().re(), out.re, count);
                scale(a.im, step.constant().re(), out.im, count);
            }
            case RE -> real(a.re, out, count);
            case IM -> real(a.im, out, count);
            case CONJ -> {
                System.arraycopy(a.re, 0, out.re, 0, count);
                negate(a.im, out.im, count);
            }
            case ABS -> {
                for (int i = 0; i < count; i++) {
                    out.re[i] = a.im[i] == 0 ? Math.abs(a.re[i]) : Math.hypot(a.re[i], a.im[i]);
                }
                clear(out.im, count);
            }
            case MULTIPLY -> multiply(a.re, a.im, b.re, b.im, out.re, out.im, count);
            case DIVIDE -> {
                for (int i = 0; i < count; i++) {
                    divide(a.re[i], a.im[i], b.re[i], b.im[i], out, i);
                }
            }
            case POWER -> {
                for (int i = 0; i < count; i++) {
                    Functions.power(a.re[i], a.im[i], b.re[i], b.im[i], out, i);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    Functions.apply(step.operation(), a.re[i], a.im[i], out, i);
                }
            }
        }
    }

    /**
     * Runs two iterations of z² + c, the commonest formula, in one fused loop with a quarter of the loads and stores.
     */
    static void quadraticTwice(double[] re, double[] im, double[] cRe, double[] cIm, int count) {
        for (int i = 0; i < count; i++) {
            double x = re[i];
            double y = im[i];
            double u = x * x - y * y + cRe[i];
            double v = (x + x) * y + cIm[i];
            re[i] = u * u - v * v + cRe[i];
            im[i] = (u + u) * v + cIm[i];
        }
    }

    /** Stores the absolute values of real numbers. Unlike those of complex numbers, they need no square root. */
    static void absolute(double[] a, ComplexArray out, int count) {
        double[] re = out.re;
        for (int i = 0; i < count; i++) {
            re[i] = Math.abs(a[i]);
        }
        clear(out.im, count);
    }

    private static void real(double[] part, ComplexArray out, int count) {
        System.arraycopy(part, 0, out.re, 0, count);
        clear(out.im, count);
    }

    private static void clear(double[] out, int count) {
        Arrays.fill(out, 0, count, 0);
    }

    private static void negate(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = -a[i];
        }
    }

    private static void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void scale(double[] a, double factor, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * factor;
        }
    }

    private static void multiply(
            double[] aRe, double[] aIm, double[] bRe, double[] bIm, double[] re, double[] im, int count) {
        for (int i = 0; i < count; i++) {
            double x = aRe[i];
            double y = aIm[i];
            double u = bRe[i];
            double v = bIm[i];
            re[i] = x * u - y * v;
            im[i] = x * v + y * u;
        }
    }

    /**
     * Stores (x + iy) / (u + iv) by Smith's method, which avoids the overflow of computing u² + v². See Robert L.
     * Smith, "Algorithm 116: Complex division", Communications of the ACM, 1962.
     */
    static void divide(double x, double y, double u, double v, ComplexArray out, int i) {
        if (Math.abs(u) >= Math.abs(v)) {
            double ratio = v / u;
            out.re[i] = (x + y * ratio) / (u + v * ratio);
            out.im[i] = (y - x * ratio) / (u + v * ratio);
        } else {
            double ratio = u / v;
            out.re[i] = (x * ratio + y) / (u * ratio + v);
            out.im[i] = (y * ratio - x) / (u * ratio + v);
        }
    }
}
