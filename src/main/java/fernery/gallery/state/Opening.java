package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import fernery.text.InputException;
import java.util.Optional;

/** Decides whether a preset opens on its finished picture, rather than playing. */
public final class Opening {
    private Opening() {}

    /**
     * Returns true for a deep zoom, which would take minutes to reach its view, and for a close-up of the user's whose
     * first animation would hide the detail that it was saved for.
     */
    public static boolean isStill(OpenPreset open) {
        Preset preset = open.get();
        Entry entry = open.entry().get();
        boolean asBundled = entry.origin() == Entry.Origin.BUNDLED
                && ViewKeys.sameNavigation(preset.settings(), entry.preset().settings());
        Animation first = preset.candidateAnimations().get(0);
        return preset.isDeep()
                || (!asBundled
                        && ViewKeys.isCloseUp(preset.settings())
                        && (Animations.isGrowth(first.name()) || ViewKeys.areMovedBy(first)));
    }

    /** Returns whether the preset's own picture is where an animation ends, as it is for a growth or a dive. */
    static boolean isEndOf(Preset preset, Animation animation) {
        return preset.isBuiltInGrowth(animation)
                || (!hasOwnWidth(preset, animation, 0) && hasOwnWidth(preset, animation, 1));
    }

    private static boolean hasOwnWidth(Preset preset, Animation animation, double progress) {
        return InputException.attempt(() -> preset.atProgress(animation, progress))
                .flatMap(Opening::octaves)
                .flatMap(frame -> octaves(preset).filter(own -> Math.abs(own - frame) < 0.01))
                .isPresent();
    }

    /** Returns the base-2 logarithm of the view's width, if the keys alone give it. */
    private static Optional<Double> octaves(Preset preset) {
        return Framing.explicitView(preset.settings())
                .map(view -> view.exactWidth().log2());
    }
}
