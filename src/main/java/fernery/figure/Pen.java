package fernery.figure;

/**
 * Receives a drawing's shapes. Positions are in figure units and colours are ARGB. Line widths and dot sizes are in
 * <em>points</em>: thousandths of the picture's shorter side, so that they scale with the picture and not with the zoom.
 */
public interface Pen {
    /** A pen to which everything is hidden. */
    static Pen blind() {
        return new BlindPen();
    }

    /** How a part of the figure appears. */
    enum Sight {
        /** Off screen: skip it. */
        HIDDEN,
        /** Under a pixel: one {@link #speck} stands for all of it. */
        SPECK,
        /** Descend into it. */
        OPEN
    }

    /** How the part inside this disc appears, if its lines or dots are so many points wide. */
    default Sight sight(double x, double y, double radius, double width) {
        return Sight.OPEN;
    }

    /** The length of a point in figure units, for widths that belong to the figure, such as a trunk's. */
    double point();

    /** The finest detail worth drawing, in figure units: a pixel's side, or 0 if every shape is wanted. */
    default double grain() {
        return 0;
    }

    /** A line with round ends. */
    void segment(double x1, double y1, double x2, double y2, double width, int color);

    /** A disc of this diameter. */
    void dot(double x, double y, double size, int color);

    /** An upright rectangle, by its centre. Cells do not overlap, so their coverage adds up, however small. */
    void cell(double x, double y, double width, double height, int color);

    /** Fills a polygon even-odd, over what is there. The array holds x, y, x, y and may be reused afterwards. */
    void polygon(double[] corners, int count, int color);

    /** Fills a polygon that abuts others and overlaps none, leaving no seam between them. */
    default void tile(double[] corners, int count, int color) {
        polygon(corners, count, color);
    }

    /**
     * Stands for a part that {@link #sight} called a speck.
     *
     * @param width that of its lines or dots
     * @param area what its shapes would ink if none overlapped, in square figure units
     */
    default void speck(double x, double y, double radius, double width, double area, int color) {
        dot(x, y, width + radius / point(), color);
    }

    /** The largest radius of a part that {@link #spray} takes with dots of this size; 0 if it would gain nothing. */
    default double sprayRadius(double size) {
        return 0;
    }

    /** Dots at these x, y pairs under a map, which lie within {@link #sprayRadius} of the origin's image. */
    default void spray(double[] points, Affine map, double size, int color) {
        for (int i = 0; i < points.length; i += 2) {
            dot(map.x(points[i], points[i + 1]), map.y(points[i], points[i + 1]), size, color);
        }
    }

    /** A soft light of this diameter that fades to nothing at its rim. It is never data. */
    default void glow(double x, double y, double size, int color) {}
}
