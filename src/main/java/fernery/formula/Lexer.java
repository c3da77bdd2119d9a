package fernery.formula;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a formula into numbers, names and signs, in whichever of their usual forms they were typed. */
final class Lexer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e[-+]?[0-9]+)?");
    private static final Pattern WORD = Pattern.compile("[a-z]+");

    /** Longest first, so that "cosh" is not read as "cos" and "h", nor "cos" as "c". */
    private static final List<String> NAMES = Stream.concat(
                    Stream.of("z", "c", "i", "e", "pi", "ln"),
                    Arrays.stream(Operation.values())
                            .filter(Operation::isFunction)
                            .map(Operation::word))
            .sorted(Comparator.comparingInt(name -> -name.length()))
            .toList();

    /** A piece of the formula and its column, counted from 1. The last one has no text. */
    record Token(String text, int column) {
        boolean isNumber() {
            return NUMBER.matcher(text).matches();
        }

        InputException fault(String message) {
            return new InputException("column " + column + ": " + message);
        }
    }

    private final String text;
    private final List<Token> tokens = new ArrayList<>();

    private Lexer(String typed) {
        StringBuilder plain = new StringBuilder();
        // Character by character, so that columns stay where they were.
        typed.chars()
                .forEach(letter -> plain.append(
                        switch (letter) {
                            case '−', '–' -> '-';
                            case '×', '·', '⋅' -> '*';
                            case '÷' -> '/';
                            case '[' -> '(';
                            case ']' -> ')';
                            default -> letter < 128 ? Character.toLowerCase((char) letter) : (char) letter;
                        }));
        text = plain.toString();
    }

    static List<Token> tokens(String typed) {
        Lexer lexer = new Lexer(typed);
        for (int at = 0; at < typed.length(); ) {
            at = lexer.read(at);
        }
        lexer.tokens.add(new Token("", typed.length() + 1));
        return lexer.tokens;
    }

    /** Reads whatever starts here, and returns where it ends. */
    private int read(int at) {
        char letter = text.charAt(at);
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        Matcher word = WORD.matcher(text).region(at, text.length());
        if (Character.isWhitespace(letter) || Character.isSpaceChar(letter)) {
            return at + 1;
        } else if (number.lookingAt()) {
            return add(number.group(), at, number.end());
        } else if (word.lookingAt()) {
            return names(at, word.end());
        } else if (SUPERSCRIPTS.indexOf(letter) >= 0) {
            return superscript(at);
        } else if (text.startsWith("**", at)) {
            return add("^", at, at + 2);
        } else if (letter == 'π' || letter == '√') {
            return add(letter == 'π' ? "pi" : "sqrt", at, at + 1);
        } else if ("+-*/^()".indexOf(letter) >= 0) {
            return add(String.valueOf(letter), at, at + 1);
        }
        throw new Token("", at + 1)
                .fault(Spelling.quote(String.valueOf(letter)) + " has no meaning in a formula"
                        + (letter == ',' ? "; write decimals with a point" : ""));
    }

    private int add(String token, int at, int end) {
        tokens.add(new Token(token, at + 1));
        return end;
    }

    /** Splits a run of letters such as "piz" into names. */
    private int names(int start, int end) {
        for (int at = start; at < end; ) {
            int from = at;
            String word = text.substring(start, end);
            String name = NAMES.stream()
                    .filter(known -> text.startsWith(known, from))
                    .findFirst()
                    .orElseThrow(() -> new Token("", start + 1)
                            .fault("unknown name " + Spelling.quote(word)
                                    + (word.length() == 1
                                            ? "; the variables are z and c"
                                            : Spelling.suggestion(word, NAMES))));
            at = add(name.equals("ln") ? "log" : name, at, at + name.length());
        }
        return end;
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
