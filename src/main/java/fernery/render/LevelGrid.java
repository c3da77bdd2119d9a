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

    /** Computes the levels of one row, using {@code x} and {@code y} for its points. */
    public double[] row(int row, double[] x, double[] y) {
        Cancellation.check();
        Affine turn = Affine.rotation(-viewport.rotation());
        double height = viewport.pixel() * viewport.size().height();
        double up = (rows / 2.0 - row - 0.5) * (height / rows);
        double step = viewport.width() / columns;
        double across = (0.5 - columns / 2.0) * step;
        double firstX = turn.x(across, up);
        double firstY = turn.y(across, up);
        // The centre is added last, and once, which keeps deep zooms precise.
        Point center = viewport.center();
        double place = 0;
        for (int column = 0; column < columns; column++, place++) {
            x[column] = center.x() + (firstX + place * (turn.a() * step));
            y[column] = center.y() + (firstY + place * (turn.c() * step));
        }
        double[] levels = new double[columns];
        source.levels(x, y, levels);
        return levels;
    }
}
