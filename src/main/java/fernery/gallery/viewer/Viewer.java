package fernery.gallery.viewer;

import fernery.compose.Composition;
import fernery.figure.Point;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.FrameImage;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.picture.RenderScheduler;
import fernery.gallery.state.Workbench;
import fernery.library.ErrorMessages;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;

/** The Canvas. It fills its space, and while a new picture is on its way it moves the last one into place. */
public final class Viewer extends Region implements AutoCloseable {
    private final Workbench bench;
    private final Canvas canvas = new Canvas();
    private final Region ring = Controls.styled(new Region(), "focus-ring");
    private final FrameImage frameImage = new FrameImage();
    private final RenderScheduler scheduler;
    private final ObservableValue<Integer> scale = FrameImage.scaleOf(this);
    private final ReadOnlyObjectWrapper<Optional<RenderResult>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final List<Overlay> overlays = new ArrayList<>();
    private Optional<Preset> edition = Optional.empty();

    public Viewer(Workbench bench) {
        this.bench = bench;
        scheduler = new RenderScheduler(bench.services().window(), this::arrived, this::failed);
        setId("viewer");
        canvas.setId("canvas");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        accessibleTextProperty().bind(bench.open().preset().map(preset -> "Picture of " + preset.name()));
        ring.visibleProperty().bind(focusVisibleProperty());
        getChildren().addAll(canvas, ring);
        bench.playback().frame().addListener((property, before, after) -> request());
        scale.addListener((property, before, after) -> request());
    }

    /** The picture that shows. */
    public ReadOnlyObjectProperty<Optional<RenderResult>> result() {
        return result.getReadOnlyProperty();
    }

    List<Overlay> overlays() {
        return overlays;
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() >= 1 && getHeight() >= 1) {
            ring.resize(getWidth(), getHeight());
            canvas.setWidth(Math.floor(getWidth()));
            canvas.setHeight(Math.floor(getHeight()));
            request();
            paint();
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return 1;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 1;
    }

    private Size size() {
        return new Size((int) Math.max(1, canvas.getWidth()), (int) Math.max(1, canvas.getHeight()));
    }

    /** The size of a finished picture, in device pixels. */
    public Size pictureSize() {
        return size().scaled(scale.getValue());
    }

    private void request() {
        if (canvas.getWidth() < 1) {
            return;
        }
        boolean edited = !edition.equals(Optional.of(bench.open().get()));
        edition = Optional.of(bench.open().get());
        scheduler.request(
                bench.playback().frame().get(),
                pictureSize(),
                edited || !bench.playback().playing().get());
        if (edited) {
            paint();
        }
    }

    private void arrived(RenderResult next) {
        frameImage.show(next.frame());
        result.set(Optional.of(next));
        paint();
    }

    private void failed(Throwable failure) {
        bench.playback().pause();
        bench.open()
                .report(
                        failure instanceof InputException input
                                ? input
                                : new InputException(ErrorMessages.explain(failure)));
    }

    /** The part of the plane that the Canvas shows, in its own pixels: where the user has moved to, if that is ahead. */
    Optional<Viewport> view() {
        return result.get().map(shown -> {
            Viewport last = new Viewport(size(), shown.composition().viewport().view());
            boolean current =
                    shown.wanted().metadata().equals(bench.open().get().metadata()) && !isViewAnimated();
            return Framing.explicit(bench.playback().frame().get().settings(), size())
                    .filter(wanted -> current && wanted.rotation() == last.rotation())
                    .orElse(last);
        });
    }

    private boolean isViewAnimated() {
        return bench.playback().playing().get()
                && ViewKeys.areMovedBy(bench.playback().animation().get());
    }

    void paint() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        // Only clearing all of it, untransformed, empties the Canvas's queue of commands.
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        view().ifPresent(view -> {
            Composition composition = result.get().orElseThrow().composition();
            Point middle = view.toPixel(composition.viewport().center());
            double width = composition.viewport().width() / view.pixel();
            double height =
                    width * composition.size().height() / composition.size().width();
            boolean inPlace = Math.abs(width - canvas.getWidth())
                                    + middle.distance(new Point(canvas.getWidth() / 2, canvas.getHeight() / 2))
                            < 0.5
                    && Math.abs(height - canvas.getHeight()) < 8;
            if (inPlace) {
                graphics.drawImage(frameImage.image(), 0, 0, canvas.getWidth(), canvas.getHeight());
            } else {
                graphics.setFill(Controls.color(composition.preset().get(Style.BACKGROUND)));
                graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
                if (width < 100 * canvas.getWidth()) {
                    graphics.drawImage(
                            frameImage.image(), middle.x() - width / 2, middle.y() - height / 2, width, height);
                }
            }
            overlays.forEach(overlay -> overlay.paint(graphics, view));
        });
    }

    @Override
    public void close() {
        scheduler.close();
    }
}
