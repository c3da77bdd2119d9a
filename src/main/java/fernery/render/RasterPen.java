package fernery.render;

import fernery.figure.Affine;

/** Inks a drawing's shapes onto a layer. */
final class RasterPen extends ViewPen {
    private final Layer layer;
    private final Rasterizer rasterizer;
    private final PolygonFill polygons;
    private final DiscStamper spray;
    private final boolean upright;
    private final boolean sideways;
    private double[] outline = new double[0];

    RasterPen(Viewport viewport, Layer layer, double coarseness) {
        super(viewport, layer.top, layer.bottom, coarseness);
        this.layer = layer;
        rasterizer = new Rasterizer(layer);
        polygons = new PolygonFill(layer);
        spray = new DiscStamper(layer);
        upright = viewport.rotation() % 90 == 0;
        sideways = viewport.rotation() % 180 != 0;
    }

    private void ink(int color) {
        tick();
        layer.ink(color);
    }

    @Override
    public void segment(double x1, double y1, double x2, double y2, double width, int color) {
        ink(color);
        rasterizer.line(column(x1, y1), row(x1, y1), column(x2, y2), row(x2, y2), width * pixelsPerPoint);
    }

    @Override
    public void dot(double x, double y, double size, int color) {
        ink(color);
        rasterizer.disc(column(x, y), row(x, y), size * pixelsPerPoint);
    }

    @Override
    public void speck(double x, double y, double radius, double width, double area, int color) {
        ink(color);
        double line = width * pixelsPerPoint;
        if (line >= 1) {
            // A curve strays from its part's middle by about a third of the radius on average.
            rasterizer.disc(column(x, y), row(x, y), line + 0.7 * radius * scale);
        } else {
            // The ink cannot be spread wider than the part, nor is it known to be narrower than a pixel.
            double side = Math.max(1, line + 2 * radius * scale);
            rasterizer.splat(column(x, y), row(x, y), Math.min(area * scale * scale, side * side));
        }
    }

    @Override
    public double sprayRadius(double size) {
        return DiscStamper.reach(size * pixelsPerPoint) / scale;
    }

    @Override
    public void spray(double[] points, Affine map, double size, int color) {
        ink(color);
        spray.ink(points, toPixel(map), size * pixelsPerPoint);
    }

    @Override
    public void cell(double x, double y, double width, double height, int color) {
        if (!upright) {
            tile(corners(x, y, width, height), 4, color);
            return;
        }
        ink(color);
        double across = (sideways ? height : width) * scale / 2;
        double down = (sideways ? width : height) * scale / 2;
        double column = column(x, y);
        double row = row(x, y);
        rasterizer.box(column - across, row - down, column + across, row + down, 1);
    }

    @Override
    public void polygon(double[] corners, int count, int color) {
        fill(corners, count, color, false);
    }

    @Override
    public void tile(double[] corners, int count, int color) {
        fill(corners, count, color, true);
    }

    private void fill(double[] corners, int count, int color, boolean tile) {
        ink(color);
        if (outline.length < 2 * count + 2) {
            outline = new double[2 * count + 2];
        }
        for (int i = 0; i < 2 * count; i += 2) {
            outline[i] = column(corners[i], corners[i + 1]);
            outline[i + 1] = row(corners[i], corners[i + 1]);
        }
        outline[2 * count] = outline[0];
        outline[2 * count + 1] = outline[1];
        polygons.fill(outline, count, tile);
    }

    @Override
    public void glow(double x, double y, double size, int color) {
        ink(color);
        rasterizer.glow(column(x, y), row(x, y), size * pixelsPerPoint / 2);
    }
}
