package fernery.export.estimate;

import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.Format;
import fernery.export.StillExporter;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.frames.StoredFrameSupplier;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A few runs of neighbouring frames, spread evenly through a recording, that stand in for all of it. Runs are needed
 * because neighbours share samples, and are stored as differences. The frames are rendered and timed first, and wait in
 * files, so that the encoder can be timed by itself.
 */
final class TrialFrames {
    private static final int RUNS = 6;

    /** The frames of each run that are encoded. With many cores a run is longer, so that each renders several. */
    static final int ENCODED = 8;

    private final Recording whole;
    private final Scratch scratch;
    private final boolean asPngs;
    private final int runs;
    private final int runLength;

    /** Each frame's time, divided by the number that are rendered at once. */
    private final double[] seconds;

    /**
     * Renders the runs.
     *
     * @param distinct the numbers of the frames from which they are taken
     * @param asPngs whether to write the frames as a folder would hold them, and count that in their time
     */
    TrialFrames(Recording whole, int[] distinct, boolean asPngs, Scratch scratch) throws IOException {
        this.whole = whole;
        this.scratch = scratch;
        this.asPngs = asPngs;
        FramePipeline pipeline = FrameSupplier.RENDERED.pipeline(whole);
        runLength = Math.min(distinct.length, Math.max(ENCODED, 3 * pipeline.workers()));
        runs = Math.min(RUNS, distinct.length / runLength);
        seconds = new double[runs * runLength];
        pipeline.run(
                seconds.length,
                index -> {
                    int run = index / runLength;
                    int first = ((2 * run + 1) * distinct.length / runs - runLength) / 2;
                    return render(distinct[first + index % runLength], file(run, index % runLength), pipeline.renderer);
                },
                (index, taken) -> seconds[index] = taken / Math.min(seconds.length, pipeline.workers()));
    }

    /** Returns the file for a frame of a run. Those that are not encoded have none. */
    private Optional<Path> file(int run, int place) {
        return Optional.of(scratch.folder().resolve(run + "-" + place + (asPngs ? Format.PNG.suffix() : ".argb")))
                .filter(any -> place < ENCODED);
    }

    private double render(int frame, Optional<Path> file, Renderer renderer) throws IOException {
        long started = System.nanoTime();
        Composition composition = whole.composition(frame);
        if (asPngs) {
            StillExporter.write(composition, file.orElse(scratch.file(Format.PNG)), renderer, Progress.NONE);
            return Cost.secondsSince(started);
        }
        int[] pixels = composition.render(renderer).pixels();
        double taken = Cost.secondsSince(started);
        if (file.isPresent()) {
            ByteBuffer bytes =
                    ByteBuffer.allocate(Integer.BYTES * pixels.length).order(ByteOrder.nativeOrder());
            bytes.asIntBuffer().put(pixels);
            Files.write(file.get(), bytes.array());
        }
        return taken;
    }

    /** Returns how many frames {@link #encode} takes if it is asked for so many of each run. */
    int count(int perRun) {
        return runs * Math.min(perRun, runLength);
    }

    /** Returns the cost of writing the first so many frames of each run as one file. */
    Cost encode(int perRun, TrialEncoder encoder) throws IOException {
        int taken = count(perRun) / runs;
        if (asPngs) {
            return new Cost(0, (double) IntStream.range(0, count(perRun))
                    .mapToLong(index -> file(index / taken, index % taken)
                            .orElseThrow()
                            .toFile()
                            .length())
                    .sum());
        }
        Recording trial = new Recording(whole.source(), whole.size(), count(perRun), whole.fps());
        return encoder.write(
                trial, new Waiting(index -> file(index / taken, index % taken).orElseThrow(), whole.size()));
    }

    /** Returns the usual time of a frame whose neighbours have been rendered. */
    double warmSeconds() {
        return IntStream.range(0, runs).mapToDouble(this::warmSeconds).average().orElseThrow();
    }

    /** Takes the median of a run's later frames, which leaves out any of a zoom that happen to need new samples. */
    private double warmSeconds(int run) {
        double[] later = Arrays.stream(seconds, run * runLength + runLength / 3, (run + 1) * runLength)
                .sorted()
                .toArray();
        return later[later.length / 2];
    }

    /**
     * Returns the mean time that a run takes beyond its {@link #warmSeconds}, because it begins with nothing to share.
     */
    double coldSeconds() {
        return Math.max(0, runLength * (Arrays.stream(seconds).average().orElseThrow() - warmSeconds()));
    }

    /** Supplies the frames that wait in files, as plain pixels. */
    private record Waiting(IntFunction<Path> files, Size size) implements StoredFrameSupplier {
        @Override
        public FramePipeline pipeline(Recording trial) {
            return FramePipeline.reading(size);
        }

        @Override
        public Frame read(Recording trial, int index) throws IOException {
            int[] pixels = new int[size.pixels()];
            ByteBuffer.wrap(Files.readAllBytes(files.apply(index)))
                    .order(ByteOrder.nativeOrder())
                    .asIntBuffer()
                    .get(pixels);
            return new Frame(size, pixels);
        }
    }
}
