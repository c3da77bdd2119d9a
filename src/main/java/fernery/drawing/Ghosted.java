package fernery.drawing;

import fernery.figure.Culler;
import fernery.figure.Drawing;
import fernery.figure.FacetPen;
import fernery.figure.Figure;
import fernery.figure.Impostors;
import fernery.figure.Pen;
import fernery.figure.Shadow;
import fernery.figure.Solid;
import fernery.figure.VectorFigure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * A figure drawn over faint copies, or ghosts, of its earlier depths, for {@code style.ghost}. The ghosts are
 * decoration: they are neither counted nor written to data files. There is a subclass for {@link Drawing} and one for
 * {@link Solid}, and both inherit their {@link VectorFigure} methods from this class.
 */
public abstract class Ghosted<F extends VectorFigure> {
    /** The fraction of a depth over which one ghost cross-fades into the next. */
    private static final double CROSS_FADE = 0.3;

    final F figure;
    private final double opacity;
    /** The ghosts, deepest first. They are drawn in reverse order, so that the deepest is on top. */
    private final List<Ghost> ghosts;

    /** The figure at an earlier depth, and its weight in the cross-fade, from 0 to 1. */
    private record Ghost(VectorFigure shapes, double presence) {}

    private Ghosted(F figure, double opacity, List<Ghost> ghosts) {
        this.figure = figure;
        this.opacity = opacity;
        this.ghosts = ghosts;
    }

    /**
     * Adds ghosts behind a drawing or a solid, and returns any other kind of figure unchanged. At a whole depth the
     * ghost is the previous depth. At a fractional depth it cross-fades to the depth rounded down.
     */
    public static Figure of(Figure figure, Depth depth, double opacity, IntFunction<VectorFigure> atWholeDepth) {
        double faded = Math.min(1, depth.fraction() / CROSS_FADE);
        List<Ghost> ghosts = new ArrayList<>();
        if (faded > 0) {
            ghosts.add(new Ghost(atWholeDepth.apply(depth.whole()), faded));
        }
        if (faded < 1 && depth.whole() > 0) {
            ghosts.add(new Ghost(atWholeDepth.apply(depth.whole() - 1), 1 - faded));
        }
        return figure.match(new Figure.Cases<>(
                drawing -> new Flat(drawing, opacity, ghosts),
                dots -> dots,
                solid -> new InSpace(solid, opacity, ghosts),
                field -> field,
                flame -> flame,
                montage -> montage));
    }

    public void draw(Pen pen, Culler culler) {
        underlay(pen, culler);
        figure.draw(pen, culler);
    }

    /** Draws only the ghosts. */
    public void underlay(Pen pen, Culler culler) {
        for (int i = ghosts.size() - 1; i >= 0; i--) {
            Ghost ghost = ghosts.get(i);
            ghost.shapes.draw(new FadingPen(pen, Impostors.of(pen), opacity * ghost.presence), culler);
        }
    }

    public Bounds bounds() {
        Bounds all = figure.bounds();
        for (Ghost ghost : ghosts) {
            all = all.isEmpty() ? ghost.shapes.bounds() : all.toward(all.union(ghost.shapes.bounds()), ghost.presence);
        }
        return all;
    }

    public long bytes(int threads) {
        return figure.bytes(threads)
                + ghosts.stream()
                        .mapToLong(ghost -> ghost.shapes.bytes(threads))
                        .sum();
    }

    public void list(Pen pen) {
        figure.list(pen);
    }

    public VectorFigure.ShapeType shapeType() {
        return figure.shapeType();
    }

    public double count() {
        return figure.count();
    }

    public Point anchor() {
        return figure.anchor();
    }

    public OptionalDouble dimension() {
        return figure.dimension();
    }

    public OptionalDouble elevation() {
        return figure.elevation();
    }

    public List<Figure.Fact> facts() {
        return figure.facts();
    }

    private static final class Flat extends Ghosted<Drawing> implements Drawing {
        Flat(Drawing drawing, double opacity, List<Ghost> ghosts) {
            super(drawing, opacity, ghosts);
        }

        @Override
        public Drawing preparedFor(Bounds window) {
            return new Flat(
                    figure.preparedFor(window),
                    super.opacity,
                    super.ghosts.stream()
                            .map(ghost -> new Ghost(ghost.shapes.preparedFor(window), ghost.presence))
                            .toList());
        }
    }

    private static final class InSpace extends Ghosted<Solid> implements Solid {
        InSpace(Solid solid, double opacity, List<Ghost> ghosts) {
            super(solid, opacity, ghosts);
        }

        @Override
        public void facets(FacetPen pen, Culler culler) {
            figure.facets(pen, culler);
        }

        @Override
        public void hairs(FacetPen pen, Culler culler) {
            figure.hairs(pen, culler);
        }

        @Override
        public Shadow shadow() {
            return figure.shadow();
        }

        @Override
        public Bounds shadowBounds() {
            return figure.shadowBounds();
        }

        @Override
        public void data(DataSink sink) {
            figure.data(sink);
        }

        @Override
        public void mesh(MeshSink sink) {
            figure.mesh(sink);
        }
    }
}
