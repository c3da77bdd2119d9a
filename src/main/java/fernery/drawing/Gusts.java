package fernery.drawing;

import java.util.Arrays;

/**
 * How wood answers a gusty wind. Each cycle has a strong gust and a weaker one, which drive two damped harmonic
 * oscillators. The trunk's is stiff, and leans with the gust. A bough's is springy, so it comes late, overshoots and
 * swings back. Both are tabulated in their steady state, so that the cycle loops seamlessly.
 */
final class Gusts {
    private static final int STEPS = 1024;

    /** The cycles to simulate, by which time the effect of starting at rest has died away. */
    private static final int SETTLING = 8;

    private static final double[] TRUNK = response(7, 0.7);
    private static final double[] BOUGH = response(4.2, 0.17);

    private Gusts() {}

    /** Returns the wind's push at a time in cycles, from 0 in a lull to 1 at the height of the strong gust. */
    static double force(double time) {
        double phase = time - Math.floor(time);
        return pulse(phase, 0.24, 0.36) + 0.6 * pulse(phase, 0.7, 0.26);
    }

    /** Returns a raised cosine (Hann) pulse of height 1. */
    private static double pulse(double phase, double middle, double width) {
        return Math.abs(phase - middle) < width / 2 ? (1 + Math.cos(2 * Math.PI * (phase - middle) / width)) / 2 : 0;
    }

    /**
     * Returns the deflection at a time in cycles, from -1 to 1, with positive values downwind.
     *
     * @param springiness 0 for the trunk, and 1 for a bough
     */
    static double deflection(double time, double springiness) {
        double position = (time - Math.floor(time)) * STEPS;
        int step = (int) position;
        double fraction = position - step;
        return (1 - fraction) * deflection(step % STEPS, springiness)
                + fraction * deflection((step + 1) % STEPS, springiness);
    }

    private static double deflection(int step, double springiness) {
        return TRUNK[step] + springiness * (BOUGH[step] - TRUNK[step]);
    }

    /**
     * Integrates x″ + 2ζωx′ + ω²x = ω² force by the semi-implicit Euler method. Returns the last cycle, shifted to have
     * a mean of 0 and scaled to a peak of 1.
     *
     * @param frequency the natural frequency, in swings per cycle
     * @param damping the damping ratio ζ
     */
    private static double[] response(double frequency, double damping) {
        double omega = 2 * Math.PI * frequency / STEPS;
        double[] table = new double[STEPS];
        double x = 0;
        double velocity = 0;
        for (int step = 0; step < SETTLING * STEPS; step++) {
            velocity += omega * omega * (force((double) step / STEPS) - x) - 2 * damping * omega * velocity;
            x += velocity;
            table[step % STEPS] = x;
        }
        double mean = Arrays.stream(table).average().orElseThrow();
        double peak =
                Arrays.stream(table).map(own -> Math.abs(own - mean)).max().orElseThrow();
        return Arrays.stream(table).map(own -> (own - mean) / peak).toArray();
    }
}
