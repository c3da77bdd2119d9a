package fernery.importer.ifs;

import fernery.formula.Angles;
import fernery.geometry.Affine;
import fernery.importer.format.TableCells;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts the rows of one IFS table to arrays of a, b, c, d, e, f and an optional weight. */
final class MapRows {

    private final String place;
    private final List<TableRow> rows;
    private final Consumer<String> notices;

    /** Whether the first column holds row numbers, counting from 0 or 1. */
    private final boolean numbered;

    MapRows(String place, List<TableRow> rows, Consumer<String> notices) {
        this.place = place;
        this.rows = rows;
        this.notices = notices;
        numbered = rows.stream().allMatch(row -> row.numbers().size() > 6)
                && (countsFrom(1, rows.size() > 1 || rows.get(0).numbers().size() > 7)
                        || countsFrom(0, rows.size() > 2));
    }

    private boolean countsFrom(int first, boolean enough) {
        return enough
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).numbers().get(0).matches((first + i) + "\\.?"));
    }

    /** Returns how many numbers the first row has, not counting a row number. */
    int width() {
        return rows.get(0).numbers().size() - (numbered ? 1 : 0);
    }

    List<double[]> under(TableHeader header) {
        List<String> names = new ArrayList<>(header.names());
        List<List<String>> cells = each(row -> header.cellsOf(row, numbered));
        IntPredicate filled =
                column -> cells.stream().allMatch(row -> column < row.size() && TableCells.isNumber(row.get(column)));
        if (!names.contains("p") && filled.test(names.size())) {
            notices.accept("the last column has no heading, and was taken for the weights");
            names.add("p");
        }
        IntStream.range(
                        numbered ? 1 : 0,
                        cells.stream().mapToInt(List::size).max().orElse(0))
                .filter(column -> column >= names.size() || names.get(column).isEmpty())
                .filter(column ->
                        cells.stream().anyMatch(row -> column < row.size() && TableCells.isNumber(row.get(column))))
                .filter(column ->
                        column <= names.size() && (column == 0 || filled.test(column - 1) || filled.test(column)))
                .forEach(column -> notices.accept("the numbers in column " + (column + 1) + " were not used"));
        return maps(cells, names, header.isInRadians());
    }

    List<double[]> in(ColumnOrder order) {
        List<List<String>> cells = each(row -> {
            List<String> numbers =
                    row.numbers().subList(numbered ? 1 : 0, row.numbers().size());
            // Text after the numbers is a remark, unless it is an empty cell or looks like a malformed number. Parsing
            // it then throws the error.
            row.rest().stream()
                    .findFirst()
                    .filter(cell -> cell.matches("|[^#;]{0,2}[0-9].*"))
                    .ifPresent(TableCells::number);
            if (numbers.size() != 6 && numbers.size() != 7) {
                throw new InputException("a map is six or seven numbers, but this row has " + numbers.size()
                        + (numbers.size() > 7 && row.text().contains(",") ? TableCells.COMMA_CLASH : ""));
            } else if (numbers.size() != width()) {
                throw new InputException("some rows have a weight and others do not");
            } else if (numbers.size() < order.names().size()) {
                throw new InputException("this row has six numbers, but the columns are given as " + order);
            }
            return numbers;
        });
        if (numbered) {
            notices.accept("the first column was taken for the numbers of the maps");
        }
        return maps(cells, order.completed().subList(0, width()), false);
    }

    private <T> List<T> each(Function<TableRow, T> reader) {
        return rows.stream().map(row -> at(row, () -> reader.apply(row))).toList();
    }

    private <T> T at(TableRow row, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw e.at(place + ":" + row.line());
        }
    }

    private List<double[]> maps(List<List<String>> cells, List<String> names, boolean saidRadians) {
        boolean polar = !names.contains("a");
        List<String> wanted = Stream.of((polar ? "r θ φ s e f p" : "a b c d e f p").split(" ", -1))
                .filter(names::contains)
                .toList();
        boolean radians = polar && (saidRadians || looksLikeRadians(cells, names));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> at(
                        rows.get(i),
                        () -> wanted.stream()
                                .mapToDouble(name ->
                                        number(cells.get(i).get(names.indexOf(name)), "θφ".contains(name), radians))
                                .toArray()))
                .map(row -> polar ? fromPolar(row) : row)
                .toList();
    }

    private boolean looksLikeRadians(List<List<String>> cells, List<String> names) {
        double[] angles = cells.stream()
                .flatMap(row -> Stream.of(row.get(names.indexOf("θ")), row.get(names.indexOf("φ"))))
                .flatMapToDouble(cell -> Numbers.parse(cell).stream())
                .filter(angle -> angle != 0)
                .toArray();
        boolean radians = Arrays.stream(angles).allMatch(angle -> Math.abs(angle) < 2 * Math.PI + 0.01)
                && Arrays.stream(angles).anyMatch(angle -> !Numbers.isWhole(2 * angle));
        if (angles.length > 0) {
            notices.accept(
                    "took θ and φ to be in " + (radians ? "radians; write ° after them for degrees" : "degrees"));
        }
        return radians;
    }

    private static double number(String cell, boolean angle, boolean radians) {
        if (angle && Angles.hasUnit(cell)) {
            return Angles.parse(cell).orElseGet(() -> TableCells.number(cell));
        }
        return angle && radians ? Math.toDegrees(TableCells.number(cell)) : TableCells.number(cell);
    }

    /** Converts a row that begins r, θ, φ, s to matrix form: a = r cos θ, b = -s sin φ, c = r sin θ, d = s cos φ. */
    private static double[] fromPolar(double[] row) {
        Affine theta = Affine.rotation(row[1]);
        Affine phi = Affine.rotation(row[2]);
        double[] map = row.clone();
        map[0] = row[0] * theta.a();
        map[1] = row[3] * phi.b();
        map[2] = row[0] * theta.c();
        map[3] = row[3] * phi.d();
        return map;
    }
}
