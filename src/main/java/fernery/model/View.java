package fernery.model;

import fernery.figure.Affine;
import fernery.figure.Point;

/**
 * Where a picture looks, whatever its size. Every zoom and pan, by a gesture or a track, is made here, so this is the
 * only arithmetic that depends on how many digits a centre has.
 *
 * @param center the point in the middle of the picture
 * @param width figure units across the picture
 * @param rotation degrees by which the figure is turned counter-clockwise
 */
public record View(Point center, double width, double rotation) {
    /** The point so far to the right of the centre and above it, along the picture's axes, in figure units. */
    public Point at(double right, double up) {
        Point offset = Affine.rotation(-rotation).apply(new Point(right, up));
        return new Point(center.x() + offset.x(), center.y() + offset.y());
    }

    /** Looks so far to the right and up. */
    public View panned(double right, double up) {
        return new View(at(right, up), width, rotation);
    }

    /** Magnifies about the point at this offset from the centre, which therefore need not have a name in doubles. */
    public View zoomedAt(double right, double up, double magnification) {
        double share = 1 - 1 / magnification;
        return new View(at(right * share, up * share), width / magnification, rotation);
    }

    /** Magnifies so that the anchor keeps its place in the picture. */
    public View zoomed(Point anchor, double magnification) {
        return new View(anchor.toward(center, 1 / magnification), width / magnification, rotation);
    }

    /** Takes another width so that the anchor keeps its place in the picture. */
    public View withWidth(Point anchor, double other) {
        return new View(anchor.toward(center, other / width), other, rotation);
    }
}
