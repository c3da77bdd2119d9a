package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;

/** What the inspector's fields hold. Entering a value edits the open preset. */
public final class Form {
    private final OpenPreset open;
    private final Playback playback;

    public Form(OpenPreset open, Playback playback) {
        this.open = open;
        this.playback = playback;
    }

    /** Sets a parameter as one move of a gesture. A value that the animation held constant is the user's from now on. */
    public <T> boolean set(Parameter<T> parameter, T value) {
        String playing = playback.animation().get().name();
        return open.edit(parameter.key(), preset -> {
            Preset edited = preset.with(parameter, value);
            for (Animation own : preset.declared()) {
                if (own.name().equals(playing) && own.constants().has(parameter)) {
                    edited = edited.with(new Animation(
                            own.name(), own.timing(), own.constants().without(parameter), own.tracks()));
                }
            }
            return edited;
        });
    }
}
