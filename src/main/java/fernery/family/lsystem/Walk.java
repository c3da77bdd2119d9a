package fernery.family.lsystem;

import fernery.figure.Cancellation;
import fernery.figure.Depth;
import fernery.figure.Noise;
import fernery.figure.Sway;

/**
 * Draws any L-system by leading a turtle through every symbol. It is the plain way, for when random rules or wind make
 * no two parts alike. Between depths a second turtle walks the next depth in step with the first.
 */
final class Walk {
    private static final int CHECK_EVERY = 0xffff;

    private final Grammar grammar;
    private final Depth depth;
    private final Brush brush;
    private final Turtle turtle;
    private final Turtle ahead;
    private final Brush.Step step = new Brush.Step();
    private long letters;

    Walk(Layout layout, Depth depth, Sway sway, Brush brush) {
        grammar = layout.grammar;
        this.depth = depth;
        this.brush = brush;
        turtle = turtle(layout, depth.whole(), sway);
        ahead = turtle(layout, depth.ceiling(), sway);
    }

    private static Turtle turtle(Layout layout, int depth, Sway sway) {
        return new Turtle(layout.grammar, layout.placement(depth), sway, Math.max(1e-9, 2 * layout.radius(depth)));
    }

    void run(long seed) {
        walk(grammar.axiom, seed, 0, 0, true);
    }

    /** Walks the word that a symbol became in this generation. If the symbol took no step, all of it is new growth. */
    private void walk(Word word, long parentKey, int generation, int level, boolean sprouts) {
        for (int i = 0; i < word.letters.length && !brush.isFinished(); i++) {
            if ((++letters & CHECK_EVERY) == 0) {
                Cancellation.check();
            }
            int letter = word.letters[i];
            Symbol symbol = grammar.symbol(letter);
            long key = Noise.key(parentKey, i);
            int ownLevel = sprouts || word.branches[i] ? generation : level;
            if (generation < depth.whole() && grammar.rules(letter).length > 0) {
                walk(grammar.rule(letter, key), key, generation + 1, ownLevel, !symbol.steps());
            } else if (!depth.isWhole()) {
                bend(letter, key, ownLevel);
            } else {
                turtle.obey(symbol, key, ownLevel, step);
                if (symbol.draws()) {
                    brush.draw(step);
                }
            }
        }
    }

    private void bend(int letter, long key, int level) {
        Symbol symbol = grammar.symbol(letter);
        brush.replace(turtle.obey(symbol, key, level, step), symbol.draws());
        if (grammar.rules(letter).length == 0) {
            brush.bend(ahead.obey(symbol, key, level, step), 0, 1, symbol.draws());
            return;
        }
        Word word = grammar.rule(letter, key);
        if (!word.advances) {
            brush.bend(ahead.stand(level, step), 0, 1, false);
        }
        for (int i = 0; i < word.letters.length; i++) {
            Symbol child = grammar.symbol(word.letters[i]);
            ahead.obey(child, Noise.key(key, i), !symbol.steps() || word.branches[i] ? depth.ceiling() : level, step);
            if (child.steps()) {
                brush.bend(step, word.along[i], word.along[i + 1], child.draws());
            }
        }
    }
}
