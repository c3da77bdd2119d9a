package fernery.math;

/** The cubic 3x² − 2x³, which rises from 0 to 1 and is level at both ends. */
public final class Smoothstep {
    private Smoothstep() {}

    /** Eases a fraction, which is first clamped to the range 0 to 1. */
    public static double of(double fraction) {
        double x = fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
        return x * x * (3 - 2 * x);
    }

    /** Returns 0 up to {@code start}, 1 from {@code end} on, and a smooth rise between them. */
    public static double between(double start, double end, double value) {
        return of((value - start) / (end - start));
    }
}
