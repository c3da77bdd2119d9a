package fernery.family.lsystem;

import fernery.family.lsystem.Symbol.Action;
import fernery.figure.HashRandom;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An axiom and rules, parsed. Symbols are known by their index. */
final class Grammar {
    private static final int MOST_LETTERS = 20_000;

    final Word axiom;
    /** Degrees in one turn. */
    final double angle;
    /** Turns in a full circle: exactly whole where it nearly is, so that headings do not drift. */
    final double period;

    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    private final Word[][] rules;
    private final boolean selfSimilar;
    private int letters;

    /** What a grammar is made from. */
    record Source(String axiom, List<String> rules, double angle, String draw, String move, boolean fractint) {}

    Grammar(Source source) {
        // With no angle, turns do nothing: each is a full circle.
        angle = source.angle() == 0 ? 360 : source.angle();
        double turns = Math.abs(360 / angle);
        period = Math.abs(turns - Math.rint(turns)) < 1e-9 ? Math.rint(turns) : turns;
        Dialect dialect = source.fractint()
                ? new FractintDialect(period)
                : new StandardDialect(source.draw(), source.move(), period);
        axiom = LSystem.AXIOM.about(() -> word(dialect, source.axiom(), 1));
        Map<Integer, List<Word>> written = LSystem.RULES.about(() -> readRules(dialect, source.rules()));
        rules = new Word[symbols.size()][];
        Arrays.setAll(rules, symbol -> written.getOrDefault(symbol, List.of()).toArray(Word[]::new));
        boolean lopsidedAbout = uses(Action.ABOUT) && uses(Action.MIRROR) && period % 2 != 0;
        selfSimilar = !isRandom() && !lopsidedAbout && (usesOnlySecondHeading() || !usesSecondHeading());
    }

    private Map<Integer, List<Word>> readRules(Dialect dialect, List<String> lines) {
        Map<Integer, List<Word>> written = new HashMap<>();
        Map<String, List<Dialect.RuleText>> bySymbol = new LinkedHashMap<>();
        for (String line : lines) {
            if (!line.isBlank()) {
                Dialect.RuleText rule = dialect.rule(line);
                bySymbol.computeIfAbsent(rule.symbol(), symbol -> new ArrayList<>())
                        .add(rule);
            }
        }
        bySymbol.forEach((symbol, texts) -> {
            try {
                written.put(head(dialect, symbol), replacements(dialect, texts));
            } catch (InputException e) {
                throw e.at("in the rule for " + symbol);
            }
        });
        return written;
    }

    private int head(Dialect dialect, String symbol) {
        if (symbol.equals("[") || symbol.equals("]")) {
            throw new InputException("a bracket cannot be rewritten");
        }
        int[] head = word(dialect, symbol, 1).letters;
        if (head.length != 1) {
            throw new InputException("that is not one symbol");
        }
        return head[0];
    }

    private List<Word> replacements(Dialect dialect, List<Dialect.RuleText> texts) {
        if (dialect.joinsRules()) {
            String joined = texts.stream().map(Dialect.RuleText::replacement).collect(Collectors.joining());
            return List.of(word(dialect, joined, 1));
        }
        double total =
                texts.stream().mapToDouble(text -> text.weight().orElse(1)).sum();
        return texts.stream()
                .map(text -> word(dialect, text.replacement(), text.weight().orElse(1) / total))
                .toList();
    }

    private Word word(Dialect dialect, String text, double weight) {
        IntStream.Builder word = IntStream.builder();
        dialect.read(text, symbol -> {
            if (++letters > MOST_LETTERS) {
                throw new InputException("the axiom and rules may hold at most 20,000 symbols");
            }
            word.add(indexes.computeIfAbsent(symbol.text(), added -> {
                symbols.add(symbol);
                return symbols.size() - 1;
            }));
        });
        return new Word(word.build().toArray(), weight, symbols);
    }

    int size() {
        return symbols.size();
    }

    /** The letters in the axiom and all rules together. */
    int letters() {
        return letters;
    }

    Symbol symbol(int index) {
        return symbols.get(index);
    }

    /** A symbol's possible replacements: none if it has no rule. */
    Word[] rules(int symbol) {
        return rules[symbol];
    }

    /** The replacement for one occurrence of a symbol that has a rule; its key decides a random choice. */
    Word rule(int symbol, long key) {
        Word[] choices = rules[symbol];
        double uniform = HashRandom.unit(key);
        for (int i = 0; i < choices.length - 1; i++) {
            uniform -= choices[i].weight;
            if (uniform < 0) {
                return choices[i];
            }
        }
        return choices[choices.length - 1];
    }

    /** Whether a symbol stands for part of the figure, rather than only turning the turtle. */
    boolean isPart(int symbol) {
        return symbol(symbol).steps() || rules[symbol].length > 0;
    }

    boolean uses(Action action) {
        return symbols.stream().anyMatch(symbol -> symbol.action() == action);
    }

    boolean isRandom() {
        return Arrays.stream(rules).anyMatch(choices -> choices.length > 1);
    }

    /** Whether every step follows Fractint's second heading. */
    boolean usesOnlySecondHeading() {
        return !uses(Action.DRAW) && !uses(Action.MOVE) && usesSecondHeading();
    }

    private boolean usesSecondHeading() {
        return uses(Action.DRAW2) || uses(Action.MOVE2);
    }

    /** Whether all occurrences of a symbol at one depth are similar figures, so that a table can describe them. */
    boolean isSelfSimilar() {
        return selfSimilar;
    }
}
