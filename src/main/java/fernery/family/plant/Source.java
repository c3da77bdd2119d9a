package fernery.family.plant;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a grammar as it is read, a character at a time. Blanks are skipped, and an error gives its column. */
final class Source {
    /** What books print, and the character that each stands for. One for one, so that columns stay true. */
    private static final String TYPESET = "−–‐‑∧ˆ∗×’′∼˜＋";

    private static final String PLAIN = "----^^**''~~+";

    final String text;
    private final String name;
    private int at;
    private int end;

    /** The name is what errors call it, such as "rule 2". */
    Source(String name, String written) {
        this.name = name;
        StringBuilder plain = new StringBuilder(written.replaceAll("[\\h\\v\\p{Cf}]", " "));
        for (int i = 0; i < plain.length(); i++) {
            int typeset = TYPESET.indexOf(plain.charAt(i));
            if (typeset >= 0) {
                plain.setCharAt(i, PLAIN.charAt(typeset));
            }
        }
        text = plain.toString();
        end = text.length();
    }

    /** Goes on to read only this part. */
    Source range(int from, int to) {
        at = from;
        end = to;
        return this;
    }

    /** Where the next character that is no blank stands. */
    int position() {
        while (at < end && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    boolean isDone() {
        return position() == end;
    }

    /** Whether what is left is nothing, or the * that stands for nothing. */
    boolean isEmpty() {
        return text.substring(at, end).matches(" *+[*ε]? *+");
    }

    boolean take(String token) {
        boolean found = position() + token.length() <= end && text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    Optional<String> take(Pattern pattern) {
        Matcher found = pattern.matcher(text).region(position(), end);
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        at = found.end();
        return Optional.of(found.group());
    }

    void expect(String token) {
        if (!take(token)) {
            throw expected(Spelling.quote(token));
        }
    }

    InputException expected(String what) {
        return fault(
                position(),
                "expected " + what
                        + (isDone() ? "" : ", not " + Spelling.quote(Character.toString(text.codePointAt(at)))));
    }

    InputException fault(int position, String problem) {
        return new InputException(
                name + " " + Spelling.quote(text.strip()) + ", column " + (position + 1) + ": " + problem);
    }

    /** The first place in a range, outside parentheses, that has this character; or the range's end. */
    int find(char wanted, int from, int to) {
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
