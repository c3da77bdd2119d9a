package fernery.gallery.inspector;

import fernery.formula.Complex;
import fernery.gallery.state.Keyframes;
import fernery.gallery.state.Playback;
import fernery.model.Parameter;
import fernery.text.Decimal;
import fernery.text.Numbers;

/** The words beside the label of a parameter that the animation moves. */
final class FrameHint {
    private FrameHint() {}

    /**
     * Returns "keyframe" if the field edits a keyframe at the playhead, the frame's value if that differs from
     * {@code inField}, or else the empty string. A value that is too long to give there is called "animated".
     */
    static <T> String of(Parameter<T> parameter, T inField, Playback playback, Keyframes keyframes) {
        if (keyframes.atPlayhead(parameter).isPresent()) {
            return keyframes.existing(parameter).isPresent() ? "keyframe" : "";
        }
        T shown = playback.frame().get().get(parameter);
        return playback.animation().get().track(parameter).isPresent() && !shown.equals(inField)
                ? describe(parameter, shown)
                : "";
    }

    private static String describe(Parameter<?> parameter, Object value) {
        if (value instanceof Decimal exact) {
            return "now " + exact.readable(3);
        } else if (value instanceof Complex c) {
            return "now " + new Complex(Numbers.roundToPlaces(c.re(), 3), Numbers.roundToPlaces(c.im(), 3));
        } else if (value instanceof Double number) {
            boolean isDepth = parameter.role() == Parameter.Role.DEPTH;
            return "now " + Numbers.readable(isDepth ? Numbers.roundToPlaces(number, 2) : number, 3);
        }
        return "animated";
    }
}
