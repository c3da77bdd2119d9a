package fernery.render;

import fernery.figure.Affine;
import fernery.figure.Bounds;
import fernery.figure.Point;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.ViewKeys;

/**
 * The map between the figure's plane and a picture. Pixel coordinates start at the top left corner, so the first
 * pixel's centre is (0.5, 0.5).
 *
 * @param center the point in the middle of the picture
 * @param width figure units across the picture
 * @param rotation degrees by which the figure is turned counter-clockwise
 */
public record Viewport(Size size, Point center, double width, double rotation) {
    /** The view about a centre that these settings' width, aspect and rotation describe. */
    public static Viewport written(Settings settings, Point center, Size size) {
        double stretch =
                settings.has(ViewKeys.ASPECT) ? size.width() / (settings.get(ViewKeys.ASPECT) * size.height()) : 1;
        return new Viewport(
                size, center, settings.get(ViewKeys.WIDTH) * Math.max(1, stretch), settings.get(ViewKeys.ROTATION));
    }

    /** A pixel's side in figure units. */
    public double pixel() {
        return width / size.width();
    }

    /** Pixels in a point, the unit of line widths and dot sizes. */
    public double pixelsPerPoint() {
        return size.shorter() / 1000.0;
    }

    /** Maps an offset from {@link #center} to pixels. Subtracting the centre first keeps deep zooms precise. */
    public Affine offsetToPixel() {
        return Affine.rotation(rotation)
                .then(Affine.scale(1 / pixel(), -1 / pixel()))
                .then(Affine.shift(size.width() / 2.0, size.height() / 2.0));
    }

    public Point toPixel(Point point) {
        return offsetToPixel().apply(new Point(point.x() - center.x(), point.y() - center.y()));
    }

    public Point toFigure(double column, double row) {
        Point offset = Affine.rotation(-rotation)
                .apply(new Point((column - size.width() / 2.0) * pixel(), (size.height() / 2.0 - row) * pixel()));
        return new Point(center.x() + offset.x(), center.y() + offset.y());
    }

    /** The upright rectangle of the plane that holds everything in the picture. */
    public Bounds window() {
        Bounds turned =
                Bounds.around(Point.ORIGIN, width, size.height() * pixel()).under(Affine.rotation(-rotation));
        return Bounds.around(center, turned.width(), turned.height());
    }

    /** The view magnified so that one point keeps its place in the picture. */
    public Viewport zoomed(Point anchor, double magnification) {
        return new Viewport(size, anchor.toward(center, 1 / magnification), width / magnification, rotation);
    }
}
