package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Preset;
import fernery.model.ViewKeys;

/** Decides whether a preset opens on its finished picture, rather than playing. */
final class Opening {
    private Opening() {}

    static boolean plays(OpenPreset open, boolean reduceMotion) {
        return !reduceMotion && !isStill(open.entry().get(), open.get());
    }

    /**
     * Returns true for a deep zoom, which would take minutes to reach its view, and for a close-up of the user's whose
     * first animation would hide the detail that it was saved for.
     *
     * @param preset the entry's preset with the user's edits
     */
    static boolean isStill(Entry entry, Preset preset) {
        boolean asBundled = entry.origin() == Entry.Origin.BUNDLED
                && ViewKeys.sameNavigation(preset.settings(), entry.preset().settings());
        Animation first = preset.candidateAnimations().get(0);
        return preset.isDeep()
                || (!asBundled
                        && ViewKeys.isCloseUp(preset.settings())
                        && (Animations.isGrowth(first.name()) || ViewKeys.areMovedBy(first)));
    }
}
