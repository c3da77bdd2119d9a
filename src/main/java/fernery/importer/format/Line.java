package fernery.importer.format;

import java.util.regex.Pattern;

/**
 * A line of an imported text, or several that were joined.
 *
 * @param number its line in the whole text, counted from 1, or 0 if it has none
 */
public record Line(int number, String text) {
    /** Replaces each match with a space and its line ends, so that the later lines keep their numbers. */
    public static String blankedOut(Pattern pattern, String text) {
        return pattern.matcher(text).replaceAll(found -> " " + found.group().replaceAll("[^\\n]", ""));
    }
}
