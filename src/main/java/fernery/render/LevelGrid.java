package fernery.render;

import fernery.figure.Affine;
import fernery.figure.Cancellation;
import fernery.figure.Field;
import fernery.figure.Point;
import fernery.model.Viewport;

/** The levels of one source on a grid of points over a viewport. */
public record LevelGrid(Field.Source source, Viewport viewport, int columns, int rows) {
    /** The grid from which ranks are taken. Its size is fixed, so that a preview and a poster agree. */
    private static final int PROBE_SIDE = 128;

    static LevelGrid probe(Field.Source source, Viewport viewport) {
        return new LevelGrid(source, viewport, PROBE_SIDE, PROBE_SIDE);
    }

    /** So many samples along each pixel's side. */
    public static LevelGrid of(Field.Source source, Viewport viewport, int samples) {
        return new LevelGrid(
                source,
                viewport,
                viewport.size().width() * samples,
                viewport.size().height() * samples);
    }

    long bytes() {
        return (long) Double.BYTES * columns * rows;
    }

    /** Computes the levels of a block, row by row. It may reach past the grid. */
    public double[] levels(Block block) {
        Cancellation.check();
        double[] x = new double[block.area()];
        double[] y = new double[x.length];
        points(block, x, y);
        double[] levels = new double[x.length];
        source.levels(x, y, levels);
        return levels;
    }

    /** Writes the points of a block, in the source's chart. */
    public void points(Block block, double[] x, double[] y) {
        Affine turn = Affine.rotation(-viewport.rotation());
        double width = source.chart().length(viewport.view().exactWidth());
        double height = width / viewport.size().width() * viewport.size().height();
        double step = width / columns;
        double across = (0.5 - columns / 2.0) * step;
        // The centre is added last, and once, which keeps deep zooms precise.
        Point center = source.chart().coordinates(viewport.view().exactCenter());
        for (int row = block.top(), i = 0; row < block.bottom(); row++) {
            double up = (rows / 2.0 - row - 0.5) * (height / rows);
            double firstX = turn.x(across, up);
            double firstY = turn.y(across, up);
            double place = block.left();
            for (int end = i + block.width(); i < end; i++, place++) {
                x[i] = center.x() + (firstX + place * (turn.a() * step));
                y[i] = center.y() + (firstY + place * (turn.c() * step));
            }
        }
    }
}
