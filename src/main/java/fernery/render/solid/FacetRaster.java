package fernery.render.solid;

import fernery.figure.FacetPen;
import fernery.figure.Vertex;
import fernery.geometry.Point;
import fernery.model.Viewport;
import fernery.render.frame.PixelTransform;
import fernery.render.solid.TriangleRaster.Corner;
import java.util.Arrays;
import java.util.stream.Stream;

/** Rasterises facets and thin lines (hairs) into a depth buffer. It is not thread-safe. */
final class FacetRaster implements FacetPen {
    private final PixelTransform pixels;
    private final DepthBuffer buffer;

    /** An allowance for rounding errors in interpolated depths: a hundredth of a pixel, in figure units. */
    private final float depthMargin;

    private final TriangleRaster triangles;

    /** For each scanline, the first column that the current speck covers. {@link #ends} holds the exclusive end. */
    private final int[] starts;

    private final int[] ends;

    /** The corners of the current facet or grid. */
    private Corner[] corners = corners(4);

    FacetRaster(Viewport viewport, DepthBuffer buffer) {
        pixels = new PixelTransform(viewport);
        this.buffer = buffer;
        depthMargin = (float) (0.01 / pixels.scale);
        triangles = new TriangleRaster(buffer);
        starts = new int[buffer.heights.length];
        ends = new int[buffer.heights.length];
        Arrays.fill(starts, buffer.width);
    }

    private static Corner[] corners(int count) {
        return Stream.generate(Corner::new).limit(count).toArray(Corner[]::new);
    }

    @Override
    public void facet(Vertex a, Vertex b, Vertex c, Vertex d) {
        facet(place(0, a), place(1, b), place(2, c), place(3, d));
    }

    /** Converts each vertex to pixels once, and not once for each of its facets. */
    @Override
    public void grid(Vertex[] vertices, int rows, int columns) {
        int count = (rows + 1) * (columns + 1);
        corners = count > corners.length ? corners(count) : corners;
        for (int i = 0; i < count; i++) {
            place(i, vertices[i]);
        }
        for (int row = 0; row < rows; row++) {
            for (int i = row * (columns + 1); i < row * (columns + 1) + columns; i++) {
                facet(corners[i], corners[i + 1], corners[i + columns + 2], corners[i + columns + 1]);
            }
        }
    }

    /** Draws a facet, unless its bounding box is already covered by nearer ones, as most of a dense crown is. */
    private void facet(Corner a, Corner b, Corner c, Corner d) {
        int from = Math.min(Math.min(a.line, b.line), Math.min(c.line, d.line));
        int to = Math.max(Math.max(a.line, b.line), Math.max(c.line, d.line));
        int least = Math.max(0, Math.min(Math.min(a.column, b.column), Math.min(c.column, d.column)) - 1);
        int most = Math.max(Math.max(a.column, b.column), Math.max(c.column, d.column));
        float nearest = Math.max(Math.max(a.depth, b.depth), Math.max(c.depth, d.depth)) + depthMargin;
        if (!buffer.hides(from, to, least, most, nearest)) {
            buffer.touchLines(from, to, least, most);
            triangles.draw(a, b, c, nearest);
            triangles.draw(a, c, d, nearest);
        }
    }

    /** Draws a tiny quadrilateral with its mean colour and depth, in one pass and not as two triangles. */
    @Override
    public void speck(Vertex a, Vertex b, Vertex c, Vertex d) {
        int first = place(0, a).line;
        int second = place(1, b).line;
        int third = place(2, c).line;
        int fourth = place(3, d).line;
        int from = Math.min(Math.min(first, second), Math.min(third, fourth));
        int to = Math.max(Math.max(first, second), Math.max(third, fourth));
        edge(corners[0], corners[1], first, second);
        edge(corners[1], corners[2], second, third);
        edge(corners[2], corners[3], third, fourth);
        edge(corners[3], corners[0], fourth, first);
        float depth = (float) (a.z + b.z + c.z + d.z) / 4;
        int color = Gouraud.opaque(
                (a.red + b.red + c.red + d.red) / 4,
                (a.green + b.green + c.green + d.green) / 4,
                (a.blue + b.blue + c.blue + d.blue) / 4);
        int least = buffer.width;
        int most = 0;
        for (int line = from; line < to; line++) {
            least = Math.min(least, starts[line]);
            most = Math.max(most, ends[line]);
            buffer.fill(buffer.index(line, starts[line]), ends[line] - starts[line], depth, color);
            starts[line] = buffer.width;
            ends[line] = 0;
        }
        buffer.touchLines(from, to, least, most);
    }

    private void edge(Corner a, Corner b, int lineOfA, int lineOfB) {
        double slope = (b.x - a.x) / (b.y - a.y);
        for (int line = Math.min(lineOfA, lineOfB), end = Math.max(lineOfA, lineOfB); line < end; line++) {
            int column = buffer.firstSample(a.x + (buffer.heights[line] - a.y) * slope - buffer.offsets[line]);
            starts[line] = Math.min(starts[line], column);
            ends[line] = Math.max(ends[line], column);
        }
    }

    private Corner place(int index, Vertex vertex) {
        Corner corner = corners[index];
        corner.x = pixels.column(vertex.x, vertex.y);
        corner.y = pixels.row(vertex.x, vertex.y);
        corner.line = buffer.firstLine(corner.y);
        corner.column = buffer.firstSample(corner.x);
        corner.depth = (float) vertex.z;
        corner.vertex = vertex;
        return corner;
    }

    /**
     * Draws a thin anti-aliased line, much as Wu's algorithm does, by blending it into the samples that lie behind it.
     * Their depths are left unchanged, because the line hides none of them completely.
     */
    @Override
    public void hair(Vertex from, Vertex to, double thickness) {
        Corner a = place(0, from);
        Corner b = place(1, to);
        boolean steep = Math.abs(b.y - a.y) > Math.abs(b.x - a.x);
        Point start = steep ? new Point(a.y, a.x) : new Point(a.x, a.y);
        Point end = steep ? new Point(b.y, b.x) : new Point(b.x, b.y);
        double slope = (end.y() - start.y()) / (end.x() - start.x());
        double across = thickness * pixels.scale * Math.sqrt(1 + slope * slope);
        double half = Math.max(1, across) / 2;
        double least = Math.max(Math.min(start.x(), end.x()), steep ? buffer.top : 0);
        double most = Math.min(Math.max(start.x(), end.x()), steep ? buffer.bottom : buffer.width);
        int color = Gouraud.opaque(from.red, from.green, from.blue);
        for (int u = (int) least; u < most && least < most; u++) {
            double length = Math.min(most, u + 1) - Math.max(least, u);
            double along = Math.max(least, u) + length / 2 - start.x();
            double v = start.y() + along * slope;
            float depth = (float) (from.z + (to.z - from.z) * along / (end.x() - start.x()) + thickness);
            for (int k = (int) Math.floor(v - half); k < v + half && Math.abs(v) < 1e9; k++) {
                double coverage = (Math.min(v + half, k + 1) - Math.max(v - half, k)) * length * Math.min(1, across);
                buffer.blend(steep ? k : u, steep ? u : k, depth, color, coverage);
            }
        }
    }
}
