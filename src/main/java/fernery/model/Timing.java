package fernery.model;

import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.Optional;

/**
 * How an animation's time maps to progress along its tracks.
 *
 * @param seconds the length of one whole cycle, including the hold and the return of a bounce
 * @param hold the number of seconds for which the animation pauses at the end of its tracks
 * @param begin where in the cycle a recording begins
 * @param pace remaps the eased time, unless the easing is in steps
 */
public record Timing(double seconds, double hold, Repeat repeat, Easing easing, Begin begin, Optional<Pace> pace) {
    /** The timing of a declared animation that specifies none. */
    public static final Timing DEFAULT = new Timing(6, 0, Repeat.LOOP, Easing.LINEAR);

    /** The longest cycle, in seconds. */
    public static final double LONGEST = 1e6;

    /** What happens at the end of the tracks. */
    public enum Repeat {
        ONCE,
        LOOP,
        BOUNCE
    }

    /** How time is eased: at a constant rate, easing in and out, or in steps (see {@link Track#valueAt}). */
    public enum Easing {
        LINEAR,
        SMOOTH,
        STEPS;

        /** Eases a fraction of the time from 0 to 1. */
        public double apply(double time) {
            return this == SMOOTH ? (1 - Math.cos(Math.PI * time)) / 2 : time;
        }

        /** Returns the fraction of the time for which {@link #apply} gives this result. */
        public double inverse(double eased) {
            return this == SMOOTH ? Math.acos(1 - 2 * eased) / Math.PI : eased;
        }
    }

    /** Which picture is the first frame of a recording that repeats. */
    public enum Begin {
        /** The start of the tracks. */
        START,
        /** The end of the tracks, where a growing figure is finished. The hold then comes first. */
        FINISHED
    }

    public Timing(double seconds, double hold, Repeat repeat, Easing easing) {
        this(seconds, hold, repeat, easing, Begin.START, Optional.empty());
    }

    public Timing {
        if (!(seconds > 0 && seconds <= LONGEST)) {
            throw new InputException("seconds must be above 0 and at most 1,000,000, not " + Numbers.exact(seconds));
        }
        if (!(hold >= 0 && hold < seconds)) {
            throw new InputException("hold must be at least 0 and less than the animation's " + Numbers.exact(seconds)
                    + " seconds, not " + Numbers.exact(hold));
        }
    }

    /** Returns the timing of something that plays once, evenly, in so many seconds. */
    public static Timing once(double seconds) {
        return new Timing(seconds, 0, Repeat.ONCE, Easing.LINEAR);
    }

    public Timing with(Easing other) {
        return new Timing(seconds, hold, repeat, other, begin, pace);
    }

    public Timing with(Repeat other) {
        return new Timing(seconds, hold, other, easing, begin, pace);
    }

    public Timing with(Begin other) {
        return new Timing(seconds, hold, repeat, easing, other, pace);
    }

    public Timing withPace(Optional<Pace> other) {
        return new Timing(seconds, hold, repeat, easing, begin, other);
    }

    /** Returns a copy with a different duration, and the hold scaled in proportion. */
    public Timing lasting(double otherSeconds) {
        return new Timing(otherSeconds, hold / seconds * otherSeconds, repeat, easing, begin, pace);
    }

    public int frames(double fps) {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(seconds * fps)));
    }

    /**
     * Returns a frame's time, from 0 to 1. A repeating animation stops short of 1, so that no frame is shown twice when
     * it loops.
     */
    public double timeOf(int frame, int frames) {
        if (repeat == Repeat.ONCE) {
            return frames == 1 ? 1 : (double) frame / (frames - 1);
        }
        double time = (double) frame / frames + (begin == Begin.FINISHED ? travel() : 0);
        return time > 1 ? time - 1 : time;
    }

    /**
     * Returns the first frame that shows the same progress as this one by the symmetry of a bounce. That is the frame
     * itself unless it retraces an earlier one.
     */
    public int retraced(int frame, int frames) {
        double held = begin == Begin.FINISHED ? hold / seconds * frames : 0;
        boolean symmetric = repeat == Repeat.BOUNCE && Math.abs(held - Math.rint(held)) < 1e-9;
        return symmetric ? Math.min(frame, Math.floorMod(Math.round(held) - frame, frames)) : frame;
    }

    /** Converts a time from 0 to 1 to progress along the tracks, also from 0 to 1. */
    public double progress(double time) {
        double elapsed = repeat == Repeat.BOUNCE ? Math.min(time, 1 - time) : time;
        double eased = easing.apply(Math.max(0, Math.min(1, elapsed / travel())));
        return paceInEffect().map(curve -> curve.progress(eased)).orElse(eased);
    }

    /** Returns the first time, from 0 to 1, at which this progress is reached. */
    public double timeAt(double progress) {
        double eased = paceInEffect().map(curve -> curve.timeAt(progress)).orElse(progress);
        return travel() * easing.inverse(eased);
    }

    private Optional<Pace> paceInEffect() {
        return pace.filter(curve -> easing != Easing.STEPS);
    }

    /** Returns the fraction of the cycle that it takes for progress to go from 0 to 1. */
    private double travel() {
        return (1 - hold / seconds) / (repeat == Repeat.BOUNCE ? 2 : 1);
    }
}
