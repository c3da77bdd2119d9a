package fernery.figure;

/**
 * Receives a drawing's shapes. Positions are in figure units and colours are ARGB. Line widths and dot sizes are in
 * <em>points</em>: thousandths of the picture's shorter side, so that they scale with the picture and not with the
 * zoom.
 */
public interface Pen {
    /** Discards every shape, for running through a drawing only to count. */
    static Pen discarding() {
        return new DiscardingPen();
    }

    /** A line with round ends. */
    void segment(double x1, double y1, double x2, double y2, double width, int color);

    /** A disc of this diameter. */
    void dot(double x, double y, double size, int color);

    /** An upright rectangle, by its centre. Cells do not overlap, so their coverage adds up, however small. */
    void cell(double x, double y, double width, double height, int color);

    /** Fills a polygon even-odd, over what is there. The array holds x, y, x, y and may be reused afterwards. */
    void polygon(double[] corners, int count, int color);

    /** Fills a piece of a surface, which abuts the other pieces and hides what is behind it. */
    default void facet(double[] corners, int count, int color) {
        tile(corners, count, color);
    }

    /** Fills a polygon that abuts others and overlaps none, leaving no seam between them. */
    default void tile(double[] corners, int count, int color) {
        polygon(corners, count, color);
    }
}
