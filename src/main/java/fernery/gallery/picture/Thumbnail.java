package fernery.gallery.picture;

import fernery.gallery.controls.Controls;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** A small picture of a preset, with rounded corners. Until it is ready, the preset's background shows. */
public final class Thumbnail extends StackPane {
    private static final double CORNER = 12;

    private final Thumbnails thumbnails;
    private final boolean lasting;
    private final ImageView view = new ImageView();
    private final Rectangle ground = new Rectangle();
    private final ObservableValue<Integer> scale = FrameImage.scaleOf(this);
    private Future<?> pending = CompletableFuture.completedFuture(0);
    private Thumbnails.@Nullable Wanted wanted;

    /** A lasting thumbnail is cached on disk. */
    public Thumbnail(Thumbnails thumbnails, boolean lasting) {
        this.thumbnails = thumbnails;
        this.lasting = lasting;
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
        scale.addListener((property, before, after) -> {
            if (wanted != null) {
                show(wanted.preset(), (int) view.getFitWidth(), (int) view.getFitHeight());
            }
        });
    }

    public void show(Preset preset, int width, int height) {
        Thumbnails.Wanted next =
                new Thumbnails.Wanted(preset, new Size(width, height).scaled(scale.getValue()), lasting);
        if (next.equals(wanted)) {
            return;
        }
        clear();
        wanted = next;
        view.setFitWidth(width);
        view.setFitHeight(height);
        ground.setFill(Controls.color(preset.get(Style.BACKGROUND)));
        pending = thumbnails.request(next, image -> {
            if (next.equals(wanted)) {
                view.setImage(image);
            }
        });
    }

    /** Withdraws the request, as when it scrolls out of sight. */
    public void clear() {
        pending.cancel(true);
        wanted = null;
        view.setImage(null);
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
        wanted().ifPresent(still -> {
            wanted = null;
            show(still.preset(), (int) view.getFitWidth(), (int) view.getFitHeight());
        });
    }
}
