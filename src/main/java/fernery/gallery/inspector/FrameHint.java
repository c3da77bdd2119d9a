package fernery.gallery.inspector;

import fernery.gallery.state.Keyframes;
import fernery.gallery.state.Playback;
import fernery.model.Parameter;
import fernery.text.Decimal;
import fernery.text.Numbers;

/** The words beside the label of a parameter that the animation moves. */
final class FrameHint {
    private FrameHint() {}

    /**
     * Returns "keyframe" if the field edits a keyframe at the playhead, the frame's value if that number differs from
     * {@code inField}, or else the empty string.
     */
    static <T> String of(Parameter<T> parameter, T inField, Playback playback, Keyframes keyframes) {
        if (keyframes.atPlayhead(parameter).isPresent()) {
            return keyframes.existing(parameter).isPresent() ? "keyframe" : "";
        }
        return playback.animation().get().track(parameter).isPresent()
                        && playback.frame().get().get(parameter) instanceof Number shown
                        && !shown.equals(inField)
                ? "now " + text(parameter, shown)
                : "";
    }

    private static String text(Parameter<?> parameter, Number value) {
        if (value instanceof Decimal exact) {
            return exact.readable(3);
        }
        boolean isDepth = parameter.role() == Parameter.Role.DEPTH;
        return Numbers.readable(isDepth ? Numbers.roundToPlaces(value.doubleValue(), 2) : value.doubleValue(), 3);
    }
}
