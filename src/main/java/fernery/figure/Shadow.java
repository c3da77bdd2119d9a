package fernery.figure;

import fernery.color.Colors;
import fernery.geometry.Bounds;

/**
 * A soft shadow, stored as a grid of opacities over a rectangle of the figure's plane. Build it with {@link #cast},
 * call {@link #soften} once, and after that only read it.
 */
public final class Shadow {
    private static final int COLUMNS = 144;
    private static final int ROWS = 56;

    /** The width, in cells, of the border into which the blur spreads. */
    private static final int MARGIN = 6;

    /** The number of opacity levels in a vector file. */
    private static final int LEVELS = 14;

    private final Bounds bounds;
    /** The cells per figure unit, across and up. */
    private final double columnsPerUnit;

    private final double rowsPerUnit;

    /** The reciprocal of a cell's area. */
    private final double cellsPerArea;

    private final float[] cells = new float[COLUMNS * ROWS];

    /** Creates an empty shadow for shade that will be cast within the given rectangle. */
    public Shadow(Bounds cast) {
        bounds = blurred(cast);
        columnsPerUnit = (COLUMNS - 1) / bounds.width();
        rowsPerUnit = (ROWS - 1) / bounds.height();
        cellsPerArea = cells.length / (bounds.width() * bounds.height());
    }

    /** Returns the bounds, after blurring, of a shadow that is cast within the given rectangle. */
    public static Bounds blurred(Bounds cast) {
        return cast.isEmpty()
                ? cast
                : Bounds.around(
                        cast.center(),
                        cast.width() * COLUMNS / (COLUMNS - 2 * MARGIN),
                        cast.height() * ROWS / (ROWS - 2 * MARGIN));
    }

    public Bounds bounds() {
        return bounds;
    }

    private double column(double x) {
        return (x - bounds.left()) * columnsPerUnit;
    }

    private double row(double y) {
        return (y - bounds.bottom()) * rowsPerUnit;
    }

    private static boolean isInside(double column, double row) {
        return column >= 0 && column < COLUMNS - 1 && row >= 0 && row < ROWS - 1;
    }

    /** Adds an area of shade, in square figure units, at a point. */
    public void cast(double x, double y, double area) {
        double column = column(x);
        double row = row(y);
        if (isInside(column, row)) {
            int cell = ((int) row) * COLUMNS + (int) column;
            double share = area * cellsPerArea;
            double right = column - (int) column;
            double up = row - (int) row;
            cells[cell] += (float) (share * (1 - right) * (1 - up));
            cells[cell + 1] += (float) (share * right * (1 - up));
            cells[cell + COLUMNS] += (float) (share * (1 - right) * up);
            cells[cell + COLUMNS + 1] += (float) (share * right * up);
        }
    }

    /** Adds the shade of another shadow that has the same bounds and is not yet softened. */
    public void add(Shadow other) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] += other.cells[i];
        }
    }

    /**
     * Blurs this shadow in place with a binomial kernel, and returns it. Overlapping shade saturates, so that no
     * opacity exceeds {@code darkest}.
     */
    public Shadow soften(double darkest) {
        for (int pass = 0; pass < 6; pass++) {
            blur(1);
            blur(pass % 2 == 0 ? COLUMNS : 1);
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (float) (darkest * cells[i] / (cells[i] + 0.55));
        }
        blur(1);
        blur(COLUMNS);
        return this;
    }

    private void blur(int step) {
        float[] before = cells.clone();
        for (int i = step; i < cells.length - step; i++) {
            cells[i] = (before[i - step] + 2 * before[i] + before[i + step]) / 4;
        }
    }

    /** Returns the interpolated opacity, from 0 to 1, at a point in figure units. It is 0 outside the bounds. */
    public double opacity(double x, double y) {
        double column = column(x);
        double row = row(y);
        if (!isInside(column, row)) {
            return 0;
        }
        int cell = ((int) row) * COLUMNS + (int) column;
        double right = column - (int) column;
        double below = cells[cell] + (cells[cell + 1] - cells[cell]) * right;
        double above = cells[cell + COLUMNS] + (cells[cell + COLUMNS + 1] - cells[cell + COLUMNS]) * right;
        // Fade out toward the border, so that shade that the wind has moved there does not end in a hard edge.
        double edge = Math.min(Math.min(column, COLUMNS - 1 - column), Math.min(row, ROWS - 1 - row)) / MARGIN;
        return (below + (above - below) * (row - (int) row)) * Math.min(1, edge);
    }

    /**
     * Draws the shadow for a vector file, as a stack of translucent layers. Each layer consists of thin horizontal
     * strips that cover the region darker than its level.
     */
    public void draw(Pen pen) {
        double step = 0.7 / LEVELS;
        double width = bounds.width() / (4 * COLUMNS);
        double height = bounds.height() / (3 * ROWS);
        for (int level = 0; level < LEVELS && !bounds.isEmpty(); level++) {
            // Alternate the colour's lowest bits, or a vector file would merge consecutive layers into one path.
            int color = Colors.faded(Colors.BLACK | (level % 2 * 0x010101), step / (1 - level * step));
            for (int row = 0; row < 3 * ROWS; row++) {
                double y = bounds.bottom() + (row + 0.5) * height;
                int start = 0;
                for (int column = 0; column <= 4 * COLUMNS; column++) {
                    if (opacity(bounds.left() + (column + 0.5) * width, y) < (level + 0.5) * step) {
                        if (column > start) {
                            pen.cell(
                                    bounds.left() + (start + column) * width / 2,
                                    y,
                                    (column - start) * width,
                                    height,
                                    color);
                        }
                        start = column + 1;
                    }
                }
            }
        }
    }
}
