package fernery.gallery.viewer;

import fernery.gallery.picture.RenderResult;
import fernery.gallery.picture.RenderScheduler;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.library.ErrorMessages;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.text.InputException;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The picture that the window shows, and the part of the plane that the user is looking at. */
public final class ViewerModel implements AutoCloseable {
    private final OpenPreset open;
    private final Playback playback;
    private final RenderScheduler scheduler;
    private final ReadOnlyObjectWrapper<Optional<RenderResult>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Size size = new Size(1, 1);

    /** Device pixels for each of the window's own; 0 until the picture has a size. */
    private int scale;

    private Optional<Preset> requested = Optional.empty();

    public ViewerModel(OpenPreset open, Playback playback, Executor window) {
        this.open = open;
        this.playback = playback;
        scheduler = new RenderScheduler(window, next -> result.set(Optional.of(next)), this::failed);
        playback.frame().addListener((property, before, after) -> request());
    }

    /** The picture that shows. */
    public ReadOnlyObjectProperty<Optional<RenderResult>> result() {
        return result.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Preset> preset() {
        return open.preset();
    }

    public void resize(Size logical, int outputScale) {
        size = logical;
        scale = outputScale;
        request();
    }

    /** The size of a finished picture, in device pixels. */
    public Size pictureSize() {
        return size.scaled(Math.max(1, scale));
    }

    private void request() {
        if (scale > 0) {
            boolean edited = !requested.equals(Optional.of(open.get()));
            requested = Optional.of(open.get());
            scheduler.request(
                    playback.frame().get(),
                    pictureSize(),
                    edited || !playback.playing().get());
        }
    }

    private void failed(Throwable failure) {
        playback.pause();
        open.report(
                failure instanceof InputException input ? input : new InputException(ErrorMessages.explain(failure)));
    }

    /** The part of the plane that shows, in the window's own pixels: where the user has moved to, if that is ahead. */
    public Optional<Viewport> viewport() {
        return result.get().map(shown -> {
            Viewport last = new Viewport(size, shown.composition().viewport().view());
            boolean moving = playback.playing().get()
                    && ViewKeys.areMovedBy(playback.animation().get());
            boolean current = shown.wanted().metadata().equals(open.get().metadata()) && !moving;
            return Framing.explicit(playback.frame().get().settings(), size)
                    .filter(wanted -> current && wanted.rotation() == last.rotation())
                    .orElse(last);
        });
    }

    @Override
    public void close() {
        scheduler.close();
    }
}
