package fernery.gallery.reel;

import fernery.gallery.browser.BrowserModel;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Drags;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.Clips;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Reels;
import fernery.reel.Clip;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.TransferMode;

/** The open reel's clips in a row. Thumbnails can be dropped on it, and its clips dragged to other places. */
final class ClipStrip extends ListView<Clip> {
    /** How near to either end of the strip a drag scrolls it, in pixels. */
    private static final double EDGE = 24;

    private final OpenReel reel;
    private final Clips clips;
    private final BrowserModel browser;
    private final ReelActions actions;
    private final ContextMenu menu = new ContextMenu();
    private boolean draggingClip;

    /** The cell that shows where the drop would go, if one does. */
    private Optional<ClipCell> marked = Optional.empty();

    ClipStrip(Reels reels, BrowserModel browser, ReelActions actions, Thumbnails thumbnails) {
        this.browser = browser;
        this.actions = actions;
        reel = reels.open();
        clips = reels.clips();
        setId("clips");
        setAccessibleText("Clips");
        setOrientation(Orientation.HORIZONTAL);
        setPlaceholder(Controls.paragraph("Drag thumbnails here, or press A to add the figure above.", "text-muted"));
        setCellFactory(list -> cell(thumbnails));
        Controls.follow(reel.reel(), shown -> getItems().setAll(shown.clips()));
        reel.selected()
                .addListener((property, before, index) ->
                        Platform.runLater(() -> reveal(reel.selected().get())));
        reel.playback.clip().addListener((property, before, index) -> {
            if (!isHover()) {
                reveal(index.intValue());
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        addEventFilter(ScrollEvent.SCROLL, this::scroll);
        setOnContextMenuRequested(event -> {
            menu.getItems()
                    .setAll(actions.forClip().stream().map(Action::menuItem).toList());
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
        setOnDragOver(this::dragOver);
        setOnDragExited(event -> unmark());
        setOnDragDropped(this::drop);
    }

    private ClipCell cell(Thumbnails thumbnails) {
        ClipCell cell = new ClipCell(reel, thumbnails);
        cell.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            if (!cell.isEmpty()) {
                requestFocus();
                reel.show();
                reel.select(cell.getIndex());
            }
        });
        cell.setOnMouseClicked(event -> {
            if (!cell.isEmpty() && event.getButton() == MouseButton.PRIMARY && cell.isOverTransition(event)) {
                reel.playback.goToTransition(cell.getIndex(), 0);
                reel.playback.play();
            } else if (!cell.isEmpty() && event.getClickCount() == 2) {
                actions.editFigure.run();
            }
        });
        cell.setOnDragDetected(event -> {
            draggingClip = !cell.isEmpty() && event.isPrimaryButtonDown();
            if (draggingClip) {
                Drags.start(cell, cell.thumbnail.still().get());
            }
        });
        cell.setOnDragDone(event -> draggingClip = false);
        return cell;
    }

    private Optional<VirtualFlow<?>> flow() {
        return lookup(".virtual-flow") instanceof VirtualFlow<?> flow ? Optional.of(flow) : Optional.empty();
    }

    private void reveal(int index) {
        flow().filter(any -> index < getItems().size()).ifPresent(flow -> {
            // A clip that has just been added has no cell until the strip is laid out.
            applyCss();
            layout();
            flow.scrollTo(index);
        });
    }

    /** Lets a mouse's wheel scroll the strip, which by itself scrolls only for a sideways gesture. */
    private void scroll(ScrollEvent event) {
        if (event.getDeltaX() == 0) {
            flow().ifPresent(flow -> flow.scrollPixels(-2 * event.getDeltaY()));
            event.consume();
        }
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case DELETE, BACK_SPACE -> actions.remove.run();
            case ENTER -> actions.editFigure.run();
            case HOME, END -> {
                reel.show();
                reel.select(event.getCode() == KeyCode.HOME ? 0 : getItems().size() - 1);
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private List<ClipCell> cells() {
        return lookupAll(".list-cell").stream()
                .filter(ClipCell.class::isInstance)
                .map(ClipCell.class::cast)
                .filter(cell ->
                        cell.isVisible() && !cell.isEmpty() && cell.getParent().isVisible())
                .sorted(Comparator.comparingInt(ClipCell::getIndex))
                .toList();
    }

    /** Returns the index of the clip before which a drop would go, or the number of clips for the end. */
    private int placeOf(DragEvent event) {
        List<ClipCell> cells = cells();
        return cells.stream()
                .filter(cell -> cell.thumbnail
                                .localToScene(cell.thumbnail.getBoundsInLocal())
                                .getCenterX()
                        > event.getSceneX())
                .mapToInt(ClipCell::getIndex)
                .findFirst()
                .orElse(cells.isEmpty() ? 0 : cells.get(cells.size() - 1).getIndex() + 1);
    }

    private void dragOver(DragEvent event) {
        if (draggingClip || browser.dragged.get().isPresent()) {
            event.acceptTransferModes(TransferMode.MOVE);
            event.consume();
            double edge = event.getX() < EDGE ? -1 : event.getX() > getWidth() - EDGE ? 1 : 0;
            flow().ifPresent(flow -> flow.scrollPixels(edge * EDGE / 2));
            unmark();
            int place = placeOf(event);
            marked = cells().stream()
                    .filter(cell -> cell.getIndex() == Math.max(0, place - 1))
                    .findFirst();
            marked.ifPresent(cell ->
                    cell.pseudoClassStateChanged(place == 0 ? ClipCell.DROP_BEFORE : ClipCell.DROP_AFTER, true));
        }
    }

    private void unmark() {
        marked.ifPresent(cell -> Stream.of(ClipCell.DROP_BEFORE, ClipCell.DROP_AFTER)
                .forEach(mark -> cell.pseudoClassStateChanged(mark, false)));
    }

    private void drop(DragEvent event) {
        int place = placeOf(event);
        unmark();
        if (draggingClip) {
            clips.moveTo(place > reel.selected().get() ? place - 1 : place);
        } else if (browser.dragged.get().isPresent()) {
            clips.add(place, browser.clips(browser.dragged.get().orElseThrow()));
        } else {
            return;
        }
        draggingClip = false;
        event.setDropCompleted(true);
        event.consume();
    }
}
