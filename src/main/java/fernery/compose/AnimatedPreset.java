package fernery.compose;

import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Shading;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.model.ViewKeys;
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
}
