package fernery.family.lsystem;

import fernery.family.lsystem.Symbol.Action;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.SourceSpan;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The notation of Fractint's {@code .l} files. A command and its argument, such as {@code @0.5}, form one symbol, so
 * rules never rewrite the argument.
 *
 * @param period the number of turns in a full circle
 */
record FractintDialect(double period) implements Dialect {
    private static final Pattern COMMAND = Pattern.compile("([@\\\\/C<>])(QI|IQ|Q|I)?([0-9.]*+)|.");
    private static final Pattern RULE = Pattern.compile("(\\S)(?:\\s*+(?:=|->|→)|\\s|$)(.*)", Pattern.DOTALL);
    private static final Pattern SEPARATOR = Pattern.compile("\\R|[;,](?=\\h*+\\S\\h*+(?:=|->|→))");
    private static final Pattern LEADING_NUMBER = Pattern.compile("[0-9]*+(?:\\.[0-9]*+)?+");

    @Override
    public void read(String word, Consumer<Symbol> symbols) {
        Matcher command = COMMAND.matcher(word.toUpperCase(Locale.ROOT).replaceAll("[\\h\\v]+", ""));
        while (command.find()) {
            String text = command.group();
            symbols.accept(command.group(1) == null ? plain(text) : withArgument(text, argument(command)));
        }
    }

    private Symbol plain(String text) {
        return switch (text) {
            case "F" -> Symbol.of(text, Action.DRAW);
            case "G" -> Symbol.of(text, Action.MOVE);
            case "D" -> Symbol.of(text, Action.DRAW2);
            case "M" -> Symbol.of(text, Action.MOVE2);
            case "+" -> new Symbol(text, Action.TURN, 1);
            case "-" -> new Symbol(text, Action.TURN, -1);
            case "|" -> new Symbol(text, Action.ABOUT, -Math.floor(period / 2));
            case "!" -> Symbol.of(text, Action.MIRROR);
            case "[" -> Symbol.of(text, Action.PUSH);
            case "]" -> Symbol.of(text, Action.POP);
            default -> Symbol.of(text, Action.NONE);
        };
    }

    private static Symbol withArgument(String text, double argument) {
        return switch (text.charAt(0)) {
            case '@' -> new Symbol(text, Action.SCALE, argument);
            case '\\' -> new Symbol(text, Action.TURN2, argument);
            case '/' -> new Symbol(text, Action.TURN2, -argument);
            case 'C' -> new Symbol(text, Action.SET_COLOR, argument);
            case '<' -> new Symbol(text, Action.SHIFT_COLOR, argument);
            default -> new Symbol(text, Action.SHIFT_COLOR, -argument);
        };
    }

    /** Returns a command's numeric argument. A prefix Q takes its square root, and I takes its inverse. */
    private static double argument(Matcher command) {
        Matcher digits = LEADING_NUMBER.matcher(command.group(3));
        double value = digits.lookingAt() ? Numbers.parse(digits.group()).orElse(0) : 0;
        String letters = Objects.requireNonNullElse(command.group(2), "");
        value = letters.contains("Q") ? Math.sqrt(value) : value;
        return letters.contains("I") && value != 0 ? 1 / value : value;
    }

    /**
     * Parses rules from texts that may each have several lines. A semicolon starts a comment, unless another rule
     * follows it.
     */
    static List<RuleText> rules(List<String> texts) {
        return texts.stream()
                .flatMap(text -> Stream.of(text.split("\\R")))
                .flatMap(written -> lines(List.of(written)).stream().map(rule -> rule(rule, written)))
                .toList();
    }

    /** Splits the texts into one string for each rule, without comments or blank lines. */
    static List<String> lines(List<String> texts) {
        return texts.stream()
                .flatMap(SEPARATOR::splitAsStream)
                .map(line -> line.split(";", 2)[0].strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Parses one of the rules that stand on the line {@code written}. */
    private static RuleText rule(String text, String written) {
        Matcher rule = RULE.matcher(text.toUpperCase(Locale.ROOT));
        if (!rule.matches()) {
            int start = written.indexOf(text);
            throw new InputException(Spelling.quote(text) + " should be one symbol and its replacement, as in F=F+F")
                    .pointingAt(new SourceSpan(written, start, start + text.length()));
        }
        return new RuleText(rule.group(1), OptionalDouble.empty(), rule.group(2));
    }

    @Override
    public boolean joinsRules() {
        return true;
    }
}
