package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.PreviewPolicy;

/** Chooses the resolution of previews from recent frame times, so that a moving picture keeps its frame rate. */
final class DynamicResolution {
    /** The divisor of the width and height at each level. Each level has about half the pixels of the one before. */
    private static final double[] DIVISORS = {1, 1.4, 2, 2.8, 4, 5.6, 8};

    /** The time budget for a frame of a deep zoom, in seconds. Such frames gain less from a lower resolution. */
    private static final double DEEP_BUDGET = 0.07;

    /** The limit, in seconds, to which the budget grows when frames are requested infrequently. */
    private static final double LONGEST_BUDGET = 0.2;

    /** The time for a frame, in seconds, up to which a picture stays sharp if the playback cache can take over. */
    private static final double SHARP_BUDGET = 0.45;

    /** Which changes between sharp and coarse pictures to avoid, for the sake of the playback cache. */
    enum Steadiness {
        /** None, as during an edit. */
        FREE,
        /** A sharp picture stays so unless it is very slow, since the cache will soon make it quick. */
        KEEP_SHARP,
        /** A coarse picture stays so too, until the cache that is being filled takes over. */
        KEEP_EITHER
    }

    private int level;

    /** The running average of the frame times at the current level, in seconds. */
    private double average;

    /** The number of frame times measured at the current level. */
    private int samples;

    private String family = "";

    /** Returns the size at which to render the next preview. A change of family resets the level. */
    Size coarseSize(Composition full) {
        Preset preset = full.preset();
        if (!preset.family().id().equals(family)) {
            family = preset.family().id();
            change(full.previewPolicy().firstHalvings());
        }
        return full.size().scaled(1 / DIVISORS[level]);
    }

    /**
     * Records a frame time, and lowers or raises the resolution if the average is over or well under the budget.
     *
     * @param seconds the time taken to render the frame
     * @param interval the seconds between this frame's request and the previous one, or 0 after an edit
     */
    void took(double seconds, double interval, Composition full, Steadiness steadiness) {
        PreviewPolicy policy = full.previewPolicy();
        double budget = Math.max(
                full.preset().isDeep() ? DEEP_BUDGET : policy.seconds(), Math.min(LONGEST_BUDGET, 0.7 * interval));
        samples++;
        average += (seconds - average) / Math.min(samples, 8);
        // Tolerate a slow frame or two, such as the first at a new depth, before lowering the resolution.
        boolean staysSharp = level == 0 && steadiness != Steadiness.FREE && policy.firstHalvings() == 0;
        if (average > (staysSharp ? SHARP_BUDGET : budget) * (samples < 3 ? 4 : 1)) {
            change(Math.min(policy.maxHalvings(), level + 1));
        } else if (samples >= 6 && average < 0.4 * budget) {
            change(Math.max(steadiness == Steadiness.KEEP_EITHER ? Math.min(1, level) : 0, level - 1));
        }
    }

    private void change(int next) {
        samples = next == level ? Math.min(samples, 8) : 0;
        level = next;
    }
}
