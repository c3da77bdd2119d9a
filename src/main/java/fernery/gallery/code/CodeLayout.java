package fernery.gallery.code;

import fernery.text.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text wrapped into rows of a given width. It says where each character is, and which ones are to be marked. */
final class CodeLayout {
    /** The characters from offset {@code start} up to {@code end}. */
    record Range(int start, int end) {}

    final List<Row> rows = new ArrayList<>();

    /** The number of columns in the widest row. */
    final int width;

    private final String text;

    CodeLayout(String text, Syntax syntax, int columns) {
        this.text = text;
        int origin = 0;
        for (String written : text.split("\n", -1)) {
            CodeLine line = new CodeLine(written, syntax);
            List<Integer> starts = LineBreaker.rowStarts(line, columns);
            for (int i = 0; i < starts.size(); i++) {
                int end = i + 1 < starts.size() ? starts.get(i + 1) : written.length();
                rows.add(new Row(line, origin, origin + starts.get(i), origin + end));
            }
            origin += written.length() + 1;
        }
        width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    }

    /** Returns the number of the row that holds an offset. Where a line is wrapped, that is the later row. */
    int rowOf(int offset) {
        int low = 0;
        int high = rows.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (rows.get(middle).start() <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Returns the bracket beside the caret and its partner, or nothing. */
    List<Range> bracketsAt(int caret) {
        Row row = rows.get(rowOf(caret));
        return characters(row, row.line().brackets.pairAt(caret - row.origin())).toList();
    }

    List<Range> unmatchedBrackets() {
        return rows.stream()
                .filter(row -> row.start() == row.origin())
                .flatMap(row -> characters(row, row.line().brackets.unmatched()))
                .toList();
    }

    private static Stream<Range> characters(Row row, List<Integer> indices) {
        return indices.stream().map(index -> new Range(row.origin() + index, row.origin() + index + 1));
    }

    /**
     * Returns what an error points at, in every line that has the error's text. An error with only a start gets the
     * token there, or an empty range if the line has no more tokens.
     */
    List<Range> locate(SourceSpan span) {
        return Pattern.compile("^" + Pattern.quote(span.line()) + "$|\\A\\z", Pattern.MULTILINE | Pattern.UNIX_LINES)
                .matcher(text)
                .results()
                .filter(line -> line.group().equals(span.line()))
                .map(line -> span.end() > span.start()
                        ? new Range(line.start() + span.start(), line.start() + span.end())
                        : tokenFrom(line.start() + span.start()))
                .toList();
    }

    /** Returns the first token that ends after an offset in its line, or an empty range if there is none. */
    Range tokenFrom(int offset) {
        Row row = rows.get(rowOf(offset));
        return row.line().tokens.stream()
                .filter(token -> row.origin() + token.end() > offset)
                .findFirst()
                .map(token -> new Range(row.origin() + token.start(), row.origin() + token.end()))
                .orElse(new Range(offset, offset));
    }
}
