package fernery.gallery.state;

import fernery.compose.AnimatedPreset;
import fernery.compose.Moment;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import fernery.model.Wind;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/**
 * Computes the frame that the window shows: the selected animation at a given time, with any values that the user has
 * just edited overriding those of the paused animation.
 */
final class ShownFrame {
    final ReadOnlyObjectWrapper<Preset> frame = new ReadOnlyObjectWrapper<>();
    final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    final ObjectProperty<Moment> moment = new SimpleObjectProperty<>();

    /** Whether the animation is applied. If not, the preset is shown unanimated. */
    boolean engaged;

    /** Counts the calls of {@link #reset}, which playing and scrubbing make and editing does not. */
    int resets;

    /** The parameters for which the preset's own values override the animation's. */
    private final List<Parameter<?>> written = new ArrayList<>();

    /** Whether the preset's own view overrides the animation's. */
    private boolean view;

    /** A final change to each frame's settings, applied whether or not the animation is. */
    BiFunction<Preset, Settings, Settings> restyle = AdjustedAnimation.AS_IT_IS;

    /** The depth or count that overrides the animation's, if any. */
    private OptionalDouble growth = OptionalDouble.empty();

    /** Drops all overrides, and sets whether the animation applies. */
    void reset(boolean animated) {
        resets++;
        engaged = animated;
        written.clear();
        view = false;
        growth = OptionalDouble.empty();
    }

    /**
     * Overrides the animation with the preset's own values of these parameters. Returns whether the animation controls
     * any of them.
     */
    boolean useWritten(List<Parameter<?>> parameters, Animation animation, Preset preset) {
        parameters.forEach(parameter -> remove(parameter, preset));
        boolean hidesView =
                ViewKeys.areMovedBy(animation) && parameters.stream().anyMatch(ViewKeys::isPositionKey);
        view |= hidesView;
        return written.addAll(parameters.stream()
                        .filter(parameter -> hides(animation, parameter, preset))
                        .toList())
                || hidesView;
    }

    /** Returns whether an animation would show another value of a parameter than the preset's. */
    private static boolean hides(Animation animation, Parameter<?> parameter, Preset preset) {
        return animation.track(parameter).isPresent()
                || (animation.constants().has(parameter)
                        && !animation.constants().agreeOn(parameter, preset.settings()));
    }

    /** Sets whether the preset's own view overrides the animation's. */
    void useWrittenView(boolean wanted) {
        view = wanted;
    }

    boolean hasView() {
        return view;
    }

    /** Overrides the depth or count with this value, or removes that override if the value is empty. */
    void useGrowth(OptionalDouble value) {
        growth = value;
    }

    /** Removes the override of this parameter. An override of the whole view is kept. */
    void remove(Parameter<?> parameter, Preset preset) {
        written.removeIf(parameter::hasKeyOf);
        growth = parameter.hasKeyOf(preset.growth()) ? OptionalDouble.empty() : growth;
    }

    /** Returns whether this parameter is overridden. */
    boolean has(Parameter<?> parameter, Preset preset) {
        return written.stream().anyMatch(parameter::hasKeyOf)
                || (view && ViewKeys.isPositionKey(parameter))
                || (growth.isPresent() && parameter.hasKeyOf(preset.growth()));
    }

    /** Returns the animation's moment at this time, with a snapshot of the current overrides. */
    private Moment animated(Preset preset, Animation animation, double time) {
        return Moment.of(
                new AdjustedAnimation(
                        new AnimatedPreset(preset, animation), List.copyOf(written), view, growth, restyle),
                time);
    }

    /** Returns the parameters that an edit has changed, and that the frame should therefore show as written. */
    static List<Parameter<?>> changed(Preset before, Preset after) {
        return after.parameters().stream()
                .filter(parameter -> !before.settings().agreeOn(parameter, after.settings()))
                // A wind mode that is left out is the animation's to choose, which is no reason to pause.
                .filter(parameter -> after.settings().has(parameter) || !parameter.hasKeyOf(Wind.MODE))
                .toList();
    }

    /**
     * Updates the properties for this time of the animation. If the animated values are invalid, reports that to
     * {@code onFault} and shows the preset unanimated.
     */
    void update(Preset preset, Animation animation, double time, Consumer<InputException> onFault) {
        Moment next;
        try {
            next = engaged ? animated(preset, animation, time) : still(preset);
        } catch (InputException betweenKeyframes) {
            onFault.accept(betweenKeyframes);
            next = still(preset);
        }
        progress.set(AdjustedAnimation.progress(animation.timing(), time));
        moment.set(next);
        frame.set(next.preset());
    }

    private Moment still(Preset preset) {
        return Moment.still(preset.with(restyle.apply(preset, preset.settings())));
    }
}
