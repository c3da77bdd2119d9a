package fernery.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A parallel for loop, which shares numbered tasks between the calling thread and threads from a common pool. The tasks
 * may {@link #report} their progress through it.
 */
public final class ParallelFor {
    /** The pool is unbounded, so that a slow recording cannot make the window wait for a thread. */
    private static final ExecutorService POOL = Executors.newCachedThreadPool(Threads.named("fernery-render"));

    /** More threads than this gain little on one picture, and each needs buffers of its own. */
    private static final int MAX_THREADS = 16;

    private final int threads;
    private final ExecutorService pool;
    private final DoubleConsumer listener;

    /** Creates a loop that uses at most {@code threads} threads, including the calling thread. */
    public ParallelFor(int threads) {
        this(threads, POOL);
    }

    ParallelFor(int threads, ExecutorService pool) {
        this(threads, pool, share -> {});
    }

    private ParallelFor(int threads, ExecutorService pool, DoubleConsumer listener) {
        this.threads = threads;
        this.pool = pool;
        this.listener = listener;
    }

    public ParallelFor withThreads(int others) {
        return new ParallelFor(others, pool, listener);
    }

    /** Returns a loop that passes every {@link #report} to this listener, on any thread. */
    public ParallelFor reportingTo(DoubleConsumer other) {
        return new ParallelFor(threads, pool, other);
    }

    /** Returns a loop for a part of the work that is this share of the whole. Its reports are scaled to match. */
    public ParallelFor forShare(double part) {
        return reportingTo(share -> report(part * share));
    }

    /** Reports that a further share of the work, from 0 to 1, is done. */
    public void report(double share) {
        listener.accept(share);
    }

    /** Returns the number of available processors, up to a limit of 16. */
    public static int cores() {
        return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs tasks 0 to {@code count - 1} and waits for them. No task is still running when this method exits, even by an
     * exception or a cancellation, so the tasks' arrays are safe to reuse. Nor does any thread still refer to the task,
     * so they can be garbage collected at once.
     */
    public void run(int count, IntConsumer task) {
        // A pool thread holds its job for a moment after it has reported the result. If the job held the task directly,
        // a poster's old histogram could still fill the heap while the caller allocates the next one.
        AtomicReference<@Nullable IntConsumer> current = new AtomicReference<>(task);
        AtomicInteger next = new AtomicInteger();
        Phaser running = new Phaser(1);
        Runnable share = () -> {
            if (running.register() < 0) {
                return;
            }
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    Cancellation.check();
                    Objects.requireNonNull(current.get()).accept(i);
                }
            } finally {
                next.set(count);
                running.arriveAndDeregister();
            }
        };
        List<Future<?>> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, count); i++) {
                helpers.add(pool.submit(share));
            }
            share.run();
            helpers.forEach(Threads::await);
        } finally {
            helpers.forEach(helper -> helper.cancel(true));
            running.awaitAdvance(running.arriveAndDeregister());
            current.set(null);
        }
    }
}
