package fernery.reel;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.model.ViewKeys;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One cycle of a figure's animation, played once in so many seconds.
 *
 * @param start the time in the animation's cycle at which the clip begins and ends
 */
record ClipSource(FrameSource figure, double start, double seconds) implements FrameSource {
    /** Returns a cycle that begins where a recording of the animation would. */
    static ClipSource asWritten(AnimatedPreset animated, double seconds) {
        Timing timing = animated.timing();
        boolean finished = timing.begin() == Timing.Begin.FINISHED && timing.repeat() != Timing.Repeat.ONCE;
        return new ClipSource(animated, finished ? timing.timeAt(1) : 0, seconds);
    }

    /** Returns a cycle that begins and ends on the preset's own picture. One that is not a loop goes there and back. */
    static ClipSource fromFinishedFigure(AnimatedPreset animated, double seconds) {
        Preset preset = animated.preset();
        Animation own = animated.animation();
        Optional<Parameter<Double>> built = Stream.of(preset.growth(), Style.TRACE)
                .filter(key -> own.track(key)
                        .filter(track -> track.valueAt(0, false) < track.valueAt(1, false))
                        .isPresent())
                .findFirst();
        boolean open = built.isPresent() || own.timing().repeat() == Timing.Repeat.ONCE || ViewKeys.isZoom(own);
        AnimatedPreset closed =
                open ? new AnimatedPreset(preset, own.with(own.timing().with(Timing.Repeat.BOUNCE))) : animated;
        double still = built.map(key ->
                        own.track(key).orElseThrow().progressOf(preset.get(key)).orElse(1))
                .map(closed.timing()::timeAt)
                .orElseGet(closed::timeOfStill);
        // A bounce is held at the end of its tracks in the middle of its cycle, so both ends get half of that hold.
        return new ClipSource(closed, open && still == closed.timing().timeAt(1) ? 0.5 : still, seconds);
    }

    @Override
    public Timing timing() {
        return Timing.once(seconds);
    }

    /** Returns the frame without the preset's animations, which would only make its PNG larger. */
    @Override
    public Preset presetAt(double time) {
        double shifted = start + time;
        Preset frame = figure.presetAt(shifted > 1 ? shifted - 1 : shifted);
        return new Preset(frame.metadata(), frame.family(), frame.settings(), List.of());
    }

    @Override
    public List<Double> keyTimes() {
        return figure.keyTimes().stream()
                .map(time -> time < start ? time - start + 1 : time - start)
                .toList();
    }

    @Override
    public FrameSource sharingSamples() {
        return new ClipSource(figure.sharingSamples(), start, seconds);
    }
}
