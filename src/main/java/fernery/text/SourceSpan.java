package fernery.text;

import java.io.Serializable;

/**
 * The part of a line of code that an error is about. The line is identified by its text rather than its number, so the
 * span holds wherever blank lines are added, and lapses as soon as the line is edited.
 *
 * @param line the whole line, exactly as it was written
 * @param start the index of the first {@code char}, which is the line's length if something is missing at its end
 * @param end the index after the last {@code char}, or {@code start} if the parser knows only where the fault begins
 */
public record SourceSpan(String line, int start, int end) implements Serializable {
    public static SourceSpan at(String line, int index) {
        return new SourceSpan(line, index, index);
    }

    /** Returns the column at which the span starts, counted in code points from 1. */
    public int column() {
        return line.codePointCount(0, start) + 1;
    }
}
