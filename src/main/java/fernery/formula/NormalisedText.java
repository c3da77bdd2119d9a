package fernery.formula;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A formula's text normalised for the lexer, with ASCII operators and lower-case letters. Any left-hand side, iteration
 * subscripts and LaTeX markup are replaced by spaces, so that errors still give the right column.
 *
 * @param typed the text as it was written, which has the same length
 * @param assigns whether the text began with an assignment such as {@code z =}
 * @param equatesToZero whether the text ended in {@code = 0}
 */
record NormalisedText(String typed, String text, boolean assigns, boolean equatesToZero) {

    private static final Pattern WIKIPEDIA = Pattern.compile("(?s) *+(\\(\\\\displaystyle).*(\\)) *+");
    private static final Pattern DRESSING = Pattern.compile(
            "[$`]|\\\\(?:left|right|displaystyle|operatorname|mathrm|[,;! ])|(?<![a-z])(?:c?math|np|numpy)\\."
                    + "|; *+$|(?<![0-9])\\. *+$");
    private static final String ARROW = " *+(?::?=|<-|->|[←→↦⟼]|\\\\mapsto|\\\\to)";
    private static final Pattern ASSIGNMENT =
            Pattern.compile("^ *+z(?:['′]|[ₙₖ]₊₁| *+_?\\(?(?:[nk] *+\\+ *+1|new|next)\\)?)?" + ARROW);
    private static final Pattern DEFINITION =
            Pattern.compile("^ *+(?:[fgpq](?:_?\\(?[cλ]\\)?)? *+\\( *+z(?: *+[,;] *+c)? *+\\)|w) *+:?=");
    private static final Pattern ZERO = Pattern.compile("= *+0 *+$");
    private static final Pattern INDEX =
            Pattern.compile("(?<=z)(?:_?\\([nk]\\)|_[nk]|[ₙₖ]|n(?![a-z]))|(?<=z\\))_(?:[nk]|\\([nk]\\))");

    static NormalisedText of(String typed) {
        StringBuilder text = new StringBuilder();
        typed.chars().forEach(letter -> text.append(plain((char) letter)));
        Matcher wrapped = WIKIPEDIA.matcher(text);
        if (wrapped.matches()) {
            text.setCharAt(wrapped.start(1), ' ');
            text.setCharAt(wrapped.start(2), ' ');
        }
        blank(text, DRESSING);
        boolean assigns = blank(text, ASSIGNMENT);
        blank(text, DEFINITION);
        blank(text, INDEX);
        boolean zero = blank(text, ZERO);
        return new NormalisedText(typed, text.toString(), assigns, zero);
    }

    private static char plain(char letter) {
        if (Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || Character.getType(letter) == Character.FORMAT) {
            return ' ';
        }
        return switch (letter) {
            case '−', '–', '‐', '‑' -> '-';
            case '×', '·', '⋅', '∗', '∙' -> '*';
            case '÷', '⁄', '∕' -> '/';
            case '[', '{' -> '(';
            case ']', '}' -> ')';
            case '∣' -> '|';
            default -> letter < 128 ? Character.toLowerCase(letter) : letter;
        };
    }

    private static boolean blank(StringBuilder text, Pattern pattern) {
        List<MatchResult> found = pattern.matcher(text.toString()).results().toList();
        found.forEach(part -> text.replace(part.start(), part.end(), " ".repeat(part.end() - part.start())));
        return !found.isEmpty();
    }
}
