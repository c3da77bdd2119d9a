package fernery.family.plant;

import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports the parts of a plant's grammar that have no effect: unknown organs, symbols that are neither matched nor
 * drawn, unreachable rules, and constants whose written value is overridden.
 */
final class GrammarNotices {
    private static final int MAX_NAMED = 6;

    private GrammarNotices() {}

    static List<Notice> of(Grammar grammar, Settings settings) {
        List<Notice> notices = new ArrayList<>();
        Set<Character> matched = grammar.allRules()
                .flatMap(rule -> Stream.of(rule.left(), List.of(rule.module()), rule.right())
                        .flatMap(List::stream))
                .map(Rule.Pattern::symbol)
                .collect(Collectors.toSet());
        Set<List<Integer>> made = reached(grammar);
        idleSymbols(notices, PlantKeys.AXIOM, grammar, grammar.axiom.stream(), matched);
        for (Grammar.RuleSet set : grammar.ruleSets()) {
            Parameter<?> key = set.key();
            List<Rule> rules = set.all();
            idleSymbols(notices, key, grammar, rules.stream().flatMap(rule -> rule.successor().stream()), matched);
            Stream<String> unused = rules.stream()
                    .map(Rule::module)
                    .filter(module -> !made.contains(List.of((int) module.symbol(), module.arity())))
                    .map(module -> grammar.name(module.symbol())
                            + (module.arity() == 0
                                    ? ""
                                    : "(" + String.join(",", Collections.nCopies(module.arity(), "_")) + ")"));
            say(
                    notices,
                    key,
                    unused,
                    "the axiom never leads to ",
                    " with that number of arguments, so its rule never applies");
        }
        for (Parameter<Double> constant : Constants.parameters(settings)) {
            if (!settings.get(constant).equals(constant.fallback())) {
                notices.add(PlantKeys.CONSTANTS.notice(Spelling.quote(constant.name()) + " is now "
                        + Numbers.readable(settings.get(constant), 6) + ": its own control, " + constant.key()
                        + ", overrides the " + Numbers.readable(constant.fallback(), 6) + " written here"));
            }
        }
        return notices;
    }

    /** Adds notices, under {@code key}, for those of its modules that neither draw nor are matched by a rule. */
    private static void idleSymbols(
            List<Notice> notices,
            Parameter<?> key,
            Grammar grammar,
            Stream<Rule.Module> modules,
            Set<Character> matched) {
        List<String> idle = modules.map(Rule.Module::symbol)
                .distinct()
                .filter(symbol -> symbol != Symbols.CUT && !matched.contains(symbol))
                .map(grammar::name)
                .filter(name -> Command.of(name).op() == Op.NONE)
                .toList();
        say(
                notices,
                key,
                idle.stream().filter(name -> name.startsWith("~")),
                "there is no organ ",
                "; there are "
                        + Spelling.listed(
                                Stream.of(Organ.values()).map(Organ::symbol).toList(), 20));
        say(
                notices,
                key,
                idle.stream().filter(name -> !name.startsWith("~")),
                "no rule matches and nothing draws ",
                "; an interpretation such as \"A -> F\" would");
    }

    /** Returns the (symbol, arity) pairs reachable from the axiom, ignoring conditions and contexts. */
    private static Set<List<Integer>> reached(Grammar grammar) {
        Map<List<Integer>, List<Rule>> rules = grammar.allRules()
                .collect(Collectors.groupingBy(rule ->
                        List.of((int) rule.module().symbol(), rule.module().arity())));
        Set<List<Integer>> made = new HashSet<>();
        Deque<Rule.Module> waiting = new ArrayDeque<>(grammar.axiom);
        while (!waiting.isEmpty()) {
            Rule.Module module = waiting.pop();
            List<Integer> kind =
                    List.of((int) module.symbol(), module.arguments().size());
            if (made.add(kind)) {
                rules.getOrDefault(kind, List.of()).forEach(rule -> waiting.addAll(rule.successor()));
            }
        }
        return made;
    }

    private static void say(
            List<Notice> notices, Parameter<?> key, Stream<String> symbols, String before, String after) {
        List<String> quoted = symbols.distinct().map(Spelling::quote).toList();
        if (!quoted.isEmpty()) {
            notices.add(key.notice(before + Spelling.listed(quoted, MAX_NAMED) + after));
        }
    }
}
