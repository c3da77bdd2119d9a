package fernery.render.raster;

import fernery.concurrent.Cancellation;
import fernery.figure.Impostors;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.math.Smoothstep;
import fernery.model.Viewport;
import fernery.render.frame.PixelTransform;

/** Rasterises a drawing's shapes onto a layer. */
public final class RasterPen implements SceneryPen, Impostors {
    private final Cancellation.Ticker ticker = new Cancellation.Ticker();
    private final PixelTransform pixels;
    private final Layer layer;
    private final Rasterizer rasterizer;
    private final PolygonFill polygons;
    private final DiscStamper stamper;
    private final boolean upright;
    private final boolean sideways;
    private double[] outline = new double[0];

    public RasterPen(Viewport viewport, Layer layer) {
        pixels = new PixelTransform(viewport);
        this.layer = layer;
        rasterizer = new Rasterizer(layer);
        polygons = new PolygonFill(layer);
        stamper = new DiscStamper(layer);
        upright = viewport.rotation() % 90 == 0;
        sideways = viewport.rotation() % 180 != 0;
    }

    private void ink(int color) {
        ticker.tick();
        layer.setColor(color);
    }

    @Override
    public void segment(double x1, double y1, double x2, double y2, double width, int color) {
        ink(color);
        rasterizer.line(
                pixels.column(x1, y1),
                pixels.row(x1, y1),
                pixels.column(x2, y2),
                pixels.row(x2, y2),
                width * pixels.pixelsPerPoint);
    }

    @Override
    public void dot(double x, double y, double size, int color) {
        ink(color);
        rasterizer.disc(pixels.column(x, y), pixels.row(x, y), size * pixels.pixelsPerPoint);
    }

    @Override
    public void splat(double x, double y, double radius, double width, double area, int color) {
        ink(color);
        double line = width * pixels.pixelsPerPoint;
        if (line >= 1) {
            // On average, a curve lies about a third of the radius from the centre of its part.
            rasterizer.disc(pixels.column(x, y), pixels.row(x, y), line + 0.7 * radius * pixels.scale);
        } else {
            // Cap the area at the part's bounding square, taken as at least one pixel wide.
            double side = Math.max(1, line + 2 * radius * pixels.scale);
            rasterizer.splat(
                    pixels.column(x, y), pixels.row(x, y), Math.min(area * pixels.scale * pixels.scale, side * side));
        }
    }

    @Override
    public double stippleRadius(double size) {
        return DiscStamper.reach(size * pixels.pixelsPerPoint) / pixels.scale;
    }

    @Override
    public void stipple(double[] points, Affine map, double size, int color) {
        ink(color);
        stamper.ink(points, pixels.after(map), size * pixels.pixelsPerPoint);
    }

    @Override
    public void cell(double x, double y, double width, double height, int color) {
        if (!upright) {
            tile(Bounds.around(new Point(x, y), width, height).corners(), 4, color);
            return;
        }
        ink(color);
        double across = (sideways ? height : width) * pixels.scale / 2;
        double down = (sideways ? width : height) * pixels.scale / 2;
        double column = pixels.column(x, y);
        double row = pixels.row(x, y);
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
            outline[i] = pixels.column(corners[i], corners[i + 1]);
            outline[i + 1] = pixels.row(corners[i], corners[i + 1]);
        }
        outline[2 * count] = outline[0];
        outline[2 * count + 1] = outline[1];
        polygons.fill(outline, count, tile);
    }

    @Override
    public void verticalGradient(int color, double clearRow, double fullRow) {
        ink(color);
        for (int row = layer.top; row < layer.bottom; row++) {
            double opacity = Smoothstep.of((row + 0.5 - clearRow) / (fullRow - clearRow));
            if (opacity > 0) {
                int index = layer.markDirty(row, 0, layer.width - 1);
                for (int column = 0; column < layer.width; column++) {
                    layer.over(index + column, (float) opacity);
                }
            }
        }
    }

    @Override
    public void glow(double x, double y, double size, int color) {
        ink(color);
        rasterizer.glow(pixels.column(x, y), pixels.row(x, y), size * pixels.pixelsPerPoint / 2);
    }
}
