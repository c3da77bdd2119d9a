package fernery.gallery.state;

import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import java.util.List;

/**
 * The open preset's settings as they were when the playhead came to rest. A value that the user sets after that, and
 * then makes a keyframe of, was meant for that moment of the animation and not for the preset.
 */
final class RestingSettings {
    private final OpenPreset open;
    private final Playback playback;
    private Settings settings;
    private Settings constants = Settings.NONE;
    private String animation = "";
    private double progress;
    private int resets;

    /** The position in the preset's history at which the playhead came to rest. */
    private int version;

    RestingSettings(OpenPreset open, Playback playback) {
        this.open = open;
        this.playback = playback;
        settings = open.get().settings();
        open.entry().addListener((property, before, saved) -> remember());
        open.onChanged((change, before) -> {
            if (change == OpenPreset.Change.OPENED || (change == OpenPreset.Change.REVERTED && !hasEditsSince())) {
                remember();
            }
        });
        playback.shown.moment.addListener((property, before, after) -> followPlayhead());
    }

    /** Returns whether, after an undo, a redo or a reset, the preset still has edits that were made at this rest. */
    private boolean hasEditsSince() {
        return open.current().history.position() > version
                && !open.get().equals(open.entry().get().preset());
    }

    /** An edit can move the playhead too, to the frame that shows the new value. That does not count. */
    private void followPlayhead() {
        boolean moved = playback.playing().get()
                || !animation.equals(playback.animation().get().name())
                || Math.abs(playback.progress().get() - progress) >= Keyframes.NEAR;
        if (resets != playback.shown.resets && moved) {
            remember();
        }
        resets = playback.shown.resets;
    }

    private void remember() {
        settings = open.get().settings();
        version = open.current().history.position();
        constants = playback.animation().get().constants();
        animation = playback.animation().get().name();
        progress = playback.progress().get();
    }

    Settings settings() {
        return settings;
    }

    /** Returns the settings with the values that the animation then held constant. */
    Settings inAnimation() {
        return settings.withAll(constants);
    }

    /** Returns the parameter if it has changed since. For a key of the view's position, returns all such that have. */
    List<Parameter<?>> movedWith(Parameter<?> parameter) {
        return open.get().parameters().stream()
                .filter(key ->
                        key.hasKeyOf(parameter) || (ViewKeys.isPositionKey(parameter) && ViewKeys.isPositionKey(key)))
                .filter(key -> !settings.agreeOn(key, open.get().settings()))
                .toList();
    }
}
