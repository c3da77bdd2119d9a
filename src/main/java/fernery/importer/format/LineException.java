package fernery.importer.format;

import fernery.text.InputException;
import java.util.function.Supplier;

/** Thrown for a fault on a known line of an imported text. {@link Report} adds the file and the entry's name. */
public final class LineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The line in the whole text, counted from 1. */
    final int line;

    public LineException(int line, String message) {
        super(message, null, false, false);
        this.line = line;
    }

    /** Runs {@code reading}, and blames a line for any {@link InputException}. */
    public static <T> T at(int line, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new LineException(line, e.getMessage());
        }
    }

    /** Runs a step that has no result, and blames a line for any {@link InputException}. */
    public static void runAt(int line, Runnable reading) {
        at(line, () -> {
            reading.run();
            return line;
        });
    }
}
