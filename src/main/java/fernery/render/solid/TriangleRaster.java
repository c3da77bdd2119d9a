package fernery.render.solid;

import fernery.figure.Vertex;

/**
 * Scan-converts triangles into a depth buffer. Most triangles of a plant cover only a sample or two on each line, so
 * the time would go to mispredicted branches. Such samples are therefore first listed, without branching, and then
 * shaded in one loop. It is not thread-safe.
 */
final class TriangleRaster {
    /** The most samples on one line that are listed. A longer run is filled at once. */
    private static final int SHORT_RUN = 4;

    private final DepthBuffer buffer;
    private final Gouraud gouraud = new Gouraud();

    /**
     * The listed samples, each with its line in the high 32 bits, and below them its run's start and its place in that.
     */
    private final long[] listed;

    /** A corner of a facet, with its position in pixels. */
    static final class Corner {
        double x;
        double y;

        /** The first line of the buffer that is at or below the corner. */
        int line;

        /** The corner's x, rounded up to a column of the buffer. */
        int column;

        float depth;
        Vertex vertex = new Vertex();
    }

    TriangleRaster(DepthBuffer buffer) {
        this.buffer = buffer;
        listed = new long[SHORT_RUN * (buffer.heights.length + 1)];
    }

    /** Draws a triangle, no part of which is nearer than {@code nearest}. */
    void draw(Corner a, Corner b, Corner c, float nearest) {
        Corner upper = a.y <= b.y ? a : b;
        Corner lower = a.y <= b.y ? b : a;
        scan(
                c.y < upper.y ? c : upper,
                c.y < upper.y ? upper : c.y < lower.y ? c : lower,
                c.y < lower.y ? lower : c,
                nearest);
    }

    /**
     * Rasterises a triangle whose corners are sorted from top to bottom. An edge that two triangles share is computed
     * identically in both, so there are no cracks.
     */
    private void scan(Corner a, Corner b, Corner c, float nearest) {
        double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        if (a.line >= c.line || area == 0) {
            return;
        }
        gouraud.setTriangle(a.vertex, b.vertex, c.vertex, b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y);
        double whole = (c.x - a.x) / (c.y - a.y);
        double early = (b.x - a.x) / (b.y - a.y);
        double late = (c.x - b.x) / (c.y - b.y);
        int count = 0;
        for (int line = a.line; line < c.line; line++) {
            double y = buffer.heights[line];
            double offset = buffer.offsets[line];
            int one = buffer.firstSample(a.x + (y - a.y) * whole - offset);
            int other = buffer.firstSample((line < b.line ? a.x + (y - a.y) * early : b.x + (y - b.y) * late) - offset);
            int start = Math.min(one, other);
            int length = Math.abs(one - other);
            if (length > SHORT_RUN) {
                fill(line, start, length, a, nearest);
            } else {
                long first = ((long) line << 32) + (start << 2);
                listed[count] = first;
                listed[count + 1] = first + 1;
                listed[count + 2] = first + 2;
                listed[count + 3] = first + 3;
                count += length;
            }
        }
        for (int i = 0; i < count; i++) {
            int line = (int) (listed[i] >> 32);
            int start = (int) listed[i] >> 2;
            int place = (int) listed[i] & 3;
            shade(
                    buffer.index(line, start + place),
                    (float) (start + buffer.offsets[line] - a.x) + place,
                    (float) (buffer.heights[line] - a.y),
                    nearest);
        }
    }

    /** Draws a run of samples along a line. */
    private void fill(int line, int start, int length, Corner top, float nearest) {
        float right = (float) (start + buffer.offsets[line] - top.x);
        float down = (float) (buffer.heights[line] - top.y);
        for (int i = 0, index = buffer.index(line, start); i < length; i++, index += buffer.lines) {
            shade(index, right + i, down, nearest);
        }
    }

    private void shade(int index, float right, float down, float nearest) {
        // Rounding must not bring a sample nearer than its facet, or skipping hidden facets could change the picture.
        if (buffer.isBehind(index, nearest)) {
            float depth = gouraud.depth(right, down);
            if (buffer.isBehind(index, depth)) {
                buffer.set(index, depth, gouraud.color(right, down));
            }
        }
    }
}
