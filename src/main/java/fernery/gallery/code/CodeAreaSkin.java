package fernery.gallery.code;

import fernery.gallery.code.CodeLayout.Range;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.skin.TextAreaSkin;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;

/**
 * Shows a {@link CodeView} in place of a text area's own contents. It extends {@link TextAreaSkin} because that is the
 * only way to get the platform's editing keys, and overrides whatever depends on where the characters are.
 */
final class CodeAreaSkin extends TextAreaSkin {
    private final CodeArea area;
    private final CodeView view;

    /** The column that a run of moves up and down aims for, so that a short row does not shift the caret; or -1. */
    private int goalColumn = -1;

    CodeAreaSkin(CodeArea area) {
        super(area);
        this.area = area;
        view = new CodeView(area);
        getChildren().setAll(view);
        Stream.of(area.textProperty(), area.selectionProperty(), area.caretPositionProperty())
                .forEach(property -> registerChangeListener(property, changed -> {
                    goalColumn = -1;
                    view.caretMoved();
                }));
        Stream.of(area.syntax, area.refused)
                .forEach(property -> registerChangeListener(property, changed -> view.requestLayout()));
        registerChangeListener(area.error, changed -> view.errorChanged());
        registerChangeListener(area.fontProperty(), changed -> view.fontChanged());
        registerChangeListener(area.focusedProperty(), changed -> {
            view.caret.restart(area.isFocused());
            view.requestLayout();
        });
        view.caret.restart(area.isFocused());
        view.setOnMousePressed(this::pressed);
        view.setOnMouseDragged(this::dragged);
    }

    private void pressed(MouseEvent event) {
        area.requestFocus();
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        view.moveCaretTo(new Point2D(event.getX(), event.getY()), event.isShiftDown());
        Row row = view.wrapped().rows.get(view.caretRow());
        if (event.getClickCount() == 2) {
            double column = view.sheet.parentToLocal(event.getX(), event.getY()).getX()
                    / view.grid().columnWidth();
            Range token = view.wrapped().tokenFrom(row.offsetAt(column - 0.5));
            area.selectRange(token.start(), token.end());
        } else if (event.getClickCount() > 2) {
            area.selectRange(row.origin(), row.origin() + row.line().text.length());
        }
    }

    private void dragged(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY && !event.isStillSincePress()) {
            view.moveCaretTo(new Point2D(event.getX(), event.getY()), true);
        }
    }

    @Override
    public void moveCaret(TextUnit unit, Direction direction, boolean select) {
        switch (unit) {
            case CHARACTER -> moveByCharacter(direction == Direction.RIGHT, select);
            case LINE -> moveByRows(1, direction, select);
            case PAGE ->
                moveByRows(Math.max(1, (int) (view.getHeight() / view.grid().rowHeight()) - 1), direction, select);
            default -> super.moveCaret(unit, direction, select);
        }
    }

    private void moveByCharacter(boolean forward, boolean select) {
        int anchor = area.getAnchor();
        if (forward) {
            area.forward();
        } else {
            area.backward();
        }
        if (select) {
            area.selectRange(anchor, area.getCaretPosition());
        }
    }

    private void moveByRows(int rows, Direction direction, boolean select) {
        if (direction == Direction.UP || direction == Direction.DOWN) {
            int column = goalColumn < 0 ? view.caretColumn() : goalColumn;
            view.moveCaretTo(view.caretRow() + (direction == Direction.UP ? -rows : rows), column, select);
            goalColumn = column;
        } else {
            view.moveCaretTo(view.caretRow(), direction == Direction.END ? Integer.MAX_VALUE : 0, select);
        }
    }

    /** Does nothing, since the inherited caret is never shown and its timer would run for as long as there is focus. */
    @Override
    public void setCaretAnimating(boolean animating) {}

    /** Returns a character's cell in the control, beside which an input method puts its window. */
    @Override
    public Rectangle2D getCharacterBounds(int index) {
        int offset = Math.min(index, area.getLength());
        Rectangle2D cell = boxes(offset, offset).get(0);
        Point2D corner = view.localToParent(view.sheet.localToParent(cell.getMinX(), cell.getMinY()));
        return new Rectangle2D(corner.getX(), corner.getY(), cell.getWidth(), cell.getHeight());
    }

    @Override
    public Bounds getCaretBounds() {
        Rectangle2D cell = getCharacterBounds(area.getCaretPosition());
        return new BoundingBox(cell.getMinX(), cell.getMinY(), 1, cell.getHeight());
    }

    /** Returns the line under text that is being composed, such as a dead key's accent. */
    @Override
    protected PathElement[] getUnderlineShape(int start, int end) {
        return boxes(start, end).stream()
                .flatMap(box -> Stream.of(
                        new MoveTo(box.getMinX(), box.getMaxY() - 2), new LineTo(box.getMaxX(), box.getMaxY() - 1)))
                .toArray(PathElement[]::new);
    }

    @Override
    protected PathElement[] getRangeShape(int start, int end) {
        return boxes(start, end).stream()
                .flatMap(box -> Stream.of(
                        new MoveTo(box.getMinX(), box.getMinY()),
                        new LineTo(box.getMaxX(), box.getMinY()),
                        new LineTo(box.getMaxX(), box.getMaxY()),
                        new LineTo(box.getMinX(), box.getMaxY())))
                .toArray(PathElement[]::new);
    }

    private List<Rectangle2D> boxes(int start, int end) {
        return view.grid().boxes(view.wrapped(), new Range(start, end), 0, Integer.MAX_VALUE);
    }

    @Override
    protected void addHighlight(List<? extends Node> nodes, int start) {
        view.sheet.getChildren().addAll(nodes);
    }

    @Override
    protected void removeHighlight(List<? extends Node> nodes) {
        view.sheet.getChildren().removeAll(nodes);
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        return top + view.snappedTopInset() + view.grid().rowHeight() + view.snappedBottomInset() + bottom;
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return left + 20 * view.grid().columnWidth() + right;
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return top + view.computePrefHeight((width < 0 ? area.getWidth() : width) - left - right) + bottom;
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        view.resizeRelocate(x, y, width, height);
    }
}
