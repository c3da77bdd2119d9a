package fernery.family.lsystem;

import fernery.figure.Bounds;
import fernery.figure.Culler;
import fernery.figure.Depth;
import fernery.figure.Drawing;
import fernery.figure.Pen;
import fernery.figure.Point;
import fernery.figure.Sway;
import fernery.text.Numbers;
import java.util.List;
import java.util.OptionalDouble;

/**
 * An L-system at one depth, in one wind.
 *
 * @param written the depth before a zoom added to it, by which the view is fitted
 * @param anchorDepth a depth at which a point of the figure is as good as on the limit curve
 */
record LSystemDrawing(
        CompiledLSystem compiled,
        Depth depth,
        Depth written,
        int anchorDepth,
        Sway sway,
        SegmentStyle style,
        VisibleOrder order)
        implements Drawing {
    private static final int SHOWN_SYMBOLS = 120;

    @Override
    public Kind kind() {
        return Kind.SEGMENTS;
    }

    @Override
    public double count() {
        return compiled.count(depth.ceiling());
    }

    @Override
    public Bounds bounds() {
        return sway.allowFor(written.bounds(compiled::bounds));
    }

    @Override
    public Point anchor() {
        return compiled.alignment.grammar.isSelfSimilar() ? compiled.alignment.tip(anchorDepth) : bounds().center();
    }

    @Override
    public OptionalDouble dimension() {
        return compiled.alignment.dimension();
    }

    @Override
    public List<Fact> facts() {
        Grammar grammar = compiled.alignment.grammar;
        double length = Rewriting.counts(grammar, depth.whole(), symbol -> true)[depth.whole()];
        String label = "Depth " + depth.whole() + ": " + (grammar.isRandom() ? "about " : "") + Numbers.count(length)
                + (length == 1 ? " symbol" : " symbols");
        return List.of(new Fact(label, Rewriting.start(grammar, depth.whole(), compiled.seed, SHOWN_SYMBOLS)));
    }

    @Override
    public Drawing within(Bounds window) {
        if (!hasTable() || window.contains(bounds())) {
            return this;
        }
        return VisibleOrder.within(
                        window,
                        trial -> new ExpansionTraversal(
                                        Pen.discarding(), Culler.SKIP_ALL, style, compiled.alignment, depth, trial)
                                .run())
                .map(visible -> new LSystemDrawing(compiled, depth, written, anchorDepth, sway, style, visible))
                .orElse(this);
    }

    @Override
    public void draw(Pen pen, Culler culler) {
        if (hasTable()) {
            new ExpansionTraversal(pen, culler, style, compiled.alignment, depth, order).run();
        } else {
            SegmentMorpher morpher =
                    new SegmentMorpher(pen, style, depth.fraction(), compiled.count(depth.whole()), count());
            new TurtleWalk(compiled.alignment, depth, sway, morpher).run(compiled.seed);
        }
    }

    private boolean hasTable() {
        return sway.isCalm() && compiled.alignment.grammar.isSelfSimilar();
    }
}
