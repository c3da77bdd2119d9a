package fernery.pacing;

import fernery.model.Settings;
import fernery.model.Stride;

/**
 * Keeps a field from flashing when its colours go round a cycle as the depth rises, as they do inside Douady's rabbit,
 * where every orbit has period 3. After the first few depths, the animation fades from one depth to the next that is at
 * the same point of the cycle, where only the detail differs.
 */
final class Cycles {
    /** The least number of depths that are shown one by one. */
    private static final int FIRST_DEPTHS = 2;

    /**
     * The most changes of colour that one way of an animation may have. Eight in four seconds is one flash a second.
     */
    private static final int MAX_CHANGES = 8;

    private static final int LONGEST_PERIOD = 12;

    /** The fraction of the picture that must change colour from one depth to the next to count as a flash. */
    private static final double LARGE_AREA = 0.05;

    private Cycles() {}

    /** Returns the {@link Stride} keys for growing from {@code start} to {@code end}, or none if nothing flashes. */
    static Settings stride(Snapshots snapshots, double start, double end) {
        int last = (int) end;
        int depths = last - (int) start;
        if (depths <= MAX_CHANGES || !flashes(snapshots, last, 1)) {
            return Settings.NONE;
        }
        int period = 1;
        for (int other = 2; other <= Math.min(LONGEST_PERIOD, depths / 2); other++) {
            // A multiple of the period is as good a match, so a longer one must be clearly better.
            if (mismatch(snapshots, last, other) < 0.7 * mismatch(snapshots, last, period)) {
                period = other;
            }
        }
        // Where the picture never quite recurs, take so few strides that they are slow.
        int stride = flashes(snapshots, last, period) ? period * (1 + depths / period / MAX_CHANGES) : period;
        int from = last - (depths - FIRST_DEPTHS) / stride * stride;
        return Settings.NONE.with(Stride.LENGTH, (double) stride).with(Stride.FROM, (double) from);
    }

    private static boolean flashes(Snapshots snapshots, int last, int stride) {
        return snapshots.at(last).recolored(snapshots.at(last - stride)) >= LARGE_AREA;
    }

    private static double mismatch(Snapshots snapshots, int last, int stride) {
        return snapshots.at(last).distance(snapshots.at(last - stride));
    }
}
