package fernery.importer.formula;

import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.importer.format.Line;
import fernery.importer.format.LineException;
import fernery.importer.format.Report;
import fernery.importer.format.Tokens;
import fernery.importer.formula.FormulaParser.Statement;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Converts a Fractint formula, {@code initial statements : loop, test}, to a preset. The statements are merged by
 * substitution into one first z and one formula for the next z.
 */
public final class FractintFormula {
    /** Matches Fractint's variables that have no counterpart in Fernery. */
    private static final Pattern UNAVAILABLE =
            Pattern.compile("rand|lastsqr|maxit|scrnmax|scrnpix|whitesq|center|magxmag|rotskew");
    /** Stands for p1 until it is known whether that can be the constant of a Julia set. */
    private static final String FIRST_PARAMETER = "#";

    private final FormulaInputs inputs;
    private final Set<String> assumed = new LinkedHashSet<>();
    private final List<Statement> initial = new ArrayList<>();
    private final List<Statement> loop = new ArrayList<>();
    /** Each variable's current value, as an expression in z and c. */
    private final Map<String, String> values = new HashMap<>(Map.of("pixel", "c", "pi", "pi", "e", "e", "ismand", "1"));

    private FractintFormula(FormulaInputs inputs) {
        this.inputs = inputs;
    }

    /** Returns the preset for a formula's lines, with no name and no view. */
    public static Preset preset(List<Line> lines, FormulaInputs inputs, Report report) {
        FractintFormula formula = new FractintFormula(inputs);
        formula.parse(lines, report.tokens());
        Optional<Statement> test = formula.takeTest();
        String variable = formula.iteratedVariable();
        formula.useNeeded(variable, test);
        formula.initial.forEach(formula::assign);
        String first = formula.valueOf(variable);
        formula.values.put(variable, "z");
        formula.loop.forEach(formula::assign);
        test.ifPresent(last -> formula.check(last, report));
        String next = formula.valueOf(variable);
        report.assumed(List.copyOf(formula.assumed));
        return formula.preset(first, next);
    }

    private void parse(List<Line> lines, Tokens statements) {
        boolean looping = false;
        for (Line line : lines) {
            FormulaParser parser = new FormulaParser(line.text(), index -> inputs.function(index, assumed));
            while (!parser.isDone()) {
                if (parser.takeColon()) {
                    if (looping) {
                        throw new LineException(
                                line.number(),
                                "it has a colon after " + lastOf(initial) + " and another after " + lastOf(loop)
                                        + ", but a formula has one loop");
                    }
                    looping = true;
                    initial.addAll(loop);
                    loop.clear();
                } else {
                    loop.add(LineException.at(line.number(), () -> parser.statement(statements, line.number())));
                }
            }
        }
    }

    private static String lastOf(List<Statement> statements) {
        return statements.isEmpty()
                ? "nothing"
                : Spelling.quote(statements.get(statements.size() - 1).token().name);
    }

    /** Removes the loop's last statement, if it is the test that keeps the loop going. */
    private Optional<Statement> takeTest() {
        boolean tests = !loop.isEmpty() && loop.get(loop.size() - 1).targets().isEmpty();
        return tests ? Optional.of(loop.remove(loop.size() - 1)) : Optional.empty();
    }

    private static Set<String> variablesOf(Statement statement) {
        return FormulaParser.VARIABLE
                .matcher(String.join("", statement.operands()))
                .results()
                .map(name -> name.group(1))
                .collect(Collectors.toSet());
    }

    /** Returns the one variable that the loop reads before it assigns it, and so carries from one step to the next. */
    private String iteratedVariable() {
        Set<String> assigned = new LinkedHashSet<>();
        Set<String> readFirst = new HashSet<>();
        for (Statement statement : loop) {
            variablesOf(statement).stream()
                    .filter(name -> !assigned.contains(name))
                    .forEach(readFirst::add);
            assigned.addAll(statement.targets());
        }
        List<String> carried = assigned.stream().filter(readFirst::contains).toList();
        if (carried.size() != 1) {
            throw new InputException(
                    carried.isEmpty()
                            ? "its loop computes no variable from its own last value, as z = z*z + c does"
                            : "it carries " + Spelling.listed(carried, 6)
                                    + " from one step to the next, but Fernery iterates only one variable");
        }
        return carried.get(0);
    }

    /** Marks the statements that the iterated variable or the test depends on, by going backward through them. */
    private void useNeeded(String variable, Optional<Statement> test) {
        Set<String> needed = new HashSet<>(Set.of(variable));
        test.ifPresent(last -> needed.addAll(variablesOf(last)));
        for (List<Statement> part : List.of(loop, initial)) {
            for (int i = part.size() - 1; i >= 0; i--) {
                if (needed.removeAll(part.get(i).targets())) {
                    needed.addAll(variablesOf(part.get(i)));
                    part.get(i).token().use();
                }
            }
            needed.add(variable);
        }
    }

    private void assign(Statement statement) {
        if (statement.token().isUsed()) {
            if (!statement.operators().isEmpty()) {
                throw new LineException(statement.token().line, "Fernery cannot use a comparison as a number");
            }
            String value = substituted(statement.operands().get(0), statement);
            statement.targets().forEach(name -> values.put(name, "(" + value + ")"));
        }
    }

    private String substituted(String expression, Statement statement) {
        return LineException.at(
                statement.token().line,
                () -> FormulaParser.limited(
                        FormulaParser.VARIABLE.matcher(expression).replaceAll(name -> valueOf(name.group(1)))));
    }

    private String valueOf(String name) {
        String value = values.get(name);
        if (value != null) {
            return value;
        } else if (UNAVAILABLE.matcher(name).matches()) {
            throw new InputException("Fernery lacks the variable " + Spelling.quote(name));
        } else if (name.matches("p[1-5]")) {
            Complex given = inputs.parameter(name.charAt(1) - '1', assumed);
            return name.equals("p1") ? FIRST_PARAMETER : "(" + given + ")";
        }
        assumed.add("that " + name + ", which is never set, is 0");
        return "0";
    }

    /** Reports that the test is replaced, or throws if it waits for the orbit to settle and not to escape. */
    private void check(Statement test, Report report) {
        String quoted = Spelling.quote(test.token().use().name);
        List<Boolean> varies = test.operands().stream()
                .map(operand -> UNAVAILABLE.matcher(operand).find()
                        || substituted(operand, test).contains("z"))
                .toList();
        String operators = String.join("", test.operators());
        boolean staysLarge = (operators.matches(">=?") && varies.equals(List.of(true, false)))
                || (operators.matches("<=?") && varies.equals(List.of(false, true)));
        if (staysLarge) {
            throw new LineException(
                    test.token().line,
                    "its test " + quoted + " waits for the orbit to settle, but Fernery counts the steps"
                            + " until it escapes; for Newton's method, paste the equation, as in z^3 - 1 = 0");
        }
        report.notice("in place of its test " + quoted + ", an orbit ends when |z| passes 256");
    }

    private Preset preset(String first, String next) {
        Complex parameter = inputs.parameter(0, new HashSet<>());
        UnaryOperator<String> withParameter = text -> text.replace(FIRST_PARAMETER, "(" + parameter + ")");
        Formula step = Formula.parse(withParameter.apply(next));
        Formula start = Formula.parse(withParameter.apply(first));
        if (!step.usesC() && !start.usesC()) {
            throw new InputException("it never uses pixel, so every point has the same colour");
        } else if (!step.usesC() && FormulaPresets.agree(start, Formula.parse("c"))) {
            return FormulaPresets.julia(
                    FormulaPresets.tidied(next.replace(FIRST_PARAMETER, "c")), Optional.of(parameter));
        } else if (!start.usesC()) {
            return FormulaPresets.mandelbrot(
                    FormulaPresets.tidied(withParameter.apply(next)),
                    Complex.parse(FormulaPresets.tidied(withParameter.apply(first))));
        }
        // Fernery's first z is a constant. If the given one is what 0 becomes, the orbit only gains a step. If not,
        // iterate z's distance from its first value, which starts at 0.
        String shifted = "(" + next.replace("z", "(z+" + first + ")") + ")-" + first;
        return FormulaPresets.mandelbrot(
                FormulaPresets.tidied(withParameter.apply(FormulaPresets.agree(step, start) ? next : shifted)),
                Complex.ZERO);
    }
}
