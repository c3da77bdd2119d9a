package fernery.library.imports;

import fernery.figure.Cancellation;
import fernery.library.TextFile;
import fernery.model.Preset;
import fernery.text.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads points from a table with the columns x and y, or with just two columns of numbers. */
final class PointTable {
    private static final int LINES_TO_HEADER = 40;
    private static final int LONGEST_LINE = 1 << 16;

    private PointTable() {}

    /** How a table is laid out, and the number of the first line after its header. */
    private record TableFormat(char separator, int x, int y, int width, int firstLine) {}

    static boolean recognises(String head) {
        return format(head).isPresent();
    }

    private static Optional<TableFormat> format(String head) {
        List<String> lines = head.lines().limit(LINES_TO_HEADER).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (TableCells.SEPARATORS.stream()
                    .anyMatch(separator -> TableCells.countNumbers(TableCells.split(line, separator)) > 4)) {
                break;
            }
            for (char separator : TableCells.SEPARATORS) {
                List<String> cells = TableCells.split(line, separator);
                Optional<int[]> columns = TableCells.columns(cells, List.of("x", "y"));
                // Between blanks, "x" and "y" could be words of a title.
                if (columns.isPresent() && (separator != ' ' || cells.size() <= 3)) {
                    return Optional.of(
                            new TableFormat(separator, columns.get()[0], columns.get()[1], cells.size(), i + 2));
                } else if (cells.size() == 2 && TableCells.countNumbers(cells) == 2) {
                    return Optional.of(new TableFormat(separator, 0, 1, 2, i + 1));
                }
            }
        }
        return Optional.empty();
    }

    static Preset read(Path file, String head) throws IOException {
        TableFormat format = format(head).orElseThrow();
        int number = 1;
        try (BufferedReader reader = TextFile.open(file);
                DotCollector dots = new DotCollector()) {
            try {
                // Half the estimate, since later lines may be longer or the characters two bytes each.
                DotCollector.requireAtMost(
                        (double) Files.size(file) / head.length() * head.lines().count() / 2);
                Lines lines = new Lines(reader);
                for (String line = lines.next(); line != null; line = lines.next(), number++) {
                    if (number >= format.firstLine() && !TableCells.isIdle(line)) {
                        row(TableCells.split(line, format.separator()), format, dots);
                    }
                }
            } catch (InputException e) {
                throw e.at(file + ":" + number);
            }
            return dots.preset(file);
        }
    }

    private static void row(List<String> cells, TableFormat format, DotCollector dots) throws IOException {
        if (cells.size() > format.width() || cells.size() <= Math.max(format.x(), format.y())) {
            throw new InputException("this row has " + cells.size() + " cells and the first has " + format.width()
                    + (cells.size() > format.width() && format.separator() == ',' ? TableCells.COMMA_CLASH : ""));
        }
        dots.add(0, TableCells.number(cells.get(format.x())));
        dots.add(1, TableCells.number(cells.get(format.y())));
    }

    /** Lines up to a Ctrl-Z. Unlike a reader's own, an endless one is refused before it fills the heap. */
    private static final class Lines {
        private final Reader reader;
        private final char[] buffer = new char[LONGEST_LINE];
        private final StringBuilder line = new StringBuilder();
        private int at;
        private int end;
        private char previous;

        Lines(Reader reader) {
            this.reader = reader;
        }

        @Nullable
        String next() throws IOException {
            line.setLength(0);
            while (hasMore()) {
                boolean afterReturn = previous == '\r';
                previous = buffer[at++];
                if (previous == '\r' || (previous == '\n' && !afterReturn)) {
                    return line.toString();
                } else if (previous != '\n' && line.append(previous).length() > LONGEST_LINE) {
                    throw new InputException("this line is too long to be a point");
                }
            }
            return line.isEmpty() ? null : line.toString();
        }

        private boolean hasMore() throws IOException {
            if (at == end) {
                Cancellation.check();
                at = 0;
                end = reader.read(buffer);
            }
            return at < end && buffer[at] != TextFile.CTRL_Z;
        }
    }
}
