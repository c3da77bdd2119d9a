package fernery.importer.formula;

import fernery.expression.LineScanner;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Parses Fractint's formula language by recursive descent, and translates each expression to Fernery's notation. The
 * formula is never run: its variables are left in the text as {@code {name}}, for {@link FractintFormula} to replace.
 */
final class FormulaParser {
    /** Matches a variable in a translated expression. Group 1 is its name. */
    static final Pattern VARIABLE = Pattern.compile("\\{(\\w++)}");

    private static final Pattern NAME = Pattern.compile("[a-z_]\\w*+");
    private static final Pattern TARGET = Pattern.compile("[a-z_]\\w*+ *+=(?!=)");
    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:e[-+]?[0-9]++)?");
    private static final Pattern COMPARISON = Pattern.compile("[<>]=?|[=!]=|&&|\\|\\|");
    private static final Pattern SUM = Pattern.compile("[-+]");
    private static final Pattern PRODUCT = Pattern.compile("[*/]");
    private static final Pattern SAME_FUNCTION =
            Pattern.compile("a?(?:sin|cos|tan)h?|cotanh?|sqrt?|log|exp|conj|real|imag|flip|cabs|recip");
    /** The functions that differ from Fernery's or that it lacks, with # for the argument. */
    private static final Map<String, String> OTHER_FUNCTIONS = Map.of(
            "abs", "(abs(re(#)) + i*abs(im(#)))", "cosxx", "conj(cos(#))", "ident", "(#)", "zero", "0", "one", "1");

    private static final int DEEPEST = 60;
    private static final int LONGEST = 3000;

    private final LineScanner line;
    private final IntFunction<String> functions;
    private int nesting;

    /**
     * One statement.
     *
     * @param targets the variables that it assigns to, which may be none
     * @param operands its translated expression or, for a test, those that it compares
     * @param operators the comparisons and logical operators between the operands
     * @param token its text and place
     */
    record Statement(List<String> targets, List<String> operands, List<String> operators, Token token) {}

    /** Creates a parser for one line. {@code functions} gives the name of fn1 for 0, and so on. */
    FormulaParser(String text, IntFunction<String> functions) {
        line = new LineScanner("the line", text.toLowerCase(Locale.ROOT));
        this.functions = functions;
    }

    /** Skips commas, and returns whether the line has ended. */
    boolean isDone() {
        boolean comma = true;
        while (comma) {
            comma = line.take(",");
        }
        return line.isDone();
    }

    /** Consumes the colon that ends the initial statements, if it comes next. */
    boolean takeColon() {
        return line.take(":");
    }

    Statement statement(Tokens statements, int number) {
        int start = line.position();
        List<String> targets = new ArrayList<>();
        for (Optional<String> target = line.take(TARGET); target.isPresent(); target = line.take(TARGET)) {
            targets.add(target.get().replaceAll("[ =]", ""));
        }
        List<String> operands = new ArrayList<>();
        List<String> operators = new ArrayList<>();
        comparisons(operands, operators);
        int end = line.position();
        if (!line.isDone() && ",:".indexOf(line.text.charAt(end)) < 0) {
            throw line.expected("an operator or a comma");
        }
        return new Statement(
                targets,
                operands,
                operators,
                statements.add(line.text.substring(start, end).strip(), "", number));
    }

    private void comparisons(List<String> operands, List<String> operators) {
        operands.add(sum());
        for (Optional<String> operator = line.take(COMPARISON);
                operator.isPresent();
                operator = line.take(COMPARISON)) {
            operators.add(operator.get());
            operands.add(sum());
        }
    }

    private String sum() {
        return chain(SUM, () -> chain(PRODUCT, this::power));
    }

    private String chain(Pattern operators, Supplier<String> operand) {
        String text = operand.get();
        for (Optional<String> operator = line.take(operators); operator.isPresent(); operator = line.take(operators)) {
            text = limited(text + operator.get() + operand.get());
        }
        return text;
    }

    /** Parses powers. In Fractint they group from the left, and a sign binds as tightly, so -z^2 is (-z)^2. */
    private String power() {
        String text = signed();
        while (line.take("^")) {
            text = limited("(" + text + "^" + signed() + ")");
        }
        return text;
    }

    private String signed() {
        if (++nesting > DEEPEST) {
            throw line.fault(line.position(), "it is nested too deeply");
        }
        String text = line.take("-") ? "(-" + signed() + ")" : line.take("+") ? signed() : atom();
        nesting--;
        return text;
    }

    private String atom() {
        int start = line.position();
        if (line.take("(")) {
            String first = sum();
            return closed(line.take(",") ? "(" + first + "+i*(" + sum() + "))" : "(" + first + ")", ")");
        } else if (line.take("|")) {
            // Fractint's bars give the square of the modulus.
            return closed("(abs(" + sum() + ")^2)", "|");
        }
        Optional<String> number = line.take(NUMBER);
        if (number.isPresent()) {
            return number.get();
        }
        String name = line.take(NAME).orElseThrow(() -> line.expected("a number or a name"));
        if (name.matches("if|else|elseif|endif")) {
            throw new InputException(
                    "it uses " + Spelling.quote(name) + ", but a formula in Fernery has no conditions");
        }
        return line.take("(") ? closed(call(name, start), ")") : "{" + name + "}";
    }

    private String call(String written, int start) {
        String name = written.matches("fn[1-4]") ? functions.apply(written.charAt(2) - '1') : written;
        String template = SAME_FUNCTION.matcher(name).matches() ? name + "(#)" : OTHER_FUNCTIONS.get(name);
        if (template == null) {
            throw line.fault(start, "Fernery lacks the function " + Spelling.quote(name));
        }
        return limited(template.replace("#", sum()));
    }

    private String closed(String inner, String closer) {
        if (line.take(closer)) {
            return inner;
        }
        int at = line.position();
        throw line.take(COMPARISON).isPresent() || line.take("=")
                ? line.fault(
                        at,
                        "expected " + Spelling.quote(closer)
                                + "; Fernery cannot use a comparison or an assignment as a number")
                : line.expected(Spelling.quote(closer));
    }

    static String limited(String text) {
        if (text.length() > LONGEST) {
            throw new InputException("it is too long once its variables are written out");
        }
        return text;
    }
}
