package fernery.family.flame;

import fernery.figure.FlameFigure;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.model.Scale;

/** A batch of points and their tones (palette positions), as parallel arrays so that the JIT can vectorise loops. */
final class TonedPoints {
    /** The number of tiles along each side of the starting square. */
    private static final int TILES = 4;

    /** The width of the gap between two tiles, as a fraction of a tile's. */
    private static final double GAP = 0.12;

    final double[] x = new double[FlameFigure.WALKERS];
    final double[] y = new double[FlameFigure.WALKERS];
    final double[] tones = new double[FlameFigure.WALKERS];

    /**
     * Scatters the points over a square, with the palette along its diagonal. They lie on tiles with
     * gaps between them, so that one can see how a map bends the square.
     */
    void fillSquare(Bounds square, VariationInput dice) {
        for (int i = 0; i < x.length; i++) {
            double across = onTile(dice.random());
            double down = onTile(dice.random());
            x[i] = square.left() + across * square.width();
            // y points down in a flame's maps, and up in its bounds.
            y[i] = down * square.height() - square.top();
            tones[i] = (across + down) / 2;
        }
    }

    /** Converts a random number from 0 to 1 to a position from 0 to 1 that is not in a gap. */
    private static double onTile(double random) {
        double tiles = random * TILES;
        return (tiles + GAP * Math.floor(tiles)) / (TILES + GAP * (TILES - 1));
    }

    /**
     * Moves each point i back toward {@code before}'s point {@code order[i]}, until it has come only {@code fraction}
     * of the way from there.
     */
    void pullBack(TonedPoints before, int[] order, double fraction) {
        for (int i = 0; i < x.length; i++) {
            x[i] = Scale.LINEAR.between(before.x[order[i]], x[i], fraction);
            y[i] = Scale.LINEAR.between(before.y[order[i]], y[i], fraction);
            tones[i] = Scale.LINEAR.between(before.tones[order[i]], tones[i], fraction);
        }
    }

    void transform(Affine affine, int from, int to) {
        for (int i = from; i < to; i++) {
            double before = x[i];
            x[i] = affine.x(before, y[i]);
            y[i] = affine.y(before, y[i]);
        }
    }
}
