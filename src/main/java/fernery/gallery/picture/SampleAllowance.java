package fernery.gallery.picture;

/** How many samples some work may take in each picture, learnt from how long it took. */
final class SampleAllowance {
    private final double first;
    private final double least;
    private final double budget;
    private final double step;
    private double samples;

    /** The budget is in seconds. The step is the factor of a change, which is gentle, since times are noisy. */
    SampleAllowance(double first, double least, double budget, double step) {
        this.first = first;
        this.least = least;
        this.budget = budget;
        this.step = step;
        samples = first;
    }

    double samples() {
        return samples;
    }

    void reset() {
        samples = first;
    }

    /** Work that left most of the allowance unused says nothing of it. */
    void took(int used, long nanos) {
        double seconds = (double) nanos / 1e9;
        if (used >= samples / 2) {
            samples = Math.max(least, samples * (seconds > budget ? Math.min(1 / step, 4 * budget / seconds) : step));
        }
    }
}
