package fernery.gallery.code;

import fernery.gallery.code.CodeLayout.Range;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/**
 * The cells of a monospaced font, in pixels.
 *
 * @param baseline the distance from the top of a row to the baseline of its text
 */
record Grid(double columnWidth, double rowHeight, double baseline) {
    private static final double LINE_SPACING = 1.5;

    static Grid of(Font font) {
        Text sample = new Text("0");
        sample.setFont(font);
        Bounds cell = sample.getLayoutBounds();
        double rowHeight = Math.rint(LINE_SPACING * font.getSize());
        return new Grid(cell.getWidth(), rowHeight, Math.rint((rowHeight - cell.getHeight()) / 2 - cell.getMinY()));
    }

    Rectangle2D cells(int row, int column, int count) {
        return new Rectangle2D(column * columnWidth, row * rowHeight, count * columnWidth, rowHeight);
    }

    /**
     * Returns a box for each row that a range covers, among the rows from {@code first} to {@code last}. The end of a
     * line takes one cell, so that a selected line break and an error about a missing part can be seen.
     */
    List<Rectangle2D> boxes(CodeLayout layout, Range range, int first, int last) {
        List<Rectangle2D> boxes = new ArrayList<>();
        int bottom = Math.min(last, layout.rowOf(Math.max(range.start(), range.end() - 1)));
        for (int number = Math.max(first, layout.rowOf(range.start())); number <= bottom; number++) {
            Row row = layout.rows.get(number);
            int from = row.column(Math.max(range.start(), row.start()));
            int to = row.column(Math.min(range.end(), row.end()));
            boxes.add(cells(number, from, Math.max(1, to - from)));
        }
        return boxes;
    }
}
