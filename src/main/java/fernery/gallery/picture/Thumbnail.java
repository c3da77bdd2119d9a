package fernery.gallery.picture;

import fernery.model.Preset;
import fernery.model.Size;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** A small picture of a preset, with rounded corners. The last picture stays until the next is ready. */
public final class Thumbnail extends StackPane {
    private static final double CORNER = 12;

    private final Thumbnails thumbnails;
    private final ImageView view = new ImageView();
    private final Rectangle ground = new Rectangle();
    private final ObservableValue<Integer> scale = FrameImage.scaleOf(this);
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
        getStyleClass().add("thumbnail");
        getChildren().addAll(ground, view);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        still.addListener((property, before, after) -> uncover());
        scale.addListener((property, before, after) -> wanted().ifPresent(old ->
                show(old.preset(), (int) view.getFitWidth(), (int) view.getFitHeight(), old.lasting(), old.layout())));
    }

    /** A lasting picture is cached on disk. */
    public void show(Preset preset, int width, int height, boolean lasting) {
        show(preset, width, height, lasting, Thumbnails.Layout.PLAIN);
    }

    /** The same, as an export would lay it out. */
    public void show(Preset preset, int width, int height, boolean lasting, Thumbnails.Layout layout) {
        Thumbnails.Wanted next =
                new Thumbnails.Wanted(preset, new Size(width, height).scaled(scale.getValue()), lasting, layout);
        if (next.equals(wanted)) {
            return;
        }
        pending.cancel(true);
        wanted = next;
        view.setFitWidth(width);
        view.setFitHeight(height);
        ground.setFill(Checkerboard.behind(preset));
        pending = thumbnails.request(next, image -> {
            if (next.equals(wanted)) {
                still.set(image);
            }
        });
    }

    /** The picture, once it is ready, unless the preset cannot be drawn. */
    public ReadOnlyObjectProperty<Optional<Image>> still() {
        return still.getReadOnlyProperty();
    }

    /** Empties it and withdraws its request, as when it scrolls out of sight. */
    public void clear() {
        pending.cancel(true);
        wanted = null;
        still.set(Optional.empty());
        uncover();
    }

    /** The preset and the size in pixels that it shows. */
    Optional<Thumbnails.Wanted> wanted() {
        return Optional.ofNullable(wanted);
    }

    /** Shows another image, such as a frame of an animation, in place of the still one. */
    void cover(Image image) {
        view.setImage(image);
    }

    void uncover() {
        view.setImage(still.get().orElse(null));
    }
}
