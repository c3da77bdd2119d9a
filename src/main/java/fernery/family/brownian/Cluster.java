package fernery.family.brownian;

import fernery.color.Ramp;
import fernery.drawing.BoundsFinder;
import fernery.figure.Culler;
import fernery.figure.Drawing;
import fernery.figure.Pen;
import fernery.geometry.Bounds;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import java.nio.IntBuffer;

/**
 * Draws the cells of a Brownian tree as dots coloured by age, with the first cell at (0, 0).
 *
 * @param cells the occupied cells, oldest first, packed by {@link Walkers#cell}
 */
record Cluster(IntBuffer cells, Settings settings) implements Drawing {
    /** The default dot diameter in cells, at which diagonal neighbours just touch. */
    private static final double DOT = 1.5;

    /** The minimum default dot diameter, in points. Smaller dots would make a large cluster look faint. */
    private static final double SMALLEST_DOT = 2;

    /** The most that a following camera raises that minimum to, in points. */
    private static final double SMALLEST_DOT_CLOSE_UP = 10;

    @Override
    public void draw(Pen pen, Culler culler) {
        Ramp ramp = Style.ramp(settings);
        double size = settings.find(Brownian.DOT_SIZE).orElse(Math.max(smallestDot(), DOT / culler.pointSize()));
        for (int i = 0; i < cells.limit(); i++) {
            pen.dot(x(i), y(i), size, ramp.at((i + 1.0) / cells.limit()));
        }
    }

    /**
     * Returns the minimum diameter, in points. A large cluster is bright because its dots overlap, and would go dim if
     * a closer camera drew them apart. So the dots are magnified too, by a power of the ratio of the finished count to
     * this one. The camera's own power is about 0.5, so a young cluster still shows its separate particles.
     */
    private double smallestDot() {
        double ratio = settings.find(ViewKeys.FIT_AT)
                .filter(finished -> ViewKeys.followsFigure(settings))
                .map(finished -> finished / Math.max(1, settings.get(Brownian.PARTICLES)))
                .orElse(1.0);
        return Math.min(SMALLEST_DOT_CLOSE_UP, SMALLEST_DOT * Math.pow(Math.max(1, ratio), 0.35));
    }

    private int x(int index) {
        return Walkers.x(cells.get(index)) - Walkers.x(cells.get(0));
    }

    private int y(int index) {
        return Walkers.y(cells.get(index)) - Walkers.y(cells.get(0));
    }

    @Override
    public ShapeType shapeType() {
        return ShapeType.DOTS;
    }

    @Override
    public double count() {
        return cells.limit();
    }

    @Override
    public Bounds bounds() {
        return BoundsFinder.of(pen -> {
                    for (int i = 0; i < cells.limit(); i++) {
                        pen.dot(x(i), y(i), 0, 0);
                    }
                })
                .widened(DOT);
    }
}
