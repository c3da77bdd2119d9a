package fernery.figure;

/** A figure that streams shapes into a pen. */
public non-sealed interface Drawing extends Figure {
    /** What a drawing is made of, and so what its data file lists. */
    enum Kind {
        SEGMENTS,
        DOTS,
        CELLS,
        POLYGONS
    }

    Kind kind();

    /** How many shapes of its kind the whole figure has. A double, because it outgrows a long. */
    double count();

    /** Draws back to front. It is called once for each band of a picture, from several threads at once. */
    void draw(Pen pen, Culler culler);

    /** Streams the figure's data: the shapes of its {@link #kind}. Shapes of other kinds are decoration. */
    default void list(Pen pen) {
        draw(pen, Culler.KEEP_ALL);
    }

    /**
     * This drawing prepared for a picture of the window, once, before its bands are drawn. It is the place to spread
     * colours or points over the visible part.
     */
    default Drawing within(Bounds window) {
        return this;
    }
}
