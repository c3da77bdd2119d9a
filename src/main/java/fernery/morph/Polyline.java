package fernery.morph;

import fernery.geometry.Point;
import java.util.Arrays;

/**
 * A figure that is one unbroken line, as its picture shows it. Positions are in picture widths from the centre, with y
 * pointing up.
 *
 * @param along each vertex's share of the line's length, from 0 to 1
 * @param widths the width in points of the segment that ends at each vertex
 * @param colors the ARGB colour of the segment that ends at each vertex
 * @param fill the ARGB colour inside the line, which is transparent if it is not filled
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Polyline(double[] x, double[] y, double[] along, double[] widths, int[] colors, int fill) {
    /** The largest gap between the ends of a closed line, in picture widths. */
    private static final double CLOSED = 0.002;

    int size() {
        return x.length;
    }

    boolean isClosed() {
        return Math.hypot(x[0] - x[size() - 1], y[0] - y[size() - 1]) < CLOSED;
    }

    /** Returns the index of the vertex that ends the segment at a share of the length. */
    int segmentAt(double share) {
        int found = Arrays.binarySearch(along, share);
        return Math.max(1, Math.min(size() - 1, found < 0 ? -found - 1 : found));
    }

    Point at(double share) {
        int end = segmentAt(share);
        double length = along[end] - along[end - 1];
        return new Point(x[end - 1], y[end - 1])
                .toward(new Point(x[end], y[end]), length > 0 ? (share - along[end - 1]) / length : 0);
    }
}
