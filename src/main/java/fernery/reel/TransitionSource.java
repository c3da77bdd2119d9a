package fernery.reel;

import fernery.compose.FrameSource;
import fernery.model.Preset;
import fernery.model.Timing;
import fernery.morph.Transition;
import fernery.morph.TransitionFamily;
import java.util.List;

/** The frames of a transition between two still presets, which play once. */
public record TransitionSource(Preset from, Preset to, Transition kind, double seconds) implements FrameSource {
    /** Returns the transition that a clip ends in, from its last picture to the first of the next. */
    public static TransitionSource of(Clip clip, FrameSource own, FrameSource next) {
        return new TransitionSource(own.presetAt(1), next.presetAt(0), clip.transition(), clip.transitionLength());
    }

    @Override
    public Timing timing() {
        return Timing.once(seconds);
    }

    @Override
    public Preset presetAt(double time) {
        return TransitionFamily.frame(from, to, kind, time);
    }

    @Override
    public List<Double> keyTimes() {
        return List.of(0.5);
    }
}
