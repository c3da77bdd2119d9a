package fernery.family.lsystem;

import fernery.drawing.Depth;
import fernery.geometry.Point;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import fernery.text.InputException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the keys of an L-system that its grammar leaves with nothing to do. */
final class IdleKeys {
    /** The depth up to which bounds are compared. Later ones go on as these do, and cost more to measure. */
    private static final int COMPARED_DEPTHS = 4;

    private IdleKeys() {}

    /** Marks the keys, given the L-system compiled with and without {@link LSystem#STEADY}. */
    static void mark(CompiledLSystem steady, CompiledLSystem plain, Settings settings, UnusedKeys unused) {
        Grammar grammar = plain.alignment.grammar;
        boolean turns = grammar.turns();
        unused.markIf(!turns, "the rules have no + or -", LSystem.ANGLE);
        unused.markIf(
                !turns && !grammar.uses(Symbol.Action.TURN2), "the path is straight", Style.ROUND, CurveStyle.FILL);
        unused.markIf(grammar.branches(), CurveStyle.NO_INSIDE, CurveStyle.FILL);
        unused.markIf(!grammar.isRandom(), "no symbol has more than one rule, so nothing is random", LSystem.SEED);
        unused.markIf(!hasLevels(grammar), "the figure has no branches", Style.TAPER);
        unused.markIf(
                readsAlikeInEveryDialect(grammar, settings),
                "no other dialect reads these rules differently",
                LSystem.DIALECT);

        int last = Depth.of(settings.get(LSystem.DEPTH)).ceiling();
        unused.markIf(
                !grammar.isSelfSimilar()
                        || IntStream.rangeClosed(0, last).allMatch(depth -> placesAlike(steady, plain, depth)),
                grammar.isSelfSimilar()
                        ? "each depth already lies on the one before"
                        : "the depths of this figure cannot be aligned",
                LSystem.STEADY);
        if (grammar.isSelfSimilar()) {
            CompiledLSystem own = settings.get(LSystem.STEADY) ? steady : plain;
            unused.markFitIf(UnusedKeys.haveSameBounds(IntStream.rangeClosed(0, Math.min(COMPARED_DEPTHS, last))
                    .mapToObj(own::bounds)
                    .toList()));
        }
    }

    /** Returns whether segments differ in level. A level begins in brackets, or in the rule for a symbol that takes no step. */
    private static boolean hasLevels(Grammar grammar) {
        return grammar.branches()
                || IntStream.range(0, grammar.size())
                        .anyMatch(symbol -> grammar.rules(symbol).length > 0
                                && !grammar.symbol(symbol).steps());
    }

    private static boolean readsAlikeInEveryDialect(Grammar grammar, Settings settings) {
        return ((Types.Choice) LSystem.DIALECT.type())
                .options().stream()
                        .flatMap(dialect ->
                                InputException.attempt(
                                        () -> new Grammar(LSystem.source(settings.with(LSystem.DIALECT, dialect))))
                                        .stream())
                        .filter(Grammar::draws)
                        .allMatch(grammar::isSameAs);
    }

    /** Returns whether two alignments put a depth in the same place, to a thousandth of the figure's size. */
    private static boolean placesAlike(CompiledLSystem one, CompiledLSystem other, int depth) {
        double radius = one.alignment.table.root(depth).radius;
        return Stream.of(Point.ORIGIN, new Point(radius, 0), new Point(0, radius))
                .allMatch(point -> one.alignment
                                .placement(depth)
                                .apply(point)
                                .distance(other.alignment.placement(depth).apply(point))
                        <= one.alignment.radius(depth) / 1000);
    }
}
