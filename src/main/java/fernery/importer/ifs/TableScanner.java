package fernery.importer.ifs;

import fernery.concurrent.Cancellation;
import fernery.importer.format.Markup;
import fernery.importer.format.TableCells;
import fernery.importer.format.TextSource;
import fernery.model.WeightedMap;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the IFS tables in a text, with their headers and titles. A map may be written as a row, a column or a pair of
 * equations.
 */
final class TableScanner {

    private static final Pattern NEXT_ROW =
            Pattern.compile("(?<=[0-9)\\]}])[)\\]}]\\h*+[,;]?\\h*+(?=[(\\[{]++\\h*+[-−.0-9])"
                    + "|(?<![(\\[{])(?=[(\\[{]{2,4}\\h*+[-−.0-9])");
    private static final Pattern BRACKETS = Pattern.compile(
            "(?<=\\w)(?:\\[[0-9]{0,4}]){1,2}|(?<!_)\\{|(?<!_\\{\\w{1,9})}|]:\\h*+$|[\\[\\]]|(?<!sqrt|√)\\((?=[\\h(]{0,9}+[-−.0-9])|(?<=[0-9)\\h])(?<!(?:sqrt|√)\\([0-9]{1,3})\\)|\\\\\\\\|(?<=\\h)=(?=\\h)");

    private static final Pattern LATEX_MATRIX =
            Pattern.compile("\\\\(?:begin|end)\\{\\w*+}|\\\\[\\\\()]|[&|]|(?<=[\\h}\\\\])[xy+](?:_\\w)?(?=[\\h\\\\])");

    /**
     * Matches a decimal number in parentheses. It is ambiguous, because accounting formats write negatives that way.
     */
    private static final Pattern IN_BRACKETS = Pattern.compile("(?<=[\\h,;|\"])\\([0-9]*+[.,][0-9]++\\)(?!\\h*+$)");

    /**
     * Matches a minus sign separated from its number by a space. A hyphen counts only after another number, since at
     * the start of a line it is a bullet.
     */
    private static final Pattern LOOSE_MINUS = Pattern.compile("(?:[−–]|(?<=[0-9]\\h)-) (?=[0-9.])");

    /**
     * A group of consecutive data rows.
     *
     * @param remarks the lines of text above the rows, other than the header
     * @param letters the letters used for a to f, if equations in the text define them
     */
    record Block(
            List<TableRow> remarks,
            Optional<TableHeader> header,
            Optional<List<String>> letters,
            List<TableRow> rows) {}

    final List<Block> blocks = new ArrayList<>();

    /** The lines of text not yet attached to a block. After the scan, these are the footnotes of the last block. */
    final List<TableRow> remarks = new ArrayList<>();

    private final MapEquations equations = new MapEquations();
    private final List<TableRow> transposedLines = new ArrayList<>();
    private Optional<TableHeader> header = Optional.empty();
    private Optional<List<String>> lastLetters = Optional.empty();
    private boolean gap = true;
    private int firstEquationLine = Integer.MAX_VALUE;

    static TableScanner scan(TextSource source, Consumer<String> notices) {
        TableScanner scanner = new TableScanner();
        String text = source.text();
        int number = 0;
        try {
            List<String> lines = Markup.lines(text);
            // Make a first pass for equations, since those that define the column letters may come after the table.
            MapEquations all = new MapEquations();
            lines.forEach(line -> InputException.attempt(() -> all.take(equationsIn(line))));
            scanner.lastLetters = InputException.attempt(all::letters).orElse(Optional.empty());
            for (String line : lines) {
                Cancellation.check();
                scanner.line(++number, line);
            }
            scanner.flushTransposed();
            scanner.add(
                    List.of("a", "b", "c", "d", "e", "f", "p"),
                    scanner.equations.rows(notices),
                    scanner.firstEquationLine);
        } catch (InputException e) {
            throw e.at(source.place() + (number > 0 ? ":" + number : ""));
        }
        return scanner;
    }

    private Optional<List<String>> letters() {
        return equations.letters().or(() -> lastLetters);
    }

    private static String equationsIn(String line) {
        return line.length() > 400 || line.contains("matrix}") ? "" : Markup.words(line);
    }

    private void line(int number, String written) {
        String flat =
                written.contains("matrix}") ? LATEX_MATRIX.matcher(written).replaceAll(" ") : written;
        String line = LOOSE_MINUS.matcher(flat.replaceFirst("^> ", "")).replaceAll("-");
        String code = TableCells.withoutComment(line);
        if (equations.take(equationsIn(written))) {
            firstEquationLine = Math.min(firstEquationLine, number);
            gap = true;
        } else if (TableCells.hasNoData(code)
                || (line.stripLeading().startsWith(";")
                        && !TableRow.of(number, code).isData())) {
            addRemarkOrHeader(number, Markup.words(line));
        } else {
            String comment = Markup.words(line.substring(code.length()));
            for (String part : NEXT_ROW.split(code, -1)) {
                String cells =
                        BRACKETS.matcher(part.replace('&', '|')).replaceAll(" ").replaceAll("^\\h*+\\||\\|\\h*+$", "");
                cells(TableRow.of(number, cells), comment, part);
            }
        }
    }

    private void cells(TableRow row, String comment, String written) {
        if (row.isData() && IN_BRACKETS.matcher(written).find()) {
            throw new InputException("a number in brackets may or may not be negative; write it plainly");
        }
        String label = row.label();
        if (isColumn(row)) {
            if (transposedLines.stream().anyMatch(earlier -> earlier.label().equals(label))) {
                flushTransposed();
            }
            transposedLines.add(row);
        } else if (label.matches("(?i)(?:total|sum)s?:?")) {
            addRemarkOrHeader(row.line(), written);
        } else if (row.isData()
                || (!gap && !row.numbers().isEmpty() && row.words().isEmpty())) {
            flushTransposed();
            add(
                    comment.isEmpty()
                            ? row
                            : new TableRow(
                                    row.line(),
                                    row.text(),
                                    Stream.concat(row.cells().stream(), Stream.of("# " + comment))
                                            .toList()));
        } else if (!TableCells.hasNoData(row.text())) {
            addRemarkOrHeader(row.line(), written.strip().matches("\\|.*") ? row.text() : written);
        }
    }

    /** Returns whether the row belongs to a transposed table: a coefficient's name, then its value in each map. */
    private boolean isColumn(TableRow row) {
        String label = row.label();
        return row.numbers().size() >= 2
                && !label.contains(" ")
                && (!ColumnOrder.canonicalName(label).isEmpty()
                        || (!transposedLines.isEmpty() && label.equalsIgnoreCase("w")));
    }

    private void addRemarkOrHeader(int number, String text) {
        gap = true;
        String cells = text.replace('&', '|').replaceAll("\\\\\\\\|[\\[\\]]", " ");
        Optional<TableHeader> found = text.length() > 400 ? Optional.empty() : TableHeader.find(cells, letters());
        if (found.isPresent()) {
            flushTransposed();
            header = found;
        } else if (!text.isBlank()) {
            flushTransposed();
            remarks.add(new TableRow(number, text, List.of(text)));
        }
    }

    private void add(TableRow row) {
        if (gap) {
            blocks.add(new Block(List.copyOf(remarks), header, letters(), new ArrayList<>()));
            remarks.clear();
            gap = false;
        }
        List<TableRow> rows = blocks.get(blocks.size() - 1).rows();
        rows.add(row);
        if (rows.size() > WeightedMap.MAX_MAPS + 1) {
            throw new InputException("a table may hold at most 1,000 maps");
        }
    }

    /**
     * Transposes the pending lines, each labelled with a coefficient's name, into one row per map. If their labels do
     * not make up a complete map, they are added as ordinary rows.
     */
    private void flushTransposed() {
        List<TableRow> lines = List.copyOf(transposedLines);
        transposedLines.clear();
        List<String> headings = lines.stream().map(TableRow::label).toList();
        if (!ColumnOrder.isComplete(TableHeader.of(headings, '|', letters()).names())) {
            lines.forEach(this::add);
            return;
        }
        int maps = lines.get(0).numbers().size();
        lines.stream()
                .filter(line -> !line.rest().isEmpty())
                .forEach(line -> remarks.add(new TableRow(line.line(), line.words(), line.rest())));
        if (lines.stream().anyMatch(line -> line.numbers().size() != maps)) {
            throw new InputException("each map is a column here, but the rows above are not equally long");
        }
        // A line with several digits directly above only numbers the maps, so it is not kept as a remark.
        remarks.removeIf(remark ->
                remark.line() == lines.get(0).line() - 1 && remark.text().matches(".*[0-9].*[0-9].*"));
        add(
                headings,
                IntStream.range(0, maps)
                        .mapToObj(map -> lines.stream()
                                .map(line -> line.numbers().get(map))
                                .toList())
                        .toList(),
                lines.get(0).line());
    }

    private void add(List<String> headings, List<List<String>> rows, int line) {
        if (!rows.isEmpty()) {
            header = Optional.of(TableHeader.of(headings.subList(0, rows.get(0).size()), '|', letters()));
            gap = true;
            rows.forEach(cells -> add(new TableRow(line, String.join("|", cells), cells)));
            header = Optional.empty();
            gap = true;
        }
    }
}
