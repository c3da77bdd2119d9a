package fernery.gallery.browser;

import atlantafx.base.controls.CustomTextField;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.HoverPreview;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.library.Entry;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/**
 * The library browser: a search field, filters and a grid of thumbnails. It appears either as a side bar or as the
 * "wall", which fills the window.
 */
public final class Browser extends VBox implements PresetGrid.Tiles {
    private static final int SIDE_PICTURE = 108;
    private static final int WALL_PICTURE = 200;

    private final BrowserModel model;
    private final Function<Entry, List<Action>> actions;
    private final HoverPreview preview;
    private final Runnable onOpened;
    private final CustomTextField field = Controls.described(new CustomTextField(), "Search presets");
    private final PresetGrid grid;

    /** Kept in a field so that the binding is not garbage collected. */
    private final BooleanBinding loaded;

    private final IntegerBinding librarySize;

    /**
     * {@code actions} supplies a tile's context menu. When the user opens a preset, the wall closes and
     * {@code onOpened} runs.
     */
    public Browser(
            BrowserModel model,
            Thumbnails thumbnails,
            HoverPreview preview,
            Function<Entry, List<Action>> actions,
            Runnable onOpened) {
        this.model = model;
        Search search = model.search;
        BooleanProperty wall = model.wall;
        this.actions = actions;
        this.preview = preview;
        this.onOpened = onOpened;
        grid = new PresetGrid(search.hits(), thumbnails, this);
        grid.setId("presets");
        Controls.follow(grid.widthProperty(), width -> grid.fillWithPictures(wall.get() ? WALL_PICTURE : SIDE_PICTURE));
        PauseTransition rest = new PauseTransition(Duration.millis(250));
        rest.setOnFinished(event -> grid.refresh());
        // Deferred, since the grid may not yet have laid out a tile that has just been added.
        model.presetKey.addListener((property, before, after) -> {
            if (!after.startsWith(Entry.Origin.CLIP.prefix())) {
                Platform.runLater(grid::revealMarked);
            }
        });
        wall.addListener((property, before, open) -> Platform.runLater(grid::resetScroll));
        loaded = search.isLoaded().and(grid.heightProperty().greaterThan(0));
        loaded.addListener((property, before, after) -> Platform.runLater(grid::revealMarked));
        // The user's presets load last and are listed first, which may push the open one out of sight.
        librarySize = search.librarySize();
        librarySize.addListener((property, before, after) -> {
            if (after.intValue() > before.intValue()) {
                Platform.runLater(grid::revealMarked);
            }
        });
        // Scroll to the top when the search changes, since the best matches come first.
        search.criteria().forEach(criterion -> criterion.addListener(changed -> Platform.runLater(grid::scrollToTop)));
        model.onTilesChanged(grid::refresh, rest::playFromStart);
        ButtonBase widen = new Action("Clear the filters", search::clearFilters).button("Clear the filters");
        VBox nothing = Controls.styled(
                new VBox(
                        Controls.label("No preset matches.", "text-muted"),
                        Controls.shownIf(widen, search.isFiltered())),
                "no-match");
        Controls.shownIf(nothing, search.foundNothing());
        StackPane results = new StackPane(grid, nothing);
        setVgrow(results, Priority.ALWAYS);
        getStyleClass().add("browser");
        ShelfBar shelves = Controls.shownIf(new ShelfBar(search, thumbnails), wall);
        getChildren().addAll(new FilterBar(search, wall, searchField(search)), shelves, results);
    }

    private Node searchField(Search search) {
        field.setId("search");
        field.setPromptText("Search");
        field.setLeft(new FontIcon(MaterialDesignM.MAGNIFY));
        field.textProperty().bindBidirectional(search.query);
        field.setOnAction(event -> search.hits().stream().findFirst().ifPresent(this::activate));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                grid.requestFocus();
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE && !field.getText().isEmpty()) {
                field.clear();
                event.consume();
            }
        });
        return Controls.growing(field);
    }

    /** Starts a new search with a character that was typed outside the search field. Backspace shortens the last. */
    public void typed(KeyEvent event) {
        // Windows reports AltGr as Ctrl and Alt together.
        boolean command = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        String typed = event.getCharacter();
        if (event.getCode() == KeyCode.BACK_SPACE) {
            field.requestFocus();
            field.end();
            field.deletePreviousChar();
        } else if (!command && !typed.isBlank() && typed.chars().noneMatch(Character::isISOControl)) {
            focusSearch();
            field.replaceSelection(typed);
        }
    }

    public void focusSearch() {
        field.requestFocus();
        field.selectAll();
    }

    @Override
    public void hovered(Optional<Thumbnail> thumbnail) {
        thumbnail.filter(any -> model.playsOnHover()).ifPresentOrElse(preview::play, preview::stop);
    }

    @Override
    public List<Action> actions(Entry entry) {
        return Stream.concat(Stream.of(new Action("Open", () -> activate(entry))), actions.apply(entry).stream())
                .toList();
    }

    @Override
    public Preset preset(Entry entry) {
        return model.preset(entry);
    }

    @Override
    public boolean isMarked(Entry entry) {
        return model.isOpen(entry);
    }

    @Override
    public Optional<Ikon> badge(Entry entry) {
        if (model.isEdited(entry)) {
            return Optional.of(MaterialDesignP.PENCIL);
        }
        return model.isFavorite(entry) ? Optional.of(MaterialDesignS.STAR) : Optional.empty();
    }

    @Override
    public Optional<ObjectProperty<Optional<Entry>>> dragged() {
        return Optional.of(model.dragged).filter(any -> !model.wall.get());
    }

    @Override
    public void activate(Entry entry) {
        preview.stop();
        model.open(entry);
        onOpened.run();
    }
}
