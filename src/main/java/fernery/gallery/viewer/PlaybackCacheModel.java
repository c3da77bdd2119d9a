package fernery.gallery.viewer;

import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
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
    private final Playback playback;
    private final FrameStore store;
    private final ReadOnlyObjectWrapper<Readiness> readiness = new ReadOnlyObjectWrapper<>(Readiness.NONE);
    private final ReadOnlyDoubleWrapper usedMegabytes = new ReadOnlyDoubleWrapper();
    private final ReadOnlyBooleanWrapper unusable = new ReadOnlyBooleanWrapper();
    private Optional<Size> size = Optional.empty();
    private Optional<Supplier<FrameSource>> upcoming = Optional.empty();

    public PlaybackCacheModel(Services services, Playback playback, FrameStore store, DoubleProperty megabytes) {
        this.services = services;
        this.playback = playback;
        this.megabytes = megabytes;
        this.store = store;
        ahead = new RenderAhead(store, latest -> services.window().execute(() -> readiness.set(latest)));
        megabytes.addListener((property, before, limit) -> {
            store.setLimit(limit.doubleValue());
            change(store::trim);
        });
        Stream.of(allowed, playback.playing(), playback.speed, playback.animation())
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
        return playback.playing().get()
                && (playback.offered.isBeingPaced(playback.animation().get()) || ahead.mayHoldFrames());
    }

    /** Stops rendering ahead for a moment, because the user is doing something. */
    public void postpone() {
        if (playback.playing().get()) {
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

    /** Sets the animation that will be played next, if that is known. The supplier may be slow. */
    public void prepare(Optional<Supplier<FrameSource>> next) {
        upcoming = next;
        double speed = playback.speed.get();
        ahead.prepare(size.flatMap(known -> next.map(source -> () -> PlaybackTarget.of(source.get(), known, speed))));
    }

    /**
     * Returns the moment to draw for the current frame. While the cache plays, that is the moment of its nearest frame,
     * so that none is drawn twice.
     */
    Moment moment(Size pictureSize) {
        if (!size.equals(Optional.of(pictureSize))) {
            size = Optional.of(pictureSize);
            prepare(upcoming);
        }
        update();
        Moment moment = playback.moment();
        double time = ahead.of(moment, pictureSize)
                .filter(cached -> playback.playing().get())
                .map(cached -> cached.snapped(moment.time()))
                .orElse(moment.time());
        return time == moment.time() ? moment : Moment.of(moment.source(), time);
    }

    private void update() {
        boolean renders = allowed.get()
                && playback.playing().get()
                && !playback.offered.isBeingPaced(playback.animation().get());
        size.ifPresent(known -> ahead.show(PlaybackTarget.of(playback.source(), known, playback.speed.get()), renders));
    }

    @Override
    public void close() {
        ahead.close();
        store.close();
    }
}
