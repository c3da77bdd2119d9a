package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Timing;
import java.util.OptionalDouble;

/** Works out the times that playback moves to or stops at. */
final class Playhead {
    private Playhead() {}

    /** Returns the time to stop at, or infinity if looping. A bounce stops at the finished figure, not after it. */
    static double end(Timing timing, boolean looping) {
        return looping && timing.repeat() != Timing.Repeat.ONCE ? Double.POSITIVE_INFINITY : timing.timeAt(1);
    }

    /** Returns the first time at which a track that sweeps the parameter is nearest to this value, if there is one. */
    static OptionalDouble timeOf(Animation animation, Parameter<?> parameter, Object value) {
        return animation.track(parameter).stream()
                .flatMapToDouble(track -> track.progressOf(value).stream())
                .map(animation.timing()::timeAt)
                .findFirst();
    }

    /**
     * Returns the time at which an animation whose pace has changed shows the same stage of growth as it did at
     * {@code time}, going the same way.
     */
    static double carriedOver(double time, Animation before, Animation after, Parameter<Double> growth) {
        Timing timing = before.timing();
        double progress = timing.progress(time);
        if (progress == 0
                || progress == 1
                || timing.easing() == Timing.Easing.STEPS
                || timing.pace().equals(after.timing().pace())) {
            return time;
        }
        boolean returning = timing.repeat() == Timing.Repeat.BOUNCE && time > 0.5;
        return before.track(growth).stream()
                .flatMapToDouble(track -> timeOf(after, growth, track.valueAt(progress, false)).stream())
                .map(outward -> returning ? 1 - outward : outward)
                .findFirst()
                .orElse(time);
    }
}
