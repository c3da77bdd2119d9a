package fernery.expression;

import fernery.text.InputException;
import fernery.text.SourceSpan;
import fernery.text.Spelling;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads tokens from one line of a grammar. It skips white space, and its errors give the column. */
public final class LineScanner {
    /**
     * Typographic characters found in text copied from books. Each is replaced by the single character at the same
     * index in {@link #PLAIN}, so that column numbers stay correct.
     */
    private static final String TYPESET = "−–‐‑∧ˆ∗×’′∼˜＋";

    private static final String PLAIN = "----^^**''~~+";

    private static final Pattern BLANK = Pattern.compile("[\\h\\v\\p{Cf}]");

    public final String text;
    private final String written;
    private final String name;
    private int at;
    private int end;

    /** Creates a scanner over {@code written}. Error messages begin with {@code name}, such as "rule 2". */
    public LineScanner(String name, String written) {
        this.name = name;
        this.written = written;
        // A blank outside the BMP takes two chars, and needs two spaces to keep the indices after it.
        StringBuilder plain = new StringBuilder(BLANK.matcher(written)
                .replaceAll(blank -> " ".repeat(blank.group().length())));
        for (int i = 0; i < plain.length(); i++) {
            int typeset = TYPESET.indexOf(plain.charAt(i));
            if (typeset >= 0) {
                plain.setCharAt(i, PLAIN.charAt(typeset));
            }
        }
        text = plain.toString();
        end = text.length();
    }

    /**
     * Restricts the scanner to the indices from {@code from} up to {@code to}, and moves to the start of that range.
     */
    public LineScanner range(int from, int to) {
        at = from;
        end = to;
        return this;
    }

    /** Skips spaces, and returns the index of the next character. */
    public int position() {
        while (at < end && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    public boolean isDone() {
        return position() == end;
    }

    /**
     * Returns whether the remaining text is blank, or is only {@code *} or {@code ε}, which denote the empty string.
     */
    public boolean isEmpty() {
        return text.substring(at, end).matches(" *+[*ε]? *+");
    }

    /** Consumes {@code token} if it comes next, and returns whether it did. */
    public boolean take(String token) {
        boolean found = position() + token.length() <= end && text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    /** Consumes and returns the text that matches {@code pattern} at the current position, if there is any. */
    public Optional<String> take(Pattern pattern) {
        Matcher found = pattern.matcher(text).region(position(), end);
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        at = found.end();
        return Optional.of(found.group());
    }

    public void expect(String token) {
        if (!take(token)) {
            throw expected(Spelling.quote(token));
        }
    }

    public InputException expected(String what) {
        return fault(
                position(),
                "expected " + what
                        + (isDone() ? "" : ", not " + Spelling.quote(Character.toString(text.codePointAt(at)))));
    }

    /** Returns an error that quotes the line and gives the column of index {@code position}. */
    public InputException fault(int position, String problem) {
        SourceSpan span = SourceSpan.at(written, position);
        return new InputException(
                        name + " " + Spelling.quote(text.strip()) + ", column " + span.column() + ": " + problem)
                .pointingAt(span);
    }

    /**
     * Returns the index of the first {@code wanted} outside parentheses in the range, or {@code to} if there is none.
     */
    public int find(char wanted, int from, int to) {
        int open = 0;
        for (int i = from; i < to; i++) {
            if (open == 0 && text.charAt(i) == wanted) {
                return i;
            }
            open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
        }
        return to;
    }
}
