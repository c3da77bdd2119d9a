package fernery.gallery.code;

import fernery.expression.ExpressionParser;
import fernery.gallery.code.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the tokens of one line from left to right, for a {@link Syntax}. Each method reads no further than {@code end}. */
public final class Tokenizer {
    /** Matches one character as the reader sees it, with any accents. */
    public static final Pattern CHARACTER = Pattern.compile("\\X");

    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
    private static final Pattern FUNCTION = Pattern.compile("\\p{L}[\\p{L}0-9]++(?=\\()");
    private static final Pattern PARENTHESIS = Pattern.compile("[()\\[\\]{}]");
    private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}]++");

    private final String line;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean mayBreak;

    public Tokenizer(String line) {
        this.line = line;
    }

    public List<Token> tokens() {
        return tokens;
    }

    /** Skips blanks, and returns whether anything else comes before {@code end}. */
    public boolean hasMore(int end) {
        while (at < end && isBlank(line.charAt(at))) {
            at++;
        }
        return at < end;
    }

    /** Returns the next character, once {@link #hasMore} has found one. */
    public int peek() {
        return line.codePointAt(at);
    }

    public boolean isAt(Pattern pattern) {
        return pattern.matcher(line).region(at, line.length()).lookingAt();
    }

    /** Lets the line wrap before the next token, unless that would part a branch's bracket from its contents. */
    public void allowBreak() {
        mayBreak = true;
    }

    /** Adds the text that matches {@code pattern} as a token if it comes next, and returns whether it did. */
    public boolean take(Pattern pattern, Kind kind, int end) {
        if (!hasMore(end)) {
            return false;
        }
        Matcher found = pattern.matcher(line).region(at, end);
        if (!found.lookingAt()) {
            return false;
        }
        boolean closes = kind == Kind.BRANCH && peek() == ']';
        tokens.add(new Token(kind, at, found.end(), mayBreak && !closes && !followsOpeningOfBranch()));
        at = found.end();
        mayBreak = false;
        return true;
    }

    private boolean followsOpeningOfBranch() {
        if (tokens.isEmpty()) {
            return false;
        }
        Token last = tokens.get(tokens.size() - 1);
        return last.kind() == Kind.BRANCH && line.charAt(last.start()) == '[';
    }

    /** Reads an expression, inside which the line is never wrapped. */
    public void expression(int end) {
        while (hasMore(end)) {
            if (!(take(NUMBER, Kind.NUMBER, end)
                    || take(FUNCTION, Kind.FUNCTION, end)
                    || take(ExpressionParser.NAME, Kind.NAME, end)
                    || take(PARENTHESIS, Kind.PARENTHESIS, end))) {
                take(CHARACTER, Kind.OPERATOR, end);
            }
        }
    }

    /** Reads the arguments in parentheses, if any come next. */
    public void arguments(int end) {
        if (hasMore(end) && peek() == '(') {
            expression(Math.min(end, endOfGroup(at)));
        }
    }

    /** Reads the rest of the line as a comment, which is wrapped between words. */
    public void comment() {
        do {
            allowBreak();
        } while (take(WORD, Kind.COMMENT, line.length()));
    }

    /** Returns the index of the next blank that is not in parentheses. */
    int endOfWord() {
        int end = at;
        while (end < line.length() && !isBlank(line.charAt(end))) {
            end = line.charAt(end) == '(' ? endOfGroup(end) : end + 1;
        }
        return end;
    }

    /**
     * Returns the index after the parenthesis that closes the one at {@code opening}. A group that is still being typed
     * ends at the next blank or square bracket, so that the rest of the line keeps its colours and its wrapping.
     */
    private int endOfGroup(int opening) {
        int depth = 0;
        int firstBlank = line.length();
        for (int i = opening; i < line.length(); i++) {
            char letter = line.charAt(i);
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            } else if (letter == '[' || letter == ']') {
                return Math.min(firstBlank, i);
            } else if (isBlank(letter)) {
                firstBlank = Math.min(firstBlank, i);
            }
        }
        return firstBlank;
    }

    static boolean isBlank(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }
}
