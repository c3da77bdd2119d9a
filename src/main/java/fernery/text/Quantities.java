package fernery.text;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and prints file sizes and lengths of time for people. A kB is 1,000 bytes, and an MB 1,000,000. */
public final class Quantities {
    private static final List<String> UNITS = List.of("bytes", "kB", "MB", "GB", "TB");
    private static final Pattern BYTES = Pattern.compile("(?i)([0-9][0-9.,]*|\\.[0-9]+)\\h*(?:([kmgt])b?|b|bytes?)?");

    private Quantities() {}

    /** Parses a size such as {@code 10MB}, {@code 1.5 MB} or {@code 500k}. A plain number counts bytes. */
    public static long parseBytes(String text) {
        Matcher parts = BYTES.matcher(text.strip());
        if (parts.matches()) {
            String prefix = Objects.requireNonNullElse(parts.group(2), " ").toLowerCase(Locale.ROOT);
            double bytes = Numbers.parseTyped(parts.group(1), true).orElse(0) * Math.pow(1000, " kmgt".indexOf(prefix));
            if (bytes >= 1) {
                return Math.round(bytes);
            }
        }
        throw new InputException("must read like 10MB or 500kB, not " + Spelling.quote(text));
    }

    /** Returns a size such as "9.6 MB", with at most so many significant digits. */
    public static String bytes(double count, int digits) {
        double rounded = Double.parseDouble(Numbers.rounded(Math.max(0, count), digits));
        int unit = (int) Math.min(UNITS.size() - 1, Math.log10(Math.max(1, rounded)) / 3);
        return Numbers.readable(rounded / Math.pow(1000, unit), digits) + " " + UNITS.get(unit);
    }

    /** Returns a rough length of time, such as "40 s", "12 min" or "3 h 20 min". */
    public static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 89) {
            return (long) Math.max(1, Math.ceil(seconds)) + " s";
        } else if (minutes < 60) {
            return minutes + " min";
        }
        return minutes < 48 * 60
                ? minutes / 60 + " h " + minutes % 60 + " min"
                : Numbers.count(Math.rint(seconds / 86_400)) + " days";
    }
}
