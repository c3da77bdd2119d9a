package fernery.importer.points;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Markup;
import fernery.importer.format.Report;
import fernery.importer.format.TableCells;
import fernery.importer.format.TextSource;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads points from a table with the columns x and y, or with just two columns of numbers. */
public final class PointTable implements ImportFormat {
    private static final int LINES_TO_HEADER = 40;

    private static final List<String> AXES = List.of("x", "y");

    /** Matches a plausible column name, so that an arbitrary line with a comma is not mistaken for a header. */
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}._ ]*+");

    private static final Pattern TWO_NUMBERS = Pattern.compile("\\b[0-9][0-9.]*+[^0-9]++\\b[0-9]");

    /**
     * The layout of a table of points.
     *
     * @param x the index of the x column
     * @param y the index of the y column
     * @param width the number of columns
     * @param firstLine the line on which the data begins, counted from 1
     * @param axes the headings of the x and y columns, in lower case
     * @param unused the headings of the other columns
     */
    private record Layout(
            char separator,
            int x,
            int y,
            int width,
            int firstLine,
            boolean headed,
            List<String> axes,
            List<String> unused) {}

    @Override
    public String name() {
        return "a table of points";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.POINTS);
    }

    @Override
    public Score score(TextSource source) {
        // Two numbers further down may be part of any text.
        return layout(source.head())
                .map(layout -> layout.headed() || layout.firstLine() == 1 ? Score.LAYOUT : Score.FRAGMENT)
                .orElse(Score.NONE);
    }

    private static Optional<Layout> layout(String head) {
        List<String> lines = head.lines().limit(LINES_TO_HEADER).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (TableCells.SEPARATORS.stream()
                    .anyMatch(separator -> TableCells.countNumbers(TableCells.split(line, separator)) > 4)) {
                break;
            }
            List<String> below = lines.stream()
                    .skip(i + 1L)
                    .filter(row -> !TableCells.hasNoData(row))
                    .limit(2)
                    .toList();
            for (char separator : TableCells.SEPARATORS) {
                List<String> cells = cells(line, separator);
                if (cells.size() == 2 && TableCells.countNumbers(cells) == 2) {
                    return Optional.of(new Layout(separator, 0, 1, 2, i + 1, false, AXES, List.of()));
                }
                // NumPy writes its header as a comment.
                Optional<Layout> headed =
                        headed(TableCells.split(line.replaceFirst("^\\h*+#", ""), separator), separator, below, i + 2);
                if (headed.isPresent()) {
                    return headed;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Layout> headed(List<String> headings, char separator, List<String> rows, int firstLine) {
        char own = Stream.concat(Stream.of(separator), TableCells.SEPARATORS.stream())
                .filter(each -> !rows.isEmpty() && TableCells.countNumbers(cells(rows.get(0), each)) >= 2)
                .findFirst()
                .orElse(separator);
        // R's write.table begins each row with a name or number, in a column that has no heading.
        boolean named = !rows.isEmpty()
                && IntStream.range(0, rows.size()).allMatch(row -> {
                    List<String> cells = cells(rows.get(row), own);
                    return cells.size() == headings.size() + 1
                            && (rows.get(row).startsWith("\"")
                                    || !TableCells.isNumber(cells.get(0))
                                    || (own != ',' && cells.get(0).equals(String.valueOf(row + 1))));
                });
        int offset = named ? 1 : 0;
        List<String> filled =
                headings.stream().filter(heading -> !heading.isEmpty()).toList();
        List<String> wanted = filled.equals(List.of("V1", "V2")) || (named && areTwoOtherNames(filled))
                ? filled.stream()
                        .map(heading -> heading.toLowerCase(Locale.ROOT))
                        .toList()
                : AXES;
        // In a space-separated line, "x" and "y" could be words of a title, so a longer header must have enough numbers
        // below it.
        return TableCells.columns(headings, wanted)
                .filter(columns -> separator != ' '
                        || headings.size() <= 2
                        || (!rows.isEmpty()
                                && TableCells.countNumbers(cells(rows.get(0), own))
                                        >= Math.max(2, headings.size() - 1)))
                .map(columns -> new Layout(
                        own,
                        columns[0] + offset,
                        columns[1] + offset,
                        headings.size() + offset,
                        firstLine,
                        true,
                        wanted,
                        filled.stream()
                                .filter(heading -> !wanted.contains(heading.toLowerCase(Locale.ROOT)))
                                .toList()));
    }

    private static boolean areTwoOtherNames(List<String> headings) {
        return headings.size() == 2
                && TableCells.columns(headings, AXES).isEmpty()
                && TableCells.countNumbers(headings) == 0
                && headings.stream().allMatch(NAME.asMatchPredicate());
    }

    /** Splits a line into cells, ignoring brackets around the point and any trailing comment. */
    private static List<String> cells(String line, char separator) {
        boolean plain = line.chars().noneMatch(letter -> "#/([".indexOf(letter) >= 0);
        return TableCells.split(
                plain ? line : TableCells.withoutComment(line).replaceAll("[(\\[]|[)\\]]++,?", " "), separator);
    }

    @Override
    public void read(TextSource source, Report report) throws IOException {
        String head = source.head();
        Layout layout = layout(head)
                .orElseThrow(() -> new InputException("it has no columns x and y, and no rows of two numbers"));
        int number = 1;
        try (BufferedReader reader = source.open();
                DotCollector dots = new DotCollector()) {
            try {
                // Reject a huge file early, by estimating its line count from its head. The estimate is halved, since
                // later lines may be longer or the characters two bytes each.
                DotCollector.requireAtMost(
                        (double) source.size() / head.length() * head.lines().count() / 2);
                PointLines lines = new PointLines(reader);
                for (String line = lines.next(); line != null; line = lines.next(), number++) {
                    if (number >= layout.firstLine() && !TableCells.hasNoData(line)) {
                        row(cells(line, layout.separator()), layout, dots);
                    }
                }
            } catch (InputException e) {
                throw e.at(source.place() + ":" + number);
            }

            // The lines above the data, including a header other than plain "x y", become the preset's credit.
            String above = head.lines()
                    .limit(layout.firstLine() - 1L)
                    .map(Markup::words)
                    .filter(words -> !words.isEmpty() && !words.matches("(?i)\\W*x\\W+y\\W*"))
                    .collect(Collectors.joining("\n"));
            reportColumns(layout, above, report::notice);
            report.add(dots.preset(source, above));
        }
    }

    private static void reportColumns(Layout layout, String above, Consumer<String> notices) {
        if (!layout.axes().equals(AXES)) {
            notices.accept("took the columns " + quoted(layout.axes()) + " as x and y");
        }
        if (!layout.unused().isEmpty()) {
            notices.accept("only x and y were used, not " + quoted(layout.unused()));
        }
        List<String> numbered = above.lines().filter(TWO_NUMBERS.asPredicate()).toList();
        if (!numbered.isEmpty()) {
            notices.accept("not used as data, but kept in the preset's credit: " + quoted(numbered));
        }
    }

    private static String quoted(List<String> texts) {
        return Spelling.listed(texts.stream().map(Spelling::quote).toList(), 4);
    }

    private static void row(List<String> cells, Layout layout, DotCollector dots) throws IOException {
        if (cells.size() > layout.width() || cells.size() <= Math.max(layout.x(), layout.y())) {
            throw new InputException("the row " + Spelling.quote(String.join(" ", cells)) + " has " + cells.size()
                    + " cells and the first has " + layout.width()
                    + (cells.size() > layout.width() && layout.separator() == ',' ? TableCells.COMMA_CLASH : ""));
        }
        dots.add(0, TableCells.number(cells.get(layout.x())));
        dots.add(1, TableCells.number(cells.get(layout.y())));
    }
}
