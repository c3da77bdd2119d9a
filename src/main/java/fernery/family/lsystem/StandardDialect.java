package fernery.family.lsystem;

import fernery.family.lsystem.Symbol.Action;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The notation of <i>The Algorithmic Beauty of Plants</i>, as it comes when pasted from a page.
 *
 * @param period turns in a full circle
 */
record StandardDialect(String draw, String move, double period) implements Dialect {
    private static final Pattern RULE = Pattern.compile("(.)(?:\\(([^()]*)\\))?(?:-+>|=>|::?=|[→⟶⇒=:])(.*)");
    private static final Pattern LETTER = Pattern.compile("([0-9]{1,3})?([-+])|(.)");

    @Override
    public void read(String word, Consumer<Symbol> symbols) {
        Matcher letter = LETTER.matcher(plain(word));
        while (letter.find()) {
            int times = letter.group(1) == null ? 1 : Integer.parseInt(letter.group(1));
            Symbol symbol = symbol(letter.group(2) == null ? letter.group(3) : letter.group(2));
            for (int i = 0; i < times; i++) {
                symbols.accept(symbol);
            }
        }
    }

    private Symbol symbol(String letter) {
        if (draw.contains(letter) || move.contains(letter)) {
            return Symbol.of(letter, draw.contains(letter) ? Action.DRAW : Action.MOVE);
        }
        return switch (letter) {
            case "+" -> new Symbol(letter, Action.TURN, 1);
            case "-" -> new Symbol(letter, Action.TURN, -1);
            case "|" -> new Symbol(letter, Action.ABOUT, period / 2);
            case "[" -> Symbol.of(letter, Action.PUSH);
            case "]" -> Symbol.of(letter, Action.POP);
            default -> Symbol.of(letter, Action.NONE);
        };
    }

    @Override
    public RuleText rule(String line) {
        Matcher rule = RULE.matcher(plain(line));
        if (!rule.matches()) {
            throw new InputException(
                    Spelling.quote(line) + " should be one symbol, an arrow and its replacement, as in F -> F+F");
        }
        OptionalDouble weight = rule.group(2) == null ? OptionalDouble.empty() : Numbers.parse(rule.group(2));
        if (rule.group(2) != null && weight.orElse(0) <= 0) {
            throw new InputException("the weight in " + Spelling.quote(line) + " must be a number above 0");
        }
        return new RuleText(rule.group(1), weight, rule.group(3));
    }

    @Override
    public boolean joinsRules() {
        return false;
    }

    private static String plain(String text) {
        return text.replaceAll("[\\h\\v]+", "").replace('−', '-').replace('–', '-');
    }
}
