package fernery.export.frames;

import fernery.compose.AnimatedPreset;
import fernery.compose.Composition;
import fernery.compose.FrameSequence;
import fernery.compose.FrameSource;
import fernery.model.Animation;
import fernery.model.Limits;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.pacing.Pacing;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.Optional;
import java.util.stream.IntStream;

/** An animation or a reel with an output size, a frame count and a frame rate. These fully determine every frame. */
public record Recording(FrameSource source, Size size, int frames, double fps) {
    public static final double DEFAULT_FPS = 30;

    private static final double SLOWEST = 0.01;
    private static final double FASTEST = 1000;

    public Recording {
        requireRate(fps);
        if (frames < 1 || frames > Limits.FRAMES) {
            throw new InputException("frames must be from 1 to 1,000,000, not " + Numbers.count(frames)
                    + (frames > 1 ? "; shorten it or lower the frame rate" : ""));
        }
    }

    /** Throws an {@link InputException} unless the frame rate is from 0.01 to 1,000. */
    public static void requireRate(double fps) {
        if (!(fps >= SLOWEST && fps <= FASTEST)) {
            throw new InputException("fps must be from 0.01 to 1,000, not " + Numbers.exact(fps));
        }
    }

    /** Returns the still preset of a frame, counted from 0. */
    public Preset frame(int index) {
        return sequence().preset(index);
    }

    /**
     * Returns a frame's preset as releases 1 and 2 store it. On the way back of a bounce, its numbers may differ from
     * those of {@link #frame} by a rounding error.
     */
    public Preset frameOfEarlierReleases(int index) {
        return source.presetAt(source.timing().timeOf(index, frames));
    }

    public FrameSequence sequence() {
        return new FrameSequence(source, size, frames);
    }

    /** Returns the numbers of all the frames. */
    public int[] allFrames() {
        return IntStream.range(0, frames).toArray();
    }

    /** Returns the reel that is recorded, or empty if this is a recording of one preset. */
    public Optional<Reel> reel() {
        return source instanceof ReelSource whole ? Optional.of(whole.reel()) : Optional.empty();
    }

    /** Returns the preset of a recording that is not a {@link #reel}. */
    public Preset preset() {
        return ((AnimatedPreset) source).preset();
    }

    /** Returns the animation of a recording that is not a {@link #reel}. */
    public Animation animation() {
        return ((AnimatedPreset) source).animation();
    }

    /**
     * Returns a copy in which the frames of a zoom {@linkplain AnimatedPreset#sharingSamples share their samples},
     * where that is possible.
     */
    public Recording withSharedSamples() {
        return new Recording(source.sharingSamples(), size, frames, fps);
    }

    /** Returns a copy whose built-in growths are {@linkplain Pacing#paced paced by their pictures}. This may be slow. */
    public Recording paced() {
        return source instanceof ReelSource whole
                ? new Recording(whole.paced(), size, frames, fps)
                : with(Pacing.paced(preset(), animation()));
    }

    /** Returns a copy that plays another animation of the same preset, in the same number of frames. */
    public Recording with(Animation other) {
        return new Recording(new AnimatedPreset(preset(), other), size, frames, fps);
    }

    /** Returns the composition of a frame, counted from 0, at this recording's size. */
    public Composition composition(int index) {
        return sequence().composition(index);
    }

    /** Returns a copy with a different frame size. */
    public Recording withSize(Size other) {
        return new Recording(source, other, frames, fps);
    }

    /** Returns a copy with a different frame rate and, to the nearest frame, the same duration. */
    public Recording withFps(double otherFps) {
        return new Recording(source, size, (int) Math.max(1, Math.round(frames * otherFps / fps)), otherFps);
    }
}
