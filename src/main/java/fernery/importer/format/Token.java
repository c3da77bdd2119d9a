package fernery.importer.format;

import fernery.text.Decimal;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A piece of an imported text, such as an attribute, a key or a line, which knows its place and whether it was used.
 */
public final class Token {
    /** The key's or attribute's name, or the whole text of a piece that has none. */
    public final String name;

    public final String value;
    /** The line in the whole text, counted from 1. */
    public final int line;

    private boolean used;

    Token(String name, String value, int line) {
        this.name = name;
        this.value = value;
        this.line = line;
    }

    /** Returns a test for the tokens whose name matches a regular expression, in any letter case. */
    public static Predicate<Token> named(String regex) {
        Predicate<String> matches =
                Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
        return token -> matches.test(token.name);
    }

    /** Returns a test for the tokens whose name matches, and which have one of the values that change nothing. */
    public static Predicate<Token> neutral(String regex, String... values) {
        return named(regex).and(token -> Stream.of(values).anyMatch(token::is));
    }

    /** Records that the token has been accounted for, and returns it. */
    public Token use() {
        used = true;
        return this;
    }

    public boolean isUsed() {
        return used;
    }

    /** Returns whether the value is the given word or list of numbers, allowing for rounding. */
    public boolean is(String wanted) {
        List<String> words = words(value);
        List<String> others = words(wanted);
        return words.size() == others.size()
                && IntStream.range(0, words.size()).allMatch(i -> same(words.get(i), others.get(i)));
    }

    private static boolean same(String one, String other) {
        double difference =
                Numbers.parse(one).orElse(Double.NaN) - Numbers.parse(other).orElse(Double.NaN);
        return one.equalsIgnoreCase(other) || Math.abs(difference) < 1e-6;
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("\\s+", -1)).filter(word -> !word.isEmpty()).toList();
    }

    /** Parses the value as numbers that are separated by spaces. */
    public List<Double> numbers() {
        return parsed(words(value));
    }

    /** Parses the value as numbers that are separated by a character, such as a comma. */
    public List<Double> numbersBetween(char separator) {
        return parsed(words(value.replace(separator, ' ')));
    }

    private List<Double> parsed(List<String> words) {
        return words.stream()
                .map(word -> Numbers.parse(word)
                        .orElseThrow(() -> fault("has " + Spelling.quote(word) + ", which is not a number")))
                .toList();
    }

    /** Parses the value as exactly {@code count} numbers. */
    public List<Double> numbers(int count) {
        List<Double> given = numbers();
        if (given.size() != count) {
            throw fault("needs " + (count == 1 ? "one number" : count + " numbers") + ", not " + given.size());
        }
        return given;
    }

    public double number() {
        return numbers(1).get(0);
    }

    /** Parses the value as a number, keeping every digit. */
    public Decimal decimal() {
        return Decimal.parse(value).orElseThrow(() -> fault("must be a number, not " + Spelling.quote(value)));
    }

    /** Returns an error at the token's line, whose message is its name followed by {@code problem}. */
    public LineException fault(String problem) {
        return new LineException(line, name + " " + problem);
    }
}
