package fernery.gallery.editor.complex;

import fernery.concurrent.Threads;
import fernery.concurrent.Throttle;
import fernery.family.complex.Minibrot;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Services;
import fernery.gallery.viewer.Flight;
import fernery.gallery.viewer.SlowWork;
import fernery.gallery.viewer.ViewerModel;
import fernery.importer.location.KallesLocation;
import fernery.io.ErrorMessages;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.View;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.text.Numbers;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/**
 * The view model for deep zooms of the Mandelbrot set. It finds the nearest minibrot (a small copy of the set), builds
 * the animation that zooms in to the current view, and formats the location for copying.
 */
public final class DiveModel implements AutoCloseable {
    /** The view width, in units of the complex plane, at or above which the view is too wide to dive to. */
    private static final double WHOLE_SET_WIDTH = 2;

    private final Services services;
    private final OpenPreset open;
    private final ViewerModel viewer;
    private final Flight flight;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(Threads.named("fernery-minibrot"));
    private final ReadOnlyObjectWrapper<Optional<SlowWork>> search = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Future<?> searching = CompletableFuture.completedFuture(0);

    /** Identifies the current search, so that late callbacks from a cancelled one are ignored. */
    private int searches;

    public DiveModel(Services services, OpenPreset open, ViewerModel viewer, Flight flight) {
        this.services = services;
        this.open = open;
        this.viewer = viewer;
        this.flight = flight;
        open.onChanged((change, before) -> {
            if (change == OpenPreset.Change.OPENED
                    || !open.get().zoomsDeep()
                    || !ViewKeys.sameNavigation(before.settings(), open.get().settings())) {
                cancel();
            }
        });
    }

    ObservableValue<Boolean> possible() {
        return open.preset().map(Preset::zoomsDeep);
    }

    /** The progress of the minibrot search. Empty unless a search has run long enough to need a progress bar. */
    public ReadOnlyObjectProperty<Optional<SlowWork>> search() {
        return search.getReadOnlyProperty();
    }

    /** Searches in the background for the minibrot nearest the centre of the view, then animates the view to it. */
    public void findMinibrot() {
        cancel();
        int own = searches;
        Consumer<Runnable> unlessCancelled = work -> services.window().execute(() -> {
            if (own == searches) {
                work.run();
            }
        });
        viewer.viewport()
                .map(Viewport::view)
                .filter(view -> !flight.isUnderWay())
                .ifPresent(view -> {
                    Throttle throttle = new Throttle(200, 100);
                    DoubleConsumer progress = share -> {
                        if (throttle.isDue()) {
                            unlessCancelled.accept(() -> search.set(
                                    Optional.of(new SlowWork("Looking for a minibrot", share, this::cancel))));
                        }
                    };
                    searching = worker.submit(() -> {
                        try {
                            Optional<Minibrot> found = Minibrot.near(view, progress);
                            unlessCancelled.accept(() -> arrive(found, view));
                        } catch (RuntimeException | OutOfMemoryError failure) {
                            unlessCancelled.accept(() -> {
                                cancel();
                                services.messages().problem(ErrorMessages.explain(failure));
                            });
                        }
                    });
                });
    }

    private void arrive(Optional<Minibrot> found, View from) {
        cancel();
        found.ifPresentOrElse(
                minibrot -> {
                    services.messages()
                            .succeeded("Found a minibrot of period " + Numbers.count(minibrot.period()) + " and size "
                                    + minibrot.size().readable(2));
                    flight.start(minibrot.view(from.rotation()));
                },
                () -> services.messages()
                        .notice(
                                "No minibrot was found here. Bring some of the set's edge to the middle, and try again."));
    }

    private void cancel() {
        searches++;
        searching.cancel(true);
        search.set(Optional.empty());
    }

    /**
     * Returns an animation that zooms from the whole set to the current view. If the user has not zoomed in, shows a
     * notice and returns empty.
     */
    public Optional<Animation> dive() {
        Optional<Viewport> shown = viewer.viewport().filter(viewport -> viewport.width() < WHOLE_SET_WIDTH);
        if (shown.isEmpty()) {
            services.messages().notice("Zoom in first: the dive goes from the whole set to what you see.");
        }
        return shown.map(viewport -> Animations.dive(
                "dive",
                ViewKeys.showing(Settings.NONE, viewport, viewport.view().exactCenter())));
    }

    /**
     * Returns the current view as a Kalles Fraktaler location, which other programs and Paste can read. It has at least
     * the preset's own depth, even while a growth is playing.
     */
    public Optional<String> location() {
        return viewer.viewport()
                .map(viewport -> KallesLocation.text(
                        viewport,
                        Math.max(
                                viewer.result().get().orElseThrow().info().iterations(),
                                open.get().get(open.get().growth()))));
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
