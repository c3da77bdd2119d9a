package fernery.library;

import fernery.text.Decimal;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A TOML text without its comments and blank lines, on long runs of which the parser takes quadratic time, and without
 * the fences of a Markdown page that it was copied from. A number that the parser would round or refuse is put in a
 * table, as the text of {@link #EXACT}.
 */
final class TomlPreprocessor {
    static final String EXACT = "exact-number";

    private static final Pattern NUMBER = Pattern.compile(
            "[-+]?+(?:0|[1-9][0-9_]*+)(?:\\.[0-9][0-9_]*+)?+(?:[eE][-+]?+[0-9][0-9_]*+)?+(?=\\h*+(?:[,\\]}#\\r\\n]|$))");

    /** Characters outside strings and blanks: more than 1,000 maps need, and about what the parser reads in a second. */
    private static final int MOST_SYNTAX = 250_000;

    private static final int MOST_LINES = 50_000;

    /** A number's further characters cost the parser little. */
    private static final int COUNTED_DIGITS = 6;

    private final String text;
    private final Matcher numeral;
    private final StringBuilder kept = new StringBuilder();
    /** For each line that is kept, its number in the whole text. */
    private final List<Integer> numbers = new ArrayList<>();

    /** By the number of their line. */
    final NavigableMap<Integer, String> comments = new TreeMap<>();

    private int number = 1;
    private boolean blank = true;
    private int syntax;

    TomlPreprocessor(String text) {
        this.text = text;
        numeral = NUMBER.matcher(text);
        for (int at = 0; at < text.length(); ) {
            at = read(at);
            if (syntax > MOST_SYNTAX || numbers.size() > MOST_LINES) {
                throw new InputException(
                        "it has more than the limit of 250,000 characters of keys and numbers, or 50,000 lines");
            }
        }
        numbers.add(number);
    }

    String text() {
        return kept.toString();
    }

    /** The number in the whole text of a line that was kept, both counted from 1. */
    int original(int line) {
        return numbers.get(Math.min(line, numbers.size()) - 1);
    }

    /** Takes whatever starts here, and returns where it ends. */
    private int read(int at) {
        char letter = text.charAt(at);
        if (letter == '#' || (blank && text.startsWith("```", at))) {
            int end = text.indexOf('\n', at);
            end = end < 0 ? text.length() : end;
            if (letter == '#' && comments.size() < MOST_LINES) {
                comments.put(number, text.substring(at, end).stripTrailing());
            }
            return end;
        } else if (letter == '"' || letter == '\'') {
            return string(
                    at,
                    String.valueOf(letter)
                            .repeat(text.startsWith(String.valueOf(letter).repeat(3), at) ? 3 : 1));
        } else if (isNumberAt(at)) {
            return number(numeral.group());
        } else if (letter == '\n' && blank) {
            number++;
        } else if (!blank || " \t\r".indexOf(letter) < 0) {
            syntax += letter == ' ' ? 0 : 1;
            keep(letter);
        }
        return at + 1;
    }

    private boolean isNumberAt(int at) {
        return at > 0
                && "=[, \t\n".indexOf(text.charAt(at - 1)) >= 0
                && numeral.region(at, text.length()).lookingAt();
    }

    private int number(String written) {
        String digits = written.replace("_", "");
        boolean exact = isLong(digits);
        (exact ? "{" + EXACT + "='" + digits + "'}" : written).chars().forEach(part -> keep((char) part));
        syntax += exact ? EXACT.length() : Math.min(COUNTED_DIGITS, written.length());
        return numeral.end();
    }

    private static boolean isLong(String digits) {
        return !digits.matches("[-+]?[0-9]{1,18}")
                && Decimal.parse(digits)
                        .filter(value -> !value.isDouble() || digits.matches("[-+0-9]+"))
                        .isPresent();
    }

    private int string(int start, String quote) {
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at) && (quote.length() == 3 || text.charAt(at) != '\n')) {
            at += quote.charAt(0) == '"' && text.charAt(at) == '\\' ? 2 : 1;
        }
        // A string of several lines may end in quotes of its own.
        while (quote.length() == 3 && text.startsWith(quote, at + 1)) {
            at++;
        }
        int end = Math.min(text.length(), at + quote.length());
        for (int i = start; i < end && numbers.size() <= MOST_LINES; i++) {
            keep(text.charAt(i));
        }
        syntax++;
        return end;
    }

    private void keep(char letter) {
        kept.append(letter);
        blank = letter == '\n';
        if (blank) {
            numbers.add(number++);
        }
    }
}
