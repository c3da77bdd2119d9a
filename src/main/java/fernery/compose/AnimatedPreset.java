package fernery.compose;

import fernery.model.Animation;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.Shading;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.model.ViewKeys;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.List;

/** A frame source that plays one animation of a preset. */
public record AnimatedPreset(Preset preset, Animation animation) implements FrameSource {
    private static final int MAX_KEY_TIMES = 8;

    @Override
    public Timing timing() {
        return animation.timing();
    }

    @Override
    public Preset presetAt(double time) {
        return preset.at(animation, time);
    }

    /** Returns the times of up to eight distinct keyframes, taken track by track. */
    @Override
    public List<Double> keyTimes() {
        return animation.tracks().stream()
                .flatMap(track -> track.keyframes().stream())
                .map(Track.Keyframe::at)
                .distinct()
                .limit(MAX_KEY_TIMES)
                .map(timing()::timeAt)
                .toList();
    }

    /**
     * Returns a copy that samples on a lattice, so that the frames of a zoom share their samples. Returns this object
     * if the animation is not a zoom, the family has no such setting, or the preset or animation already sets the
     * sampling.
     */
    @Override
    public AnimatedPreset sharingSamples() {
        boolean shares = preset.honours(Shading.SAMPLING)
                && !preset.settings().has(Shading.SAMPLING)
                && !animation.overrides(Shading.SAMPLING)
                && ViewKeys.isZoom(animation);
        return shares ? new AnimatedPreset(preset.with(Shading.SAMPLING, "lattice"), animation) : this;
    }

    /**
     * Returns the time at which the animation shows the preset's own picture. That is the end of a growth, the point of
     * a zoom that is nearest to the preset's view, and otherwise the start.
     */
    public double timeOfStill() {
        if (preset.isBuiltInGrowth(animation)) {
            return timing().timeAt(1);
        }
        // A zoom goes by equal ratios, so its progress is linear in the logarithm of the width.
        double first = octaves(0);
        double progress = (octaves(preset) - first) / (octaves(1) - first);
        return Double.isFinite(progress) && progress > 0
                ? timing().timeAt(Math.min(1, Numbers.roundToPlaces(progress, 6)))
                : 0;
    }

    private double octaves(double progress) {
        return InputException.attempt(() -> octaves(preset.atProgress(animation, progress)))
                .orElse(Double.NaN);
    }

    /** Returns the base-2 logarithm of the view's width, or NaN unless the keys alone give it. */
    private static double octaves(Preset still) {
        return Framing.explicitView(still.settings())
                .map(view -> view.exactWidth().log2())
                .orElse(Double.NaN);
    }
}
