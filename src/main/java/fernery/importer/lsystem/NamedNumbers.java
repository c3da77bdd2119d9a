package fernery.importer.lsystem;

import fernery.expression.Expression;
import fernery.expression.ExpressionParser;
import fernery.expression.LineScanner;
import fernery.importer.format.Report;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The named numbers of a model. Those that its rules use become the plant's constants. */
final class NamedNumbers {
    private final Tokens definitions;
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Token> byName = new LinkedHashMap<>();

    NamedNumbers(Report report) {
        definitions = report.tokens();
    }

    /** Defines a name by an expression, which may use the names defined before. */
    void define(String name, String expression, int line) {
        double value = valueOf(expression);
        if (values.putIfAbsent(name, value) != null) {
            throw new InputException(Spelling.quote(name) + " is set twice, but a constant has one value");
        }
        byName.put(name, definitions.add(name, expression.strip(), line));
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** Evaluates an expression that sets something, such as the depth, and so uses the names in it. */
    double evaluate(String expression) {
        use(expression);
        return valueOf(expression);
    }

    private double valueOf(String expression) {
        return ExpressionParser.readAll(new LineScanner("the value", expression), List.of(), values)
                .value(new Expression.Scope());
    }

    /** Marks the names in a text as used, and those that they depend on, and returns them. */
    private Set<String> use(String text) {
        Set<String> used = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(text));
        while (!waiting.isEmpty()) {
            ExpressionParser.NAME
                    .matcher(waiting.pop())
                    .results()
                    .flatMap(name -> Stream.ofNullable(byName.get(name.group())))
                    .filter(definition -> used.add(definition.name))
                    .forEach(definition -> waiting.add(definition.use().value));
        }
        return used;
    }

    /** Adds the numbers that the draft's axiom and rules use to its constants. */
    void addTo(PlantDraft draft) {
        Set<String> used = use(String.join(
                " ",
                draft.axiom,
                draft.rules.toString(),
                draft.decomposition.toString(),
                draft.interpretation.toString()));
        byName.values().stream()
                .filter(definition -> used.contains(definition.name))
                .forEach(definition ->
                        draft.constants.add(draft.from(definition.line, definition.name + " = " + definition.value)));
    }
}
