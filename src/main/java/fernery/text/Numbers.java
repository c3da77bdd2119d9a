package fernery.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads and prints numbers the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+");

    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}(?:,[0-9]{3}){1,5}");

    private static final Pattern VULGAR = Pattern.compile("[-+−]?[¼-¾⅐-⅞]");
    private static final double LONGEST_COUNT = 1e13;

    private Numbers() {}

    /** A finite number as people type it: {@code -0.5}, {@code −0,5}, {@code .5} or {@code 1e-3}. */
    public static OptionalDouble parse(String text) {
        double value = normalized(text).map(Double::parseDouble).orElse(Double.NaN);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The same text as Java reads it, if it is a number. */
    static Optional<String> normalized(String text) {
        return Optional.of(text.strip().replace('−', '-').replace('–', '-').replace(',', '.'))
                .filter(plain -> DECIMAL.matcher(plain).matches());
    }

    /** The same, or a fraction such as {@code 1/3} or {@code ½}, or a percentage. */
    public static OptionalDouble parseRatio(String text) {
        String plain =
                (VULGAR.matcher(text).matches() ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text).strip();
        String[] parts = plain.endsWith("%")
                ? new String[] {plain.substring(0, plain.length() - 1), "100"}
                : plain.split("[/⁄]", -1);
        if (parts.length != 2) {
            return parse(plain);
        }
        double value = parse(parts[0]).orElse(Double.NaN) / parse(parts[1]).orElse(Double.NaN);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /**
     * A number that someone typed, perhaps as Fernery prints it: in {@code 1,000} and {@code 2,500,000} the commas group
     * thousands. In {@code 2,500} the comma does so only if the number is a count.
     */
    public static OptionalDouble parseTyped(String text, boolean count) {
        return parse(ungrouped(text, count));
    }

    static String ungrouped(String text, boolean count) {
        String plain = text.strip();
        boolean grouped = GROUPED.matcher(plain).matches() && (count || plain.endsWith(",000") || plain.length() > 7);
        return grouped ? plain.replace(",", "") : plain;
    }

    /** Text that reads back as exactly this number; a whole number has no decimal point. */
    public static String exact(double value) {
        return isWhole(value)
                ? Long.toString((long) value)
                : Double.toString(value).replace('E', 'e');
    }

    /** The number to so many significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean extreme = value != 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e12);
        return extreme ? rounded.toString().replace("E+", "e").replace('E', 'e') : rounded.toPlainString();
    }

    /** A count for people: {@code 16,384}, or {@code 1.27e30} when it is too long to read. */
    public static String count(double count) {
        if (Double.isInfinite(count)) {
            return "over 1e308";
        }
        return count < LONGEST_COUNT ? String.format(Locale.ROOT, "%,d", Math.round(count)) : rounded(count, 3);
    }

    /** Any number for people, to so many significant digits. From 1,000 up, a whole one is written as a count is. */
    public static String readable(double value, int digits) {
        String text = rounded(value, digits);
        boolean whole = isWhole(value) || text.matches("-?[0-9]+|.*e[0-9]+");
        return whole && Math.abs(value) >= 1000 && Math.abs(value) < LONGEST_COUNT ? count(value) : text;
    }

    /** Whether the value is an integer small enough for a double to hold exactly. */
    public static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15;
    }
}
