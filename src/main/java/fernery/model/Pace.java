package fernery.model;

import java.util.List;

/**
 * A time-remapping curve, which lets an animation linger over some parts of its tracks and hurry over others. It rises
 * from 0 to 1 and never falls. A level stretch is a pause, and two keyframes at the same time are a cut.
 *
 * @param curve gives the progress along the tracks for each eased time
 */
public record Pace(Track<Double> curve) {
    /** The type of the curve's values, and its name in messages. It is not a key of any preset. */
    public static final Parameter<Double> PROGRESS =
            Parameter.real("animation.pace", 0, 0, 1, "The progress along the tracks");

    public Pace {
        List<Double> values = curve.values();
        if (values.get(0) != 0
                || values.get(values.size() - 1) != 1
                || !values.equals(values.stream().sorted().toList())) {
            throw PROGRESS.fault("must rise from 0 to 1 without falling, as in [0, 0.2, 1]");
        }
    }

    /** Returns the progress along the tracks at an eased time from 0 to 1. */
    double progress(double time) {
        return curve.valueAt(time, false);
    }

    /** Returns the first eased time at which this progress is reached or passed. */
    double timeAt(double progress) {
        Track.Keyframe<Double> from = new Track.Keyframe<>(0, 0.0);
        for (Track.Keyframe<Double> to : curve.keyframes()) {
            if (progress <= from.value()) {
                break;
            } else if (progress < to.value()) {
                return Scale.LINEAR.between(
                        from.at(), to.at(), Scale.LINEAR.fraction(from.value(), to.value(), progress));
            }
            from = to;
        }
        return from.at();
    }
}
