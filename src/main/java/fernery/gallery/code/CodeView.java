package fernery.gallery.code;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a {@link CodeArea}: it wraps the text to its width, scrolls it, and places the caret. The scroll bars lie
 * in the padding, so their coming and going never changes the wrapping.
 */
final class CodeView extends Region {
    /** The columns that are kept in view on each side of the caret. */
    private static final int MARGIN = 3;

    private record Wrapping(String text, Syntax syntax, int columns) {}

    /** The text's own coordinates, which scroll with it. */
    final Group sheet = new Group();

    final Caret caret = new Caret();

    private final CodeArea area;
    private final CodePainter painter;
    private final Scroller across = new Scroller(Orientation.HORIZONTAL);
    private final Scroller down = new Scroller(Orientation.VERTICAL);
    private final Rectangle clip = new Rectangle();
    private Grid grid;
    private @Nullable Wrapping wrapping;
    private @Nullable CodeLayout layout;
    private boolean followsCaret;
    private boolean followsError;

    /** Whether a caret that is at a wrap shows at the end of the earlier row, as it does after End or a click there. */
    private boolean caretAtRowEnd;

    CodeView(CodeArea area) {
        this.area = area;
        painter = new CodePainter(area);
        grid = Grid.of(area.getFont());
        getStyleClass().add("code-view");
        sheet.getChildren().addAll(painter.node, caret);
        sheet.setManaged(false);
        sheet.setMouseTransparent(true);
        getChildren().addAll(sheet, across, down);
        setClip(clip);
        Stream.of(across, down)
                .forEach(bar -> bar.valueProperty().addListener((value, before, after) -> requestLayout()));
        addEventHandler(ScrollEvent.SCROLL, event -> {
            boolean movedAcross = across.scrollBy(-event.getDeltaX());
            // A turn of the wheel that moves nothing here is left to the pane around the editor.
            if (down.scrollBy(-event.getDeltaY()) || (movedAcross && event.getDeltaY() == 0)) {
                event.consume();
            }
        });
    }

    Grid grid() {
        return grid;
    }

    void fontChanged() {
        grid = Grid.of(area.getFont());
        requestLayout();
    }

    /** Returns the rows as they are on screen. */
    CodeLayout wrapped() {
        return wrapped(getWidth());
    }

    private CodeLayout wrapped(double width) {
        double room = width - snappedLeftInset() - snappedRightInset();
        int columns = room > 0 ? (int) (room / grid.columnWidth()) : Integer.MAX_VALUE;
        Wrapping wanted = new Wrapping(area.textProperty().getValueSafe(), area.syntax.get(), columns);
        if (layout == null || !wanted.equals(wrapping)) {
            wrapping = wanted;
            layout = new CodeLayout(wanted.text(), wanted.syntax(), columns);
        }
        return layout;
    }

    /** Lights the caret, and scrolls to it at the next layout. */
    void caretMoved() {
        caretAtRowEnd = false;
        followsCaret = true;
        caret.restart(area.isFocused());
        requestLayout();
    }

    /** Scrolls to the error at the next layout, unless that would take the view away from someone who is typing. */
    void errorChanged() {
        followsError = true;
        requestLayout();
    }

    int caretRow() {
        int offset = caretOffset();
        int number = wrapped().rowOf(offset);
        Row row = wrapped().rows.get(number);
        return caretAtRowEnd && offset == row.start() && offset > row.origin() ? number - 1 : number;
    }

    int caretColumn() {
        return wrapped().rows.get(caretRow()).column(caretOffset());
    }

    private int caretOffset() {
        return Math.min(area.getCaretPosition(), area.getLength());
    }

    /** Puts the caret at the nearest place to a cell. If {@code select} is true, the selection's anchor stays. */
    void moveCaretTo(int rowNumber, double column, boolean select) {
        Row row = wrapped().rows.get(Math.max(0, Math.min(wrapped().rows.size() - 1, rowNumber)));
        int offset = row.offsetAt(column);
        area.selectRange(select ? area.getAnchor() : offset, offset);
        caretMoved();
        caretAtRowEnd = offset == row.end();
    }

    /** Puts the caret at the nearest place to a point in this view. */
    void moveCaretTo(Point2D point, boolean select) {
        Point2D inText = sheet.parentToLocal(point);
        moveCaretTo((int) Math.floor(inText.getY() / grid.rowHeight()), inText.getX() / grid.columnWidth(), select);
    }

    @Override
    protected double computePrefHeight(double width) {
        int rows = Math.max(
                area.minRows(),
                Math.min(area.getPrefRowCount(), wrapped(width).rows.size()));
        return snappedTopInset() + rows * grid.rowHeight() + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        Insets padding = getInsets();
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        Rectangle2D cell = grid.cells(caretRow(), caretColumn(), 0);
        scroll(
                cell,
                getWidth() - padding.getLeft() - padding.getRight(),
                getHeight() - padding.getTop() - padding.getBottom());
        sheet.setLayoutX(padding.getLeft() - across.offset());
        sheet.setLayoutY(padding.getTop() - down.offset());
        painter.paint(
                wrapped(), grid, new Rectangle2D(-sheet.getLayoutX(), -sheet.getLayoutY(), getWidth(), getHeight()));
        caret.setX(snapPositionX(cell.getMinX()));
        caret.setY(cell.getMinY() + 1);
        caret.setWidth(snapSizeX(1));
        caret.setHeight(cell.getHeight() - 2);
        across.resizeRelocate(0, getHeight() - across.prefHeight(-1), getWidth(), across.prefHeight(-1));
        down.resizeRelocate(getWidth() - down.prefWidth(-1), 0, down.prefWidth(-1), getHeight());
    }

    private void scroll(Rectangle2D caretCell, double width, double height) {
        // The caret may stand one cell into the padding, after the space at which a full row is wrapped.
        across.fit(Math.max(wrapped().width, caretColumn() - 1) * grid.columnWidth(), width);
        down.fit(wrapped().rows.size() * grid.rowHeight(), height);
        if (followsCaret) {
            reveal(caretCell);
        }
        if ((followsCaret || followsError) && !area.isFocused()) {
            area.error.get().stream()
                    .flatMap(span -> wrapped().locate(span).stream())
                    .findFirst()
                    .ifPresent(range -> reveal(
                            grid.boxes(wrapped(), range, 0, Integer.MAX_VALUE).get(0)));
        }
        followsCaret = false;
        followsError = false;
    }

    private void reveal(Rectangle2D box) {
        double margin = MARGIN * grid.columnWidth();
        across.reveal(box.getMinX() - margin, box.getMaxX() + margin);
        down.reveal(box.getMinY(), box.getMaxY());
    }
}
