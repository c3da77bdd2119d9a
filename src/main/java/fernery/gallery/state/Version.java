package fernery.gallery.state;

import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.ViewKeys;

/**
 * A preset at one point in its history.
 *
 * @param ownView the view as it was saved or typed; the preset's differs from it where the user has panned or zoomed
 * @param generator as in {@link Draft}
 */
record Version(Preset preset, Settings ownView, String generator) {
    static Version of(Preset preset, String generator) {
        return new Version(preset, ViewKeys.lookingAs(Settings.NONE, preset.settings()), generator);
    }

    /** After an edit. One that touches the view makes that view the preset's own. */
    Version edited(Preset other) {
        return ViewKeys.lookAlike(other.settings(), preset.settings())
                ? new Version(other, ownView, "")
                : of(other, "");
    }

    /** After a pan, a zoom or a change of name, which are no edits. */
    Version with(Preset other) {
        return new Version(other, ownView, generator);
    }

    /** Whether it differs from a saved preset by more than looking around. */
    boolean isEditOf(Preset saved) {
        return !preset.with(ViewKeys.lookingAs(preset.settings(), ownView)).equals(saved);
    }
}
