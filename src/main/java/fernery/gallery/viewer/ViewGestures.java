package fernery.gallery.viewer;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.SignKey;
import fernery.geometry.Point;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Turns scrolls, pinches, drags and keys on the {@link Viewer} into zooming, panning and rotation. */
public final class ViewGestures {
    /** The natural log of the zoom factor per pixel scrolled. One wheel notch scrolls 40 pixels and zooms by 1.25. */
    private static final double ZOOM_PER_PIXEL = Math.log(1.25) / 40;

    private static final double KEY_ZOOM = 1.5;
    private static final double KEY_PAN = 60;

    public final Action zoomIn = new Action("Zoom in", () -> zoomAtMiddle(KEY_ZOOM)).key(SignKey.PLUS);
    public final Action zoomOut = new Action("Zoom out", () -> zoomAtMiddle(1 / KEY_ZOOM)).key(SignKey.MINUS);
    public final Action fit;
    public final Action followZoom;

    private final Viewer viewer;
    private final Navigation navigation;
    /** Ends the gesture after a pause in zooming or keyboard panning, so that the next move is a new undo step. */
    private final PauseTransition rest = new PauseTransition(Duration.millis(600));

    private final ObservableValue<Boolean> hasDetail;
    private final ZoomCoalescer wheel = new ZoomCoalescer(this::zoom, Platform::runLater);
    private Consumer<Point> drag = pointer -> {};

    public ViewGestures(Navigation navigation, Viewer viewer) {
        this.viewer = viewer;
        this.navigation = navigation;
        fit = new Action("Fit the figure", navigation::fit).key("F");
        hasDetail = navigation.canFollowZoom();
        followZoom = Action.toggle("Detail follows zoom", navigation.followsZoom)
                .key("D")
                .onlyIf(hasDetail);
        rest.setOnFinished(event -> navigation.endGesture());
        viewer.setOnScroll(this::scroll);
        viewer.setOnZoom(event -> zoomAt(event, event.getZoomFactor()));
        viewer.setOnMousePressed(event ->
                press(new Point(event.getX(), event.getY()), event.isPrimaryButtonDown() && !event.isShiftDown()));
        viewer.setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                drag.accept(new Point(event.getX(), event.getY()));
            }
        });
        viewer.setOnMouseClicked(event -> navigation
                .viewport()
                .filter(view -> event.isStillSincePress())
                .ifPresent(view -> viewer.overlays()
                        .forEach(overlay -> overlay.click(new Point(event.getX(), event.getY()), view))));
        viewer.setOnKeyPressed(this::key);
    }

    /**
     * Zooms for a wheel or a track pad. A touch screen reports fingers that move as scrolling too: one also drags the
     * mouse, which is enough, and two pan.
     */
    private void scroll(ScrollEvent event) {
        if (!event.isDirect()) {
            zoomAt(event, Math.exp(event.getDeltaY() * ZOOM_PER_PIXEL));
        } else if (event.getTouchCount() > 1) {
            endDrag();
            panBy(event.getDeltaX(), event.getDeltaY());
        }
    }

    private void zoomAt(GestureEvent event, double factor) {
        // The first finger of a pinch goes on dragging the mouse, which would put back the view that it started from.
        if (event.isDirect()) {
            endDrag();
        }
        wheel.zoom(new Point(event.getX(), event.getY()), factor);
    }

    private void endDrag() {
        drag = pointer -> {};
    }

    private void panBy(double right, double down) {
        navigation.viewport().ifPresent(view -> navigation.pan(view, right, down));
        rest.playFromStart();
    }

    /** Builds the zoom and fit buttons that float in a corner of the picture. */
    public HBox tools() {
        return Controls.styled(
                new HBox(
                        Controls.shownIf(followZoom.iconButton(MaterialDesignI.INFINITY), hasDetail),
                        zoomOut.iconButton(MaterialDesignM.MINUS),
                        zoomIn.iconButton(MaterialDesignP.PLUS),
                        fit.iconButton(MaterialDesignF.FIT_TO_SCREEN_OUTLINE)),
                "floating");
    }

    private void zoomAtMiddle(double factor) {
        zoom(new Point(viewer.getWidth() / 2, viewer.getHeight() / 2), factor);
    }

    private void zoom(Point pixel, double factor) {
        if (factor > 0 && factor != 1 && Double.isFinite(factor)) {
            navigation.zoom(pixel, factor);
            rest.playFromStart();
        }
    }

    private void press(Point from, boolean plain) {
        viewer.requestFocus();
        endDrag();
        navigation
                .viewport()
                .ifPresent(view -> drag = viewer.overlays().stream()
                        .flatMap(overlay -> overlay.grab(from, view).stream())
                        .findFirst()
                        .orElse(
                                plain && navigation.dragRotates()
                                        ? to -> startTurn(from, to)
                                        : to -> startPan(from, to)));
    }

    private void startTurn(Point from, Point first) {
        Consumer<Point> turning = navigation.beginRotation();
        drag = to -> turning.accept(new Point(to.x() - from.x(), to.y() - from.y()));
        drag.accept(first);
    }

    /** Starts a pan from the view at the first drag event, since an animation may have moved it since the press. */
    private void startPan(Point from, Point first) {
        navigation.viewport().ifPresent(view -> {
            drag = to -> navigation.pan(view, to.x() - from.x(), to.y() - from.y());
            drag.accept(first);
        });
    }

    private void key(KeyEvent event) {
        if (event.isShiftDown() && event.getCode().isArrowKey()) {
            double right = event.getCode() == KeyCode.LEFT ? KEY_PAN : event.getCode() == KeyCode.RIGHT ? -KEY_PAN : 0;
            double down = event.getCode() == KeyCode.UP ? KEY_PAN : event.getCode() == KeyCode.DOWN ? -KEY_PAN : 0;
            panBy(right, down);
            event.consume();
        }
    }
}
