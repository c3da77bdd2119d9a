package fernery.playback;

import fernery.compose.Moment;
import fernery.compose.PictureInfo;
import fernery.concurrent.Cancellation;
import fernery.concurrent.Lazy;
import fernery.concurrent.Threads;
import fernery.model.Size;
import fernery.render.frame.Frame;
import fernery.text.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Fills the playback cache on a background thread, for the animation that the window plays and the one that it will
 * play next. Rendering starts once live frames have proved too slow, and stops at once when anything changes. It is
 * thread-safe, and only {@link #frame} and {@link #offer} wait for the disk.
 */
public final class RenderAhead implements AutoCloseable {
    /** How long the user must do nothing before rendering starts, so that it never competes with a gesture. */
    private static final long QUIET_MILLIS = 350;

    /** How many seconds of late or coarse frames start the rendering. */
    private static final double MAX_LATENESS = 0.4;

    /** A live frame is late if it takes longer than this many seconds. */
    private static final double LATE = 1.0 / PlaybackTarget.FPS;

    /** How long a slide typically lasts, in seconds. */
    private static final double SLIDE_SECONDS = 10;

    private static final int MAX_RECENT = 4;

    private final FrameStore store;
    private final Consumer<Readiness> listener;
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(Threads.named("fernery-ahead"));
    private Future<?> survey = CompletableFuture.completedFuture(0);
    private Future<?> task = survey;
    private volatile Optional<Work> current = Optional.empty();
    private Optional<Supplier<Work>> next = Optional.empty();

    /** The animations shown lately, newest first, so that going back to one shows no preview while it is looked up. */
    private final Deque<CachedAnimation> recent = new ArrayDeque<>();

    private boolean running;
    private double lateness;
    private long changedNanos;

    private record Work(CachedAnimation animation, PassRenderer renderer) {
        static Work of(CachedAnimation animation) {
            return new Work(animation, new PassRenderer(animation));
        }
    }

    /** Creates an idle renderer. The listener is told of progress on any thread, and must not block. */
    public RenderAhead(FrameStore store, Consumer<Readiness> listener) {
        this.store = store;
        this.listener = listener;
    }

    /**
     * Sets what the window shows.
     *
     * @param playing whether frames may be rendered. If not, the cache is only looked through
     */
    public synchronized void show(PlaybackTarget target, boolean playing) {
        boolean changed =
                current.filter(work -> work.animation().target.equals(target)).isEmpty();
        if (changed) {
            CachedAnimation animation = recent.stream()
                    .filter(known -> known.target.equals(target))
                    .findFirst()
                    .orElseGet(() -> new CachedAnimation(target, store));
            // A gesture passes through many targets, which must not push out those that have frames.
            recent.removeIf(known -> !known.isPlaying());
            recent.remove(animation);
            recent.addFirst(animation);
            if (recent.size() > MAX_RECENT) {
                recent.removeLast();
            }
            current = Optional.of(Work.of(animation));
            lateness = 0;
            listener.accept(Readiness.NONE);
        }
        if (changed || playing != running) {
            running = playing;
            postpone();
        }
    }

    /** Stops rendering for a moment, to leave the cores to whatever the user is doing. */
    public synchronized void postpone() {
        changedNanos = System.nanoTime();
        restart();
    }

    /** Sets what the window will show next, if that is known. The supplier is called once, in the background. */
    public synchronized void prepare(Optional<Supplier<PlaybackTarget>> upcoming) {
        next = upcoming.map(target -> new Lazy<>(() -> Work.of(new CachedAnimation(target.get(), store))));
        restart();
    }

    /** Notes how a frame of the playing animation was drawn live. */
    public synchronized void drewLive(boolean finished, double seconds) {
        lateness = Math.max(0, lateness + (finished && seconds < LATE ? -seconds / 4 : Math.max(LATE, seconds)));
        current.map(Work::animation)
                .filter(animation -> lateness > MAX_LATENESS && animation.state == Readiness.State.LIVE)
                .ifPresent(animation -> {
                    animation.state = Readiness.State.FILLING;
                    restart();
                });
    }

    /** Returns whether the animation that is shown can play from the cache, or is still being looked up. */
    public synchronized boolean mayHoldFrames() {
        return !survey.isDone()
                || current.filter(work -> work.animation().isPlaying()).isPresent();
    }

    /** Returns the cache for the animation and size of a picture, if it is the one that is shown. */
    public Optional<CachedAnimation> of(Moment moment, Size size) {
        return workFor(moment, size).map(Work::animation);
    }

    private Optional<Work> workFor(Moment moment, Size size) {
        return current.filter(work -> work.animation().target.shows(moment, size));
    }

    /**
     * Takes a finished frame that the window drew in so many seconds, while it {@linkplain CachedAnimation#helps
     * helps}.
     */
    public void offer(Moment moment, PictureInfo info, Frame picture, double seconds) {
        workFor(moment, picture.size()).ifPresent(work -> {
            work.renderer().offer(moment, info, picture, seconds);
            report(work);
        });
    }

    /**
     * Returns the cached frame for a picture, if there is one, and has any that are found lost rendered again.
     *
     * @param playing whether it must come from a complete pass
     */
    public Optional<CachedFrame> frame(Moment moment, Size size, boolean playing) {
        return of(moment, size).flatMap(animation -> {
            int losses = animation.ready.losses();
            Optional<CachedFrame> found = playing ? animation.toPlay(moment.time()) : animation.toScrub(moment.time());
            if (animation.ready.losses() != losses) {
                restart();
            }
            return found;
        });
    }

    /** Starts afresh after the store has been emptied or given another limit. */
    public synchronized void reset() {
        Optional<PlaybackTarget> target = current.map(work -> work.animation().target);
        recent.clear();
        current = Optional.empty();
        target.ifPresent(shown -> show(shown, running));
    }

    private synchronized void restart() {
        survey.cancel(true);
        task.cancel(true);
        if (!worker.isShutdown() && current.isPresent()) {
            Work shown = current.get();
            Optional<Supplier<Work>> upcoming = next;
            long quiet = TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS) - (System.nanoTime() - changedNanos);
            survey = worker.submit(() -> {
                attempt(shown, shown.animation()::survey);
                report(shown);
            });
            if (running) {
                task = worker.schedule(() -> fill(shown, upcoming), Math.max(0, quiet), TimeUnit.NANOSECONDS);
            }
        }
    }

    /**
     * Gives both animations their first pass, which matters most, before either gets the others. The next one goes
     * first if the one that is shown would hardly be ready before its slide ends.
     */
    private void fill(Work shown, Optional<Supplier<Work>> upcoming) {
        render(shown, 1, upcoming.isPresent() ? SLIDE_SECONDS : Double.POSITIVE_INFINITY);
        Optional<Work> following = upcoming.flatMap(work -> InputException.attempt(work));
        following.ifPresent(work -> {
            attempt(work, () -> {
                if (work.animation().state == Readiness.State.LIVE
                        && work.renderer().isSlow()) {
                    work.animation().state = Readiness.State.FILLING;
                }
                work.animation().survey();
            });
            render(work, 1, Double.POSITIVE_INFINITY);
        });
        render(shown, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
        following.ifPresent(work -> render(work, Integer.MAX_VALUE, Double.POSITIVE_INFINITY));
    }

    /**
     * Renders and repairs passes until the first {@code passes} of them are complete, or none can be added, or one
     * would need more than {@code patience} seconds.
     */
    private void render(Work work, int passes, double patience) {
        attempt(work, () -> {
            Optional<Pass> pass = work.animation().pending(passes);
            while (pass.isPresent() && work.renderer().render(pass.get(), patience, () -> report(work))) {
                pass = work.animation().pending(passes);
            }
        });
        report(work);
    }

    /** A frame that cannot be rendered is left to live playback, which reports why. */
    private static void attempt(Work work, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | OutOfMemoryError failure) {
            Cancellation.check();
            work.animation().giveUp(Readiness.State.ABANDONED);
        }
    }

    private void report(Work work) {
        Readiness readiness = Readiness.of(work.animation());
        synchronized (this) {
            Cancellation.check();
            if (current.equals(Optional.of(work))) {
                listener.accept(readiness);
            }
        }
    }

    /** Stops rendering, and waits until nothing more can be written. */
    @Override
    public void close() {
        synchronized (this) {
            worker.shutdownNow();
        }
        Threads.stopForExit(worker);
    }
}
