package fernery.gallery.viewer;

import fernery.gallery.picture.RenderResult;
import fernery.gallery.picture.RenderScheduler;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.ShownSource;
import fernery.geometry.Point;
import fernery.io.ErrorMessages;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Viewport;
import fernery.text.InputException;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The view model of the picture area. It requests a render of each frame, and holds the result and the viewport. */
public final class ViewerModel implements AutoCloseable {
    /** The scheduler's subject for a reel's frames. A preset's is the number of its opening. */
    private static final int FED = -1;

    private final OpenPreset open;
    private final Playback playback;
    private final ShownSource screen;
    private final PlaybackCacheModel cache;
    private final RenderScheduler scheduler;
    private final ReadOnlyObjectWrapper<Optional<RenderResult>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper refusal = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Optional<SlowWork>> awaited = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Size size = new Size(1, 1);

    /** Device pixels per logical pixel, or 0 until the picture area has a size. */
    private int scale;

    private Optional<Preset> requested = Optional.empty();
    private int subject;

    /** Whether the picture on screen is a reel's, to which the open preset's view and overlays do not apply. */
    private boolean pictureIsFed;

    /**
     * Whether a {@link Flight} is running. If so, each picture is shown as rendered, not stretched to the next view.
     */
    boolean flying;

    public ViewerModel(
            OpenPreset open, Playback playback, ShownSource screen, PlaybackCacheModel cache, Executor window) {
        this.screen = screen;
        this.cache = cache;
        this.open = open;
        this.playback = playback;
        scheduler = new RenderScheduler(window, this::delivered, this::failed);
        screen.setDrawing(scheduler::isDrawing);
        scheduler.playFrom(cache.ahead);
        scheduler.setOnProgress(share -> awaited.set(share.stream()
                .mapToObj(done -> new SlowWork("Computing the reference orbit", done, this::cancel))
                .findFirst()));
        Stream.of(screen.frame(), screen.fed())
                .forEach(input -> input.addListener((property, before, after) -> request()));
        // A frame from the cache is replaced by the exact picture when playback stops.
        screen.playing().addListener((property, before, playing) -> {
            if (!playing && subject == wantedSubject() && refusal.get().isEmpty()) {
                request();
            }
        });
        open.onOpened(this::request);
    }

    /** The picture on screen. It belongs to the open preset or to a reel, and is empty until a newly opened preset is first rendered. */
    public ReadOnlyObjectProperty<Optional<RenderResult>> result() {
        return result.getReadOnlyProperty();
    }

    /** The reason why the current frame could not be drawn, or an empty string if there is no error. */
    public ReadOnlyStringProperty refusal() {
        return refusal.getReadOnlyProperty();
    }

    /** The slow preparation, such as a reference orbit, that rendering is waiting for, if any. */
    public ReadOnlyObjectProperty<Optional<SlowWork>> awaited() {
        return awaited.getReadOnlyProperty();
    }

    private void delivered(RenderResult next) {
        pictureIsFed = subject == FED;
        result.set(Optional.of(next));
    }

    private int wantedSubject() {
        return screen.isFed() ? FED : open.openings();
    }

    private void cancel() {
        screen.pause();
        scheduler.cancel();
        refusal.set("cancelled. Undo to go back, or make any change to render again.");
    }

    /** Sets the point, in logical pixels, from which a field's finished picture is rendered outward. */
    void pointAt(Point pixel) {
        scheduler.pointAt(new Point(pixel.x() / size.width(), pixel.y() / size.height()));
    }

    ReadOnlyObjectProperty<Preset> frame() {
        return screen.frame();
    }

    ReadOnlyObjectProperty<Preset> preset() {
        return open.preset();
    }

    /**
     * Sets the picture area's size in logical pixels and its device pixels per logical pixel, and requests a render.
     */
    public void resize(Size logical, int outputScale) {
        size = logical;
        scale = outputScale;
        request();
    }

    /** Returns the size of a finished picture, in device pixels. */
    public Size pictureSize() {
        return size.scaled(Math.max(1, scale));
    }

    private void request() {
        // A reel's picture stays until the next is ready, since a lesson goes from one into a preset's without a break.
        boolean clears = subject != wantedSubject() && !screen.isFed() && !pictureIsFed;
        subject = wantedSubject();
        if (clears) {
            result.set(Optional.empty());
        }
        boolean edit =
                !requested.equals(Optional.of(open.get())) || !screen.playing().get();
        requested = Optional.of(open.get());
        if (scale > 0
                && scheduler.request(subject, cache.moment(pictureSize()), pictureSize(), edit)
                && !refusal.get().isEmpty()) {
            refusal.set("");
            open.clearFault();
        }
    }

    private void failed(Throwable failure) {
        InputException fault =
                failure instanceof InputException input ? input : new InputException(ErrorMessages.explain(failure));
        screen.pause();
        if (!screen.isFed()) {
            open.report(fault);
        }
        refusal.set(fault.getMessage());
    }

    /**
     * Returns the open preset's viewport on screen, sized in logical pixels, or empty if there is no picture of it. If
     * the user has panned or zoomed since the last picture was rendered, this is the new view.
     */
    public Optional<Viewport> viewport() {
        return pictureViewport().filter(any -> !pictureIsFed && !screen.isFed());
    }

    boolean showsReel() {
        return screen.isFed();
    }

    /** Returns the viewport in which the picture is drawn, even if it is a reel's. */
    Optional<Viewport> pictureViewport() {
        return result.get().map(shown -> {
            Viewport last = new Viewport(size, shown.info().viewport().view());

            return Framing.explicit(playback.frame().get().settings(), size)
                    .filter(wanted -> !flying
                            && !pictureIsFed
                            && !screen.isFed()
                            && !playback.movesView()
                            && wanted.rotation() == last.rotation())
                    .orElse(last);
        });
    }

    @Override
    public void close() {
        scheduler.close();
    }
}
