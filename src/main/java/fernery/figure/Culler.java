package fernery.figure;

/** Tells a drawing what a picture can show, so that it skips the parts that are off screen or under a pixel. */
public interface Culler {
    /** Asks for every shape, as a data file does. */
    Culler KEEP_ALL = (x, y, radius, width) -> Visibility.VISIBLE;

    Culler SKIP_ALL = (x, y, radius, width) -> Visibility.HIDDEN;

    /** How a part of the figure appears. */
    enum Visibility {
        /** Off screen: skip it. */
        HIDDEN,
        /** Too small to show its shapes: one {@link Impostors#splat} stands for all of it. */
        SUBPIXEL,
        /** Descend into it. */
        VISIBLE
    }

    /** How the part inside this bounding disc appears, if its lines or dots are so many points wide. */
    Visibility classify(double x, double y, double radius, double width);

    /** The finest detail worth drawing, in figure units: a pixel's side, or 0 if every shape is wanted. */
    default double resolution() {
        return 0;
    }

    /** The length of a point in figure units, for widths that belong to the figure, such as a trunk's. */
    default double pointSize() {
        return 1;
    }
}
