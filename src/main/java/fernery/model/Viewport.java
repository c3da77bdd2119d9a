package fernery.model;

import fernery.figure.Affine;
import fernery.figure.Bounds;
import fernery.figure.Point;

/**
 * A view at a size: the map between the figure's plane and a picture. Pixel coordinates start at the top left corner,
 * so the first pixel's centre is (0.5, 0.5).
 */
public record Viewport(Size size, View view) {
    public Point center() {
        return view.center();
    }

    public double width() {
        return view.width();
    }

    public double rotation() {
        return view.rotation();
    }

    /** A pixel's side in figure units. */
    public double pixel() {
        return width() / size.width();
    }

    /** Pixels in a point, the unit of line widths and dot sizes. */
    public double pixelsPerPoint() {
        return size.shorter() / 1000.0;
    }

    /** Maps an offset from {@link #center} to pixels. Subtracting the centre first keeps deep zooms precise. */
    public Affine offsetToPixel() {
        return Affine.rotation(rotation())
                .then(Affine.scale(1 / pixel(), -1 / pixel()))
                .then(Affine.shift(size.width() / 2.0, size.height() / 2.0));
    }

    public Point toPixel(Point point) {
        return offsetToPixel().apply(new Point(point.x() - center().x(), point.y() - center().y()));
    }

    public Point toFigure(double column, double row) {
        return view.at(right(column), up(row));
    }

    private double right(double column) {
        return (column - size.width() / 2.0) * pixel();
    }

    private double up(double row) {
        return (size.height() / 2.0 - row) * pixel();
    }

    /** The upright rectangle of the plane that holds everything in the picture. */
    public Bounds window() {
        Bounds turned =
                Bounds.around(Point.ORIGIN, width(), size.height() * pixel()).under(Affine.rotation(-rotation()));
        return Bounds.around(center(), turned.width(), turned.height());
    }

    public boolean shows(Point point) {
        Point pixel = toPixel(point);
        return new Bounds(0, 0, size.width(), size.height()).meets(pixel.x(), pixel.y(), 0);
    }

    /** Magnifies so that whatever is at this pixel stays there. */
    public Viewport zoomedAt(Point pixel, double magnification) {
        return new Viewport(size, view.zoomedAt(right(pixel.x()), up(pixel.y()), magnification));
    }

    /** Moves the picture by so many pixels. */
    public Viewport dragged(double right, double down) {
        return new Viewport(size, view.panned(-right * pixel(), down * pixel()));
    }
}
