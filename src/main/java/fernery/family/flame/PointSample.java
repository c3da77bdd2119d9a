package fernery.family.flame;

import fernery.figure.FlameFigure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sample of a flame's points, for estimating its bounds and its density, and whether it is worth showing. */
final class PointSample {
    private static final int POINTS = 48 * FlameFigure.WALKERS;

    /** The fraction of the points that may lie beyond each side of the bounds, since many flames are unbounded. */
    private static final double OUTLYING = 0.012;

    private static final double MARGIN = 0.1;

    /** The number of cells along each side of the grid in which points are counted. */
    private static final int GRID = 32;

    private final double[] x = new double[POINTS];
    private final double[] y = new double[POINTS];
    private final Bounds core;
    private int count;

    /** Why a flame is not worth showing. */
    enum Dullness {
        /** Most points are transparent or diverge, or the points are spread over a very large area. */
        EMPTY,
        /** Nearly all the points are concentrated in a few places. */
        DOT,
        /** The points form a featureless haze. */
        FOG
    }

    PointSample(FlameFigure flame) {
        flame.scatter(0, POINTS, (xs, ys, shades) -> {
            for (int i = 0; i < xs.length; i++) {
                if (shades[i] >= FlameFigure.TONES && Math.abs(xs[i]) + Math.abs(ys[i]) < 1e6) {
                    x[count] = xs[i];
                    y[count++] = ys[i];
                }
            }
        });
        double[] across = Arrays.stream(x, 0, count).sorted().toArray();
        double[] up = Arrays.stream(y, 0, count).sorted().toArray();
        int low = (int) (OUTLYING * count);
        int high = count - 1 - low;
        core = count == 0 ? new Bounds(0, 0, 0, 0) : new Bounds(across[low], up[low], across[high], up[high]);
    }

    /** Returns the bounds without outliers, plus a margin. A flame that is a single dot gets a margin of 1. */
    Bounds bounds() {
        return core.widened(isDot() ? 1 : MARGIN * core.extent());
    }

    /**
     * Returns the square that an unfinished flame starts from. It runs from -1 to 1, as in flam3, unless that would
     * stick out of the flame's bounds. A smaller one is centred on round numbers, to keep a symmetric flame symmetric.
     */
    Bounds startingSquare() {
        Bounds usual = Bounds.around(Point.ORIGIN, 2, 2);
        if (isDot() || bounds().contains(usual)) {
            return usual;
        }
        double side = Math.min(2, 0.6 * Math.min(bounds().width(), bounds().height()));
        double grid = side / 8;
        Point middle = core.center();
        return Bounds.around(
                new Point(grid * Math.rint(middle.x() / grid), grid * Math.rint(middle.y() / grid)), side, side);
    }

    boolean isEmpty() {
        return count == 0;
    }

    private boolean isDot() {
        return core.extent() < 1e-6;
    }

    /** Returns the sampled point nearest to the centre of the bounds, or the origin if there are no points. */
    Point middle() {
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(x[i], y[i]))
                .min(Comparator.comparingDouble(core.center()::distance))
                .orElse(Point.ORIGIN);
    }

    private int[] cells() {
        int[] cells = new int[GRID * GRID];
        Bounds square = Bounds.around(core.center(), core.extent(), core.extent());
        for (int i = 0; i < count && !isDot(); i++) {
            if (square.intersects(x[i], y[i], 0)) {
                cells[cell(y[i] - square.bottom()) * GRID + cell(x[i] - square.left())]++;
            }
        }
        return cells;
    }

    private int cell(double distance) {
        return Math.min(GRID - 1, (int) (distance / core.extent() * GRID));
    }

    /** Returns the density around a typical point, as a fraction of all the points per unit area. */
    double typicalDensity() {
        return isDot() ? 1 : meanCellCount(cells()) / POINTS * Math.pow(GRID / core.extent(), 2);
    }

    /** Returns the geometric mean, over all points, of the number of points in the same cell. */
    private static double meanCellCount(int[] cells) {
        double logs = Arrays.stream(cells)
                .mapToDouble(points -> points * Math.log(Math.max(1, points)))
                .sum();
        return Math.exp(logs / Math.max(1, Arrays.stream(cells).sum()));
    }

    /** Returns the share of the cells of the flame's bounding square that have any points. */
    double coverage() {
        return (double) Arrays.stream(cells()).filter(points -> points > 0).count() / (GRID * GRID);
    }

    /** Returns why the flame is not worth showing, or empty if it is worth showing. */
    Optional<Dullness> dullness() {
        int[] cells = cells();
        if (count < POINTS / 2 || core.extent() > 100) {
            return Optional.of(Dullness.EMPTY);
        } else if (isDot() || count / meanCellCount(cells) < 0.07 * cells.length) {
            // Nearly all its points are in a few cells.
            return Optional.of(Dullness.DOT);
        }
        // In a featureless haze, neighbouring cells differ by little more than sampling noise.
        double difference = 0;
        double chance = 0;
        for (int i = GRID; i < cells.length; i++) {
            difference += Math.abs(cells[i] - cells[i - 1]) + Math.abs(cells[i] - cells[i - GRID]);
            chance += Math.sqrt(cells[i] + cells[i - 1]) + Math.sqrt(cells[i] + cells[i - GRID]);
        }
        return difference < 2 * chance ? Optional.of(Dullness.FOG) : Optional.empty();
    }
}
