package fernery.expression;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses an expression by recursive descent into a tree of lambdas. Trigonometric functions work in degrees. */
public final class ExpressionParser {
    public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
    private static final int DEEPEST = 100;
    private static final int MAX_TERMS = 1000;

    /** The binary operators, from the lowest precedence to the highest. */
    private static final List<Pattern> LEVELS = Stream.of("\\|\\|", "&&", "[=!<>]=|[=<>≤≥≠]", "[-+]", "//|%%|[*/%]")
            .map(Pattern::compile)
            .toList();

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            Map.entry("sin", x -> Math.sin(Math.toRadians(x))),
            Map.entry("cos", x -> Math.cos(Math.toRadians(x))),
            Map.entry("tan", x -> Math.tan(Math.toRadians(x))),
            Map.entry("asin", x -> Math.toDegrees(Math.asin(x))),
            Map.entry("acos", x -> Math.toDegrees(Math.acos(x))),
            Map.entry("atan", x -> Math.toDegrees(Math.atan(x))),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", Math::exp),
            Map.entry("log", Math::log),
            Map.entry("abs", Math::abs),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("trunc", x -> x < 0 ? Math.ceil(x) : Math.floor(x)),
            Map.entry("round", Math::rint),
            Map.entry("sign", Math::signum));

    private static final Map<String, DoubleBinaryOperator> BINARY_FUNCTIONS = Map.of(
            "min", Math::min,
            "max", Math::max,
            "pow", Math::pow,
            "atan2", (y, x) -> Math.toDegrees(Math.atan2(y, x)));

    private final LineScanner source;
    private final List<String> parameters;
    private final Map<String, Double> constants;
    private int nesting;
    private int terms;

    /** Creates a parser. A parameter shadows a constant of the same name. */
    private ExpressionParser(LineScanner source, List<String> parameters, Map<String, Double> constants) {
        this.source = source;
        this.parameters = parameters;
        this.constants = constants;
    }

    /**
     * Parses one expression from the scanner's position. Evaluating it throws an {@link InputException} if the result
     * is infinite or NaN.
     */
    public static Expression read(LineScanner source, List<String> parameters, Map<String, Double> constants) {
        ExpressionParser parser = new ExpressionParser(source, parameters, constants);
        int start = source.position();
        return parser.finite(parser.binary(0), start);
    }

    /** Parses one expression like {@link #read}, and throws an {@link InputException} if any input is left over. */
    public static Expression readAll(LineScanner source, List<String> parameters, Map<String, Double> constants) {
        Expression expression = read(source, parameters, constants);
        if (!source.isDone()) {
            throw source.expected("an operator");
        }
        return expression;
    }

    private Expression finite(Expression expression, int position) {
        LineScanner line = source;
        return scope -> {
            double value = expression.value(scope);
            if (!Double.isFinite(value)) {
                throw line.fault(
                        position, Double.isNaN(value) ? "the result is not a number" : "the result is infinite");
            }
            return value;
        };
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        int start = source.position();
        Expression left = binary(level + 1);
        for (Optional<String> operator = source.take(LEVELS.get(level));
                operator.isPresent();
                operator = source.take(LEVELS.get(level))) {
            int second = source.position();
            Expression right = binary(level + 1);
            // Check both operands of a comparison or logical operator, whose 0 or 1 would hide a NaN or infinity.
            left = level <= 2
                    ? logic(operator.get(), finite(left, start), finite(right, second))
                    : arithmetic(operator.get(), left, right);
        }
        return left;
    }

    private static Expression logic(String operator, Expression a, Expression b) {
        Predicate<Expression.Scope> holds = switch (operator) {
            case "||" -> scope -> a.value(scope) != 0 || b.value(scope) != 0;
            case "&&" -> scope -> a.value(scope) != 0 && b.value(scope) != 0;
            case "<" -> scope -> a.value(scope) < b.value(scope);
            case ">" -> scope -> a.value(scope) > b.value(scope);
            case "<=", "≤" -> scope -> a.value(scope) <= b.value(scope);
            case ">=", "≥" -> scope -> a.value(scope) >= b.value(scope);
            case "!=", "≠" -> scope -> a.value(scope) != b.value(scope);
            default -> scope -> a.value(scope) == b.value(scope);
        };
        return scope -> holds.test(scope) ? 1 : 0;
    }

    private static Expression arithmetic(String operator, Expression a, Expression b) {
        return switch (operator) {
            case "+" -> scope -> a.value(scope) + b.value(scope);
            case "-" -> scope -> a.value(scope) - b.value(scope);
            case "*" -> scope -> a.value(scope) * b.value(scope);
            case "/" -> scope -> a.value(scope) / b.value(scope);
            case "//" -> scope -> Math.floor(a.value(scope) / b.value(scope));
            case "%%" ->
                scope -> {
                    double dividend = a.value(scope);
                    double divisor = b.value(scope);
                    return dividend - divisor * Math.floor(dividend / divisor);
                };
            default -> scope -> a.value(scope) % b.value(scope);
        };
    }

    private Expression unary() {
        if (nesting++ > DEEPEST || ++terms > MAX_TERMS) {
            throw source.fault(source.position(), "an expression may be nested 100 deep, and have 1,000 terms");
        }
        Expression result;
        if (source.take("-")) {
            Expression operand = unary();
            result = scope -> -operand.value(scope);
        } else if (source.take("!")) {
            int start = source.position();
            result = logic("==", finite(unary(), start), scope -> 0);
        } else {
            result = source.take("+") ? unary() : power();
        }
        nesting--;
        return result;
    }

    private Expression power() {
        Expression base = primary();
        if (!source.take("^")) {
            return base;
        }
        Expression exponent = unary();
        return scope -> Math.pow(base.value(scope), exponent.value(scope));
    }

    private Expression primary() {
        int start = source.position();
        if (source.take("(")) {
            return closed(binary(0));
        }
        Optional<String> number = source.take(NUMBER);
        if (number.isPresent()) {
            double value = Double.parseDouble(number.get());
            return scope -> value;
        }
        String name = source.take(NAME).orElseThrow(() -> source.expected("a number or a name"));
        if (source.take("(")) {
            return closed(call(name, start));
        }
        int index = parameters.indexOf(name);
        if (index >= 0) {
            return scope -> scope.arguments[index];
        }
        Double constant = constants.get(name);
        if (constant == null) {
            throw unknown("name", name, start, Stream.concat(parameters.stream(), constants.keySet().stream()));
        }
        double value = constant;
        return scope -> value;
    }

    private Expression closed(Expression inner) {
        source.expect(")");
        return inner;
    }

    private Expression call(String name, int start) {
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        DoubleBinaryOperator binary = BINARY_FUNCTIONS.get(name);
        List<String> random = List.of("ran", "nran");
        if (function == null && binary == null && !random.contains(name)) {
            throw unknown(
                    "function",
                    name,
                    start,
                    Stream.of(FUNCTIONS.keySet(), BINARY_FUNCTIONS.keySet(), random)
                            .flatMap(Collection::stream)
                            .sorted());
        }
        Expression first = binary(0);
        if (function != null) {
            return scope -> function.applyAsDouble(first.value(scope));
        } else if (name.equals("ran")) {
            return scope -> first.value(scope) * scope.random();
        }
        source.expect(",");
        Expression second = binary(0);
        return binary == null
                ? scope -> first.value(scope) + second.value(scope) * scope.normal()
                : scope -> binary.applyAsDouble(first.value(scope), second.value(scope));
    }

    private InputException unknown(String kind, String name, int start, Stream<String> known) {
        return source.fault(
                start, "unknown " + kind + " " + Spelling.quote(name) + Spelling.suggestion(name, known.toList()));
    }
}
