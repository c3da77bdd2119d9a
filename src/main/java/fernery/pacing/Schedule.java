package fernery.pacing;

import fernery.model.Pace;
import fernery.model.Parameter;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.pacing.GrowthProfile.Stretch;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shares an animation's time among the stretches of a figure's growth. Times are eased, and run from 0 to 1. */
final class Schedule {
    /** The number of steps, at the start, that go slowly enough to be read. */
    static final int READ_DEPTHS = 3;

    /** The greatest starting depth whose steps are read. Past it, one more depth is no event. */
    private static final double LAST_READ_START = 8;

    /** The least fraction of the way out that each of those steps gets, which is half a second by default. */
    private static final double READING = 0.12;

    /** The fraction of that time for which the figure rests at its whole depth. */
    private static final double REST = 0.4;

    /** If more depths than this are shown, a first step is read only if it is a noticeable part of the change. */
    private static final double FEW_DEPTHS = 16;

    /** The least share of the change that is noticeable. */
    private static final double NOTICEABLE = 0.045;

    /**
     * What an octave of zoom counts for, beside the picture's whole change. A self-similar plant looks the same to a
     * camera that follows it, and the camera would otherwise race back.
     */
    private static final double ZOOM = 0.25;

    /** The octaves of zoom past which each counts for less. */
    private static final double MANY_OCTAVES = 5;

    /** How much of smooth easing's slowness at the ends is undone, from 0 to 1. */
    private static final double HURRY = 0.7;

    /** The number of intervals in a smoothed pace. */
    private static final int SMOOTH_INTERVALS = 48;

    /** The standard deviation of the smoothing, in those intervals. */
    private static final double SMOOTHING = 2;

    private final List<Stretch> stretches;
    private final Track<Double> track;
    private final Timing.Easing easing;
    private final double[] shares;

    /**
     * Works out each stretch's share of the time.
     *
     * @param even the fraction of the time that is spread evenly, for the sake of detail that a snapshot misses
     */
    Schedule(List<Stretch> stretches, Track<Double> track, Timing.Easing easing, double even) {
        this.stretches = stretches;
        this.track = track;
        this.easing = easing;
        double total = stretches.stream().mapToDouble(Stretch::change).sum();
        double octaves = stretches.stream().mapToDouble(Stretch::zoom).sum();
        double perOctave = ZOOM / Math.max(1, octaves / MANY_OCTAVES);
        shares = stretches.stream()
                .mapToDouble(stretch -> even * (progress(stretch.to()) - progress(stretch.from()))
                        + (total > 0 ? (1 - even) * stretch.change() / total : 0)
                        + perOctave * stretch.zoom())
                .toArray();
        if (easing == Timing.Easing.SMOOTH) {
            hurryTheEnds();
        }
    }

    /**
     * Gives the first and last stretches less time, since smooth easing slows them down again. It runs at 2√(p(1 − p))
     * of its top speed at progress p. Only part of that is undone, so that the figure still starts and stops gently.
     */
    private void hurryTheEnds() {
        double total = sum(0, shares.length);
        double before = 0;
        for (int i = 0; i < shares.length; i++) {
            double middle = (before + shares[i] / 2) / total;
            before += shares[i];
            shares[i] *= Math.pow(4 * middle * (1 - middle), HURRY / 2);
        }
    }

    /**
     * Returns a pace that pauses at each of the first whole depths.
     *
     * @param stride how far apart the later depths are that the animation shows
     */
    Pace resting(int stride) {
        return new Pace(curve(REST, stride));
    }

    /** Returns a pace whose speed changes gradually, for a figure whose camera would otherwise stop and start. */
    Pace flowing() {
        Track<Double> curve = curve(0, 1);
        List<Double> smooth = IntStream.rangeClosed(0, SMOOTH_INTERVALS)
                .mapToObj(i -> Numbers.roundToPlaces(blurred(curve, i), 5) + 0.0)
                .toList();
        return new Pace(Track.through(Pace.PROGRESS, smooth));
    }

    /** Convolves the curve with a Gaussian. It is extended by point reflection in its ends, which keeps them fixed. */
    private static double blurred(Track<Double> curve, int middle) {
        double sum = 0;
        double weights = 0;
        for (int offset = -3 * (int) SMOOTHING; offset <= 3 * SMOOTHING; offset++) {
            double time = (double) (middle + offset) / SMOOTH_INTERVALS;
            double edge = Math.max(0, Math.min(1, time));
            double weight = Math.exp(-offset * offset / (2 * SMOOTHING * SMOOTHING));
            sum += weight * (2 * curve.valueAt(edge, false) - curve.valueAt(2 * edge - time, false));
            weights += weight;
        }
        return sum / weights;
    }

    private Track<Double> curve(double rest, int stride) {
        double start = stretches.get(0).from();
        List<Track.Keyframe<Double>> keyframes = new ArrayList<>(List.of(keyframe(0, start)));
        boolean read = track.parameter().role() == Parameter.Role.DEPTH && start <= LAST_READ_START;
        boolean few = (track.valueAt(1, false) - start) / stride <= FEW_DEPTHS;
        double time = 0;
        int next = 0;
        // The first steps take the time that they need, and whatever follows is squeezed into the rest.
        for (int step = 1; read && step <= READ_DEPTHS && next < shares.length; step++) {
            double depth = Math.floor(start) + step;
            int end = (int)
                    stretches.stream().filter(stretch -> stretch.to() <= depth).count();
            if (end == next || !(few || sum(next, end) >= NOTICEABLE * sum(0, shares.length))) {
                break;
            }
            double began = easing.inverse(time);
            double fair = time + (1 - time) * sum(next, end) / sum(next, shares.length);
            // Leave each later depth, up to the last that is read, its own time too.
            double later = Math.min(READ_DEPTHS + 1 - step, Math.ceil(track.valueAt(1, false) - depth));
            double ends = Math.min(easing.apply(1 - later * READING), Math.max(fair, easing.apply(began + READING)));
            // Smooth easing already lingers at the start.
            if (rest > 0 && (step > 1 || easing != Timing.Easing.SMOOTH)) {
                time = easing.apply(began + rest * READING);
                keyframes.add(keyframe(time, stretches.get(next).from()));
            }
            addStretches(keyframes, next, end, time, ends);
            time = ends;
            next = end;
        }
        addStretches(keyframes, next, shares.length, time, 1);
        return new Track<>(Pace.PROGRESS, keyframes);
    }

    /** Adds keyframes that divide the time from {@code begins} to {@code ends} among a range of the stretches. */
    private void addStretches(List<Track.Keyframe<Double>> keyframes, int first, int end, double begins, double ends) {
        for (int i = first; i < end; i++) {
            keyframes.add(keyframe(
                    begins + (ends - begins) * sum(first, i + 1) / sum(first, end),
                    stretches.get(i).to()));
        }
    }

    private double sum(int from, int to) {
        return Arrays.stream(shares, from, to).sum();
    }

    private double progress(double growth) {
        return track.progressOf(growth).orElseThrow();
    }

    private Track.Keyframe<Double> keyframe(double time, double growth) {
        return new Track.Keyframe<>(Numbers.roundToPlaces(time, 4), Numbers.roundToPlaces(progress(growth), 8));
    }
}
