package fernery.gallery.state;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Stride;
import fernery.model.Timing;
import fernery.model.ViewKeys;
import fernery.text.Numbers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/**
 * An animation as the window plays it, with the values that the user has just edited overriding its tracks. Equal
 * instances give equal frames, which is how the playback cache recognises one.
 *
 * @param written the parameters for which the preset's own values override the animation's
 * @param ownView whether the preset's own view overrides the animation's
 * @param growth the depth or count that overrides the animation's, if any
 * @param restyle a final change to each frame's settings
 */
public record AdjustedAnimation(
        AnimatedPreset animated,
        List<Parameter<?>> written,
        boolean ownView,
        OptionalDouble growth,
        BiFunction<Preset, Settings, Settings> restyle)
        implements FrameSource {
    static final BiFunction<Preset, Settings, Settings> AS_IT_IS = (preset, frame) -> frame;

    /** Returns a preset's animation with no overrides. */
    public static AdjustedAnimation of(Preset preset, Animation animation) {
        return of(preset, animation, AS_IT_IS);
    }

    static AdjustedAnimation of(Preset preset, Animation animation, BiFunction<Preset, Settings, Settings> restyle) {
        return new AdjustedAnimation(
                new AnimatedPreset(preset, animation), List.of(), false, OptionalDouble.empty(), restyle);
    }

    /**
     * Returns the progress at a time, rounded to 12 decimal places. Rounding removes the error from easing, so that a
     * playhead placed on a keyframe lands exactly on it, and depth 4 does not become 3.999….
     */
    static double progress(Timing timing, double time) {
        return Numbers.roundToPlaces(timing.progress(time), 12);
    }

    @Override
    public Timing timing() {
        return animated.timing();
    }

    @Override
    public Preset presetAt(double time) {
        Preset preset = animated.preset();
        Preset frame = preset.atProgress(animated.animation(), progress(timing(), time));
        Settings shown = frame.settings().copying(written, preset.settings());
        // A depth that the user picks or steps to is shown as it is, and not as a blend of two others.
        boolean exact = growth.isPresent()
                || written.stream().anyMatch(preset.growth()::hasKeyOf)
                || timing().easing() == Timing.Easing.STEPS;
        shown = exact ? shown.copying(Stride.KEYS, preset.settings()) : shown;
        shown = ownView ? ViewKeys.withNavigationOf(shown, preset.settings()) : shown;
        shown = growth.isPresent() ? shown.with(preset.growth(), growth.getAsDouble()) : shown;
        return frame.with(restyle.apply(preset, shown));
    }

    @Override
    public AdjustedAnimation sharingSamples() {
        return new AdjustedAnimation(animated.sharingSamples(), written, ownView, growth, restyle);
    }
}
