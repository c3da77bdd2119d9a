package fernery.family.lsystem;

import fernery.drawing.CornerRounder;
import fernery.drawing.Depth;
import fernery.drawing.PathOutline;
import fernery.drawing.PathSink;
import fernery.drawing.Sway;
import fernery.figure.Culler;
import fernery.figure.Drawing;
import fernery.figure.Measures;
import fernery.figure.Pen;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The drawing of an L-system at one depth and one moment of the wind.
 *
 * @param depth the depth to draw, including any that zooming has added
 * @param written the depth in the settings, which determines the bounds
 * @param anchorDepth the depth at which the zoom anchor is computed, high enough for it to lie practically on the limit
 *     curve
 */
record LSystemDrawing(
        CompiledLSystem compiled,
        Depth depth,
        Depth written,
        int anchorDepth,
        Sway sway,
        SegmentStyle style,
        CurveStyle curve,
        VisibleOrder order)
        implements Drawing {
    private static final int SHOWN_SYMBOLS = 120;

    @Override
    public ShapeType shapeType() {
        return ShapeType.SEGMENTS;
    }

    @Override
    public double count() {
        return compiled.count(depth.ceiling());
    }

    /**
     * Estimates the memory needed to store the path, which only a fill does. With the expansion table, each thread
     * stores only the part in its own band of the picture; without it, each thread stores the whole path.
     */
    @Override
    public long bytes(int threads) {
        return curve.isFilled() ? (hasTable() ? 1 : threads) * PathOutline.bytes(count()) : 0;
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
    public Optional<Measures> measures() {
        Grammar grammar = compiled.alignment.grammar;
        if (!grammar.isSelfSimilar()) {
            return Optional.empty();
        }
        Expansion root = compiled.alignment.table.root(depth.whole());
        double scale = compiled.alignment.placement(depth.whole()).stretch();
        boolean closed =
                !grammar.branches() && root.count > 0 && Math.hypot(root.end.x(), root.end.y()) < 1e-9 * root.radius;
        return Optional.of(
                closed
                        ? Measures.of(root.length * scale, Math.abs(root.sweptArea) * scale * scale)
                        : Measures.ofLength(root.length * scale));
    }

    @Override
    public List<Fact> facts() {
        Grammar grammar = compiled.alignment.grammar;
        int named = depth.nearest();
        double length = Rewriting.counts(grammar, named, symbol -> true)[named];
        String label = "Depth " + named + ": " + (grammar.isRandom() ? "about " : "") + Numbers.count(length)
                + (length == 1 ? " symbol" : " symbols");
        return List.of(new Fact(label, Rewriting.start(grammar, named, compiled.seed, SHOWN_SYMBOLS)));
    }

    @Override
    public Drawing preparedFor(Bounds window) {
        if (!hasTable() || window.contains(bounds())) {
            return this;
        }
        return VisibleOrder.within(
                        window.widened(cornerReach()),
                        trial -> traversal(
                                        Pen.discarding(), PathSink.of(Pen.discarding()), Culler.SKIP_ALL, style, trial)
                                .run())
                .map(visible -> new LSystemDrawing(compiled, depth, written, anchorDepth, sway, style, curve, visible))
                .orElse(this);
    }

    @Override
    public void draw(Pen pen, Culler culler) {
        // Skip rounding if the segments are no longer than a point.
        boolean rounds = cornerReach() > 2 * culler.pointSize();
        CurveStyle shown = rounds ? curve : new CurveStyle(0, curve.fill());
        Culler wide = rounds ? CornerRounder.keepingNeighbours(culler, cornerReach()) : culler;
        if (shown.isFilled()) {
            // Do not thin a culled outline: which corners were dropped would depend on what each band culls.
            double finest = hasTable() && culler.resolution() > 0 ? 0 : 0.1 * culler.pointSize();
            shown.fill(pen, culler, finest, path -> outline(path, wide));
        }
        stroke(pen, shown.rounding(PathSink.of(pen), culler, compiled.alignment.grammar.branches()), wide);
    }

    @Override
    public void list(Pen pen) {
        stroke(pen, PathSink.of(pen), Culler.KEEP_ALL);
    }

    /** Returns how far from a corner rounding can affect the path, in figure units. */
    private double cornerReach() {
        return curve.round() == 0
                ? 0
                : 2 * Math.max(compiled.longest(depth.whole()), compiled.longest(depth.ceiling()));
    }

    private void stroke(Pen pen, PathSink path, Culler culler) {
        if (hasTable()) {
            traversal(pen, path, culler, style, order).run();
        } else {
            walk(path, style);
        }
        path.finish();
    }

    private void outline(PathSink path, Culler culler) {
        SegmentStyle whole = CompiledLSystem.plainStyle(depth.ceiling());
        if (hasTable()) {
            traversal(Pen.discarding(), path, culler, whole, VisibleOrder.everywhere(1))
                    .runUnbroken();
        } else {
            walk(path, whole);
        }
    }

    private ExpansionTraversal traversal(
            Pen pen, PathSink path, Culler culler, SegmentStyle look, VisibleOrder visible) {
        return new ExpansionTraversal(pen, path, culler, look, compiled.alignment, depth, visible);
    }

    private void walk(PathSink path, SegmentStyle look) {
        SegmentMorpher morpher =
                new SegmentMorpher(path, look, depth.fraction(), compiled.count(depth.whole()), count());
        new TurtleWalk(compiled.alignment, depth, sway, morpher).run(compiled.seed);
    }

    /** Returns whether the figure can be drawn from the expansion table, rather than by a turtle walk. */
    private boolean hasTable() {
        return sway.isCalm() && compiled.alignment.grammar.isSelfSimilar();
    }
}
