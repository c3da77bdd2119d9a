package fernery.gallery.recording;

import fernery.compose.Moment;
import fernery.export.frames.Recording;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.SignKey;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.ThumbnailPlayer;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.Services;
import fernery.geometry.Point;
import fernery.model.Crop;
import fernery.model.Size;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/**
 * The dialog's preview. It shows the export's true crop, which can be dragged and zoomed, and plays a rough recording.
 */
final class CropView extends VBox {
    private static final double WIDTH = 380;
    private static final double HEIGHT = 300;
    private static final double PADDING = 8;

    /** The natural log of the zoom for each pixel scrolled. One wheel notch scrolls 40 pixels and zooms by 1.1. */
    private static final double ZOOM_PER_PIXEL = Math.log(1.1) / 40;

    private static final double KEY_ZOOM = 1.1;

    /** How far an arrow key moves the figure, in pixels. */
    private static final double KEY_PAN = 8;

    private final ExportModel model;
    private final CropModel crop;
    private final Thumbnail thumbnail;
    private final StackPane frame;
    private final ThumbnailPlayer player;
    private final LatestResult<ExportRequest, Recording> pacing;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty croppable = new SimpleBooleanProperty();
    private Point pointer = Point.ORIGIN;

    /** The crop of the picture on screen, which is moved to match the present one until its successor is ready. */
    private Crop drawn = Crop.NONE;

    private double seconds;

    CropView(ExportModel model, Services services, Thumbnails thumbnails) {
        this.model = model;
        crop = new CropModel(services, model);
        player = new ThumbnailPlayer(services.window());
        pacing = new LatestResult<>(services);
        thumbnail = new Thumbnail(thumbnails);
        thumbnail.setManaged(false);
        frame = Controls.styled(new StackPane(thumbnail), "crop");
        frame.setId("crop");
        frame.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        frame.setAccessibleText("Preview. Arrow keys move the figure, and plus and minus zoom.");
        frame.focusTraversableProperty().bind(croppable);
        frame.mouseTransparentProperty().bind(croppable.not());
        frame.setCursor(Cursor.OPEN_HAND);
        listenForGestures();
        StackPane well = Controls.styled(new StackPane(frame), "preview");
        // In a low window, the padding gives way to the scroll bar.
        well.setMinSize(WIDTH, HEIGHT + 2 * PADDING);
        well.setPrefWidth(WIDTH + 2 * PADDING);
        getStyleClass().add("stack");
        getChildren().addAll(well, tools());
        crop.whole().addListener((property, before, after) -> update());
        playing.addListener((property, before, after) -> update());
        thumbnail.still().addListener((property, before, after) -> {
            drawn = crop.current();
            place();
        });
    }

    private HBox tools() {
        ButtonBase play =
                new Action("Play a quick, rough preview", () -> playing.set(!playing.get())).button("Preview");
        play.setId("play-preview");
        play.textProperty().bind(playing.map(on -> on ? "Stop" : "Preview"));
        play.setMinWidth(76);
        ButtonBase whole =
                new Action("Show the whole figure", crop::reset).iconButton(MaterialDesignF.FIT_TO_SCREEN_OUTLINE);
        whole.setId("whole-figure");
        HBox framing = Controls.row(
                Controls.label("Drag and zoom to frame it", "text-muted"),
                new Action("Zoom out", () -> crop.zoom(Point.ORIGIN, 1 / KEY_ZOOM)).iconButton(MaterialDesignM.MINUS),
                new Action("Zoom in", () -> crop.zoom(Point.ORIGIN, KEY_ZOOM)).iconButton(MaterialDesignP.PLUS),
                whole);
        framing.visibleProperty().bind(croppable);
        return model.isAnimated()
                ? Controls.row(play, Controls.spacer(), framing)
                : Controls.row(Controls.spacer(), framing);
    }

    private void listenForGestures() {
        frame.setOnMousePressed(event -> {
            frame.requestFocus();
            pointer = new Point(event.getX(), event.getY());
            // Otherwise the dialog's scroll pane would take the focus.
            event.consume();
        });
        frame.setOnMouseDragged(this::follow);
        frame.setOnMouseReleased(this::follow);
        frame.setOnScroll(event -> zoomAt(event, Math.exp(event.getDeltaY() * ZOOM_PER_PIXEL)));
        frame.setOnZoom(event -> zoomAt(event, event.getZoomFactor()));
        frame.setOnKeyPressed(this::key);
    }

    private void follow(MouseEvent event) {
        drag(event.getX() - pointer.x(), event.getY() - pointer.y());
        pointer = new Point(event.getX(), event.getY());
    }

    private void drag(double right, double down) {
        crop.drag(right / frame.getPrefWidth(), -down / frame.getPrefWidth());
    }

    private void zoomAt(GestureEvent event, double factor) {
        double width = frame.getPrefWidth();
        if (factor > 0 && Double.isFinite(factor)) {
            crop.zoom(
                    new Point(event.getX() / width - 0.5, (frame.getPrefHeight() / 2 - event.getY()) / width), factor);
        }
        event.consume();
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> drag(-KEY_PAN, 0);
            case RIGHT -> drag(KEY_PAN, 0);
            case UP -> drag(0, -KEY_PAN);
            case DOWN -> drag(0, KEY_PAN);

            case F -> crop.reset();
            default -> {
                if (!SignKey.PLUS.match(event) && !SignKey.MINUS.match(event)) {
                    return;
                }
                crop.zoom(Point.ORIGIN, SignKey.PLUS.match(event) ? KEY_ZOOM : 1 / KEY_ZOOM);
            }
        }
        event.consume();
    }

    /** Shows the present choices. While they are invalid, the last picture stays. */
    void update() {
        if (model.problem().isPresent()) {
            return;
        }
        croppable.set(model.canCrop());
        crop.update();
        Size size = model.size.get();
        Size small = size.scaled(Math.min(WIDTH / size.width(), HEIGHT / size.height()));
        frame.setPrefSize(small.width(), small.height());
        frame.setMaxSize(small.width(), small.height());
        frame.setClip(new Rectangle(small.width(), small.height()));
        thumbnail.resize(small.width(), small.height());
        thumbnail.show(
                crop.preview(),
                small.width(),
                small.height(),
                false,
                new Thumbnails.Layout(model.print.sheet(), model.print.plots()));
        if (playing.get() && model.request() instanceof ExportRequest.OfRecording request) {
            if (!pacing.isFor(request)) {
                player.stop();
            }
            pacing.request(request, () -> request.recording().preview(), this::play);
        } else {
            pacing.cancel();
            player.stop();
        }
        place();
    }

    private void play(Recording recording) {
        drawn = crop.current();
        place();
        seconds = 0;
        player.play(thumbnail, (elapsed, wanted) -> {
            seconds += elapsed;
            int index = (int) ((long) (seconds * recording.fps()) % recording.frames());
            return Optional.of(
                    Moment.of(recording.source(), recording.sequence().timeOf(index)));
        });
    }

    private void place() {
        Crop change = drawn.toward(crop.current());
        thumbnail.setScaleX(change.zoom());
        thumbnail.setScaleY(change.zoom());
        thumbnail.setTranslateX(-change.shift().x() * change.zoom() * frame.getPrefWidth());
        thumbnail.setTranslateY(change.shift().y() * change.zoom() * frame.getPrefWidth());
    }

    void close() {
        crop.stop();
        pacing.cancel();
        player.close();
        thumbnail.clear();
    }
}
