package fernery.family.lsystem;

import fernery.figure.Bounds;
import fernery.figure.Point;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Shares the drawing order, from 0 to 1, among the segments in a window, so that colours span the visible part of a
 * curve. The curve is cut into pieces, and those near the window's edge count less, so that colours never jump.
 */
final class VisibleOrder {
    /** A piece's radius as a share of the window's longer side. */
    private static final double PIECE = 1.0 / 32;

    /** Parts cut up while measuring, after which the figure overlaps too heavily for this to be worth it. */
    private static final int PATIENCE = 50_000;

    private final Bounds window;
    private final double piece;
    private final double share;
    private final boolean measuring;
    private int cuts;

    private VisibleOrder(Bounds window, double share, boolean measuring) {
        this.window = window;
        this.share = share;
        this.measuring = measuring;
        piece = window.extent() * PIECE;
    }

    /** The order of the whole figure, which has so many segments. */
    static VisibleOrder everywhere(double count) {
        return new VisibleOrder(
                Bounds.around(Point.ORIGIN, 0, 0).widened(Double.POSITIVE_INFINITY), 1 / Math.max(1, count), false);
    }

    /** The order within a window, given a way to total the segments' shares; none if that takes too long. */
    static Optional<VisibleOrder> within(Bounds window, ToDoubleFunction<VisibleOrder> total) {
        VisibleOrder measure = new VisibleOrder(window, 1, true);
        double segments = total.applyAsDouble(measure);
        return measure.cuts < PATIENCE && segments > 0
                ? Optional.of(new VisibleOrder(window, 1 / segments, false))
                : Optional.empty();
    }

    /** Whether a part can show or take any of the order. The margin also allows for the width of lines. */
    boolean matters(double x, double y, double radius) {
        return window.meets(x, y, radius + 4 * piece);
    }

    /** Whether a part must be cut into smaller pieces. */
    boolean isCoarse(double radius) {
        return radius > piece && (!measuring || ++cuts < PATIENCE);
    }

    /** The share of the order that each segment takes in a piece centred here. */
    double share(double x, double y) {
        double outside = Math.max(
                Math.max(window.left() - x, x - window.right()), Math.max(window.bottom() - y, y - window.top()));
        return outside <= 0 ? share : share * Math.max(0, 1 - outside / (4 * piece));
    }
}
