package fernery.gallery.editor.lsystem;

import fernery.family.lsystem.LSystem;
import fernery.family.lsystem.RuleSyntax;
import fernery.gallery.code.Syntax;
import fernery.gallery.code.Token;
import fernery.gallery.code.Token.Kind;
import fernery.gallery.code.Tokenizer;
import fernery.model.Settings;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Highlights an L-system's axiom or rules. A line may be wrapped between any two symbols.
 *
 * @param steps the letters that draw or move
 */
record LSystemSyntax(String dialect, String steps) implements Syntax {
    private static final Pattern ARROW = Pattern.compile("->|=>|::?=|[→⟶⇒↦=]");

    /** The start of a weight in parentheses, as opposed to parentheses around a whole rule. */
    private static final Pattern WEIGHT = Pattern.compile("\\((?=[^()\\[\\]>=→]{1,40}\\))");

    private static final Pattern NUMBER = Pattern.compile("[0-9]{0,9}\\.?[0-9]{1,9}");

    /** A command of Fractint's with its argument, such as {@code @IQ2} or {@code \60}. */
    private static final Pattern COMMAND = Pattern.compile("(?i)[@\\\\/C<>][IQ]{0,2}[0-9.]*+");

    private static final Pattern SYMBOL = Pattern.compile("\\p{L}(?:[₀-₉ₐ-ₜ]++|_[\\p{L}0-9])|\\X");

    /** A semicolon that no other rule follows. */
    private static final Pattern FRACTINT_COMMENT = Pattern.compile(";(?!\\h*+\\S\\h*+(?:=|->|→))");

    static LSystemSyntax of(Settings settings) {
        String dialect = settings.get(LSystem.DIALECT);
        return new LSystemSyntax(
                dialect,
                dialect.equals("fractint") ? "FGDMfgdm" : settings.get(LSystem.DRAW) + settings.get(LSystem.MOVE));
    }

    @Override
    public List<Token> tokens(String line) {
        Tokenizer text = new Tokenizer(line);
        int end = startOfComment(line);
        while (text.hasMore(end)) {
            if (text.isAt(WEIGHT)) {
                text.arguments(end);
            } else {
                symbol(text, end);
            }
        }
        text.comment();
        return text.tokens();
    }

    private void symbol(Tokenizer text, int end) {
        Kind kind = kindOf(text.peek());
        text.allowBreak();
        if (!(text.take(ARROW, Kind.OPERATOR, end)
                || (isFractint() && text.take(COMMAND, kind, end))
                || (kind == Kind.NAME && text.take(NUMBER, Kind.NUMBER, end)))) {
            text.take(SYMBOL, kind, end);
        }
    }

    private boolean isFractint() {
        return dialect.equals("fractint");
    }

    private int startOfComment(String line) {
        return switch (dialect) {
            case "standard" ->
                line.length()
                        - line.stripLeading().length()
                        + RuleSyntax.withoutComment(line.strip().replace('\t', ' '))
                                .length();
            case "fractint" ->
                FRACTINT_COMMENT
                        .matcher(line)
                        .results()
                        .findFirst()
                        .map(MatchResult::start)
                        .orElse(line.length());
            default -> line.length();
        };
    }

    private Kind kindOf(int symbol) {
        if (symbol == '[' || symbol == ']') {
            return Kind.BRANCH;
        } else if (steps.indexOf(symbol) >= 0) {
            return Kind.STEP;
        } else if ((isFractint() ? "+-|!\\/" : "+-−–|").indexOf(symbol) >= 0) {
            return Kind.TURN;
        }
        return isFractint() && "@Cc<>".indexOf(symbol) >= 0 ? Kind.ATTRIBUTE : Kind.NAME;
    }
}
