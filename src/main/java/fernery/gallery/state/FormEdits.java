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

/** Writes what was entered into a preset: into a keyframe if it was for one, and otherwise into its settings. */
record FormEdits(Playback playback, Keyframes keyframes) {

    /** What is wrong with the preset once these are written into it. */
    Optional<InputException> check(Preset preset, List<Entered<?>> entries) {
        try {
            if (!entries.isEmpty()) {
                with(preset, entries).checkedWithAnimations();
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    Preset with(Preset preset, List<Entered<?>> entries) {
        Preset edited = preset;
        for (Entered<?> entered : entries) {
            edited = with(edited, entered);
        }
        return edited;
    }

    /** A value that the animation held constant is the user's from now on. */
    private <T> Preset with(Preset preset, Entered<T> entered) {
        Parameter<T> parameter = entered.parameter();
        if (entered.keyframe().isPresent()) {
            T value = entered.applyTo(Settings.NONE).get(parameter);
            return keyframes.withValue(preset, parameter, entered.keyframe().getAsDouble(), value);
        }
        Preset edited = preset.with(entered.applyTo(
                entered.value().isPresent() ? ViewKeys.beforeTyping(preset.settings(), parameter) : preset.settings()));
        edited = edited.with(edited.settings().copying(preset.outdatedBy(edited.settings()), Settings.NONE));
        String showing =
                revealing(parameter, edited).orElse(playback.animation().get().name());
        for (Animation own : preset.declared()) {
            edited = own.name().equals(showing) ? edited.with(own.withoutConstant(parameter)) : edited;
        }
        return edited;
    }

    /** The animation in which an edit can be seen, where that takes one. It never takes the lanes from under the user. */
    Optional<String> revealing(Parameter<?> parameter, Preset preset) {
        Animation now = playback.animation().get();
        return Animations.revealing(parameter, preset.settings())
                .filter(name -> !keyframes.shown.get() || !preset.hasOwnTracks(now.name()))
                .filter(name -> now.track(parameter).isEmpty())
                .map(name -> now.track(Wind.PHASE).isPresent() ? now.name() : name);
    }
}
