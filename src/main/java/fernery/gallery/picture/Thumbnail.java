package fernery.gallery.picture;

import fernery.model.Preset;
import fernery.model.Size;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * A node that shows a small picture of a preset, with rounded corners. The old picture stays until the next is ready.
 */
public final class Thumbnail extends StackPane {
    private static final double CORNER = 12;

    private final Thumbnails thumbnails;
    private final ImageView view = new ImageView();
    private final Rectangle ground = new Rectangle();
    private final Checkerboard checkerboard = new Checkerboard();
    private final ChangeListener<Integer> rescaler = (property, before, after) -> showAgain();
    private final ReadOnlyObjectWrapper<Optional<Image>> still = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Future<?> pending = CompletableFuture.completedFuture(0);
    private Thumbnails.@Nullable Wanted wanted;

    public Thumbnail(Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        Rectangle clip = new Rectangle();
        for (Rectangle shape : List.of(ground, clip)) {
            shape.widthProperty().bind(view.fitWidthProperty());
            shape.heightProperty().bind(view.fitHeightProperty());
            shape.setArcWidth(CORNER);
            shape.setArcHeight(CORNER);
        }
        view.setClip(clip);
        view.setAccessibleText("Picture, not yet drawn");
        getStyleClass().add("thumbnail");
        getChildren().addAll(ground, view);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        still.addListener((property, before, after) -> uncover());
        // The scale must not come from this node's own scene. It would change as the node is added or removed, and the
        // listeners of still() would then run in the middle of a change to the parent's children.
        thumbnails.scale().addListener(new WeakChangeListener<>(rescaler));
    }

    private void showAgain() {
        wanted().ifPresent(old -> show(
                old.preset(), (int) view.getFitWidth(), (int) view.getFitHeight(), old.cachedOnDisk(), old.layout()));
    }

    /**
     * Shows a preset, rendering it in the background. The width and height are in logical pixels.
     *
     * @param cachedOnDisk whether to cache the picture on disk
     */
    public void show(Preset preset, int width, int height, boolean cachedOnDisk) {
        show(preset, width, height, cachedOnDisk, Thumbnails.Layout.PLAIN);
    }

    /**
     * Shows a preset with an export's layout, rendering it in the background. The width and height are in logical
     * pixels.
     *
     * @param cachedOnDisk whether to cache the picture on disk
     */
    public void show(Preset preset, int width, int height, boolean cachedOnDisk, Thumbnails.Layout layout) {
        Size size = new Size(width, height).scaled(thumbnails.scale().getValue());
        Thumbnails.Wanted next = new Thumbnails.Wanted(preset, size, cachedOnDisk, layout);
        if (next.equals(wanted)) {
            return;
        }
        pending.cancel(true);
        wanted = next;
        view.setAccessibleText("Picture of " + preset.name());
        view.setFitWidth(width);
        view.setFitHeight(height);
        ground.setFill(checkerboard.behind(preset));
        pending = thumbnails.request(next, image -> {
            if (next.equals(wanted)) {
                still.set(image);
            }
        });
    }

    /** The still image. It is empty until the first picture is ready, and when the preset cannot be drawn. */
    public ReadOnlyObjectProperty<Optional<Image>> still() {
        return still.getReadOnlyProperty();
    }

    /** Removes the picture and cancels any pending request, such as when the thumbnail scrolls out of sight. */
    public void clear() {
        pending.cancel(true);
        wanted = null;
        still.set(Optional.empty());
        uncover();
    }

    /** Returns the current request, with its size in device pixels, or empty if there is none. */
    Optional<Thumbnails.Wanted> wanted() {
        return Optional.ofNullable(wanted);
    }

    /** Shows another image, such as a frame of an animation, in place of the still one. */
    void cover(Image image) {
        view.setImage(image);
    }

    /** Shows the still image again after {@link #cover}. */
    void uncover() {
        view.setImage(still.get().orElse(null));
    }
}
