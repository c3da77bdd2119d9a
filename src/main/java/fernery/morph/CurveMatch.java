package fernery.morph;

import fernery.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Pairs the points of two lines by their share of the length. One line may be run through backwards and, if it is
 * closed, from any point.
 *
 * @param shift the share of that line's length at which it is entered
 */
record CurveMatch(double shift, boolean reversed) {
    static final CurveMatch DIRECT = new CurveMatch(0, false);

    /** The number of points that are compared, and so of the starts that are tried. It is divisible by 2 to 6. */
    private static final int SAMPLES = 720;

    /** Returns the way through {@code free} that has the least sum of squared distances from {@code fixed}. */
    static CurveMatch best(Polyline fixed, Polyline free) {
        Point[] own = samples(fixed);
        Point[] others = samples(free);
        CurveMatch best = DIRECT;
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < (free.isClosed() ? SAMPLES : 1); start++) {
            for (boolean reversed : List.of(false, true)) {
                double moved = 0;
                for (int i = 0; i < SAMPLES; i++) {
                    Point other = others[(start + (reversed ? SAMPLES - 1 - i : i)) % SAMPLES];
                    double across = other.x() - own[i].x();
                    double up = other.y() - own[i].y();
                    moved += across * across + up * up;
                }
                if (moved < least) {
                    least = moved;
                    best = new CurveMatch((double) start / SAMPLES, reversed);
                }
            }
        }
        return best;
    }

    private static Point[] samples(Polyline line) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> line.at((i + 0.5) / SAMPLES))
                .toArray(Point[]::new);
    }

    /** Converts a share of the way through to a share of the line's own length. */
    double onLine(double share) {
        double own = shift + (reversed ? 1 - share : share);
        return own > 1 ? own - 1 : own;
    }

    /** Converts a share of the line's own length to a share of the way through. */
    double onWay(double own) {
        double share = own < shift ? own - shift + 1 : own - shift;
        return reversed ? 1 - share : share;
    }
}
