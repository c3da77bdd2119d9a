package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.figure.Cancellation;
import fernery.figure.Field;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import fernery.render.Threads;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders what the window asks for, on a thread of its own. A coarse picture comes first, as small as keeps the picture moving,
 * and the finished picture once the requests rest. The newest request wins.
 */
public final class RenderScheduler implements AutoCloseable {
    /** Milliseconds of rest before the finished picture is begun. */
    private static final long IDLE_MILLIS = 60;

    /** Milliseconds that a coarse picture may take before an edit cancels it and previews stand in for it. */
    private static final long SLOW_MILLIS = 150;

    /** Enough for the levels of a 4K window at four samples a pixel. */
    private static final long CACHE_BYTES = 200L << 20;

    private final Renderer renderer = new Renderer(Renderer.cores(), CACHE_BYTES);
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(Threads.named("fernery-camera"));
    private final ScheduledExecutorService previewer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("fernery-sketch"));
    private final DynamicResolution resolution = new DynamicResolution();
    private final Executor window;
    private final Consumer<RenderResult> onResult;
    private final Consumer<Throwable> onFailure;
    private final AtomicReference<Map.Entry<Integer, RenderResult>> undelivered = new AtomicReference<>();

    private Future<?> coarseTask = CompletableFuture.completedFuture(0);
    private Future<?> previewing = coarseTask;
    private Future<?> finishing = coarseTask;
    private @Nullable Request latest;
    private @Nullable Request inHand;

    /** When the last edit was requested. Failures from before it are of pictures that nobody wants now. */
    private long editNanos;

    /** An edit, unlike a tick of the clock, makes a slow picture that is under way pointless. */
    private record Request(int subject, Preset preset, Size size, boolean edit, long nanos, double interval) {}

    /** The listeners are called through {@code window}. */
    public RenderScheduler(Executor window, Consumer<RenderResult> onResult, Consumer<Throwable> onFailure) {
        this.window = window;
        this.onResult = onResult;
        this.onFailure = onFailure;
    }

    /**
     * Returns whether it differs from the last request.
     *
     * @param subject numbers what is being shown; nothing of an earlier subject is delivered after this
     */
    public synchronized boolean request(int subject, Preset preset, Size size, boolean edit) {
        boolean sameSubject = isSubject(subject);
        if (worker.isShutdown()
                || (sameSubject
                        && latest != null
                        && latest.size().equals(size)
                        && latest.preset().equals(preset))) {
            return false;
        }
        long now = System.nanoTime();
        latest = new Request(
                subject, preset, size, edit, now, latest == null || edit ? 0 : (double) (now - latest.nanos()) / 1e9);
        editNanos = edit || !sameSubject ? now : editNanos;
        finishing.cancel(true);
        // A quick picture is let finish: cancelling each in turn would show nothing while a slider moves.
        if (inHand == null
                || !sameSubject
                || (edit && now - inHand.nanos() > TimeUnit.MILLISECONDS.toNanos(SLOW_MILLIS))) {
            start(latest);
        } else if (edit) {
            Request running = inHand;
            previewing.cancel(true);
            previewing = previewer.schedule(() -> overtake(running), SLOW_MILLIS, TimeUnit.MILLISECONDS);
        }
        return true;
    }

    private synchronized void overtake(Request running) {
        if (running.equals(inHand) && latest != null) {
            start(latest);
        }
    }

    private void start(Request request) {
        coarseTask.cancel(true);
        previewing.cancel(true);
        inHand = request;
        if (!worker.isShutdown()) {
            coarseTask = worker.submit(() -> renderCoarse(request));
            previewing = previewer.schedule(
                    () -> preview(request), request.edit() ? SLOW_MILLIS : 8 * SLOW_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void renderCoarse(Request request) {
        boolean finished = attempt(request, () -> {
            long began = System.nanoTime();
            Composition full = Composition.of(request.preset(), request.size());
            boolean field = full.figure() instanceof Field;
            Size size = resolution.coarseSize(full);
            boolean exact = field ? request.edit() && renderer.onlyColors(full.exact()) : size.equals(request.size());
            publish(request, RenderResult.of(request.preset(), exact ? full : rough(full, size), renderer, exact));
            // Recolouring a field says nothing of how long its levels take.
            if (!(field && exact)) {
                resolution.took((double) (System.nanoTime() - began) / 1e9, request.interval(), field);
            }
            return exact;
        });
        coarseDone(request, finished);
    }

    private static Composition rough(Composition full, Size size) {
        return full.figure() instanceof Field
                ? Composition.of(full.preset().with(Style.SAMPLES, 1.0), full.size())
                        .resampled(size)
                : full.resampled(size);
    }

    private synchronized void coarseDone(Request request, boolean finished) {
        if (!request.equals(inHand) || latest == null || worker.isShutdown()) {
            return;
        }
        inHand = null;
        previewing.cancel(true);
        coarseTask = CompletableFuture.completedFuture(0);
        if (!latest.equals(request)) {
            start(latest);
        } else if (!finished) {
            finishing = worker.schedule(() -> finish(request), IDLE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void finish(Request request) {
        attempt(request, () -> {
            publish(
                    request,
                    RenderResult.of(
                            request.preset(), Composition.of(request.preset(), request.size()), renderer, true));
            return true;
        });
    }

    /** Shows the preset's quicker stand-ins, one after another, until its own picture arrives. */
    private void preview(Request request) {
        for (Preset quick : request.preset().previews()) {
            Composition full = Composition.of(quick, request.size());
            Size size = full.size().scaled(full.figure() instanceof Field ? 0.125 : 1);
            publish(request, RenderResult.of(request.preset(), rough(full, size), renderer, false));
        }
    }

    /** Returns what the work does, or true if it failed, since there is then nothing to finish. */
    private boolean attempt(Request request, BooleanSupplier work) {
        try {
            return work.getAsBoolean();
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!(failure instanceof CancellationException)) {
                window.execute(() -> fail(request, failure));
            }
            return true;
        }
    }

    private synchronized void fail(Request request, Throwable failure) {
        if (request.nanos() - editNanos >= 0) {
            onFailure.accept(failure);
        }
    }

    /** Under the lock, so that nothing is shown once it has been cancelled. */
    private synchronized void publish(Request request, RenderResult result) {
        Cancellation.check();
        if (undelivered.getAndSet(Map.entry(request.subject(), result)) == null) {
            window.execute(this::deliver);
        }
    }

    private void deliver() {
        Map.Entry<Integer, RenderResult> newest = undelivered.getAndSet(null);
        if (isSubject(newest.getKey())) {
            onResult.accept(newest.getValue());
        }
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
