package fernery.family.lsystem;

import fernery.family.lsystem.Symbol.Action;
import fernery.text.InputException;
import java.util.List;

/** An axiom, or one replacement for a symbol, with what is needed to bend a segment into it. */
final class Word {
    /** Indexes into the grammar's symbols. */
    final int[] letters;
    /** Among the random choices for the same symbol. */
    final double weight;
    /** Whether each letter stands within brackets. */
    final boolean[] branches;
    /** Where on the replaced segment each letter starts, from 0 to 1. A branch stays at its fork. */
    final double[] along;
    /** Whether any step lies outside the brackets. */
    final boolean advances;

    Word(int[] letters, double weight, List<Symbol> symbols) {
        this.letters = letters;
        this.weight = weight;
        branches = new boolean[letters.length];
        along = new double[letters.length + 1];
        int open = 0;
        int steps = 0;
        for (int i = 0; i < letters.length && open >= 0; i++) {
            Symbol symbol = symbols.get(letters[i]);
            open += symbol.action() == Action.PUSH ? 1 : symbol.action() == Action.POP ? -1 : 0;
            branches[i] = open > 0;
            steps += open == 0 && symbol.steps() ? 1 : 0;
            along[i + 1] = steps;
        }
        if (open != 0) {
            throw new InputException(open > 0 ? "a [ is never closed" : "a ] has no [ before it");
        }
        advances = steps > 0;
        for (int i = 0; advances && i < along.length; i++) {
            along[i] /= steps;
        }
    }
}
