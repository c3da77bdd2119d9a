package fernery.formula;

import fernery.text.InputException;
import fernery.text.SourceSpan;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into tokens: numbers, names, operators and brackets. */
final class Lexer {

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e[-+]?[0-9]+)?");
    private static final Pattern WORD = Pattern.compile("[a-z]+");

    /**
     * Matches the base after "log", but only if an argument follows: {@code log2 z} has a base, {@code log2 + z} has
     * not.
     */
    private static final Pattern BASE =
            Pattern.compile("(?:_\\(([0-9₀-₉]{1,9}+)\\)|_?([0-9₀-₉]{1,9}+))(?!e[-+]?[0-9])(?= *+[(|a-zπλ√]| ++[0-9])");

    private static final Pattern NUMBERED_CALL = Pattern.compile("[0-9]++(?=\\()");
    private static final Map<String, String> OPERATORS = Map.of(
            "**", "^", "π", "pi", "λ", "lambda", "\\cdot", "*", "\\times", "*", "\\frac", "\\frac", "\\dfrac",
            "\\frac");

    /** A token and its place in the formula. A token with empty text marks the end of the formula. */
    record Token(String text, SourceSpan span) {

        boolean isNumber() {
            return NUMBER.matcher(text).matches();
        }

        InputException fault(String message) {
            return new InputException("column " + span.column() + ": " + message).pointingAt(span);
        }
    }

    private final String typed;
    private final String text;
    private final Notation notation;
    private final Consumer<String> notices;
    private final List<Token> tokens = new ArrayList<>();

    private Lexer(NormalisedText plain, Notation notation, Consumer<String> notices) {
        typed = plain.typed();
        text = plain.text();
        this.notation = notation;
        this.notices = notices;
    }

    static List<Token> tokens(NormalisedText plain, Notation notation, Consumer<String> notices) {
        Lexer lexer = new Lexer(plain, notation, notices);
        for (int at = 0; at < lexer.text.length(); ) {
            at = lexer.read(at);
        }
        lexer.add("", lexer.text.length(), lexer.text.length());
        return lexer.tokens;
    }

    private Matcher from(int at, Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    /** Reads the token or space at offset {@code at}, and returns the offset after it. */
    private int read(int at) {
        for (Map.Entry<String, String> sign : OPERATORS.entrySet()) {
            if (text.startsWith(sign.getKey(), at)) {
                return add(sign.getValue(), at, at + sign.getKey().length());
            }
        }
        char letter = text.charAt(at);
        Matcher number = from(at, NUMBER);
        Matcher word = from(at, WORD);
        if (letter == ' ' || (letter == '\\' && from(at + 1, WORD).lookingAt())) {
            return at + 1;
        } else if (number.lookingAt()) {
            return add(number.group(), at, number.end());
        } else if (text.startsWith("z\u0304", at) || text.startsWith("z\u0305", at)) {
            List.of("conj", "(", "z", ")").forEach(token -> add(token, at, at));
            return at + 2;
        } else if (word.lookingAt()) {
            return names(at, word.end());
        } else if (SUPERSCRIPTS.indexOf(letter) >= 0) {
            return superscript(at);
        } else if ("+-*/^()|,√".indexOf(letter) >= 0) {
            return add(String.valueOf(letter), at, at + 1);
        }
        throw new Token("", SourceSpan.at(typed, at))
                .fault(Spelling.quote(Character.toString(text.codePointAt(at))) + " has no meaning in a formula"
                        + (letter == '=' ? ", except after a leading z or f(z)" : ""));
    }

    private int add(String token, int at, int end) {
        tokens.add(new Token(token, new SourceSpan(typed, at, end)));
        return end;
    }

    /**
     * Splits a run of letters such as "piz" into known names. A split adds a notice, since the user may have meant one
     * name.
     */
    private int names(int start, int end) {
        List<String> parts = new ArrayList<>();
        int at = start;
        while (at < end) {
            int from = at;
            String name = notation.names().stream()
                    .filter(known -> from + known.length() <= end && text.startsWith(known, from))
                    .findFirst()
                    .orElseThrow(() -> unknown(start, end));
            at = add(name, at, at + name.length());
            parts.add(name);
        }
        if (parts.size() > 1) {
            notices.accept(Spelling.quote(text.substring(start, end)) + " is not one name, and is read as "
                    + Spelling.quote(String.join(" ", parts)));
        }
        return notation == Notation.CURRENT ? suffix(tokens.get(tokens.size() - 1), end) : end;
    }

    /**
     * Handles digits directly after a name, and returns the offset at which to continue. After "log" they are the base.
     * After another function they start the argument, as in {@code sin2z}, but {@code sin2(z)} is an unknown name.
     */
    private int suffix(Token name, int at) {
        Matcher base = from(at, BASE);
        Matcher call = from(at, NUMBERED_CALL);
        if (name.text().equals("log") && base.lookingAt()) {
            String digits = Spelling.fold(Objects.requireNonNullElse(base.group(1), base.group(2)));
            if (Integer.parseInt(digits) < 2) {
                throw unknown(name.span().start(), base.end());
            }
            if (text.charAt(at) == '2' && from(base.end(), WORD).lookingAt()) {
                notices.accept("the digits after \"log\" are read as its base; write log(2z) for a product");
            }
            tokens.set(tokens.size() - 1, new Token("log" + digits, name.span()));
            return base.end();
        } else if (call.lookingAt() && NamedFunction.find(name.text()).isPresent()) {
            throw unknown(name.span().start(), call.end());
        }
        return at;
    }

    private InputException unknown(int start, int end) {
        String word = text.substring(start, end);
        return new Token("", new SourceSpan(typed, start, end))
                .fault("unknown name " + Spelling.quote(word)
                        + (word.length() == 1
                                ? "; the variables are z and c"
                                : Spelling.suggestion(word, notation.names())));
    }

    private int superscript(int start) {
        add("^", start, start);
        int at = text.charAt(start) == '⁻' ? add("-", start, start + 1) : start;
        StringBuilder digits = new StringBuilder();
        for (; at < text.length() && SUPERSCRIPTS.lastIndexOf(text.charAt(at), 9) >= 0; at++) {
            digits.append(SUPERSCRIPTS.indexOf(text.charAt(at)));
        }
        return digits.isEmpty() ? at : add(digits.toString(), start, at);
    }
}
