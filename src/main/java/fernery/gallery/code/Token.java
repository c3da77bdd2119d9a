package fernery.gallery.code;

import java.util.Locale;

/**
 * A run of characters with one meaning, from index {@code start} up to {@code end} of its line.
 *
 * @param breakBefore whether a line that is too long may be wrapped in front of this token
 */
public record Token(Kind kind, int start, int end, boolean breakBefore) {

    /** What a token means, which decides its colour. */
    public enum Kind {
        /** A variable, or a symbol that the turtle ignores. */
        NAME,
        /** A command that draws or moves. */
        STEP,
        TURN,
        /** A command that sets a width or a colour. */
        ATTRIBUTE,
        /** A square bracket around a branch. */
        BRANCH,
        /** A bracket in an expression, or around a module's arguments. */
        PARENTHESIS,
        NUMBER,
        FUNCTION,
        /** An operator, an arrow or a separator. */
        OPERATOR,
        COMMENT;

        public String styleClass() {
            return "token-" + name().toLowerCase(Locale.ROOT);
        }
    }

    boolean isBracket() {
        return kind == Kind.BRANCH || kind == Kind.PARENTHESIS;
    }
}
