package fernery.importer.ifs;

import fernery.formula.Angles;
import fernery.importer.format.Markup;
import fernery.importer.format.TableCells;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One line of an IFS table, split into cells.
 *
 * @param line the line number, counted from 1
 * @param text the line without its comment
 */
record TableRow(int line, String text, List<String> cells) {

    /** The fewest numbers that make a line a data row. A line with fewer may be a title. */
    private static final int FEWEST = 3;

    /**
     * Splits a line by the first separator that gives six consecutive numbers, or else by the one that gives most
     * numbers.
     */
    static TableRow of(int line, String text) {
        TableRow best = new TableRow(line, text, List.of(text));
        for (char separator : TableCells.SEPARATORS) {
            // Unless it is the separator, a semicolon starts a comment, so begin a new cell there.
            TableRow row = new TableRow(
                    line,
                    text,
                    TableCells.split(separator == ';' ? text : text.replaceFirst(";", separator + ";"), separator));
            if (row.numbers().size() >= 6) {
                return row;
            }
            best = TableCells.countNumbers(row.cells) > TableCells.countNumbers(best.cells) ? row : best;
        }
        return best;
    }

    private static boolean isValue(String cell) {
        return TableCells.isNumber(cell)
                || (cell.matches(".{1,20}")
                        && Angles.hasUnit(cell)
                        && Angles.parse(cell).isPresent());
    }

    int first() {
        return (int) cells.stream().takeWhile(cell -> !isValue(cell)).count();
    }

    String label() {
        return String.join(" ", cells.subList(0, first())).strip();
    }

    /** Returns the consecutive numeric cells that follow any label. */
    List<String> numbers() {
        return cells.stream().skip(first()).takeWhile(TableRow::isValue).toList();
    }

    boolean isData() {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        long count = TableCells.countNumbers(filled);
        return numbers().size() >= 6 || (count >= FEWEST && 2 * count > filled.size());
    }

    /** Returns the cells that follow {@link #numbers}. */
    List<String> rest() {
        return cells.subList(first() + numbers().size(), cells.size());
    }

    /** Returns the text of the non-numeric cells: the row's label and remark. */
    String words() {
        return cells.stream()
                .filter(cell -> !isValue(cell))
                .map(Markup::words)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
