package fernery.model;

/** How a number moves between two values, in an animation or along a slider. */
public enum Scale {
    LINEAR,
    /** Equal ratios in equal times, for positive values such as widths. */
    GEOMETRIC,
    /** Linear while the counts are small enough to follow one by one, and geometric from 0 when they are not. */
    COUNT;

    private static final double FEW = 64;

    public boolean isLinear(double from, double to) {
        return this == LINEAR || (this == COUNT && Math.max(from, to) <= FEW);
    }

    public double between(double from, double to, double fraction) {
        if (fraction <= 0 || fraction >= 1 || from == to) {
            return fraction <= 0 ? from : to;
        }
        double value = isLinear(from, to)
                ? from + (to - from) * fraction
                : (from + bias()) * Math.pow((to + bias()) / (from + bias()), fraction) - bias();
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
    }

    /** The inverse of {@link #between}. */
    public double fraction(double from, double to, double value) {
        return isLinear(from, to)
                ? (value - from) / (to - from)
                : Math.log((value + bias()) / (from + bias())) / Math.log((to + bias()) / (from + bias()));
    }

    private double bias() {
        return this == COUNT ? 1 : 0;
    }
}
