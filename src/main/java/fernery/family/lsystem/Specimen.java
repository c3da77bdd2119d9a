package fernery.family.lsystem;

import fernery.figure.Bounds;
import fernery.figure.Depth;
import fernery.figure.Extent;
import fernery.figure.Lazy;
import fernery.figure.Memo;
import fernery.figure.Pen;
import fernery.figure.Sway;
import fernery.model.Settings;
import java.util.Arrays;

/** One L-system with one seed, and the measurements of its whole depths, which an animation's frames share. */
final class Specimen {
    /** Random figures with more symbols than this are counted by their mean, which needs no walk. */
    private static final double WORTH_COUNTING = 2e6;

    final Layout layout;
    final long seed;

    private final Memo<Integer, Bounds> bounds = new Memo<>(8);
    private final Memo<Integer, Double> counts = new Memo<>(8);
    private final Lazy<Integer> parts = new Lazy<>(this::countParts);

    /** Everything that decides the geometry, apart from depth and wind. */
    record Key(Grammar.Source source, double heading, int steadyFrom, long seed) {}

    Specimen(Key key) {
        layout = new Layout(new Grammar(key.source()), key.heading(), key.steadyFrom());
        seed = key.seed();
    }

    /** The bounds in still air. */
    Bounds bounds(int depth) {
        return bounds.get(depth, this::measure);
    }

    private Bounds measure(int depth) {
        Look look = plainLook(depth);
        if (layout.grammar.isSelfSimilar()) {
            VisibleOrder order = VisibleOrder.everywhere(1);
            return Extent.of(pen -> new Descent(pen, look, layout, Depth.of(depth), order).run(), layout.radius(depth));
        }
        return Extent.of(pen -> walk(new Brush(pen, look, 0, 1, 1), depth));
    }

    /** The segments at a whole depth. */
    double count(int depth) {
        return layout.grammar.isSelfSimilar() ? layout.table.root(depth).count : counts.get(depth, this::tally);
    }

    private double tally(int depth) {
        if (!layout.grammar.isRandom()
                || Rewriting.counts(layout.grammar, depth, symbol -> true)[depth] > WORTH_COUNTING) {
            return Math.rint(Rewriting.counts(layout.grammar, depth, Symbol::draws)[depth]);
        }
        // With a share of 1 each, the brush's order counts the segments.
        Brush brush = new Brush(Pen.blind(), plainLook(depth), 0, 1, 1);
        walk(brush, depth);
        return brush.order;
    }

    /** The segments at the first depth that has more than one. */
    int parts() {
        return parts.get();
    }

    private int countParts() {
        return (int) Arrays.stream(Rewriting.counts(layout.grammar, 4, Symbol::draws))
                .filter(count -> count > 1)
                .findFirst()
                .orElse(1);
    }

    private void walk(Brush brush, int depth) {
        new Walk(layout, Depth.of(depth), Sway.CALM, brush).run(seed);
    }

    private static Look plainLook(int depth) {
        return new Look(Settings.NONE, 1, depth);
    }
}
