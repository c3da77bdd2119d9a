package fernery.family.flame;

import fernery.drawing.Depth;

/**
 * Plans the work for an unfinished flame: a square of points that has been through the maps {@code depth} times.
 *
 * <p>A point at depth n costs n steps, where one of the finished flame costs a single step. Two things keep a frame
 * affordable. Past {@link #EXACT_DEPTH}, where one round differs little from the next, a point is also plotted after
 * each of some further rounds. And fewer points are plotted, which leaves the brightness as it is.
 */
record Rounds(double depth) {
    /** The greatest depth at which every plotted point has been through exactly that many rounds. */
    private static final double EXACT_DEPTH = 8;

    /** The most steps that a picture may take, as a multiple of those of the finished flame. */
    private static final double MAX_COST = 2.5;

    Depth split() {
        return Depth.of(depth);
    }

    /** Returns how many times each point is plotted, on average. */
    double plotsPerPoint() {
        return 1 + Math.max(0, depth - EXACT_DEPTH) / 2;
    }

    /** Returns the number of points to plot, as a fraction of the finished flame's. */
    double shareOfPoints() {
        return Math.min(1, MAX_COST * plotsPerPoint() / (depth + plotsPerPoint()));
    }
}
