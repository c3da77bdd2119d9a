package fernery.gallery.editor.plant;

import fernery.gallery.code.Syntax;
import fernery.gallery.code.Token;
import fernery.gallery.code.Token.Kind;
import fernery.gallery.code.Tokenizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Highlights a plant's modules. A line is wrapped between modules, never in arguments, a condition or a weight. */
enum PlantSyntax implements Syntax {
    AXIOM,
    RULES;

    private static final Pattern ARROW = Pattern.compile("[-−–]?[-−–]>|[→⟶]");
    private static final Pattern EQUALS = Pattern.compile("(?<![=!<>])=(?!=)");
    private static final Pattern LABEL = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N}_]++| [0-9]++) *+:");
    private static final Pattern AXIOM_LABEL = Pattern.compile("(?i)(?:axiom|ω|w) *+:");
    private static final Pattern DEFINE = Pattern.compile("# ?define\\b");
    private static final Pattern IGNORE = Pattern.compile("# ?ignore\\b *+:?");
    private static final Pattern COLON = Pattern.compile(":");
    private static final Pattern ANYTHING = Pattern.compile(".+");
    private static final Pattern SYMBOL = Pattern.compile("@[Ov]|[~∼˜][a-zA-Z]++|\\X");
    private static final Pattern LEVEL = Pattern.compile("@v");

    @Override
    public List<Token> tokens(String line) {
        Tokenizer text = new Tokenizer(line);
        int end = line.length();
        if (this == AXIOM) {
            text.take(AXIOM_LABEL, Kind.COMMENT, end);
            while (text.hasMore(end)) {
                module(text, end);
            }
        } else if (text.take(DEFINE, Kind.FUNCTION, end)) {
            text.expression(end);
        } else if (text.take(IGNORE, Kind.FUNCTION, end)) {
            side(text, end);
        } else {
            rule(text, line);
        }
        return text.tokens();
    }

    private static void rule(Tokenizer text, String line) {
        Optional<MatchResult> arrow = ARROW.matcher(line)
                .results()
                .findFirst()
                .or(() -> EQUALS.matcher(line).results().reduce((earlier, later) -> later));
        if (arrow.isPresent()) {
            text.take(LABEL, Kind.COMMENT, arrow.get().start());
            side(text, arrow.get().start());
            text.allowBreak();
            text.take(ANYTHING, Kind.OPERATOR, arrow.get().end());
        }
        side(text, line.length());
    }

    /** Reads one side of a rule: its modules, and after a colon its condition or weight. */
    private static void side(Tokenizer text, int end) {
        while (text.hasMore(end)) {
            text.allowBreak();
            if (text.take(COLON, Kind.OPERATOR, end)) {
                text.expression(end);
            } else {
                module(text, end);
            }
        }
    }

    private static void module(Tokenizer text, int end) {
        text.allowBreak();
        if (!text.take(LEVEL, Kind.TURN, end)) {
            text.take(SYMBOL, kindOf(text.peek()), end);
        }
        text.arguments(end);
    }

    private static Kind kindOf(int first) {
        return switch (first) {
            case 'F', 'G', 'f', 'g', '{', '.', '}', '@', '~', '∼', '˜' -> Kind.STEP;
            case '+', '-', '−', '–', '|', '^', '∧', '&', '\\', '/', '$' -> Kind.TURN;
            case '!', '#', ';', '\'', '’', '′', ',' -> Kind.ATTRIBUTE;
            case '[', ']' -> Kind.BRANCH;
            case '(', ')' -> Kind.PARENTHESIS;
            case '<', '>' -> Kind.OPERATOR;
            default -> Kind.NAME;
        };
    }
}
