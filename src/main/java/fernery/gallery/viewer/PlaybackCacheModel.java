package fernery.gallery.viewer;

import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.gallery.state.ShownSource;
import fernery.model.Size;
import fernery.playback.FrameStore;
import fernery.playback.PlaybackTarget;
import fernery.playback.Readiness;
import fernery.playback.RenderAhead;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** The view model of the playback cache. It says what to render ahead and when, and manages the space on disk. */
public final class PlaybackCacheModel implements AutoCloseable {
    /** Whether the picture can be seen and nothing more urgent needs the cores. If not, nothing is rendered ahead. */
    public final BooleanProperty allowed = new SimpleBooleanProperty(true);

    /** The most disk space that the cache may take. */
    public final DoubleProperty megabytes;

    final RenderAhead ahead;
    private final Services services;
    private final ShownSource screen;
    private final FrameStore store;
    private final ReadOnlyObjectWrapper<Readiness> readiness = new ReadOnlyObjectWrapper<>(Readiness.NONE);
    private final ReadOnlyDoubleWrapper usedMegabytes = new ReadOnlyDoubleWrapper();
    private final ReadOnlyBooleanWrapper unusable = new ReadOnlyBooleanWrapper();
    private Optional<Size> size = Optional.empty();

    public PlaybackCacheModel(
            Services services, Playback playback, ShownSource screen, FrameStore store, DoubleProperty megabytes) {
        this.services = services;
        this.screen = screen;
        this.megabytes = megabytes;
        this.store = store;
        ahead = new RenderAhead(store, latest -> services.window().execute(() -> readiness.set(latest)));
        megabytes.addListener((property, before, limit) -> {
            store.setLimit(limit.doubleValue());
            change(store::trim);
        });
        screen.upcoming().addListener((property, before, after) -> prepare());
        Stream.of(allowed, screen.playing(), screen.speed, playback.animation())
                .forEach(input -> input.addListener((property, before, after) -> update()));
    }

    public Path folder() {
        return store.folder();
    }

    public ReadOnlyObjectProperty<Readiness> readiness() {
        return readiness.getReadOnlyProperty();
    }

    /** The disk space in use, as of the last {@link #measure}. */
    public ReadOnlyDoubleProperty usedMegabytes() {
        return usedMegabytes.getReadOnlyProperty();
    }

    /** Whether the folder was found to be read-only or full, as of the last {@link #measure}. */
    public ReadOnlyBooleanProperty unusable() {
        return unusable.getReadOnlyProperty();
    }

    public void measure() {
        services.onFileThread(store::megabytesOnDisk, this::measured);
    }

    private void measured(double used) {
        usedMegabytes.set(used);
        unusable.set(store.isUnusable());
    }

    /** Returns whether the playing animation is in the cache, or it is too early to tell. */
    public boolean mayHoldFrames() {
        return screen.playing().get() && (screen.isBeingPaced() || ahead.mayHoldFrames());
    }

    /** Stops rendering ahead for a moment, because the user is doing something. */
    public void postpone() {
        if (screen.playing().get()) {
            ahead.postpone();
        }
    }

    public void empty() {
        change(store::empty);
    }

    private void change(Runnable work) {
        services.onFileThread(
                () -> {
                    work.run();
                    ahead.reset();
                    return store.megabytesOnDisk();
                },
                this::measured);
    }

    /** Has the frames that will be played next rendered ahead too, if they are known. */
    private void prepare() {
        Optional<Supplier<FrameSource>> next = screen.upcoming().get();
        double speed = screen.speed.get();
        ahead.prepare(size.flatMap(known -> next.map(source -> () -> PlaybackTarget.of(source.get(), known, speed))));
    }

    /**
     * Returns the moment to draw for the current frame. While the cache plays, that is the moment of its nearest frame,
     * so that none is drawn twice.
     */
    Moment moment(Size pictureSize) {
        if (!size.equals(Optional.of(pictureSize))) {
            size = Optional.of(pictureSize);
            prepare();
        }
        update();
        Moment moment = screen.moment();
        double time = ahead.of(moment, pictureSize)
                .filter(cached -> screen.playing().get())
                .map(cached -> cached.snapped(moment.time()))
                .orElse(moment.time());
        return time == moment.time() ? moment : Moment.of(moment.source(), time);
    }

    private void update() {
        boolean renders = allowed.get() && screen.playing().get() && !screen.isBeingPaced();
        size.ifPresent(known -> ahead.show(PlaybackTarget.of(screen.source(), known, screen.speed.get()), renders));
    }

    @Override
    public void close() {
        ahead.close();
        store.close();
    }
}
