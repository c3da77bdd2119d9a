package fernery.importer.ifs;

import fernery.importer.format.TableCells;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The header row of an IFS table.
 *
 * @param headings the column headings as written
 * @param names the canonical name of each column, as from {@link ColumnOrder#canonicalName}; empty for an unknown
 *     column
 */
record TableHeader(List<String> headings, List<String> names, char separator) {

    private static final List<String> LETTERS = List.of("a", "b", "c", "d", "e", "f");
    private static final Pattern TITLE_WORD =
            Pattern.compile("(?i).*\\b(?:the|of|for|from|by|with|and|in|my|is|are|ifs)\\b.*");

    /**
     * Parses a line as a header, or returns empty if it does not name all the coefficients of a map.
     *
     * @param letters the letters used for a to f, if equations in the text define them
     */
    static Optional<TableHeader> find(String line, Optional<List<String>> letters) {
        return TableCells.SEPARATORS.stream()
                .map(separator -> of(headings(line, separator), separator, letters))
                .filter(header -> ColumnOrder.isComplete(header.names))
                .findFirst();
    }

    private static List<String> headings(String line, char separator) {
        String plain = line.replaceAll("(?i)\\h\\((%|°|deg\\w*|rad\\w*)\\)", "($1)");
        return TableCells.split(plain, separator).stream()
                .dropWhile(String::isEmpty)
                .toList();
    }

    static TableHeader of(List<String> headings, char separator, Optional<List<String>> letters) {
        List<String> names = new ArrayList<>();
        for (String heading : headings) {
            int stated =
                    letters.orElse(List.of()).indexOf(Spelling.fold(heading).replaceAll("[_{}]", ""));
            String name = stated >= 0 ? LETTERS.get(stated) : ColumnOrder.canonicalName(heading);
            names.add(names.contains(name) || (stated < 0 && letters.isPresent() && !name.equals("p")) ? "" : name);
        }
        // A first column headed w numbers the maps (w1, w2 and so on). Anywhere else, w is the weight.
        int w = headings.stream().map(Spelling::fold).toList().lastIndexOf("w");
        if (w > 0 && !names.contains("p") && names.get(w).isEmpty()) {
            names.set(w, "p");
        }
        return new TableHeader(headings, List.copyOf(names), separator);
    }

    /**
     * Returns whether an unrecognised line looks like a header, with about one word per column. Such a line must not be
     * skipped as a title.
     */
    static boolean looksLikeHeader(String line, int columns) {
        return !TITLE_WORD.matcher(line).matches()
                && TableCells.SEPARATORS.stream()
                        .map(separator -> headings(line, separator).stream()
                                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                                .toList())
                        .anyMatch(cells -> cells.size() >= Math.min(6, columns) && cells.size() <= columns + 2);
    }

    boolean isInRadians() {
        return headings.stream().anyMatch(heading -> Spelling.fold(heading).contains("rad"));
    }

    /**
     * Returns the row's cells aligned with the headings, skipping any leading label or row number that has no heading.
     */
    List<String> cellsOf(TableRow row, boolean numbered) {
        List<String> own = TableCells.split(row.text(), separator);
        List<String> cells = own.size() < 6 ? row.cells() : own;
        int last = IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty())
                .max()
                .orElseThrow();
        int labels = (int) names.stream().takeWhile(String::isEmpty).count();
        TableRow split = new TableRow(row.line(), row.text(), cells);
        // A leading non-numeric cell may be a label or a malformed number. If the row is as wide as a header with label
        // columns, only those columns count as labels.
        int leading = labels > 0 && cells.size() == names.size() ? Math.min(labels, split.first()) : split.first();
        int unheaded = leading + (numbered ? 1 : 0) - labels;
        int offset = Math.max(-labels, Math.min(unheaded, cells.size() - 1 - last));
        if (cells.size() - offset <= last) {
            throw new InputException("this row has " + cells.size() + " cells and the header " + names.size());
        }
        if (cells.size() - offset > names.size() + 1
                && separator == ','
                && split.rest().isEmpty()) {
            throw new InputException(
                    "this row has " + cells.size() + " cells and the header " + names.size() + TableCells.COMMA_CLASH);
        }
        return Stream.concat(
                        Collections.nCopies(Math.max(0, -offset), "").stream(),
                        cells.stream().skip(Math.max(0, offset)))
                .toList();
    }
}
