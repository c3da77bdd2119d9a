package fernery.family.plant;

import fernery.expression.LineScanner;
import fernery.model.Parameter;
import fernery.model.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plant's parsed axiom and rules, with the values of its constants substituted. */
final class Grammar {
    private static final int MAX_CHARACTERS = 60_000;
    private static final int DECOMPOSITION_PASSES = 100;
    private static final int MAX_PASSES = 1000;
    private static final Pattern PASSES = Pattern.compile("(?i)maximum depth *+:");
    private static final Pattern COUNT = Pattern.compile("[0-9]{1,4}+ *+$");
    private static final Pattern IGNORE = Pattern.compile(" *+# ?ignore\\b *+:?");

    final Symbols symbols = new Symbols();
    final BitSet ignored = new BitSet();
    final List<Rule.Module> axiom;
    final RuleSet rules;
    final RuleSet decomposition;
    final RuleSet interpretation;
    /** An estimate of the memory that the parsed rules take. */
    final long bytes;

    /**
     * The rules under one key.
     *
     * @param passes the most times that they are applied in a row; they stop sooner once none matches
     */
    record RuleSet(Parameter<List<String>> key, List<Rule> all, int passes) {}

    Grammar(Settings settings) {
        RuleParser parser = new RuleParser(symbols, Constants.of(settings).values);
        long characters = Stream.concat(Stream.of(PlantKeys.IGNORE), PlantKeys.CODE.stream())
                .mapToLong(key -> settings.plain(key).toString().length())
                .sum();
        bytes = 64 * characters;
        if (characters > MAX_CHARACTERS) {
            throw PlantKeys.RULES.fault("the axiom and rules may hold at most 60,000 characters");
        }
        ignore(new LineScanner("ignore", settings.get(PlantKeys.IGNORE)));
        axiom = PlantKeys.AXIOM.attributingErrors(
                () -> parser.axiom(new LineScanner("the axiom", settings.get(PlantKeys.AXIOM))));
        rules = rules(settings, PlantKeys.RULES, parser, 1);
        decomposition = rules(settings, PlantKeys.DECOMPOSITION, parser, DECOMPOSITION_PASSES);
        interpretation = rules(settings, PlantKeys.INTERPRETATION, parser, 1);
    }

    /** Returns a scanner for each non-blank line of a parameter, named like "rule 2" for error messages. */
    static List<LineScanner> lines(Settings settings, Parameter<List<String>> key, String noun) {
        List<String> lines = settings.get(key).stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new LineScanner(noun + " " + (i + 1), lines.get(i)))
                .toList();
    }

    private void ignore(LineScanner line) {
        Symbols.SYMBOL
                .matcher(line.text.substring(line.position()))
                .results()
                .forEach(symbol -> ignored.set(symbols.number(symbol.group())));
    }

    /**
     * Parses the rules under {@code key}, and puts context-sensitive ones first so that they take priority. Also
     * applies {@code #ignore} and {@code maximum depth} lines, and skips {@code #define} lines.
     */
    private RuleSet rules(Settings settings, Parameter<List<String>> key, RuleParser parser, int usualPasses) {
        int passes = usualPasses;
        List<Rule> parsed = new ArrayList<>();
        for (LineScanner line : lines(settings, key, "rule")) {
            if (line.take(IGNORE).isPresent()) {
                ignore(line);
            } else if (!key.hasKeyOf(PlantKeys.RULES)
                    && !line.text.contains("->")
                    && line.take(PASSES).isPresent()) {
                passes = key.attributingErrors(() -> line.take(COUNT)
                        .map(count -> Integer.parseInt(count.strip()))
                        .filter(count -> count >= 1 && count <= MAX_PASSES)
                        .orElseThrow(() ->
                                line.fault(line.text.indexOf(':') + 1, "expected a whole number from 1 to 1,000")));
            } else if (!Constants.isDefinition(line)) {
                parsed.add(key.attributingErrors(() -> parser.rule(line)));
            }
        }
        parsed.sort(Comparator.comparing(rule -> !rule.hasContext()));
        return new RuleSet(key, parsed, passes);
    }

    /** Returns every module in the axiom and in the rules' successors. */
    Stream<Rule.Module> modules() {
        return Stream.concat(axiom.stream(), allRules().flatMap(rule -> rule.successor().stream()));
    }

    List<RuleSet> ruleSets() {
        return List.of(rules, decomposition, interpretation);
    }

    Stream<Rule> allRules() {
        return ruleSets().stream().flatMap(set -> set.all().stream());
    }

    String name(char symbol) {
        return symbols.names().get(symbol);
    }

    /** Returns whether any module in the axiom or a successor stands for one of these turtle operations. */
    boolean uses(Op... ops) {
        return commands().map(Command::op).anyMatch(List.of(ops)::contains);
    }

    /** Returns the turtle's command for each of the {@link #modules}. */
    Stream<Command> commands() {
        return modules().map(module -> Command.of(name(module.symbol())));
    }
}
