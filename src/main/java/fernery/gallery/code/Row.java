package fernery.gallery.code;

import fernery.gallery.code.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a line that is shown on one row. Offsets count from the start of the whole text.
 *
 * @param origin the offset of the line
 * @param start the offset of the row's first character
 * @param end the offset after the row's last character
 */
record Row(CodeLine line, int origin, int start, int end) {

    /** Text of one colour, and the column at which it is drawn. */
    record Run(String text, Kind kind, int column) {}

    /** Returns the column of an offset in this row. */
    int column(int offset) {
        return indent() + line.column(offset - origin) - line.column(start - origin);
    }

    /** Returns the offset in this row at which the caret is nearest to a column. */
    int offsetAt(double column) {
        int nearest = start;
        for (int offset = start + 1; offset <= end; offset++) {
            if (line.isBoundary(offset - origin)
                    && Math.abs(column(offset) - column) < Math.abs(column(nearest) - column)) {
                nearest = offset;
            }
        }
        return nearest;
    }

    /** Returns the number of columns up to the last visible character. */
    int width() {
        return indent() + line.width(start - origin, end - origin);
    }

    private int indent() {
        return start == origin ? 0 : LineBreaker.HANGING_INDENT;
    }

    /**
     * Returns the runs that reach into a range of columns. Each character beyond ASCII is a run by itself, since it may
     * come from another font and would push its neighbours off the grid.
     */
    List<Run> runs(int firstColumn, int lastColumn) {
        List<Run> runs = new ArrayList<>();
        for (Token token : line.tokens) {
            int from = token.start();
            if (origin + from < start || origin + from >= end) {
                continue;
            }
            for (int to = from + 1; to <= token.end(); to++) {
                if (to == token.end() || (line.isBoundary(to) && !isAsciiAround(to))) {
                    if (column(origin + to) >= firstColumn && column(origin + from) <= lastColumn) {
                        runs.add(new Run(line.text.substring(from, to), token.kind(), column(origin + from)));
                    }
                    from = to;
                }
            }
        }
        return runs;
    }

    private boolean isAsciiAround(int index) {
        return line.text.charAt(index - 1) < 128 && line.text.charAt(index) < 128;
    }
}
