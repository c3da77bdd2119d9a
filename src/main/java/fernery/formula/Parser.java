package fernery.formula;

import fernery.formula.Lexer.Token;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.List;
import java.util.Locale;

/** Parses a formula by recursive descent, straight into steps. */
final class Parser {
    private static final int LONGEST = 4000;
    private static final int DEEPEST = 100;

    private final List<Token> tokens;
    private final StepBuilder steps = new StepBuilder();
    private int next;
    private int nesting;

    private Parser(String text) {
        tokens = Lexer.tokens(text);
    }

    static List<Step> parse(String text) {
        if (text.length() > LONGEST) {
            throw new InputException(
                    "a formula may have at most 4,000 characters, not " + Numbers.count(text.length()));
        }
        Parser parser = new Parser(text);
        int result = parser.sum();
        if (!parser.peek().text().isEmpty()) {
            throw parser.peek().fault("this ) closes nothing");
        }
        return parser.steps.neededFor(result);
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(String text) {
        boolean found = peek().text().equals(text);
        next += found ? 1 : 0;
        return found;
    }

    private int sum() {
        int value = product();
        while (true) {
            if (take("+")) {
                value = steps.add(value, product());
            } else if (take("-")) {
                value = steps.subtract(value, product());
            } else {
                return value;
            }
        }
    }

    private int product() {
        int value = signed();
        while (true) {
            if (take("*")) {
                value = steps.multiply(value, signed());
            } else if (take("/")) {
                value = steps.divide(value, signed());
            } else if (peek().isNumber() && !tokens.get(next - 1).text().equals(")")) {
                // "z2" is more likely a power than a product, and "1 2" a slip.
                throw peek().fault("an operator is missing before " + peek().text());
            } else if ("+-)".contains(peek().text())) {
                return value;
            } else {
                value = steps.multiply(value, signed());
            }
        }
    }

    /** A power binds tighter than a sign, so -z^2 is -(z^2), and powers group from the right. */
    private int signed() {
        if (nesting++ > DEEPEST) {
            throw peek().fault("a formula may be nested at most 100 deep");
        }
        int value;
        if (take("-")) {
            value = steps.subtract(steps.constant(0, 0), signed());
        } else if (take("+")) {
            value = signed();
        } else {
            value = atom();
            value = take("^") ? steps.power(value, signed()) : value;
        }
        nesting--;
        return value;
    }

    private int atom() {
        Token token = peek();
        if (token.text().isEmpty() || "*/^)".contains(token.text())) {
            throw token.fault("a number, z or c is missing "
                    + (token.text().isEmpty() ? "at the end" : "before " + token.text()));
        }
        next++;
        if (token.isNumber()) {
            return steps.constant(
                    Numbers.parse(token.text()).orElseThrow(() -> token.fault("this number is too large")), 0);
        }
        return switch (token.text()) {
            case "z" -> steps.variable(Operation.Z);
            case "c" -> steps.variable(Operation.C);
            case "i" -> steps.constant(0, 1);
            case "e" -> steps.constant(Math.E, 0);
            case "pi" -> steps.constant(Math.PI, 0);
            case "(" -> closed(token);
            default -> {
                int argument = peek().text().equals("(") ? atom() : signed();
                yield steps.call(Operation.valueOf(token.text().toUpperCase(Locale.ROOT)), argument);
            }
        };
    }

    private int closed(Token opening) {
        int value = sum();
        if (!take(")")) {
            throw opening.fault("this ( is never closed");
        }
        return value;
    }
}
