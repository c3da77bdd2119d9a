package fernery.importer.prose;

import fernery.family.lsystem.Alphabet;
import fernery.family.lsystem.RuleText;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses an axiom for rules that came without one. */
final class LikelyAxiom {
    private LikelyAxiom() {}

    /** Returns the symbol from which the most other rules can be reached by rewriting. The first wins a tie. */
    static String of(List<RuleText> rules, Alphabet alphabet) {
        Map<String, Set<String>> successors = new HashMap<>();
        rules.forEach(rule -> successors
                .computeIfAbsent(rule.symbol(), first -> new HashSet<>())
                .addAll(alphabet.names(rule.replacement())));
        successors.values().forEach(symbols -> symbols.retainAll(successors.keySet()));
        return rules.stream()
                .map(RuleText::symbol)
                .distinct()
                .max(Comparator.comparingInt(symbol -> reach(symbol, successors)))
                .orElseThrow();
    }

    private static int reach(String start, Map<String, Set<String>> successors) {
        Set<String> reached = new HashSet<>(Set.of(start));
        Deque<String> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            successors.getOrDefault(waiting.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(waiting::add);
        }
        return reached.size();
    }
}
