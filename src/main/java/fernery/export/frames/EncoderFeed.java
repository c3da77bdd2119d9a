package fernery.export.frames;

import fernery.concurrent.WorkMeter;
import fernery.model.Size;
import fernery.render.frame.Frame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes the frames of one file in parallel, each distinct one once, and counts the work that is done. */
public final class EncoderFeed {
    /** The work of encoding a frame, where that of rendering one is 1. */
    private static final double ENCODING = 0.2;

    public final Recording recording;
    public final FramePipeline pipeline;
    private final FrameSupplier supplier;
    private final int[] originals;

    public EncoderFeed(Recording recording, FrameSupplier supplier) {
        this.recording = recording;
        this.supplier = supplier;
        pipeline = supplier.pipeline(recording);
        originals = supplier.originals(recording);
    }

    /** Returns the first frame that is known to have the same picture as this one. */
    public int original(int frame) {
        return originals[frame];
    }

    /** Returns whether a frame is known to have the same picture as the one before it. */
    public boolean isHeld(int frame) {
        return frame > 0 && originals[frame] == originals[frame - 1];
    }

    /** Returns the work of making and encoding the frames from {@code first} on. Rendering one counts as 1. */
    public double work(int first) {
        return (double) Arrays.stream(originals, first, originals.length)
                        .distinct()
                        .count()
                + ENCODING * (originals.length - first);
    }

    /** Returns a frame at a size, and counts it as this step of the work. */
    public Frame frame(int index, Size size, WorkMeter.Step step) throws IOException {
        Frame frame = supplier.frame(recording.withSize(size), index, pipeline.renderer.reportingTo(step::advance));
        step.reach(1);
        return frame;
    }

    /** Returns a maker of frames in the layout that an encoder takes. */
    public FramePipeline.Maker<byte[]> converted(Function<Frame, byte[]> conversion, WorkMeter meter) {
        return index -> conversion.apply(frame(index, recording.size(), meter.step(1)));
    }

    /** Passes the sink the frames from {@code first} on, in order. */
    public void run(int first, FramePipeline.Maker<byte[]> maker, WorkMeter meter, FramePipeline.Sink<byte[]> sink)
            throws IOException {
        run(first, maker, UnaryOperator.identity(), meter, sink);
    }

    /** Passes the sink every frame, in order, encoded as its difference from the one before. */
    public <T> void runDifferences(
            Function<Frame, byte[]> conversion,
            Differences.Encoder<T> encoder,
            WorkMeter meter,
            FramePipeline.Sink<T> sink)
            throws IOException {
        run(0, converted(conversion, meter), frames -> Differences.of(frames, encoder), meter, sink);
    }

    private <T> void run(
            int first,
            FramePipeline.Maker<byte[]> maker,
            Function<FramePipeline.Maker<byte[]>, FramePipeline.Maker<T>> encoding,
            WorkMeter meter,
            FramePipeline.Sink<T> sink)
            throws IOException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        try (RepeatedFrames frames = new RepeatedFrames(originalsFrom(first), maker, temporary)) {
            FramePipeline.Maker<T> encoded = encoding.apply(frames::get);
            pipeline.run(originals.length - first, i -> encoded.make(first + i), (i, result) -> {
                sink.take(first + i, result);
                meter.count(first + i + 1L, originals.length, ENCODING);
            });
        }
    }

    /** Returns the originals when the frames before {@code first} are not made, so that no later one waits for them. */
    private int[] originalsFrom(int first) {
        Map<Integer, Integer> standIns = new HashMap<>();
        int[] later = recording.allFrames();
        for (int frame = first; frame < later.length; frame++) {
            int own = frame;
            later[frame] = originals[frame] >= first
                    ? originals[frame]
                    : standIns.computeIfAbsent(originals[frame], absent -> own);
        }
        return later;
    }
}
