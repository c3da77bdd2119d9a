package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import fernery.model.Wind;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;

/** Applies field input to a preset: to the keyframe or the animation that the field shows, or else to the settings. */
record FormEdits(Playback playback, Keyframes keyframes) {

    /** Returns the error that applying {@code entries} to the preset would cause, or empty if the result is valid. */
    Optional<InputException> check(Preset preset, List<FieldInput<?>> entries) {
        try {
            if (!entries.isEmpty()) {
                with(preset, entries).checkedWithAnimations();
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    Preset with(Preset preset, List<FieldInput<?>> entries) {
        Preset edited = preset;
        for (FieldInput<?> entered : entries) {
            edited = with(edited, entered);
        }
        return edited;
    }

    /**
     * Returns whether a parameter's field shows a value that the current animation holds constant, as a wind animation
     * does its strength. An edit then changes that value, and leaves the preset and its other animations alone.
     */
    boolean editsAnimation(Parameter<?> parameter) {
        return playback.shown.engaged
                && playback.animation().get().constants().has(parameter)
                && !playback.shown.has(parameter, playback.frame().get())
                && !ViewKeys.isPositionKey(parameter);
    }

    /** Applies one input. If it is for the preset, any constant that would hide it in the animation is removed. */
    private <T> Preset with(Preset preset, FieldInput<T> entered) {
        Parameter<T> parameter = entered.parameter();
        if (entered.keyframe().isPresent()) {
            T value = entered.applyTo(Settings.NONE).get(parameter);
            return keyframes.withValue(preset, parameter, entered.keyframe().getAsDouble(), value);
        }
        if (entered.value().isPresent() && editsAnimation(parameter)) {
            return holding(preset, playback.animation().get().name(), parameter, entered.applyTo(Settings.NONE));
        }
        Preset edited = preset.with(entered.applyTo(
                entered.value().isPresent() ? ViewKeys.beforeTyping(preset.settings(), parameter) : preset.settings()));
        edited = edited.with(edited.settings().copying(preset.outdatedBy(edited.settings()), Settings.NONE));
        String showing =
                revealing(parameter, edited).orElse(playback.animation().get().name());
        for (Animation own : preset.declared()) {
            edited = own.name().equals(showing) ? edited.with(own.withoutConstant(parameter)) : edited;
        }
        return entered.value().isPresent() && !ViewKeys.isPositionKey(parameter)
                ? insisting(edited, showing, parameter)
                : edited;
    }

    /**
     * Makes a built-in animation use the preset's value of a parameter, if it would otherwise put its own in its place.
     * For example, the wind animation would replace a strength of 0.
     */
    private static Preset insisting(Preset preset, String name, Parameter<?> parameter) {
        return Animation.find(preset.candidateAnimations(), name)
                .filter(animation -> animation.constants().has(parameter)
                        && !animation.constants().agreeOn(parameter, preset.settings()))
                .map(animation -> holding(preset, name, parameter, preset.settings()))
                .orElse(preset);
    }

    /** Returns the preset with the named animation holding a parameter at its value in {@code values}. */
    private static Preset holding(Preset preset, String name, Parameter<?> parameter, Settings values) {
        List<Animation> all = preset.candidateAnimations();
        return Animation.find(all, name)
                .map(animation -> declared(preset, animation))
                .map(own -> own.withConstants(own.constants().copying(List.of(parameter), values)))
                // The first declared animation is the default, so declare the present default before any other.
                .map(own -> preset.with(declared(preset, all.get(0))).with(own))
                .orElse(preset);
    }

    private static Animation declared(Preset preset, Animation animation) {
        return Animation.find(preset.declared(), animation.name()).orElse(animation.unadjusted());
    }

    /**
     * Returns the name of the animation needed to see a parameter's effect, such as "wind" for the wind's strength, if
     * any. It never switches away from an animation whose own keyframes are open for editing.
     */
    Optional<String> revealing(Parameter<?> parameter, Preset preset) {
        Animation now = playback.animation().get();
        return Animations.neededToShow(parameter, preset.settings())
                .filter(name -> !keyframes.shown.get() || !preset.hasOwnTracks(now.name()))
                .filter(name -> now.track(parameter).isEmpty())
                .map(name -> now.track(Wind.PHASE).isPresent() ? now.name() : name);
    }
}
