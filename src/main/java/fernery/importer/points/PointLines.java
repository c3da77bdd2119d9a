package fernery.importer.points;

import fernery.concurrent.Cancellation;
import fernery.io.TextFile;
import fernery.text.InputException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines until the end of the input or a Ctrl-Z, the DOS end-of-file mark. Unlike {@code BufferedReader}, it
 * rejects an overlong line before that can fill the heap.
 */
final class PointLines {
    private static final int LONGEST_LINE = 1 << 16;

    private final Reader reader;
    private final char[] buffer = new char[LONGEST_LINE];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int end;
    private char previous;

    PointLines(Reader reader) {
        this.reader = reader;
    }

    @Nullable
    String next() throws IOException {
        line.setLength(0);
        while (hasMore()) {
            boolean afterReturn = previous == '\r';
            previous = buffer[at++];
            if (previous == '\r' || (previous == '\n' && !afterReturn)) {
                return line.toString();
            } else if (previous != '\n' && line.append(previous).length() > LONGEST_LINE) {
                throw new InputException("this line is too long to be a point");
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean hasMore() throws IOException {
        if (at == end) {
            Cancellation.check();
            at = 0;
            end = reader.read(buffer);
        }
        return at < end && buffer[at] != TextFile.CTRL_Z;
    }
}
