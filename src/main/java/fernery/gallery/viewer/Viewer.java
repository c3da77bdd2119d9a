package fernery.gallery.viewer;

import fernery.color.Colors;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.Checkerboard;
import fernery.gallery.picture.FrameImage;
import fernery.gallery.picture.RenderResult;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.frame.Frame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.Duration;

/**
 * The canvas that shows the picture and its overlays. While a new picture is being rendered, the previous one is
 * shifted and scaled to match the new view.
 */
public final class Viewer extends Region {
    private final ViewerModel model;
    private final ScreenCanvas canvas = new ScreenCanvas();
    private final Checkerboard checkerboard = new Checkerboard();
    private final Region ring = Controls.styled(new Region(), "focus-ring");
    /** The JavaFX image for each of the picture's layers. */
    private final Map<Frame, FrameImage> images = new HashMap<>();

    private final ObservableValue<Integer> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .map(exact -> (int) Math.ceil(exact.doubleValue()))
            .orElse(1);

    private final List<Overlay> overlays = new ArrayList<>();

    /**
     * Keeps the previous preset's picture up briefly after another opens, so that a fast render causes no blank flash.
     */
    private final PauseTransition grace = new PauseTransition(Duration.millis(200));

    private Optional<Viewport> painted = Optional.empty();

    public Viewer(ViewerModel model) {
        this.model = model;
        setId("viewer");
        canvas.setId("canvas");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        accessibleTextProperty().bind(model.frame().map(preset -> "Picture of " + preset.name()));
        ring.visibleProperty().bind(focusedProperty());
        getChildren().addAll(canvas, ring);
        grace.setOnFinished(event -> paint());
        addEventFilter(MouseEvent.ANY, event -> model.pointAt(new Point(event.getX(), event.getY())));
        model.result().addListener((property, before, after) -> {
            after.ifPresentOrElse(result -> load(result.frames()), grace::playFromStart);
            paint();
        });
        model.frame().addListener((property, before, after) -> {
            if (!model.pictureViewport().equals(painted)) {
                paint();
            }
        });
        scale.addListener((property, before, after) -> requestLayout());
    }

    /** Loads each new layer into an image, reusing the images of layers that are no longer shown. */
    private void load(List<RenderResult.PlacedFrame> layers) {
        List<Frame> frames =
                layers.stream().map(RenderResult.PlacedFrame::frame).toList();
        Iterator<FrameImage> spare = images.entrySet().stream()
                .filter(entry -> !frames.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList()
                .iterator();
        images.keySet().retainAll(frames);
        for (Frame frame : frames) {
            if (!images.containsKey(frame)) {
                FrameImage image = spare.hasNext() ? spare.next() : new FrameImage();
                image.show(frame, frames.size() == 1 ? model.pictureSize() : frame.size());
                images.put(frame, image);
            }
        }
    }

    /**
     * The window's device pixels per logical pixel. A fractional scale is rounded up, since a picture loses less by
     * being reduced than by being enlarged.
     */
    public ObservableValue<Integer> scale() {
        return scale;
    }

    public void addOverlay(Overlay overlay) {
        overlays.add(overlay);
        overlay.inputs().forEach(input -> input.addListener(changed -> paint()));
    }

    List<Overlay> overlays() {
        return overlays;
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() >= 1 && getHeight() >= 1) {
            ring.resize(getWidth(), getHeight());
            canvas.fit(new Size((int) getWidth(), (int) getHeight()), scale.getValue());
            model.resize(canvas.size(), scale.getValue());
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

    private void paint() {
        painted = model.pictureViewport();
        if (painted.isEmpty() && grace.getStatus() == javafx.animation.Animation.Status.RUNNING) {
            return;
        }
        GraphicsContext graphics = canvas.cleared();
        graphics.setFill(checkerboard.behind(model.result()
                .get()
                .map(RenderResult::wanted)
                .orElse(model.preset().get())));
        painted.ifPresentOrElse(
                viewport -> {
                    RenderResult result = model.result().get().orElseThrow();
                    if (!isInPlace(viewport.placeOf(result.info().viewport()))
                            || Colors.alpha(result.wanted().get(Style.BACKGROUND)) < 255) {
                        graphics.fillRect(
                                0, 0, canvas.size().width(), canvas.size().height());
                    }
                    result.frames().forEach(layer -> paintLayer(graphics, layer, viewport));
                    model.viewport().ifPresent(own -> overlays.forEach(overlay -> overlay.paint(graphics, own)));
                },
                () -> graphics.fillRect(
                        0, 0, canvas.size().width(), canvas.size().height()));
    }

    private void paintLayer(GraphicsContext graphics, RenderResult.PlacedFrame layer, Viewport viewport) {
        Bounds place = viewport.placeOf(layer.viewport());
        Image image = Objects.requireNonNull(images.get(layer.frame())).image();
        if (isInPlace(place)) {
            graphics.drawImage(image, 0, 0, canvas.size().width(), canvas.size().height());
        } else if (place.width() < 100.0 * canvas.size().width()
                && Math.abs(place.left()) + Math.abs(place.bottom()) < 1e6) {
            // Pixel rows count downward, so the bounds' bottom (least y) is the picture's top.
            graphics.drawImage(image, place.left(), place.bottom(), place.width(), place.height());
        }
    }

    private boolean isInPlace(Bounds place) {
        double offset = place.center()
                .distance(new Point(canvas.size().width() / 2.0, canvas.size().height() / 2.0));
        return Math.abs(place.width() - canvas.size().width()) + offset < 0.5
                && Math.abs(place.height() - canvas.size().height()) < 8;
    }
}
