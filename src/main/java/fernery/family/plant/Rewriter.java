package fernery.family.plant;

import fernery.concurrent.Cancellation;
import fernery.drawing.LimitReached;
import fernery.expression.Expression;
import fernery.math.HashRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Performs L-system rewriting steps, replacing every module of a string in parallel. Throws {@link LimitReached} if the
 * work exceeds the budget or the string grows too long.
 */
final class Rewriter {
    /** The step number of the interpretation, which uses the same random numbers at every depth. */
    static final int INTERPRETING = -1;
    /** How many step numbers are set aside for the passes of one interpretation or decomposition. */
    private static final int PASS_NUMBERS = 1024;

    private final Grammar.RuleSet set;
    private final Rule[][] bySymbol;
    private final BitSet ignored;
    private final Expression.Scope scope = new Expression.Scope();
    private final double[] weights;

    /** The work so far, limited by {@link #budget}: 1 for each module written and 1/4 for each module skipped. */
    private long work;

    private final long budget;

    /** Whether any rule has matched in the current pass. */
    private boolean matched;

    Rewriter(Grammar grammar, Grammar.RuleSet set, long budget) {
        this.set = set;
        List<Rule> rules = set.all();
        bySymbol = new Rule[grammar.symbols.names().size()][];
        Map<Character, List<Rule>> grouped = rules.stream()
                .collect(Collectors.groupingBy(rule -> rule.module().symbol()));
        Arrays.setAll(
                bySymbol,
                symbol -> grouped.getOrDefault((char) symbol, List.of()).toArray(Rule[]::new));
        ignored = grammar.ignored;
        weights = new double[rules.size()];
        this.budget = budget;
    }

    long work() {
        return work;
    }

    ModuleString axiom(List<Rule.Module> modules, long seed) {
        ModuleString string = new ModuleString(0);
        scope.seed(seed);
        write(modules, seed, -1, 0, string);
        return string;
    }

    /** Returns the step number for decomposing the string of a depth. */
    static int decomposing(int depth) {
        return INTERPRETING - PASS_NUMBERS * (depth + 1);
    }

    /**
     * Applies the rules to every module, as many times as their set allows, and returns the new string.
     *
     * @param step the number of this derivation step, which picks the random numbers. It is negative for an
     *     interpretation or a decomposition, neither of which applies the cut symbol {@code %}.
     */
    ModuleString rewrite(ModuleString string, int step) {
        return set.key().attributingErrors(() -> {
            ModuleString result = pass(string, step);
            for (int done = 1; done < set.passes() && matched; done++) {
                ModuleString parent = result;
                result = pass(parent, step - done);
                result.skipParent(parent);
            }
            return result;
        });
    }

    private ModuleString pass(ModuleString string, int step) {
        matched = false;
        ModuleString next = new ModuleString(string.size);
        RuleMatcher matcher = new RuleMatcher(string, ignored, scope);
        Cancellation.Ticker ticker = new Cancellation.Ticker();
        int kept = 0;
        for (int at = 0; at < string.size; at++) {
            ticker.tick();
            if (at >= kept && step >= 0 && string.symbols[at] == Symbols.CUT) {
                kept = matcher.endOfBranch(at);
            }
            if (at >= kept) {
                replace(string, at, step, matcher, next);
            }
            next.firstChild[at + 1] = next.size;
            if (work + next.size + matcher.passed / 4 > budget) {
                throw new LimitReached();
            }
        }
        work += next.size + matcher.passed / 4;
        return next;
    }

    private void replace(ModuleString string, int at, int step, RuleMatcher matcher, ModuleString next) {
        Rule[] rules = bySymbol[string.symbols[at]];
        long key = rules.length == 0 ? 0 : HashRandom.key(string.keys[at], step);
        for (int i = 0; i < rules.length; i++) {
            if (matches(rules, i, at, key, matcher)) {
                Rule rule = rules[i].weight().isEmpty() ? rules[i] : choose(rules, i, at, key, matcher);
                write(rule.successor(), key, rule.heir(), string.keys[at], next);
                matched = true;
                return;
            }
        }
        next.add(string.symbols[at], string.keys[at]);
        for (int i = 0; i < string.arity(at); i++) {
            next.addArgument(string.argument(at, i));
        }
    }

    /** Tests one rule. Random numbers are seeded per rule, so that repeating the test gives the same answer. */
    private boolean matches(Rule[] rules, int index, int at, long key, RuleMatcher matcher) {
        scope.seed(key + index);
        return matcher.matches(rules[index], at);
    }

    /**
     * Picks one of the matching weighted rules at random, in proportion to weight, and leaves its parameters bound. If
     * all the weights are 0, picks the rule at {@code first}.
     */
    private Rule choose(Rule[] rules, int first, int at, long key, RuleMatcher matcher) {
        double total = 0;
        for (int i = first; i < rules.length; i++) {
            weights[i] = rules[i].weight().isPresent() && matches(rules, i, at, key, matcher)
                    ? rules[i].weight().get().value(scope)
                    : 0;
            total += weights[i];
        }
        double left = total * HashRandom.unit(key);
        int chosen = first;
        for (int i = first; i < rules.length && left >= 0; i++) {
            chosen = weights[i] > 0 ? i : chosen;
            left -= weights[i];
        }
        matches(rules, chosen, at, key, matcher);
        rules[chosen].weight().ifPresent(weight -> weight.value(scope));
        return rules[chosen];
    }

    /**
     * Appends modules to {@code next}, evaluating their arguments. The module at index {@code heir} keeps its parent's
     * random key, so that its random interpretation stays the same from one depth to the next.
     */
    private void write(List<Rule.Module> modules, long key, int heir, int heirsKey, ModuleString next) {
        for (int i = 0; i < modules.size(); i++) {
            Rule.Module module = modules.get(i);
            next.add(module.symbol(), i == heir ? heirsKey : (int) HashRandom.key(key, i));
            for (int k = 0; k < module.arguments().size(); k++) {
                next.addArgument(module.arguments().get(k).value(scope));
            }
        }
    }
}
