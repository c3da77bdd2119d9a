package fernery.render.field;

import fernery.concurrent.Cancellation;
import fernery.figure.Field;
import fernery.formula.ComplexArray;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.frame.Block;
import fernery.render.frame.FramedFigure;

/** A grid of sample points over a viewport, at which one source's levels are computed. It is also a cache key. */
public record LevelGrid(Field.Source source, Viewport viewport, int columns, int rows) {
    /** The side of the probe grid. It is fixed, so that pictures of every size get the same colours. */
    private static final int PROBE_SIDE = 128;

    /** Returns the small grid whose levels give the distribution for colouring by rank (histogram equalisation). */
    static LevelGrid probe(Field.Source source, Viewport viewport) {
        return new LevelGrid(source, viewport, PROBE_SIDE, PROBE_SIDE);
    }

    /** Returns the grid with {@code samples} points along each pixel's side. */
    public static LevelGrid of(Field.Source source, Viewport viewport, int samples) {
        return new LevelGrid(
                source,
                viewport,
                viewport.size().width() * samples,
                viewport.size().height() * samples);
    }

    /** Returns the grid for a picture, with the number of samples that its style specifies. */
    static LevelGrid of(Field.Source source, FramedFigure framed) {
        return of(source, framed.viewport(), framed.settings().whole(Style.SAMPLES));
    }

    long bytes() {
        return (long) Double.BYTES * columns * rows;
    }

    /** Returns the same grid for another source. */
    LevelGrid with(Field.Source other) {
        return new LevelGrid(other, viewport, columns, rows);
    }

    /** Returns the points of a block of samples, row by row. The block may extend beyond the grid. */
    ComplexArray points(Block block) {
        Cancellation.check();
        ComplexArray points = new ComplexArray(block.area());
        new SampleGrid(source.coordinates(), viewport, columns, rows).points(block, points.re, points.im);
        return points;
    }

    /** Computes the levels of a block of samples, row by row. */
    public double[] levels(Block block) {
        ComplexArray points = points(block);
        double[] levels = new double[points.size()];
        source.levels(points.re, points.im, levels);
        return levels;
    }
}
