package fernery.gallery.picture;

import fernery.compose.Moment;
import fernery.concurrent.Cancellation;
import fernery.concurrent.Threads;
import fernery.geometry.Point;
import fernery.model.Size;
import fernery.playback.RenderAhead;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Renders the window's pictures on a background thread. Each request first gets a preview, at a resolution low enough
 * to keep up the frame rate. The finished picture follows once requests pause; for a field, it is rendered outward from
 * the mouse pointer. A newer request supersedes older ones.
 */
public final class RenderScheduler implements AutoCloseable {
    /** How long to wait after a preview, with no new request, before starting the finished picture. */
    private static final long IDLE_MILLIS = 60;

    /**
     * How long a preview may take before it counts as slow. An edit then cancels it, and the preset's cheaper
     * {@linkplain fernery.model.Preset#previews previews} are shown while it runs. Playback waits 8 times as long
     * before showing those.
     */
    private static final long SLOW_MILLIS = 150;

    private final PictureMaker maker;
    private final QuickPictures quick;
    private final RetainedPictures retained = new RetainedPictures();
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(Threads.named("fernery-picture"));
    private final ScheduledExecutorService previewer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("fernery-preview"));
    private final Executor window;
    private final Consumer<Throwable> onFailure;
    private final ResultDelivery delivery;

    private Consumer<OptionalDouble> onProgress = share -> {};
    private Future<?> coarseTask = CompletableFuture.completedFuture(0);
    private Future<?> previewing = coarseTask;
    private Future<?> finishing = coarseTask;
    private @Nullable PictureRequest latest;
    private @Nullable PictureRequest running;
    private @Nullable RenderResult published;

    /** When the last edit or change of subject was requested. Failures of earlier requests are ignored. */
    private long editNanos;

    /**
     * Creates a scheduler that calls its listeners through the {@code window} executor. During an animation, a result's
     * pixels are valid only until the next result is delivered, since their buffer is then reused.
     */
    public RenderScheduler(Executor window, Consumer<RenderResult> onResult, Consumer<Throwable> onFailure) {
        this.window = window;
        this.onFailure = onFailure;
        maker = new PictureMaker(share -> window.execute(() -> onProgress.accept(share)));
        quick = new QuickPictures(maker);
        delivery = new ResultDelivery(window, this::isSubject, onResult, maker::recycle);
    }

    /**
     * Sets the listener for slow preparation, such as computing a reference orbit. It receives the progress from 0 to
     * 1, and then an empty value when the wait ends. It is called through the {@code window} executor.
     */
    public void setOnProgress(Consumer<OptionalDouble> listener) {
        onProgress = listener;
    }

    /** Takes pictures from a playback cache where it has them, and tells it how live frames keep up. */
    public void playFrom(RenderAhead cache) {
        quick.playFrom(cache);
    }

    /** Sets the point from which a field is rendered outward, as fractions of the picture's width and height. */
    public void pointAt(Point place) {
        maker.pointer = place;
    }

    /** Returns whether the first picture for some request is still being made. */
    public synchronized boolean isDrawing() {
        return running != null;
    }

    /** Cancels the render in progress. Nothing more is rendered until a different picture is requested. */
    public synchronized void cancel() {
        Stream.of(coarseTask, previewing, finishing).forEach(task -> task.cancel(true));
        running = null;
    }

    /**
     * Requests a picture. Returns false, and does nothing, if the request repeats the previous one or the scheduler is
     * closed.
     *
     * @param subject identifies what is being shown; no result for an earlier subject is delivered after this call
     * @param size the size of the finished picture, in device pixels
     * @param edit true if an edit caused the request, false if an animation tick did
     */
    public synchronized boolean request(int subject, Moment moment, Size size, boolean edit) {
        boolean sameSubject = isSubject(subject);
        boolean finishes = edit || !quick.usesCache(moment, size);
        if (worker.isShutdown() || (sameSubject && latest != null && latest.covers(moment, size, finishes))) {
            return false;
        }
        long now = System.nanoTime();
        latest = new PictureRequest(
                subject,
                moment,
                size,
                edit,
                now,
                latest == null || edit ? 0 : (double) (now - latest.nanos()) / 1e9,
                finishes);
        editNanos = edit || !sameSubject ? now : editNanos;
        finishing.cancel(true);
        if (!sameSubject) {
            retained.clear();
        }
        if (running == null || !sameSubject || supersedes(latest, running)) {
            start(latest);
        } else if (edit) {
            PictureRequest slow = running;
            previewing.cancel(true);
            previewing = previewer.schedule(() -> overtake(slow), SLOW_MILLIS, TimeUnit.MILLISECONDS);
        }
        return true;
    }

    /**
     * A quick preview is left to finish. If each request cancelled the last, nothing would show while a slider moves.
     */
    private boolean supersedes(PictureRequest newer, PictureRequest older) {
        return newer.edit()
                ? newer.nanos() - older.nanos() > TimeUnit.MILLISECONDS.toNanos(SLOW_MILLIS)
                : quick.overtakes(older);
    }

    /** Abandons a slow request, if it is still running, and starts the latest one. */
    private synchronized void overtake(PictureRequest slow) {
        if (slow.equals(running) && latest != null) {
            start(latest);
        }
    }

    private void start(PictureRequest request) {
        coarseTask.cancel(true);
        previewing.cancel(true);
        running = request;
        if (!worker.isShutdown()) {
            coarseTask = worker.submit(() -> renderCoarse(request));
            previewing = previewer.schedule(
                    () -> preview(request), request.edit() ? SLOW_MILLIS : 8 * SLOW_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void renderCoarse(PictureRequest request) {
        AtomicReference<RenderResult> made = new AtomicReference<>();
        attempt(request, () -> {
            RenderResult result = quick.picture(request);
            publish(request, result);
            made.set(result);
        });
        coarseDone(request, Optional.ofNullable(made.get()));
    }

    /**
     * Starts the latest request if there is a newer one, and otherwise schedules the finished picture. An empty result
     * means that the preview failed, so there is nothing to finish.
     */
    private synchronized void coarseDone(PictureRequest request, Optional<RenderResult> result) {
        if (!request.equals(running) || latest == null || worker.isShutdown()) {
            return;
        }
        running = null;
        previewing.cancel(true);
        coarseTask = CompletableFuture.completedFuture(0);
        if (!latest.equals(request)) {
            start(latest);
        } else if (result.isPresent() && !result.get().finished() && request.finishes()) {
            finishing = worker.schedule(
                    () -> attempt(request, () -> finish(request, result.get())), IDLE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void finish(PictureRequest request, RenderResult shown) {
        if (shown.isCached()) {
            publish(request, maker.exact(request));
        } else {
            maker.finish(
                    request,
                    shown.frame().size(),
                    result -> publish(request, result),
                    part -> publishPart(request, part));
        }
    }

    /** Shows the preset's cheaper previews, one after another, until the requested picture arrives. */
    private void preview(PictureRequest request) {
        maker.previews(request, result -> publish(request, result));
    }

    private void attempt(PictureRequest request, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!(failure instanceof CancellationException)) {
                window.execute(() -> fail(request, failure));
            }
        }
    }

    private synchronized void fail(PictureRequest request, Throwable failure) {
        if (request.nanos() - editNanos >= 0) {
            onFailure.accept(failure);
        }
    }

    /** Sends a result to the window. Holding the lock ensures that a cancelled task publishes nothing. */
    private synchronized void publish(PictureRequest request, RenderResult result) {
        Cancellation.check();
        if (result.finished() || !request.edit() || !result.info().perPixel()) {
            retained.clear();
        }
        deliver(
                request,
                result.showing(retained.add(
                        request.preset(), request.size(), result.frames().get(0))));
    }

    /**
     * Sends a partly rendered picture to the window if its request is still the latest. The check is needed because the
     * renderer's worker threads do not stop as soon as the task is cancelled.
     */
    private synchronized void publishPart(PictureRequest request, RenderResult.PlacedFrame part) {
        if (request.equals(latest) && published != null) {
            deliver(request, published.showing(retained.add(request.preset(), request.size(), part)));
        }
    }

    private void deliver(PictureRequest request, RenderResult result) {
        published = result;
        delivery.post(request, result);
    }

    private synchronized boolean isSubject(int subject) {
        return latest != null && latest.subject() == subject;
    }

    @Override
    public synchronized void close() {
        worker.shutdownNow();
        previewer.shutdownNow();
    }
}
