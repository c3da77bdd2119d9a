package fernery.gallery.code;

import fernery.gallery.code.CodeLayout.Range;
import fernery.gallery.code.Row.Run;
import fernery.gallery.controls.Controls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

/** Draws the visible part of a {@link CodeArea}: its coloured text, over the selection and the other marks. */
final class CodePainter {
    private record RowContents(int number, List<Run> runs, Grid grid) {}

    private final CodeArea area;
    private final Group marks = new Group();
    private final Group text = new Group();

    /** The rows on show. Styling a node is slow, so a row that has not changed keeps its nodes. */
    private Map<RowContents, Node> shown = Map.of();

    final Group node = new Group(marks, text);

    CodePainter(CodeArea area) {
        this.area = area;
    }

    void paint(CodeLayout layout, Grid grid, Rectangle2D visible) {
        int first = Math.max(0, (int) (visible.getMinY() / grid.rowHeight()));
        int last = Math.min(layout.rows.size() - 1, (int) (visible.getMaxY() / grid.rowHeight()));
        int left = (int) (visible.getMinX() / grid.columnWidth());
        int right = (int) (visible.getMaxX() / grid.columnWidth());
        Map<RowContents, Node> rows = new HashMap<>();
        for (int number = first; number <= last; number++) {
            RowContents contents =
                    new RowContents(number, layout.rows.get(number).runs(left, right), grid);
            rows.put(contents, shown.containsKey(contents) ? shown.get(contents) : row(contents));
        }
        text.getChildren().retainAll(rows.values());
        rows.values().stream().filter(row -> row.getParent() == null).forEach(text.getChildren()::add);
        shown = rows;
        marks.getChildren().setAll(marks(layout, range -> grid.boxes(layout, range, first, last)));
        if (area.getLength() == 0 && !area.isFocused()) {
            marks.getChildren().add(Controls.styled(new Text(0, grid.baseline(), area.getPromptText()), "prompt"));
        }
        // This runs during layout, after the pulse's pass over the styles.
        node.applyCss();
    }

    private static Node row(RowContents contents) {
        Grid grid = contents.grid();
        Group row = new Group();
        row.setLayoutY(contents.number() * grid.rowHeight() + grid.baseline());
        for (Run run : contents.runs()) {
            Text text = new Text(run.column() * grid.columnWidth(), 0, run.text());
            row.getChildren().add(Controls.styled(text, "token", run.kind().styleClass()));
        }
        return row;
    }

    private List<Node> marks(CodeLayout layout, Function<Range, List<Rectangle2D>> boxes) {
        List<Node> nodes = new ArrayList<>();
        Set<Range> errors = new HashSet<>(area.error.get().map(layout::locate).orElse(List.of()));
        if (area.refused.get()) {
            errors.addAll(layout.unmatchedBrackets());
        }
        errors.stream()
                .flatMap(range -> boxes.apply(range).stream())
                .forEach(box -> nodes.addAll(List.of(rectangle(box, "error-mark"), squiggle(box))));
        if (area.isFocused() && area.getSelection().getLength() > 0) {
            boxes.apply(new Range(
                            area.getSelection().getStart(), area.getSelection().getEnd()))
                    .forEach(box -> nodes.add(rectangle(box, "selection")));
        } else if (area.isFocused()) {
            layout.bracketsAt(area.getCaretPosition()).stream()
                    .flatMap(range -> boxes.apply(range).stream())
                    .forEach(box -> nodes.add(rectangle(box, "bracket-mark")));
        }
        return nodes;
    }

    private static Node rectangle(Rectangle2D box, String styleClass) {
        double left = Math.rint(box.getMinX());
        return Controls.styled(
                new Rectangle(left, box.getMinY(), Math.rint(box.getMaxX()) - left, box.getHeight()), styleClass);
    }

    /** Returns a wavy underline, which marks an error for readers who cannot tell its colour. */
    private static Node squiggle(Rectangle2D box) {
        Polyline wave = Controls.styled(new Polyline(), "squiggle");
        for (int step = 0; 2 * step <= box.getWidth() + 1; step++) {
            wave.getPoints().addAll(Math.rint(box.getMinX()) + 2 * step, box.getMaxY() - 0.5 - 2 * (step % 2));
        }
        return wave;
    }
}
