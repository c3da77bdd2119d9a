package fernery.family.lsystem;

import fernery.figure.Bounds;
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
record Curve(Specimen specimen, Depth depth, Depth written, int anchorDepth, Sway sway, Look look, VisibleOrder order)
        implements Drawing {
    private static final int SHOWN_SYMBOLS = 120;

    @Override
    public Kind kind() {
        return Kind.SEGMENTS;
    }

    @Override
    public double count() {
        return specimen.count(depth.ceiling());
    }

    @Override
    public Bounds bounds() {
        return sway.allowFor(written.bounds(specimen::bounds));
    }

    @Override
    public Point anchor() {
        return specimen.layout.grammar.isSelfSimilar() ? specimen.layout.tip(anchorDepth) : bounds().center();
    }

    @Override
    public OptionalDouble dimension() {
        return specimen.layout.dimension();
    }

    @Override
    public List<Fact> facts() {
        Grammar grammar = specimen.layout.grammar;
        double length = Rewriting.counts(grammar, depth.whole(), symbol -> true)[depth.whole()];
        String label = "Depth " + depth.whole() + ": " + (grammar.isRandom() ? "about " : "") + Numbers.count(length)
                + (length == 1 ? " symbol" : " symbols");
        return List.of(new Fact(label, Rewriting.start(grammar, depth.whole(), specimen.seed, SHOWN_SYMBOLS)));
    }

    @Override
    public Drawing within(Bounds window) {
        if (!hasTable() || window.contains(bounds())) {
            return this;
        }
        return VisibleOrder.within(window, trial -> new Descent(Pen.blind(), look, specimen.layout, depth, trial).run())
                .map(visible -> new Curve(specimen, depth, written, anchorDepth, sway, look, visible))
                .orElse(this);
    }

    @Override
    public void draw(Pen pen) {
        if (hasTable()) {
            new Descent(pen, look, specimen.layout, depth, order).run();
        } else {
            Brush brush = new Brush(pen, look, depth.fraction(), specimen.count(depth.whole()), count());
            new Walk(specimen.layout, depth, sway, brush).run(specimen.seed);
        }
    }

    private boolean hasTable() {
        return sway.isCalm() && specimen.layout.grammar.isSelfSimilar();
    }
}
