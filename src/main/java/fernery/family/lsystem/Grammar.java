package fernery.family.lsystem;

import fernery.family.lsystem.Symbol.Action;
import fernery.math.HashRandom;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A parsed axiom and rules. Symbols are identified by their index, from 0 to {@code size() - 1}. */
final class Grammar {
    private static final int MAX_LETTERS = 20_000;

    final Word axiom;
    /** The angle of one {@code +} or {@code -} turn, in degrees. */
    final double angle;
    /** The number of turns in a full circle, rounded if it is very nearly whole so that headings do not drift. */
    final double period;

    /** The rules, each split into its symbol, weight and replacement text. */
    final List<RuleText> texts;

    /** Messages for the user about ambiguities that were resolved by guessing while parsing the rules. */
    final List<String> guesses = new ArrayList<>();

    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    private final Word[][] rules;
    private final boolean selfSimilar;
    private int letters;

    /** The unparsed settings that define a grammar. */
    record Source(String axiom, List<String> rules, double angle, String draw, String move, String dialect) {}

    Grammar(Source source) {
        // An angle of 0 is treated as a full circle, so that turns do nothing and the period is finite.
        angle = source.angle() == 0 ? 360 : source.angle();
        double turns = Math.abs(360 / angle);
        period = Math.abs(turns - Math.rint(turns)) < 1e-9 ? Math.rint(turns) : turns;
        texts = LSystem.RULES.attributingErrors(() -> switch (source.dialect()) {
            case "fractint" -> FractintDialect.rules(source.rules());
            case "literal" -> LiteralDialect.rules(source.rules());
            default -> RuleReader.read(source.rules(), guesses::add);
        });
        Dialect dialect = switch (source.dialect()) {
            case "fractint" -> new FractintDialect(period);
            case "literal" -> new LiteralDialect(source.draw(), source.move(), period);
            default -> new StandardDialect(new Alphabet(texts), source.draw(), source.move(), period);
        };
        String start = dialect instanceof StandardDialect ? RuleSyntax.axiom(source.axiom()) : source.axiom();
        axiom = LSystem.AXIOM.attributingErrors(() -> word(dialect, start, 1));
        Map<Integer, List<Word>> written = LSystem.RULES.attributingErrors(() -> readRules(dialect));
        rules = new Word[symbols.size()][];
        Arrays.setAll(rules, symbol -> written.getOrDefault(symbol, List.of()).toArray(Word[]::new));
        boolean lopsidedAbout = uses(Action.ABOUT) && uses(Action.MIRROR) && period % 2 != 0;
        selfSimilar = !isRandom() && !lopsidedAbout && (usesOnlySecondHeading() || !usesSecondHeading());
    }

    private Map<Integer, List<Word>> readRules(Dialect dialect) {
        Map<Integer, List<Word>> written = new HashMap<>();
        texts.stream()
                .collect(Collectors.groupingBy(RuleText::symbol, LinkedHashMap::new, Collectors.toList()))
                .forEach((symbol, choices) -> {
                    try {
                        written.put(head(dialect, symbol), replacements(dialect, choices));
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

    private List<Word> replacements(Dialect dialect, List<RuleText> choices) {
        if (dialect.joinsRules()) {
            String joined = choices.stream().map(RuleText::replacement).collect(Collectors.joining());
            return List.of(word(dialect, joined, 1));
        }
        double total =
                choices.stream().mapToDouble(text -> text.weight().orElse(1)).sum();
        return choices.stream()
                .map(text -> word(dialect, text.replacement(), text.weight().orElse(1) / total))
                .toList();
    }

    private Word word(Dialect dialect, String text, double weight) {
        IntStream.Builder word = IntStream.builder();
        dialect.read(text, symbol -> {
            if (++letters > MAX_LETTERS) {
                throw tooLong();
            }
            word.add(indexes.computeIfAbsent(symbol.text(), added -> {
                symbols.add(symbol);
                return symbols.size() - 1;
            }));
        });
        return new Word(word.build().toArray(), weight, symbols);
    }

    static InputException tooLong() {
        return new InputException("the axiom and rules may hold at most 20,000 symbols");
    }

    /** Returns whether another grammar has the same symbols, axiom, rules and weights. */
    boolean isSameAs(Grammar other) {
        Comparator<Word> byContent = Comparator.<Word, int[]>comparing(word -> word.letters, Arrays::compare)
                .thenComparingDouble(word -> word.weight);
        return symbols.equals(other.symbols)
                && byContent.compare(axiom, other.axiom) == 0
                && Arrays.equals(rules, other.rules, (own, others) -> Arrays.compare(own, others, byContent));
    }

    /** Returns the number of distinct symbols. */
    int size() {
        return symbols.size();
    }

    /** Returns the total length of the axiom and all the rules, in symbols. */
    int letters() {
        return letters;
    }

    Symbol symbol(int index) {
        return symbols.get(index);
    }

    /** Returns a symbol's possible replacements, or an empty array if it has no rule. */
    Word[] rules(int symbol) {
        return rules[symbol];
    }

    /**
     * Returns the replacement for one occurrence of a symbol, which must have a rule. If it has several, the
     * occurrence's {@link HashRandom} key picks one according to their weights.
     */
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

    /** Returns whether a symbol takes a step or has a rule, and so can produce part of the figure. */
    boolean isPart(int symbol) {
        return symbol(symbol).steps() || rules[symbol].length > 0;
    }

    boolean uses(Action action) {
        return symbols.stream().anyMatch(symbol -> symbol.action() == action);
    }

    /** Returns whether any depth draws something. Early ones may be empty, as a plant's first frames are. */
    boolean draws() {
        return Arrays.stream(Rewriting.counts(this, Math.min(size(), 24), Symbol::draws))
                .anyMatch(count -> count > 0);
    }

    /** Returns the first depth, up to 8, that draws something, or 0 if none does. */
    int firstDrawnDepth() {
        double[] drawn = Rewriting.counts(this, 8, Symbol::draws);
        return IntStream.range(0, drawn.length)
                .filter(depth -> drawn[depth] > 0)
                .findFirst()
                .orElse(0);
    }

    /** Returns whether any symbol turns by the grammar's angle. */
    boolean turns() {
        return uses(Action.TURN) || uses(Action.ABOUT);
    }

    boolean branches() {
        return uses(Action.PUSH);
    }

    boolean isRandom() {
        return Arrays.stream(rules).anyMatch(choices -> choices.length > 1);
    }

    /** Returns whether every step follows Fractint's second heading, which {@code D} and {@code M} use. */
    boolean usesOnlySecondHeading() {
        return !uses(Action.DRAW) && !uses(Action.MOVE) && usesSecondHeading();
    }

    private boolean usesSecondHeading() {
        return uses(Action.DRAW2) || uses(Action.MOVE2);
    }

    /**
     * Returns whether all occurrences of a symbol at one depth produce similar figures, so that an
     * {@link ExpansionTable} describes them exactly.
     */
    boolean isSelfSimilar() {
        return selfSimilar;
    }

    /** Estimates the memory that the parsed words take. */
    long bytes() {
        return 64L * letters;
    }
}
