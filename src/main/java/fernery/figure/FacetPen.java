package fernery.figure;

/** Receives a solid's surfaces as they are seen: projected, lit and opaque. Colour and nearness vary linearly across each. */
public interface FacetPen {
    /** A quadrilateral, or a triangle if two neighbouring corners are the same vertex. */
    void facet(Vertex a, Vertex b, Vertex c, Vertex d);

    /** A whole shape of a few pixels. It may be drawn in its mean colour. */
    default void speck(Vertex a, Vertex b, Vertex c, Vertex d) {
        facet(a, b, c, d);
    }

    /** The facets between rows of vertices, of which there is one more each way. */
    default void grid(Vertex[] vertices, int rows, int columns) {
        for (int row = 0; row < rows; row++) {
            for (int i = row * (columns + 1); i < row * (columns + 1) + columns; i++) {
                facet(vertices[i], vertices[i + 1], vertices[i + columns + 2], vertices[i + columns + 1]);
            }
        }
    }

    /** A line of about a pixel's width or less, which is given in figure units. */
    void hair(Vertex from, Vertex to, double width);
}
