package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import fernery.text.InputException;
import fernery.text.Numbers;

/** Decides whether a preset opens on its finished picture, rather than playing. */
public final class Opening {
    private Opening() {}

    /**
     * Returns true for a deep zoom, which would take minutes to reach its view, and for a close-up of the user's whose
     * first animation would hide the detail that it was saved for.
     */
    public static boolean isStill(OpenPreset open) {
        return isStill(open.entry().get(), open.get());
    }

    /** Returns whether an entry would open still, if {@code preset} is that entry with the user's edits. */
    public static boolean isStill(Entry entry, Preset preset) {
        boolean asBundled = entry.origin() == Entry.Origin.BUNDLED
                && ViewKeys.sameNavigation(preset.settings(), entry.preset().settings());
        Animation first = preset.candidateAnimations().get(0);
        return preset.isDeep()
                || (!asBundled
                        && ViewKeys.isCloseUp(preset.settings())
                        && (Animations.isGrowth(first.name()) || ViewKeys.areMovedBy(first)));
    }

    /**
     * Returns the time at which an animation shows the preset's own picture. That is the end of a growth, the point of
     * a zoom that is nearest to the preset's view, and otherwise the start.
     */
    static double timeOfStill(Preset preset, Animation animation) {
        if (preset.isBuiltInGrowth(animation)) {
            return animation.timing().timeAt(1);
        }
        // A zoom goes by equal ratios, so its progress is linear in the logarithm of the width.
        double first = octaves(preset, animation, 0);
        double progress = (octaves(preset) - first) / (octaves(preset, animation, 1) - first);
        return Double.isFinite(progress) && progress > 0
                ? animation.timing().timeAt(Math.min(1, Numbers.roundToPlaces(progress, 6)))
                : 0;
    }

    private static double octaves(Preset preset, Animation animation, double progress) {
        return InputException.attempt(() -> octaves(preset.atProgress(animation, progress)))
                .orElse(Double.NaN);
    }

    /** Returns the base-2 logarithm of the view's width, or NaN unless the keys alone give it. */
    private static double octaves(Preset preset) {
        return Framing.explicitView(preset.settings())
                .map(view -> view.exactWidth().log2())
                .orElse(Double.NaN);
    }
}
