package fernery.gallery.reel;

import fernery.gallery.controls.Controls;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.OpenReel;
import fernery.model.Style;
import fernery.morph.Transition;
import fernery.reel.Clip;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** One clip in the strip: its picture, title and length, and after them its transition. */
final class ClipCell extends ListCell<Clip> {
    static final PseudoClass DROP_BEFORE = PseudoClass.getPseudoClass("drop-before");
    static final PseudoClass DROP_AFTER = PseudoClass.getPseudoClass("drop-after");

    private static final PseudoClass PLAYING = PseudoClass.getPseudoClass("playing");
    private static final int WIDTH = 88;
    private static final int HEIGHT = 66;
    private static final int NAME_WIDTH = 134;

    final Thumbnail thumbnail;

    private final OpenReel reel;
    private final Label name = Controls.label("", "tile-name");
    private final Label length = Controls.label("", "reel-mark");
    private final Label transition = Controls.label("", "clip-transition");
    private final VBox tile;

    private final ChangeListener<Object> marker = (property, before, after) -> mark();

    ClipCell(OpenReel reel, Thumbnails thumbnails) {
        this.reel = reel;
        thumbnail = new Thumbnail(thumbnails);
        StackPane picture = new StackPane(thumbnail, length);
        StackPane.setAlignment(length, Pos.BOTTOM_LEFT);
        name.setMaxWidth(NAME_WIDTH);
        tile = Controls.styled(new VBox(new HBox(picture, transition), name), "tile", "clip");
        // The listeners are weak, since the list discards cells without notifying them.
        Stream.of(reel.selected(), reel.playback.clip(), reel.playback.playing(), reel.reel())
                .forEach(input -> input.addListener(new WeakChangeListener<>(marker)));
    }

    /** Returns whether the pointer is over the part of this cell that stands for the transition. */
    boolean isOverTransition(MouseEvent event) {
        return transition.isVisible()
                && event.getX() >= transition.getBoundsInParent().getMinX();
    }

    @Override
    protected void updateItem(@Nullable Clip clip, boolean empty) {
        super.updateItem(clip, empty);
        if (empty || clip == null) {
            setGraphic(null);
            return;
        }
        boolean missing = clip.missing().isPresent();
        thumbnail.show(clip.preset().with(clip.preset().settings().without(Style.TITLE)), WIDTH, HEIGHT, !missing);
        name.setText(clip.label());
        length.setText(missing ? "Missing" : Durations.seconds(clip.length()));
        length.setGraphic(missing ? new FontIcon(MaterialDesignA.ALERT) : null);
        tile.pseudoClassStateChanged(Controls.DANGER, missing);
        transition.setText(clip.transition().id()
                + (clip.transitionLength() > 0 ? "\n" + Durations.seconds(clip.transitionLength()) : ""));
        transition.setGraphic(new FontIcon(icon(clip.transition())));
        setAccessibleText("Clip " + (getIndex() + 1) + ": " + clip.label() + (missing ? ", missing" : ""));
        setGraphic(tile);
        mark();
    }

    private static Ikon icon(Transition kind) {
        return switch (kind) {
            case MORPH -> MaterialDesignC.CREATION;
            case FADE -> MaterialDesignB.BLUR_LINEAR;
            case CUT -> MaterialDesignC.CONTENT_CUT;
        };
    }

    private void mark() {
        tile.pseudoClassStateChanged(
                Controls.MARKED, getIndex() == reel.selected().get());
        tile.pseudoClassStateChanged(
                PLAYING,
                reel.playback.playing().get()
                        && getIndex() == reel.playback.clip().get());
        transition.setVisible(reel.get().playsTransition(getIndex()));
    }
}
