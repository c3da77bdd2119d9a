package fernery.importer.lsystem;

import fernery.family.plant.PlantKeys;
import fernery.importer.format.LineException;
import fernery.importer.format.Markup;
import fernery.importer.format.Report;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.model.Parameter;
import fernery.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the statements that cpfg and L-Py share into a {@link PlantDraft}. */
final class ModelBuilder {
    /** Matches a statement's keyword (group 1) and its value (group 2). */
    static final Pattern STATEMENT = Pattern.compile(
            "(?i)(axiom|derivation length|maximum depth|ignore|consider|seed|angle increment|angle factor|angle|production"
                    + "|decomposition|homomorphism|interpretation|endlsystem)\\b *+(?:: *+(.*)|$)");

    final PlantDraft draft = new PlantDraft();
    final NamedNumbers numbers;

    private final Tokens statements;
    private final UnaryOperator<String> modules;
    private final UnaryOperator<String> expressions;
    private final Map<String, Integer> passes = new HashMap<>();
    private String section = "production";

    /**
     * Creates a builder.
     *
     * @param modules translates a string of modules to the plant family's syntax
     * @param expressions translates an expression likewise
     */
    ModelBuilder(Report report, UnaryOperator<String> modules, UnaryOperator<String> expressions) {
        this.modules = modules;
        this.expressions = expressions;
        numbers = new NamedNumbers(report);
        statements = report.tokens();
    }

    /** Returns a model's text with the arrow {@code -->}, for which a typeset copy may have a shorter one. */
    static String withLongArrows(String text) {
        return Markup.withinLimits(text).contains("-->") ? text : text.replaceAll("->|[→⟶]", "-->");
    }

    /** Takes a line that matches {@link #STATEMENT}. */
    void statement(Matcher statement, int line) {
        String keyword = statement.group(1).toLowerCase(Locale.ROOT);
        String value = Objects.toString(statement.group(2), "");
        switch (keyword) {
            case "production", "decomposition", "interpretation", "endlsystem" -> section = keyword;
            case "homomorphism" -> section = "interpretation";
            case "maximum depth" -> passes.put(section, (int) numbers.evaluate(expressions.apply(value)));
            default -> statements.add(keyword, value, line);
        }
    }

    boolean hasEnded() {
        return section.equals("endlsystem");
    }

    /** Adds a rule, in the plant family's syntax, to the current section. */
    void rule(String text, int line) {
        List<String> rules = switch (section) {
            case "decomposition" -> draft.decomposition;
            case "interpretation" -> draft.interpretation;
            default -> draft.rules;
        };
        rules.add(draft.from(line, text.strip().replaceAll(" ++", " ")));
    }

    /** Records a value for a keyword that was given in some other way than a statement. */
    void set(String keyword, String value, int line) {
        statements.add(keyword, value, line);
    }

    /** Records a line that is not understood, for the notice of what was not used. */
    void skip(String text, int line) {
        statements.add(text, "", line);
    }

    /** Sets the axiom. It is separate from {@link #finish}, since a reader may still add rules for what it holds. */
    void takeAxiom() {
        Token axiom = statements.take("axiom").orElseThrow(() -> new InputException("it has no Axiom: line"));
        draft.axiom = draft.from(
                axiom.line,
                LineException.at(axiom.line, () -> modules.apply(axiom.value).strip()));
    }

    /**
     * Completes the draft.
     *
     * @param angle the program's own angle, in degrees, for a model that states none
     * @param usualPasses how often the program applies a decomposition or an interpretation that states no maximum depth
     */
    PlantDraft finish(double angle, OptionalInt usualPasses) {
        number("derivation length", PlantKeys.DEPTH, value -> value);
        number("seed", PlantKeys.SEED, value -> value);
        number("angle factor", PlantKeys.ANGLE, turns -> 360 / turns);
        number("angle", PlantKeys.ANGLE, value -> value);
        number("angle increment", PlantKeys.ANGLE, value -> value);
        statements.take("ignore").ifPresent(list -> ignore(symbols(list)));
        statements
                .take("consider")
                .map(this::symbols)
                .ifPresent(kept -> ignore(draft.produced().stream()
                        .map(Calls.Call::name)
                        .filter(name -> !kept.contains(name) && !name.matches("[\\[\\]]"))
                        .distinct()
                        .toList()));
        Map.of("decomposition", draft.decomposition, "interpretation", draft.interpretation)
                .forEach((name, rules) -> draft.limitPasses(
                        rules, passes.containsKey(name) ? OptionalInt.of(passes.get(name)) : usualPasses));
        numbers.addTo(draft);
        draft.assumeAngle(angle);
        return draft;
    }

    private void number(String keyword, Parameter<Double> key, UnaryOperator<Double> conversion) {
        statements
                .take(keyword)
                .ifPresent(token -> draft.stated = LineException.at(
                        token.line,
                        () -> draft.stated.withPlain(
                                key, conversion.apply(numbers.evaluate(expressions.apply(token.value))))));
    }

    private List<String> symbols(Token list) {
        return LineException.at(list.line, () -> PlantDraft.modules(modules.apply(list.value))).stream()
                .map(Calls.Call::name)
                .toList();
    }

    private void ignore(List<String> symbols) {
        draft.stated = draft.stated.with(PlantKeys.IGNORE, String.join(" ", symbols));
    }
}
