package fernery.importer.format;

import fernery.formula.Complex;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the lines of a table into cells and parses their numbers, for any of the common separators. */
public final class TableCells {
    /**
     * The cell separators, in the order to try them. The comma follows the semicolon and tab, since it may be a decimal
     * comma. The space matches any run of spaces and tabs.
     */
    public static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', ' ');

    /** A hint appended to the error message for a comma-separated row with too many cells. */
    public static final String COMMA_CLASH = "; commas cannot be both separators and decimal marks";

    /**
     * Matches the error values of spreadsheets and R, such as {@code NaN} and {@code #DIV/0!}. A row with one is
     * treated as invalid data, never as a title or a comment.
     */
    private static final Pattern ERROR_VALUE =
            Pattern.compile("(?i)[-+]?inf(inity)?|nan|n/?a|#n/a|#[a-z/0]+[!?]|#{3,}+(?=[;,\\t])");

    private static final Pattern COMMENT = Pattern.compile("#++(?!\\()|//|/\\*");

    private TableCells() {}

    /** Splits a line into cells, removing quotes, surrounding spaces and trailing empty cells. */
    public static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= line.length(); at++) {
            char letter = at < line.length() ? line.charAt(at) : separator;
            quoted = at < line.length() && quoted != (letter == '"');
            if (!quoted
                    && (letter == separator
                            || (separator == ' ' && (letter == '\t' || Character.isSpaceChar(letter))))) {
                String cell = line.substring(from, at)
                        .replace('"', ' ')
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ')
                        .strip();
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(separator == ' ' && cell.endsWith(",") ? cell.substring(0, cell.length() - 1) : cell);
                }
                from = at + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** Returns whether a line holds no data: it is blank, has only separators, or is a comment or a Markdown fence. */
    public static boolean hasNoData(String line) {
        String start = line.stripLeading();
        return (start.startsWith("#") && !ERROR_VALUE.matcher(start).lookingAt())
                || start.startsWith("```")
                || line.chars().allMatch(letter -> " \t;,|\"\u00a0".indexOf(letter) >= 0);
    }

    public static long countNumbers(List<String> cells) {
        return cells.stream().filter(TableCells::isNumber).count();
    }

    public static boolean isNumber(String cell) {
        return value(cell).isPresent() || ERROR_VALUE.matcher(cell).matches();
    }

    /** Parses a cell as a number, a ratio, or an expression with a square root, such as √3/4. */
    public static OptionalDouble value(String cell) {
        return cell.contains("√") || cell.contains("sqrt")
                ? InputException.attempt(() -> Complex.parse(cell)).stream()
                        .filter(root -> root.im() == 0)
                        .mapToDouble(Complex::re)
                        .findFirst()
                : Numbers.parseRatio(cell);
    }

    /** Returns the line without any trailing comment. A spreadsheet error such as {@code #N/A} is not a comment. */
    public static String withoutComment(String line) {
        Matcher mark = COMMENT.matcher(line);
        while (mark.find()) {
            if (!ERROR_VALUE.matcher(line).region(mark.start(), line.length()).lookingAt()) {
                return line.substring(0, mark.start());
            }
        }
        return line;
    }

    public static double number(String cell) {
        return value(cell)
                .orElseThrow(() -> new InputException(
                        cell.isEmpty()
                                ? "a cell is empty"
                                : Spelling.quote(cell) + " is not a finite number"
                                        + (cell.matches("-?[0-9]{1,3}([., ][0-9]{3})+[.,][0-9]+")
                                                ? "; leave out the thousands separator"
                                                : "")));
    }

    /** Returns the column index of each of {@code names} in the header {@code cells}, or empty if any is missing. */
    public static Optional<int[]> columns(List<String> cells, List<String> names) {
        List<String> header =
                cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        return header.containsAll(names)
                ? Optional.of(names.stream().mapToInt(header::indexOf).toArray())
                : Optional.empty();
    }
}
