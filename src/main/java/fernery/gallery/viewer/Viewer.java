package fernery.gallery.viewer;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.figure.Bounds;
import fernery.figure.Point;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.Checkerboard;
import fernery.gallery.picture.FrameImage;
import fernery.gallery.picture.RenderResult;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** The Canvas. It fills its space, and while a new picture is on its way it moves the last one into place. */
public final class Viewer extends Region {
    private final ViewerModel model;
    private final Canvas canvas = new Canvas();
    private final Region ring = Controls.styled(new Region(), "focus-ring");
    private final FrameImage image = new FrameImage();
    private final ObservableValue<Integer> scale = FrameImage.scaleOf(this);
    private final List<Overlay> overlays = new ArrayList<>();

    /** While it runs, the last preset's picture stays, so that a quick next one replaces it without a flash. */
    private final PauseTransition grace = new PauseTransition(Duration.millis(200));

    private Optional<Viewport> painted = Optional.empty();

    public Viewer(ViewerModel model) {
        this.model = model;
        setId("viewer");
        canvas.setId("canvas");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        accessibleTextProperty().bind(model.preset().map(preset -> "Picture of " + preset.name()));
        ring.visibleProperty().bind(focusedProperty());
        getChildren().addAll(canvas, ring);
        grace.setOnFinished(event -> paint());
        model.result().addListener((property, before, after) -> {
            after.ifPresentOrElse(result -> image.show(result.frame()), grace::playFromStart);
            paint();
        });
        model.frame().addListener((property, before, after) -> {
            if (!model.viewport().equals(painted)) {
                paint();
            }
        });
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
        painted = model.viewport();
        if (painted.isEmpty() && grace.getStatus() == javafx.animation.Animation.Status.RUNNING) {
            return;
        }
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        // Only clearing all of it, untransformed, empties the Canvas's queue of commands.
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.setFill(Checkerboard.behind(model.result()
                .get()
                .map(RenderResult::wanted)
                .orElse(model.preset().get())));
        painted.ifPresentOrElse(
                viewport -> {
                    paintPicture(graphics, model.result().get().orElseThrow().composition(), viewport);
                    overlays.forEach(overlay -> overlay.paint(graphics, viewport));
                },
                () -> graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight()));
    }

    private void paintPicture(GraphicsContext graphics, Composition shown, Viewport viewport) {
        Bounds place = viewport.placeOf(shown.viewport());
        Point middle = place.center();
        double width = place.width();
        double height = place.height();
        double offset = middle.distance(new Point(canvas.getWidth() / 2, canvas.getHeight() / 2));
        boolean inPlace =
                Math.abs(width - canvas.getWidth()) + offset < 0.5 && Math.abs(height - canvas.getHeight()) < 8;
        if (!inPlace || Colors.alpha(shown.preset().get(Style.BACKGROUND)) < 255) {
            graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        }
        if (inPlace) {
            graphics.drawImage(image.image(), 0, 0, canvas.getWidth(), canvas.getHeight());
        } else if (width < 100 * canvas.getWidth()) {
            graphics.drawImage(image.image(), middle.x() - width / 2, middle.y() - height / 2, width, height);
        }
    }
}
