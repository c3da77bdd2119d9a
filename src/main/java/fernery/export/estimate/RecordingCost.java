package fernery.export.estimate;

import fernery.compose.Page;
import fernery.concurrent.Cancellation;
import fernery.concurrent.ParallelFor;
import fernery.export.Format;
import fernery.export.Output;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.gif.Gif;
import fernery.model.Settings;
import fernery.model.Shading;
import fernery.model.ViewKeys;
import java.io.IOException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Estimates a recording by writing a few of its frames with the real renderer and encoder. If they are slow, the trial
 * is smaller than the recording, and is scaled up as one frame's {@link PictureCost} is.
 */
public final class RecordingCost {

    /** The most seconds that a trial's frame should take on one core, unless a smaller one would be hardly quicker. */
    private static final double QUICK = 0.5;

    private static final double MOST_PIXELS = 1920 * 1080;

    private final Recording recording;
    private final Output output;
    private final int[] originals;
    private final int[] distinct;

    private RecordingCost(Recording recording, Output output) {
        this.recording = recording;
        this.output = output;
        originals = FrameSupplier.RENDERED.originals(recording);
        distinct = IntStream.range(0, originals.length)
                .filter(i -> originals[i] == i)
                .toArray();
    }

    /**
     * Returns the estimate, which takes a few seconds and can be interrupted. Nothing is written at the output.
     *
     * @param prepared gives the recording, which may be slow, once the encoder has been found
     * @param rough is first given the seconds that rendering would take if every frame were like one of them
     * @throws InputException if the recording would be refused, as it is when its encoder is missing
     */
    public static Cost of(Supplier<Recording> prepared, Output output, DoubleConsumer rough) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            TrialEncoder encoder = new TrialEncoder(output, scratch);
            Recording recording = prepared.get();
            output.format().check(recording.size());
            return new RecordingCost(output.format() == Format.GIF ? Gif.playable(recording) : recording, output)
                    .estimate(encoder, scratch, rough);
        }
    }

    private Cost estimate(TrialEncoder encoder, Scratch scratch, DoubleConsumer rough) throws IOException {
        int typical = distinct[distinct.length * 3 / 4];
        PictureCost picture = new PictureCost(
                size -> Page.of(recording.withSize(size).composition(typical)),
                recording.size(),
                1,
                scratch.file(Format.PNG));
        Cost full = picture.at(recording.size());
        rough.accept(full.seconds() * distinct.length / ParallelFor.cores());

        Recording small = recording.withSize(picture.largestWithin(QUICK, MOST_PIXELS));
        TrialFrames frames = new TrialFrames(small, distinct, output.format() == Format.FRAMES, scratch);
        // Lone frames give the cost of starting the encoder and of key frames, and what runs add to it is the rest.
        Cost starting = frames.encode(1, encoder);
        Cost running = frames.encode(TrialFrames.ENCODED, encoder);
        int further = Math.max(1, frames.count(TrialFrames.ENCODED) - frames.count(1));
        double encoding = Math.max(0, running.seconds() - starting.seconds()) / further;
        Cost reduced = picture.at(small.size());
        double seconds = starting.seconds()
                + rendering(frames) * picture.slowdown(small.size(), recording.size())
                + encoding
                        * recording.frames()
                        * recording.size().pixels()
                        / small.size().pixels();
        double bytes = (starting.bytes() / frames.count(1)
                        + Math.max(0, running.bytes() - starting.bytes()) / further * (storedFrames() - 1))
                * full.bytes()
                / reduced.bytes();
        return new Cost(seconds, bytes, output.maxBytes());
    }

    private double rendering(TrialFrames frames) {
        double palette = output.format() == Format.GIF ? Gif.paletteWork(recording) : 0;
        double octaves = octavesOnLattice();
        return frames.warmSeconds() * (distinct.length + palette)
                + frames.coldSeconds() * (1 + octaves + (octaves > 0 ? palette : 0));
    }

    /** Returns how many times a zoom halves or doubles its view, and so needs a new lattice of samples. */
    private double octavesOnLattice() {
        double octaves = 0;
        double before = Double.NaN;
        for (int frame : distinct) {
            Cancellation.check();
            Settings settings = recording.frame(frame).settings();
            double own = settings.get(Shading.SAMPLING).equals("lattice")
                    ? ViewKeys.roughWidth(settings).log2()
                    : Double.NaN;
            octaves += Double.isNaN(own - before) ? 0 : Math.min(1, Math.abs(own - before));
            before = own;
        }
        return octaves;
    }

    /** Returns the frames that take room. A held frame takes next to none, except where every frame is stored whole. */
    private double storedFrames() {
        boolean whole = output.format() == Format.FRAMES || output.format() == Format.MOV;
        return (double) IntStream.range(0, originals.length)
                .filter(frame -> whole || frame == 0 || originals[frame] != originals[frame - 1])
                .count();
    }
}
