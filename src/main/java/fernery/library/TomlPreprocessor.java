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
 * Prepares TOML text for the parser. It removes comments and blank lines, since the parser takes quadratic time on long
 * runs of them, and any Markdown code fences that were pasted with the text.
 *
 * <p>A number that the parser would round or reject is replaced by an inline table that holds its digits as a string,
 * under the key {@link #EXACT}.
 */
final class TomlPreprocessor {
    static final String EXACT = "exact-number";

    private static final Pattern NUMBER = Pattern.compile(
            "[-+]?+(?:0|[1-9][0-9_]*+)(?:\\.[0-9][0-9_]*+)?+(?:[eE][-+]?+[0-9][0-9_]*+)?+(?=\\h*+(?:[,\\]}#\\r\\n]|$))");

    /**
     * The limit on characters outside strings, not counting spaces. It is more than a preset with 1,000 maps needs, and
     * about what the parser reads in a second.
     */
    private static final int MAX_SYNTAX = 250_000;

    private static final int MAX_LINES = 50_000;

    /**
     * The most characters of one number that count toward {@link #MAX_SYNTAX}, since further digits cost the parser
     * little.
     */
    private static final int COUNTED_DIGITS = 6;

    private final String text;
    private final Matcher numeral;
    private final StringBuilder kept = new StringBuilder();
    /** The original line number of each line in the output. */
    private final List<Integer> originalLines = new ArrayList<>();

    /** The comments that were removed, keyed by original line number. */
    final NavigableMap<Integer, String> comments = new TreeMap<>();

    private int number;
    private boolean blank = true;
    private int syntax;

    /** Prepares a text whose first line has the number {@code firstLine}. */
    TomlPreprocessor(String text, int firstLine) {
        this.text = text;
        number = firstLine;
        numeral = NUMBER.matcher(text);
        for (int at = 0; at < text.length(); ) {
            at = read(at);
            if (syntax > MAX_SYNTAX || originalLines.size() > MAX_LINES) {
                throw new InputException(
                        "it has more than the limit of 250,000 characters of keys and numbers, or 50,000 lines");
            }
        }
        originalLines.add(number);
    }

    String text() {
        return kept.toString();
    }

    /** Converts a line number in the output to one in the original text. Both count from 1. */
    int original(int line) {
        return originalLines.get(Math.min(line, originalLines.size()) - 1);
    }

    /** Consumes the comment, string, number or single character at index {@code at}, and returns the index after it. */
    private int read(int at) {
        char letter = text.charAt(at);
        if (letter == '#' || (blank && text.startsWith("```", at))) {
            int end = text.indexOf('\n', at);
            end = end < 0 ? text.length() : end;
            if (letter == '#' && comments.size() < MAX_LINES) {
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
        // A multi-line string may end with quotation marks just before its closing delimiter.
        while (quote.length() == 3 && text.startsWith(quote, at + 1)) {
            at++;
        }
        int end = Math.min(text.length(), at + quote.length());
        for (int i = start; i < end && originalLines.size() <= MAX_LINES; i++) {
            keep(text.charAt(i));
        }
        syntax++;
        return end;
    }

    private void keep(char letter) {
        kept.append(letter);
        blank = letter == '\n';
        if (blank) {
            originalLines.add(number++);
        }
    }
}
