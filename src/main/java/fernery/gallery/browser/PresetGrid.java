package fernery.gallery.browser;

import fernery.gallery.controls.Action;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.library.Entry;
import fernery.model.Preset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableList;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.GridView;
import org.kordamp.ikonli.Ikon;

/**
 * A grid of preset thumbnails. It adds what {@link GridView} lacks: a cursor, keyboard navigation and scrolling to a
 * tile.
 */
public final class PresetGrid extends GridView<Entry> {

    private static final int GAP = 4;
    /** The space in pixels that a tile adds to its picture for the focus ring. */
    private static final int RING = 6;

    /** The height in pixels of a line of a tile's name. */
    private static final int LINE = 16;

    /** The width in pixels of a picture under which a long name needs a second line. */
    private static final int ONE_LINE_WIDTH = 180;

    private static final int SCROLL_BAR = 18;

    private final Tiles tiles;

    private final ContextMenu menu = new ContextMenu();
    final IntegerProperty cursor = new SimpleIntegerProperty();
    final IntegerProperty revision = new SimpleIntegerProperty();

    /** Supplies the tiles' content and handles the user's actions on them. */
    public interface Tiles {
        /** Returns the entry's preset, with any unsaved edits. */
        Preset preset(Entry entry);

        /** Called with a tile's thumbnail when the pointer enters the tile, and with empty when it leaves. */
        default void hovered(Optional<Thumbnail> thumbnail) {}

        /** Returns where to announce the entry whose tile is being dragged, or empty if tiles cannot be dragged. */
        default Optional<ObjectProperty<Optional<Entry>>> dragged() {
            return Optional.empty();
        }

        /** Returns the actions for the tile's context menu. */
        default List<Action> actions(Entry entry) {
            return List.of();
        }

        /** Returns whether the tile is highlighted, because its preset is open or selected. */
        boolean isMarked(Entry entry);

        /** Returns the icon to show beside the preset's name, if any. */
        Optional<Ikon> badge(Entry entry);

        /** Called when the user clicks the tile or presses Enter on it. */
        void activate(Entry entry);
    }

    public PresetGrid(ObservableList<Entry> entries, Thumbnails thumbnails, Tiles tiles) {
        super(entries);

        this.tiles = tiles;
        getStyleClass().add("preset-grid");
        setAccessibleRole(AccessibleRole.LIST_VIEW);
        setAccessibleText("Presets");
        setFocusTraversable(true);
        setHorizontalCellSpacing(GAP);
        setVerticalCellSpacing(GAP);
        setCellFactory(grid -> new PresetTile(this, tiles, new Thumbnail(thumbnails)));
        addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        entries.addListener((InvalidationListener) changed -> cursor.set(0));
        // When opened from the keyboard, the context menu is for the tile at the cursor.
        setOnContextMenuRequested(event -> {
            if (event.isKeyboardTrigger() && !entries.isEmpty()) {
                showMenu(entries.get(cursor.get()), event);
            }
        });
        focusedProperty().addListener((property, before, focused) -> {
            if (focused && !isHover()) {
                scrollToCursor();
            }
        });
    }

    /**
     * Sizes the tiles so that 4:3 pictures at least {@code least} pixels wide fill each row. The width is rounded down
     * to a multiple of 4, so that cached thumbnails are reused more often.
     */
    public void fillWithPictures(int least) {
        int room = (int) getWidth() - SCROLL_BAR - GAP;
        int columns = Math.max(1, room / (least + RING + 2 * GAP));
        int width = Math.max(least, (room / columns - RING - 2 * GAP) / 4 * 4);
        setCellWidth(width + RING);
        setCellHeight(Math.floor(width * 0.75) + RING + nameHeight() + GAP);
        refresh();
    }

    /** Makes every tile reload its content from {@link Tiles}. */
    public void refresh() {
        revision.set(revision.get() + 1);
    }

    /** Moves the cursor to the first highlighted tile, if there is one, and scrolls it into view. */
    void revealMarked() {
        IntStream.range(0, getItems().size())
                .filter(i -> tiles.isMarked(getItems().get(i)))
                .findFirst()
                .ifPresent(index -> {
                    cursor.set(index);
                    layout();
                    scrollToCursor();
                });
    }

    /**
     * Resets the scroll position after the number of columns has changed: scrolls to the top, and then just far enough
     * to show the highlighted tile.
     */
    void resetScroll() {
        if (getScene() != null) {
            getScene().getRoot().layout();
        }
        scrollToTop();
        revealMarked();
    }

    /** Moves the cursor to the first tile and scrolls to the top. */
    void scrollToTop() {
        cursor.set(0);
        layout();
        scrollToCursor();
    }

    int pictureWidth() {
        return (int) getCellWidth() - RING;
    }

    int nameHeight() {
        return pictureWidth() < ONE_LINE_WIDTH ? 2 * LINE : LINE;
    }

    private int columns() {
        return Math.max(1, (int) ((getWidth() - SCROLL_BAR) / (getCellWidth() + 2 * GAP)));
    }

    private void scrollToCursor() {
        if (!getItems().isEmpty() && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            // Scroll twice, since a long jump uses estimated row heights and falls short.
            flow.scrollTo(cursor.get() / columns());
            flow.layout();
            flow.scrollTo(cursor.get() / columns());
        }
    }

    void showMenu(Entry entry, ContextMenuEvent event) {
        menu.getItems()
                .setAll(tiles.actions(entry).stream().map(Action::menuItem).toList());
        menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        event.consume();
    }

    private void key(KeyEvent event) {
        int columns = columns();
        int page = columns * Math.max(1, (int) (getHeight() / (getCellHeight() + 2 * GAP)));
        int all = getItems().size();
        Integer move = Map.of(
                        KeyCode.LEFT,
                        -1,
                        KeyCode.RIGHT,
                        1,
                        KeyCode.UP,
                        -columns,
                        KeyCode.DOWN,
                        columns,
                        KeyCode.PAGE_UP,
                        -page,
                        KeyCode.PAGE_DOWN,
                        page,
                        KeyCode.HOME,
                        -all,
                        KeyCode.END,
                        all)
                .get(event.getCode());
        if (all > 0 && move != null) {
            cursor.set(Math.max(0, Math.min(all - 1, cursor.get() + move)));
            setAccessibleText(
                    "Presets: " + getItems().get(cursor.get()).preset().name());
            scrollToCursor();
            event.consume();
        } else if (all > 0 && event.getCode() == KeyCode.ENTER) {
            tiles.activate(getItems().get(cursor.get()));
            event.consume();
        }
    }
}
