package fernery.render;

import fernery.figure.Affine;
import fernery.figure.Cancellation;
import fernery.figure.Pen;

/** A pen that looks through a viewport at some of its rows, and so knows which parts show. */
public abstract class ViewPen implements Pen {
    /** In pixels: a part with a smaller radius is a speck. */
    private static final double SPECK_RADIUS = 0.5;

    /** Detail finer than this share of a line's width is lost in the line. */
    private static final double LOST_IN_LINE = 0.2;

    private static final int CHECK_EVERY = 0xfff;

    /** Pixels in a figure unit. */
    protected final double scale;

    protected final double pixelsPerPoint;

    private final Affine toPixel;
    private final double centerX;
    private final double centerY;
    private final int columns;
    private final int top;
    private final int bottom;
    private final double coarseness;
    private int calls;

    /** A coarseness of 1 keeps all the detail that pixels can show; at 2, specks are twice as wide; at 0 there are none. */
    protected ViewPen(Viewport viewport, int top, int bottom, double coarseness) {
        toPixel = viewport.offsetToPixel();
        centerX = viewport.center().x();
        centerY = viewport.center().y();
        scale = 1 / viewport.pixel();
        pixelsPerPoint = viewport.pixelsPerPoint();
        columns = viewport.size().width();
        this.top = top;
        this.bottom = bottom;
        this.coarseness = coarseness;
    }

    protected final double column(double x, double y) {
        return toPixel.x(x - centerX, y - centerY);
    }

    protected final double row(double x, double y) {
        return toPixel.y(x - centerX, y - centerY);
    }

    /** A map into the figure's plane, carried on to pixels. */
    final Affine toPixel(Affine map) {
        return new Affine(map.a(), map.b(), map.c(), map.d(), map.e() - centerX, map.f() - centerY).then(toPixel);
    }

    /** Counts one piece of work, and now and then lets it be cancelled. */
    protected final void tick() {
        if ((++calls & CHECK_EVERY) == 0) {
            Cancellation.check();
        }
    }

    @Override
    public Sight sight(double x, double y, double radius, double width) {
        tick();
        double size = radius * scale;
        double line = width * pixelsPerPoint;
        // A hairline or speck may ink a pixel and a half beyond its part.
        double reach = size + line / 2 + 2;
        double column = column(x, y);
        double row = row(x, y);
        if (column + reach < 0 || column - reach > columns || row + reach < top || row - reach > bottom) {
            return Sight.HIDDEN;
        }
        double finest = line > SPECK_RADIUS / LOST_IN_LINE ? LOST_IN_LINE * line : SPECK_RADIUS;
        return size < finest * coarseness ? Sight.SPECK : Sight.OPEN;
    }

    @Override
    public final double point() {
        return pixelsPerPoint / scale;
    }

    @Override
    public final double grain() {
        return coarseness / scale;
    }

    /** The corners of an upright cell, for the views in which it is not upright. */
    protected static double[] corners(double x, double y, double width, double height) {
        double left = x - width / 2;
        double right = x + width / 2;
        double low = y - height / 2;
        double high = y + height / 2;
        return new double[] {left, low, right, low, right, high, left, high};
    }
}
