package fernery.export.vector;

import fernery.color.Colors;
import fernery.figure.Culler;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.math.Smoothstep;
import fernery.model.Size;
import fernery.model.Viewport;
import fernery.render.frame.PixelTransform;
import fernery.render.frame.ViewportCuller;
import fernery.render.raster.SceneryPen;
import java.awt.geom.Rectangle2D;

/** Streams a picture's shapes as PDF operators. */
final class PdfPen implements SceneryPen {
    private final PixelTransform pixels;
    private final Culler culler;
    private final PdfContent content;
    private final Size size;
    private String position = "";

    PdfPen(Viewport viewport, PdfContent content) {
        pixels = new PixelTransform(viewport);
        culler = new ViewportCuller(viewport, 0);
        this.content = content;
        size = viewport.size();
    }

    private String point(double x, double y) {
        return SvgPen.number(pixels.column(x, y)) + " " + SvgPen.number(pixels.row(x, y));
    }

    @Override
    public void segment(double x1, double y1, double x2, double y2, double width, int color) {
        String from = point(x1, y1);
        boolean joined = content.continuePath("S", color, width * pixels.pixelsPerPoint) && from.equals(position);
        position = point(x2, y2);
        content.append((joined ? "" : from + " m ") + position + " l\n");
    }

    /** Draws a dot as a zero-length line, whose round caps form a disc. */
    @Override
    public void dot(double x, double y, double size, int color) {
        if (culler.classify(x, y, 0, size) != Culler.Visibility.HIDDEN) {
            position = "";
            if (Colors.alpha(color) < 255) {
                // Start a new path, because translucent dots in one path would not darken where they overlap.
                content.write("");
            }
            segment(x, y, x, y, size, color);
        }
    }

    @Override
    public void cell(double x, double y, double width, double height, int color) {
        tile(Bounds.around(new Point(x, y), width, height).corners(), 4, color);
    }

    @Override
    public void tile(double[] corners, int count, int color) {
        content.continuePath("f", color, 0);
        outline(corners, count);
    }

    @Override
    public void polygon(double[] corners, int count, int color) {
        content.write(content.color(color, false));
        outline(corners, count);
        content.write("f*\n");
    }

    /** Fills a facet and strokes it with a hairline of the same colour, which hides the seams between facets. */
    @Override
    public void facet(double[] corners, int count, int color) {
        content.write(content.color(color, false) + content.color(color, true) + "0.3 w ");
        outline(corners, count);
        content.write("B\n");
    }

    private void outline(double[] corners, int count) {
        for (int i = 0; i < count; i++) {
            content.append(point(corners[2 * i], corners[2 * i + 1]) + (i == 0 ? " m " : " l\n"));
        }
        content.append("h\n");
    }

    /** Approximates the gradient with a stack of ever smaller translucent rectangles, each adding to the opacity. */
    @Override
    public void verticalGradient(int color, double clearRow, double fullRow) {
        int steps = 64;
        double edge = fullRow > clearRow ? size.height() : 0;
        double laid = 0;
        for (int step = 1; step <= steps; step++) {
            int sheet = Colors.faded(
                    Colors.BLACK,
                    (Smoothstep.of((double) step / steps) * Colors.alpha(color) / 255 - laid)
                            / Math.max(1e-9, 1 - laid));
            laid += (1 - laid) * Colors.alpha(sheet) / 255;
            double row = Math.max(0, Math.min(size.height(), clearRow + (fullRow - clearRow) * (step - 0.5) / steps));
            content.fill(
                    new Rectangle2D.Double(0, Math.min(row, edge), size.width(), Math.abs(edge - row)),
                    (sheet & Colors.BLACK) | (color & 0xffffff));
        }
    }

    /**
     * Approximates a glow with a stack of ever smaller discs. Each adds the same amount of opacity, and their sizes
     * make it fall off as (1 - distance / radius)².
     */
    @Override
    public void glow(double x, double y, double size, int color) {
        int discs = (int) Math.min(Colors.alpha(color) / 3.0, Math.max(6, size / 4));
        double opacity = Colors.alpha(color) / 255.0;
        for (int disc = 0; disc < discs; disc++) {
            double added = opacity / discs / (1 - opacity * disc / discs);
            dot(x, y, size * (1 - Math.sqrt((disc + 0.5) / discs)), Colors.faded(color | Colors.BLACK, added));
        }
    }
}
