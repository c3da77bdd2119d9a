package fernery.library.imports;

import fernery.library.Disk;
import fernery.library.TextFile;
import fernery.model.Metadata;
import fernery.model.WeightedMap;
import fernery.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a bare table of IFS maps, with six or seven columns. */
final class IfsTable {
    private static final List<String> LETTERS = List.of("a", "b", "c", "d", "e", "f");
    private static final Pattern WEIGHT = Pattern.compile("(?i)p|w|prob.*|weight.*");
    private static final int LONGEST_LINE = 4000;

    private final List<double[]> rows = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();
    /** Where the header put a to f and the weight; empty without a header. */
    private int[] columns = {};

    private char separator;
    private int width;

    private IfsTable() {}

    static void read(Path file, ColumnOrder order, ImportResult result) {
        IfsTable table = new IfsTable();
        int number = 0;
        for (String line : (Iterable<String>) TextFile.read(file).lines()::iterator) {
            number++;
            try {
                table.line(line);
            } catch (InputException e) {
                throw e.at(file + ":" + number);
            }
        }
        if (table.rows.isEmpty()) {
            throw new InputException(file
                    + ": found neither Fractint entries, a table of six or seven columns, x,y points nor a palette");
        }
        try {
            table.finish(file, order, result);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private void line(String line) {
        if (line.length() > LONGEST_LINE) {
            throw new InputException("this line is too long to be a map or a title");
        }
        if (TableCells.isIdle(line) || (rows.isEmpty() && isHeader(line))) {
            return;
        }
        List<String> cells = columns.length > 0 ? TableCells.split(line, separator) : bestSplit(line);
        if (TableCells.countNumbers(cells) < 3
                && (rows.isEmpty() || line.stripLeading().startsWith(";"))) {
            titles.add(line.replaceAll("^[\\s;\"]++", "").replaceAll("(?<![\\s;,\"])[\\s;,\"]++$", ""));
            return;
        }
        add(cells, line.contains(","));
    }

    private void add(List<String> cells, boolean hasCommas) {
        if (columns.length == 0 && cells.size() != 6 && cells.size() != 7) {
            throw new InputException("a map is six or seven numbers, but this row has " + cells.size()
                    + (cells.size() > 7 && hasCommas ? TableCells.COMMA_CLASH : ""));
        }
        if (Arrays.stream(columns).anyMatch(column -> column >= cells.size())) {
            throw new InputException("this row has " + cells.size() + " cells and the header " + width);
        }
        if (columns.length > 0 && cells.size() > width && separator == ',') {
            throw new InputException(
                    "this row has " + cells.size() + " cells and the header " + width + TableCells.COMMA_CLASH);
        }
        Stream<String> wanted = columns.length > 0 ? Arrays.stream(columns).mapToObj(cells::get) : cells.stream();
        rows.add(wanted.mapToDouble(TableCells::number).toArray());
        if (rows.size() > WeightedMap.MOST_MAPS || rows.get(0).length != rows.get(rows.size() - 1).length) {
            throw new InputException(
                    rows.size() > WeightedMap.MOST_MAPS
                            ? "a table may hold at most 1,000 maps"
                            : "some rows have a weight and others do not");
        }
    }

    private boolean isHeader(String line) {
        for (char candidate : TableCells.SEPARATORS) {
            List<String> cells = TableCells.split(line, candidate);
            Optional<int[]> found = TableCells.columns(cells, LETTERS);
            if (found.isPresent()) {
                IntStream weight = IntStream.range(0, cells.size())
                        .filter(i -> WEIGHT.matcher(cells.get(i)).matches())
                        .limit(1);
                columns = IntStream.concat(Arrays.stream(found.get()), weight).toArray();
                separator = candidate;
                width = cells.size();
                return true;
            }
        }
        return false;
    }

    /** The split that gives a whole row of numbers or, failing that, the most. Text after a lone semicolon is a comment. */
    private static List<String> bestSplit(String line) {
        List<String> best = List.of();
        for (char candidate : TableCells.SEPARATORS) {
            List<String> cells = TableCells.split(candidate == ';' ? line : line.split(";", 2)[0], candidate);
            cells = cells.stream().dropWhile(String::isEmpty).toList();
            if (cells.size() >= 6 && TableCells.countNumbers(cells) == cells.size()) {
                return cells;
            }
            best = TableCells.countNumbers(cells) > TableCells.countNumbers(best) ? cells : best;
        }
        return best;
    }

    private void finish(Path file, ColumnOrder order, ImportResult result) {
        Metadata metadata = new Metadata(Disk.stem(file), "", String.join("\n", titles), List.of("imported"));
        Consumer<String> notices = notice -> result.notices().add(file + ": " + notice);
        if (columns.length > 0 || rows.stream().allMatch(row -> row[1] == row[2])) {
            result.presets().add(FractintIfs.preset(metadata, rows, notices));
            return;
        }
        boolean swap = order == ColumnOrder.ACBD
                || (order != ColumnOrder.ABCD && Disk.extension(file).equals("dat"));
        if (order == ColumnOrder.BOTH) {
            for (boolean swapped : new boolean[] {swap, !swap}) {
                Metadata named = metadata.named(metadata.name() + " (" + name(swapped) + ")");
                result.presets().add(FractintIfs.preset(named, ordered(swapped), notices));
            }
            notices.accept("nothing in the table tells the order of its columns, so here are both");
            return;
        }
        result.presets().add(FractintIfs.preset(metadata, ordered(swap), notices));
        if (order == ColumnOrder.USUAL) {
            notices.accept(
                    "took the columns as " + name(swap) + "; if the figure looks wrong, use --columns " + name(!swap));
        }
    }

    private static String name(boolean swapped) {
        return swapped ? "acbd" : "abcd";
    }

    private List<double[]> ordered(boolean swap) {
        return rows.stream()
                .map(row -> {
                    double[] ordered = row.clone();
                    ordered[1] = row[swap ? 2 : 1];
                    ordered[2] = row[swap ? 1 : 2];
                    return ordered;
                })
                .toList();
    }
}
