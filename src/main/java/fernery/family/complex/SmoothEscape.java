package fernery.family.complex;

/**
 * The smooth count of iterations before an orbit passes the bailout.
 *
 * @param perLog one over the logarithm of the formula's degree, by which each iteration multiplies log |z|
 */
record SmoothEscape(double perLog) {
    /** Far enough out for the count to be smooth. */
    static final double BAILOUT = 256;

    static final SmoothEscape QUADRATIC = ofDegree(2);

    private static final double PER_LOG_BAILOUT = 1 / Math.log(BAILOUT * BAILOUT);

    static SmoothEscape ofDegree(double degree) {
        return new SmoothEscape(1 / Math.log(degree));
    }

    /** The level of an orbit that has reached this |z|², at most {@code late} steps after passing; infinite if it has not. */
    double level(int steps, double squared, int late) {
        if (squared < BAILOUT * BAILOUT) {
            return Double.POSITIVE_INFINITY;
        }
        double beyond = Math.log(Math.log(squared) * PER_LOG_BAILOUT) * perLog;
        double level = steps - (beyond < late ? beyond : late);
        return level > 0 ? level : 0;
    }
}
