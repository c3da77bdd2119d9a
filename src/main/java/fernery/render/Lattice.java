package fernery.render;

import fernery.figure.Affine;
import fernery.figure.Cancellation;
import fernery.figure.Closeup;
import fernery.figure.ExactPoint;
import fernery.figure.Field;
import fernery.figure.Point;
import fernery.model.Viewport;

/**
 * Sample points that are fixed in the plane, so that all the frames in one octave of a zoom can share them. Point
 * (column, row) lies so many spacings to the right of the chart's origin and below it, along the picture's axes.
 */
record Lattice(Field.Source source, double spacing, double rotation) {
    /** Samples along a tile's sides. A row of tiles should fit a processor's cache. */
    static final int COLUMNS = 160;

    static final int ROWS = 32;

    /** The length of a tile's rows, and its samples, with the apron. */
    static final int ROW_LENGTH = COLUMNS + SampleShader.APRON;

    static final int SAMPLES = ROW_LENGTH * (ROWS + SampleShader.APRON);

    /** A tile, counted in tiles from the origin. */
    record Tile(long column, long row) {}

    /** It has from 1/√2 to √2 times so many samples across this viewport. */
    static Lattice of(Field.Source source, Viewport viewport, int samples) {
        int octave = Closeup.octave(viewport.view().exactWidth());
        double widest = Math.scalb(1.0, octave - source.chart().exponent());
        return new Lattice(source, widest / (samples * Math.sqrt(2)), viewport.rotation());
    }

    /** A point of the plane as a column and a row. */
    Point place(ExactPoint point) {
        Point turned = Affine.rotation(rotation).apply(source.chart().coordinates(point));
        return new Point(turned.x() / spacing, -turned.y() / spacing);
    }

    double[] levels(Tile tile) {
        Cancellation.check();
        Affine turn = Affine.rotation(-rotation);
        double[] x = new double[SAMPLES];
        double[] y = new double[x.length];
        for (int row = 0, i = 0; i < SAMPLES; row++) {
            double up = (double) -(tile.row * ROWS + row) * spacing;
            double place = (double) (tile.column * COLUMNS);
            for (int end = i + ROW_LENGTH; i < end; i++, place++) {
                x[i] = turn.x(place * spacing, up);
                y[i] = turn.y(place * spacing, up);
            }
        }
        double[] levels = new double[x.length];
        source.levels(x, y, levels);
        return levels;
    }
}
