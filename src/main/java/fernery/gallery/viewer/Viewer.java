package fernery.gallery.viewer;

import fernery.compose.Composition;
import fernery.figure.Point;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.FrameImage;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;

/** The Canvas. It fills its space, and while a new picture is on its way it moves the last one into place. */
public final class Viewer extends Region {
    private final ViewerModel model;
    private final Canvas canvas = new Canvas();
    private final Region ring = Controls.styled(new Region(), "focus-ring");
    private final FrameImage image = new FrameImage();
    private final ObservableValue<Integer> scale = FrameImage.scaleOf(this);
    private final List<Overlay> overlays = new ArrayList<>();

    public Viewer(ViewerModel model) {
        this.model = model;
        setId("viewer");
        canvas.setId("canvas");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        accessibleTextProperty().bind(model.preset().map(preset -> "Picture of " + preset.name()));
        ring.visibleProperty().bind(focusVisibleProperty());
        getChildren().addAll(canvas, ring);
        model.result().addListener((property, before, after) -> {
            after.ifPresent(result -> image.show(result.frame()));
            paint();
        });
        model.preset().addListener((property, before, after) -> paint());
        scale.addListener((property, before, after) -> requestLayout());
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
            canvas.setWidth(Math.floor(getWidth()));
            canvas.setHeight(Math.floor(getHeight()));
            model.resize(new Size((int) getWidth(), (int) getHeight()), scale.getValue());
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
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        // Only clearing all of it, untransformed, empties the Canvas's queue of commands.
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        model.viewport().ifPresent(viewport -> {
            paintPicture(graphics, model.result().get().orElseThrow().composition(), viewport);
            overlays.forEach(overlay -> overlay.paint(graphics, viewport));
        });
    }

    private void paintPicture(GraphicsContext graphics, Composition shown, Viewport viewport) {
        Point middle = viewport.toPixel(shown.viewport().center());
        double width = shown.viewport().width() / viewport.pixel();
        double height = width * shown.size().height() / shown.size().width();
        double offset = middle.distance(new Point(canvas.getWidth() / 2, canvas.getHeight() / 2));
        if (Math.abs(width - canvas.getWidth()) + offset < 0.5 && Math.abs(height - canvas.getHeight()) < 8) {
            graphics.drawImage(image.image(), 0, 0, canvas.getWidth(), canvas.getHeight());
            return;
        }
        graphics.setFill(Controls.color(shown.preset().get(Style.BACKGROUND)));
        graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (width < 100 * canvas.getWidth()) {
            graphics.drawImage(image.image(), middle.x() - width / 2, middle.y() - height / 2, width, height);
        }
    }
}
