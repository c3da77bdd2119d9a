package fernery.export.frames;

import fernery.compose.MotionBlur;
import fernery.concurrent.ParallelFor;
import fernery.concurrent.Threads;
import fernery.memory.MemoryBudget;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.FramedFigure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntToLongFunction;

/**
 * Produces frames in parallel and delivers them in order. Only a few are in memory at once, however long the recording
 * is.
 */
public final class FramePipeline {
    /** Bytes that a worker needs for each pixel: for the frame itself, and for its encoded form. */
    private static final long BYTES_PER_PIXEL = 12;

    private final int workers;

    /** The renderer that the workers share. It uses one worker's share of the cores for each frame. */
    public final Renderer renderer;

    /** Produces the result with a given number. Called on several worker threads at once. */
    public interface Maker<T> {
        T make(int number) throws IOException;
    }

    /** Receives the results in order, on the thread that called {@link FramePipeline#run}. */
    public interface Sink<T> {
        void take(int number, T result) throws IOException;
    }

    /** Divides the cores among the workers, so that with fewer workers each frame is rendered on more threads. */
    private FramePipeline(int workers) {
        this.workers = workers;
        renderer = new Renderer(ParallelFor.cores() / workers);
    }

    /**
     * Creates a pipeline that renders as many frames at once as fit the memory budget, estimated at the animation's key
     * times. A frame that exceeds a limit at one of those times is rejected here, rather than an hour into the
     * recording.
     */
    public static FramePipeline rendering(Recording recording) {
        int workers = ParallelFor.cores();
        long blurring = recording.shutter() > 0 ? MotionBlur.bytes(recording.size()) : 0;
        for (double time : recording.source().keyTimes()) {
            FramedFigure framed =
                    recording.source().compose(time, recording.size()).forPixels();
            workers = affordable(workers, recording.size(), threads -> blurring + Renderer.bytes(framed, threads));
        }
        return new FramePipeline(workers);
    }

    /** Creates a pipeline for frames that are read from files, and so need no memory for painting. */
    public static FramePipeline reading(Size size) {
        return new FramePipeline(affordable(ParallelFor.cores(), size, threads -> 0));
    }

    /**
     * Returns the largest number of workers that fits the memory budget, and at least 1.
     *
     * @param painting gives the bytes needed to paint one frame on a given number of threads
     */
    private static int affordable(int most, Size size, IntToLongFunction painting) {
        long room = MemoryBudget.HEAP.availableBesideCaches();
        int workers = most;
        while (workers > 1
                && workers * (BYTES_PER_PIXEL * size.pixels() + painting.applyAsLong(ParallelFor.cores() / workers))
                        > room) {
            workers--;
        }
        return workers;
    }

    /** Returns how many frames are made at once. */
    public int workers() {
        return workers;
    }

    /**
     * Produces the results numbered 0 to {@code count - 1} and passes them to the sink in order. All workers have
     * stopped by the time this method returns or throws, so nothing is written afterwards.
     */
    public <T> void run(int count, Maker<T> maker, Sink<T> sink) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(workers, Threads.named("fernery-record"));
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            for (int taken = 0, started = 0; taken < count; taken++) {
                while (started < count && pending.size() <= workers + 1) {
                    int number = started++;
                    pending.add(pool.submit(() -> maker.make(number)));
                }
                sink.take(taken, Threads.await(pending.remove()));
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } finally {
            Threads.stop(pool);
        }
    }
}
