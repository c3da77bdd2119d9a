package fernery.family.lsystem;

import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A way of writing symbols and rules. */
interface Dialect {
    /** A rule as written: its symbol, its weight among that symbol's random choices, and its replacement. */
    record RuleText(String symbol, OptionalDouble weight, String replacement) {}

    /** Hands on the symbols of a word, in order. */
    void read(String word, Consumer<Symbol> symbols);

    RuleText rule(String line);

    /** Whether several rules for one symbol are joined into one, rather than being random choices. */
    boolean joinsRules();
}
