package fernery.gallery.browser;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Drags;
import fernery.gallery.picture.Thumbnail;
import fernery.library.Entry;
import fernery.model.Preset;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.GridCell;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** One cell of a {@link PresetGrid}: a thumbnail with the preset's name below it. */
final class PresetTile extends GridCell<Entry> {

    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");

    private final PresetGrid grid;
    private final PresetGrid.Tiles tiles;
    private final Thumbnail thumbnail;
    private final Label name = Controls.label("", "tile-name");
    private final Label reelMark = Controls.label("", "reel-mark");
    private final VBox box;
    private final ChangeListener<Object> refresher = (property, before, after) -> updateItem(getItem(), isEmpty());

    /** The key of the entry whose picture the thumbnail holds. */
    private String shown = "";

    PresetTile(PresetGrid grid, PresetGrid.Tiles tiles, Thumbnail thumbnail) {
        this.grid = grid;
        this.tiles = tiles;
        this.thumbnail = thumbnail;
        StackPane picture = new StackPane(thumbnail, reelMark);
        StackPane.setAlignment(reelMark, Pos.BOTTOM_LEFT);
        picture.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        reelMark.setGraphic(new FontIcon(MaterialDesignF.FILMSTRIP));
        box = Controls.styled(new VBox(picture, name), "tile");
        setOnDragDetected(event -> tiles.dragged()
                .filter(any -> getItem() != null && event.isPrimaryButtonDown())
                .ifPresent(dragged -> {
                    dragged.set(Optional.ofNullable(getItem()));
                    Drags.start(this, thumbnail.still().get());
                }));
        setOnDragDone(event -> tiles.dragged().ifPresent(dragged -> dragged.set(Optional.empty())));
        hoverProperty().addListener((property, before, after) -> announceHover());
        setOnContextMenuRequested(event -> {
            if (getItem() != null) {
                grid.cursor.set(getIndex());
                grid.showMenu(getItem(), event);
            }
        });
        // The listeners are weak, since the grid discards cells without notifying them.
        grid.revision.addListener(new WeakChangeListener<>(refresher));
        grid.cursor.addListener(new WeakChangeListener<>(refresher));
        setOnMouseClicked(event -> {
            if (getItem() != null && event.getButton() == MouseButton.PRIMARY) {
                grid.cursor.set(getIndex());
                tiles.activate(getItem());
            }
        });
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        if (empty || entry == null) {
            // GridView empties every cell on each layout pass and refills it at once, so clear the thumbnail only if
            // the cell is still empty afterwards.
            box.setVisible(false);
            Platform.runLater(this::clearIfEmpty);
            return;
        }
        if (!entry.key().equals(shown)) {
            shown = entry.key();
            thumbnail.clear();
            if (isHover()) {
                announceHover();
            }
        }
        box.setVisible(true);
        Preset preset = tiles.preset(entry);
        int width = grid.pictureWidth();
        thumbnail.show(preset, width, width * 3 / 4, preset.equals(entry.preset()));
        name.setText(preset.name());
        reelMark.setVisible(entry.reel().isPresent());
        name.setMaxSize(width, grid.nameHeight());
        name.setGraphic(tiles.badge(entry).map(FontIcon::new).orElse(null));
        box.pseudoClassStateChanged(Controls.MARKED, tiles.isMarked(entry));
        box.pseudoClassStateChanged(CURSOR, getIndex() == grid.cursor.get());
        setAccessibleText(preset.name());
        setGraphic(box);
    }

    private void clearIfEmpty() {
        if (getItem() == null) {
            shown = "";
            thumbnail.clear();
        }
    }

    private void announceHover() {
        tiles.hovered(Optional.of(thumbnail).filter(any -> isHover()));
    }
}
