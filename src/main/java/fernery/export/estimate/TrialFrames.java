package fernery.export.estimate;

import fernery.concurrent.Progress;
import fernery.export.Format;
import fernery.export.Output;
import fernery.export.Recorder;
import fernery.export.StillExporter;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * A few runs of neighbouring frames, spread evenly through a recording, that stand in for all of it. It times each
 * frame as it is rendered. Runs are needed because neighbours share samples, and are stored as differences.
 */
final class TrialFrames implements FrameSupplier {
    private final Recording whole;
    private final int[] frames;
    private final int runLength;
    private final double[] seconds;
    private int workers = 1;
    private double allSeconds;

    /** Takes so many runs, of such a length, from the frames with these numbers. */
    TrialFrames(Recording whole, int[] distinct, int runs, int runLength) {
        this.whole = whole;
        this.runLength = runLength;
        frames = IntStream.range(0, runs)
                .map(run -> (int) ((run + 0.5) * distinct.length / runs - runLength / 2.0 + 1e-9))
                .flatMap(first -> Arrays.stream(distinct, first, first + runLength))
                .toArray();
        seconds = new double[frames.length];
    }

    /** Writes the trial's frames in the recorder's format. */
    Cost write(Recorder recorder) throws IOException {
        Output output = recorder.output();
        Recording trial = new Recording(whole.source(), whole.size(), frames.length, whole.fps());
        return Cost.measure(() -> {
            if (output.format() == Format.FRAMES) {
                return writePngs(output.path());
            }
            recorder.encode(trial, this);
            return Files.size(output.path());
        });
    }

    private long writePngs(Path stem) throws IOException {
        FramePipeline pipeline = pipeline(whole);
        AtomicLong bytes = new AtomicLong();
        pipeline.run(
                frames.length,
                index -> {
                    long started = System.nanoTime();
                    Path file = Path.of(stem + "-" + index + Format.PNG.suffix());
                    StillExporter.write(whole.composition(frames[index]), file, pipeline.renderer, Progress.NONE);
                    note(index, started, true);
                    return Files.size(file);
                },
                (index, size) -> bytes.addAndGet(size));
        return bytes.get();
    }

    @Override
    public FramePipeline pipeline(Recording trial) {
        FramePipeline pipeline = RENDERED.pipeline(whole.withSize(trial.size()));
        workers = Math.min(frames.length, pipeline.workers());
        return pipeline;
    }

    @Override
    public int[] originals(Recording trial) {
        return trial.allFrames();
    }

    @Override
    public Frame frame(Recording trial, int index, Renderer renderer) throws IOException {
        long started = System.nanoTime();
        Frame frame = RENDERED.frame(whole.withSize(trial.size()), frames[index], renderer);
        note(index, started, trial.size().pixels() >= whole.size().pixels());
        return frame;
    }

    private synchronized void note(int index, long started, boolean fullSize) {
        double taken = (double) (System.nanoTime() - started) / 1e9 / workers;
        allSeconds += taken;
        seconds[index] = fullSize ? taken : seconds[index];
    }

    int count() {
        return frames.length;
    }

    /** Returns the part of the trial's time that went on rendering. */
    synchronized double renderingSeconds() {
        return allSeconds;
    }

    /** Returns the usual time of a frame whose neighbours have been rendered: the mean of the runs' later frames. */
    synchronized double warmSeconds() {
        return IntStream.range(0, frames.length / runLength)
                .mapToDouble(this::warmSeconds)
                .average()
                .orElseThrow();
    }

    private double warmSeconds(int run) {
        // The median leaves out a frame of a zoom that happens to need new samples.
        double[] later = Arrays.stream(seconds, run * runLength + runLength / 3, (run + 1) * runLength)
                .sorted()
                .toArray();
        return later[later.length / 2];
    }

    /** Returns the mean time that a run takes beyond its {@link #warmSeconds}, because it begins with nothing to share. */
    synchronized double coldSeconds() {
        return Math.max(0, runLength * (Arrays.stream(seconds).average().orElseThrow() - warmSeconds()));
    }
}
