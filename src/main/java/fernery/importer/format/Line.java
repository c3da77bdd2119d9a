package fernery.importer.format;

/**
 * A line of an imported text, or several that were joined.
 *
 * @param number its line in the whole text, counted from 1, or 0 if it has none
 */
public record Line(int number, String text) {}
