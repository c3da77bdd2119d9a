package fernery.importer.ifs;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.text.InputException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * IFS maps in a table or as equations.
 *
 * @param order the order of the columns, as far as the user has given it
 */
public record TableFormat(ColumnOrder order) implements ImportFormat {
    private static final Pattern COLUMN = Pattern.compile("(?m)^[^\\w\\n]{0,9}+[a-f][\\h=:|,\\[(]++[-−]?[0-9.]");

    @Override
    public String name() {
        return "a table of IFS maps";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.IFS, ImportKind.FLAME);
    }

    @Override
    public Score score(TextSource source) {
        List<TableRow> rows = source.head()
                .lines()
                .limit(200)
                .filter(line -> line.length() < 4000)
                .map(line -> TableRow.of(0, line))
                .toList();
        boolean hasMaps = MapEquations.occurIn(source.head())
                || COLUMN.matcher(source.head()).results().count() >= 6
                || rows.stream().anyMatch(row -> row.numbers().size() >= 6);
        if (hasMaps) {
            return Score.PARTS;
        }
        // The scanner also finds maps in columns, and in the brackets of source code.
        return Score.TRACE.when(rows.stream().anyMatch(TableRow::isData)
                || InputException.attempt(() -> TableScanner.scan(TextSource.pasted(source.head()), notice -> {}))
                        .filter(scanner -> !scanner.blocks.isEmpty())
                        .isPresent());
    }

    @Override
    public void read(TextSource source, Report report) {
        IfsTable.read(source, order, report);
    }
}
