package fernery.compose;

import fernery.concurrent.Cancellation;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Timing;
import fernery.render.Renderer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A frame source that is sampled at evenly spaced times and at one size, as a recording or the playback cache is.
 *
 * @param shutter the share of each frame's time over which it is blurred, from 0 to 1
 */
public record FrameSequence(FrameSource source, Size size, int frames, double shutter) {
    /** Creates a sequence of sharp frames. */
    public FrameSequence(FrameSource source, Size size, int frames) {
        this(source, size, frames, 0);
    }

    /**
     * Returns a frame's time. The way back of a bounce takes the times of the way out, since rounding errors would
     * otherwise make its frames differ from those in their last digits.
     */
    public double timeOf(int frame) {
        Timing timing = source.timing();
        return timing.timeOf(timing.retraced(frame, frames), frames);
    }

    public Preset preset(int frame) {
        return source.presetAt(timeOf(frame));
    }

    /** Returns what moves while a frame's shutter is open, or empty if nothing does. */
    public Optional<MotionBlur> blur(int frame) {
        if (shutter == 0) {
            return Optional.empty();
        }
        Timing timing = source.timing();
        double time = timeOf(frame);
        boolean once = timing.repeat() == Timing.Repeat.ONCE;
        double exposure = shutter / Math.max(1, once ? frames - 1 : frames);
        // A loop that begins on its end has no time left in that frame, so it looks back instead.
        double opening = !once && time == 1 ? 1 - exposure : time;
        double end = source.endOfShot(time);
        MotionBlur blur = new MotionBlur(share -> source.presetAt(Math.min(end, opening + share * exposure)));
        // The two ends are alike where a bounce turns round, so compare the middle too.
        return Optional.of(blur)
                .filter(own -> DoubleStream.of(0, 0.5, 1)
                                .mapToObj(own.moments())
                                .distinct()
                                .count()
                        > 1);
    }

    /**
     * Finds the frames that repeat others: on the way back of a bounce, in a hold, or wherever the tracks stand still.
     *
     * @param wanted frame numbers in ascending order
     * @return for each position in {@code wanted}, the first position that is known to have the same picture
     */
    public int[] originals(int[] wanted) {
        int[] originals = new int[wanted.length];
        Optional<Preset> previous = Optional.empty();
        for (int i = 0; i < wanted.length; i++) {
            Cancellation.check();
            Optional<Preset> preset = blur(wanted[i]).isPresent() ? Optional.empty() : Optional.of(preset(wanted[i]));
            boolean held = preset.isPresent() && preset.equals(previous);
            int retraced = Arrays.binarySearch(wanted, 0, i, source.timing().retraced(wanted[i], frames));
            originals[i] = retraced >= 0 ? originals[retraced] : held ? originals[i - 1] : i;
            previous = preset;
        }
        return originals;
    }

    /** Tells a renderer between which depths these frames lie, so that they can share their work. */
    public void prepare(Renderer renderer, int[] wanted) {
        if (!source.showsOneFigure()) {
            return;
        }
        double[] depths = Arrays.stream(wanted)
                .mapToObj(this::preset)
                .mapToDouble(preset -> preset.get(preset.growth()))
                .toArray();
        int least = 0;
        int most = 0;
        for (int i = 1; i < depths.length; i++) {
            least = depths[i] < depths[least] ? i : least;
            most = depths[i] > depths[most] ? i : most;
        }
        if (least != most) {
            Composition shallowest = composition(wanted[least]);
            if (shallowest.previewPolicy().perPixel()) {
                renderer.expectGrowth(
                        shallowest.forPixels(), composition(wanted[most]).forPixels());
            }
        }
    }

    /** Builds and frames a frame's figure, which may be slow and may throw an {@code InputException}. */
    public Composition composition(int frame) {
        Composition sharp = source.compose(timeOf(frame), size);
        return blur(frame).map(sharp::with).orElse(sharp);
    }
}
