package fernery.family.plant;

import fernery.expression.Expression;
import fernery.expression.ExpressionParser;
import fernery.expression.LineScanner;
import fernery.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses {@code left < module > right : condition -> successor : weight}, and strings of modules. */
final class RuleParser {
    private static final Pattern ARROW = Pattern.compile("-?->|[→⟶]");
    private static final Pattern EQUALS = Pattern.compile("(?<![=!<>])=(?!=)");

    /** Matches a rule's label, such as {@code p1:}. It needs two or more characters, so it cannot be a module. */
    private static final Pattern LABEL = Pattern.compile(" *+\\p{L}(?:[\\p{L}\\p{N}_]++| [0-9]++) *+:");

    private static final Pattern AXIOM_LABEL = Pattern.compile("(?i)(?:axiom|ω|w) *+:");

    private final Symbols symbols;
    private final Map<String, Double> constants;

    RuleParser(Symbols symbols, Map<String, Double> constants) {
        this.symbols = symbols;
        this.constants = constants;
    }

    List<Rule.Module> axiom(LineScanner source) {
        source.take(AXIOM_LABEL);
        return modules(source, List.of());
    }

    Rule rule(LineScanner source) {
        MatchResult arrow = arrow(source);
        Matcher label = LABEL.matcher(source.text).region(0, arrow.start());
        int start = label.lookingAt() ? label.end() : 0;
        int colon = source.find(':', start, arrow.start());
        int less = source.find('<', start, colon);
        int from = less < colon ? less + 1 : start;
        int greater = source.find('>', from, colon);

        List<String> parameters = new ArrayList<>();
        List<Rule.Pattern> left = less < colon ? patterns(source.range(start, less), parameters) : List.of();
        List<Rule.Pattern> module = patterns(source.range(from, greater), parameters);
        List<Rule.Pattern> right = greater < colon ? patterns(source.range(greater + 1, colon), parameters) : List.of();
        if (module.size() != 1) {
            throw source.fault(
                    source.range(from, greater).position(), "a rule replaces one module, not " + module.size());
        }
        if (Stream.concat(left.stream(), module.stream()).anyMatch(pattern -> pattern.symbol() <= Symbols.POP)) {
            throw source.fault(
                    source.range(start, greater).position(),
                    "a bracket can stand only in a right context or a successor");
        }
        Optional<Expression> condition = condition(source, colon, arrow.start(), parameters);
        int last = source.find(':', arrow.end(), source.text.length());
        List<Rule.Module> successor =
                source.range(arrow.end(), last).isEmpty() ? List.of() : modules(source, parameters);
        Optional<Expression> weight = optional(source, last, source.text.length(), parameters)
                .map(written -> notNegative(written, source, last + 1));
        return new Rule(left, module.get(0), right, condition, successor, weight, Rule.heir(module.get(0), successor));
    }

    /**
     * Finds the arrow of a rule. If there is none, the last {@code =} outside parentheses serves as the arrow, because
     * an earlier one may belong to the condition.
     */
    private static MatchResult arrow(LineScanner source) {
        return ARROW.matcher(source.text)
                .results()
                .findFirst()
                .or(() -> EQUALS.matcher(source.text)
                        .results()
                        .filter(sign -> isOutside(source.text, sign.start()))
                        .reduce((earlier, later) -> later))
                .orElseThrow(() ->
                        source.fault(source.text.stripTrailing().length(), "expected an arrow, as in A(x) -> F(x)"));
    }

    private static boolean isOutside(String text, int position) {
        return text.chars()
                        .limit(position)
                        .map(letter -> letter == '(' ? 1 : letter == ')' ? -1 : 0)
                        .sum()
                == 0;
    }

    /**
     * Parses the condition between the indices {@code colon} and {@code end}. Blocks of assignments may stand before
     * and after it, as in {@code {h = s/2;} h > 1 {w = h/10;}}, and the later block runs only if the condition holds.
     */
    private Optional<Expression> condition(LineScanner source, int colon, int end, List<String> parameters) {
        if (source.find('{', colon, end) == end) {
            return optional(source, colon, end, parameters);
        }
        Expression before = assignments(source.range(colon + 1, end), parameters);
        int brace = source.find('{', source.position(), end);
        Expression test =
                optional(source, source.position() - 1, brace, parameters).orElse(scope -> 1);
        Expression after = assignments(source.range(brace, end), parameters);
        if (!source.isDone()) {
            throw source.expected("the arrow");
        }
        return Optional.of(scope -> before.value(scope) != 0 && test.value(scope) != 0 ? after.value(scope) : 0);
    }

    /**
     * Parses a block of assignments, if one comes next, into an expression that makes them and yields 1. A new variable
     * is appended to {@code parameters}.
     */
    private Expression assignments(LineScanner source, List<String> parameters) {
        List<Integer> targets = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        boolean open = source.take("{");
        while (open && !source.take("}")) {
            int start = source.position();
            String name = source.take(ExpressionParser.NAME).orElseThrow(() -> source.expected("a name or }"));
            if (!source.take("=")) {
                throw source.fault(start, "braces may hold only assignments, such as h = s/2;");
            }
            values.add(ExpressionParser.read(source, parameters, constants));
            source.take(";");
            if (!parameters.contains(name)) {
                declare(name, source, start, parameters);
            }
            targets.add(parameters.indexOf(name));
        }
        return scope -> {
            for (int i = 0; i < targets.size(); i++) {
                scope.arguments[targets.get(i)] = values.get(i).value(scope);
            }
            return 1;
        };
    }

    private static void declare(String name, LineScanner source, int position, List<String> parameters) {
        if (parameters.contains(name)) {
            throw source.fault(position, Spelling.quote(name) + " is named twice");
        } else if (parameters.size() == Expression.Scope.MAX_PARAMETERS) {
            throw source.fault(position, "a rule may have at most 64 parameters");
        }
        parameters.add(name);
    }

    /**
     * Parses the condition or weight between the indices {@code colon} and {@code end}. Returns empty if there is no
     * colon ({@code colon == end}) or no expression after it.
     */
    private Optional<Expression> optional(LineScanner source, int colon, int end, List<String> parameters) {
        return colon == end || source.range(colon + 1, end).isEmpty()
                ? Optional.empty()
                : Optional.of(ExpressionParser.readAll(source, parameters, constants));
    }

    private static Expression notNegative(Expression weight, LineScanner source, int position) {
        return scope -> {
            double value = weight.value(scope);
            if (value < 0) {
                throw source.fault(position, "the weight is negative");
            }
            return value;
        };
    }

    private char symbol(LineScanner source) {
        return symbols.number(source.take(Symbols.SYMBOL).orElseThrow(() -> source.expected("a symbol")));
    }

    private List<Rule.Pattern> patterns(LineScanner source, List<String> parameters) {
        List<Rule.Pattern> patterns = new ArrayList<>();
        boolean empty = source.isEmpty();
        while (!empty && !source.isDone()) {
            char symbol = symbol(source);
            int first = parameters.size();
            arguments(source, () -> {
                int start = source.position();
                String name = source.take(ExpressionParser.NAME)
                        .orElseThrow(() -> source.expected("a parameter's name (a weight goes last, after a colon)"));
                declare(name, source, start, parameters);
            });
            patterns.add(new Rule.Pattern(symbol, parameters.size() - first, first));
        }
        return patterns;
    }

    private List<Rule.Module> modules(LineScanner source, List<String> parameters) {
        List<Rule.Module> modules = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        while (!source.isDone()) {
            int start = source.position();
            char symbol = symbol(source);
            if (symbol == Symbols.PUSH) {
                open.push(start);
            } else if (symbol == Symbols.POP && open.poll() == null) {
                throw source.fault(start, "this ] has no [ before it");
            }
            List<Expression> arguments = new ArrayList<>();
            arguments(source, () -> arguments.add(ExpressionParser.read(source, parameters, constants)));
            modules.add(new Rule.Module(symbol, arguments));
        }
        if (!open.isEmpty()) {
            throw source.fault(open.peek(), "this [ is never closed");
        }
        return modules;
    }

    private static void arguments(LineScanner source, Runnable one) {
        if (source.take("(") && !source.take(")")) {
            do {
                one.run();
            } while (source.take(","));
            source.expect(")");
        }
    }
}
