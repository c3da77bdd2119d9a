package fernery.export.frames;

import fernery.color.Colors;
import fernery.compose.AnimatedPreset;
import fernery.compose.Composition;
import fernery.compose.FrameSequence;
import fernery.compose.FrameSource;
import fernery.concurrent.Progress;
import fernery.model.Animation;
import fernery.model.Limits;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.pacing.Pacing;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An animation or a reel with an output size, a frame count, a frame rate and a shutter. These fully determine every
 * frame.
 *
 * @param shutter the share of each frame's time over which it is blurred, from 0 to 1
 */
public record Recording(FrameSource source, Size size, int frames, double fps, double shutter) {

    public static final double DEFAULT_FPS = 30;

    public static final double SLOWEST = 0.01;
    public static final double FASTEST = 1000;

    /** The longer side of a {@linkplain #preview preview}, in pixels. */
    private static final double PREVIEW_SIDE = 480;

    /** Creates a recording without motion blur. */
    public Recording(FrameSource source, Size size, int frames, double fps) {
        this(source, size, frames, fps, 0);
    }

    public Recording {
        if (!(fps >= SLOWEST && fps <= FASTEST)) {
            throw new InputException("fps must be from 0.01 to 1,000, not " + Numbers.exact(fps));
        }
        if (!(shutter >= 0 && shutter <= 1)) {
            throw new InputException("shutter must be from 0 to 1, not " + Numbers.exact(shutter));
        }
        if (frames < 1 || frames > Limits.FRAMES) {
            throw new InputException("frames must be from 1 to 1,000,000, not " + Numbers.count(frames)
                    + (frames > 1 ? "; shorten it or lower the frame rate" : ""));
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
        return new FrameSequence(source, size, frames, shutter);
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
        return with(source.sharingSamples());
    }

    /**
     * Returns a copy whose built-in growths are {@linkplain Pacing#paced paced by their pictures}. This may be slow.
     */
    public Recording paced() {
        return source instanceof ReelSource whole ? with(whole.paced()) : with(Pacing.paced(preset(), animation()));
    }

    /** Returns a copy that plays another animation of the same preset, in the same number of frames. */
    public Recording with(Animation other) {
        return with(new AnimatedPreset(preset(), other));
    }

    public Recording with(FrameSource other) {
        return new Recording(other, size, frames, fps, shutter);
    }

    public Recording withShutter(double other) {
        return new Recording(source, size, frames, fps, other);
    }

    /** Returns a copy in which the preset, or that of each of a reel's clips, is changed. */
    public Recording withEachPreset(UnaryOperator<Preset> change) {
        return with(reel().<FrameSource>map(
                        whole -> new ReelSource(whole.withEach(clip -> clip.with(change.apply(clip.preset())))))
                .orElseGet(() -> new AnimatedPreset(change.apply(preset()), animation())));
    }

    /** Returns a quick, rough copy with the same framing and timing: it is small and sharp, and has fewer samples. */
    public Recording preview() {
        double scale = PREVIEW_SIDE / Math.max(size.width(), size.height());
        return withEachPreset(preset -> preset.with(preset.family().motionPreview(preset.settings())))
                .withSize(scale < 1 ? size.scaled(scale).even() : size)
                .withShutter(0);
    }

    /** Returns whether the background is anywhere less than opaque. */
    public boolean hasTransparency() {
        return reel().map(whole ->
                        whole.clips().stream().map(clip -> clip.source().presetAt(0)))
                .orElseGet(() -> Stream.of(frame(0)))
                .anyMatch(frame -> Colors.alpha(frame.get(Style.BACKGROUND)) < 255);
    }

    /** Warns that a reel's sound track, if there is one, is left out for this reason. */
    public void warnOfSilence(String reason, Progress progress) {
        reel().flatMap(Reel::audio)
                .ifPresent(file -> progress.notice(file.getFileName() + " is left out, because " + reason));
    }

    /** Returns whether a player should start again at the end. */
    public boolean loops() {
        return source.timing().repeat() != Timing.Repeat.ONCE;
    }

    public double seconds() {
        return frames / fps;
    }

    /** Returns the composition of a frame, counted from 0, at this recording's size. */
    public Composition composition(int index) {
        return sequence().composition(index);
    }

    /** Returns a copy with a different frame size. */
    public Recording withSize(Size other) {
        return new Recording(source, other, frames, fps, shutter);
    }

    /** Returns a copy with a different frame rate and, to the nearest frame, the same duration. */
    public Recording withFps(double otherFps) {
        return new Recording(source, size, (int) Math.max(1, Math.round(frames * otherFps / fps)), otherFps, shutter);
    }
}
