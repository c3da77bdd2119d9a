package fernery.export.vector;

import fernery.color.Colors;
import fernery.concurrent.Cancellation;
import fernery.drawing.Polygons;
import fernery.figure.Culler;
import fernery.figure.Culler.Visibility;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.math.Smoothstep;
import fernery.model.Size;
import fernery.model.Viewport;
import fernery.render.frame.PixelTransform;
import fernery.render.frame.ViewportCuller;
import fernery.render.raster.SceneryPen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * Streams shapes as SVG elements. Consecutive segments with the same style share a path, and those that meet end to end
 * are joined into a polyline.
 */
public final class SvgPen implements SceneryPen {
    /** The most shapes in one path. Editors and XML parsers slow down on longer paths, or reject them. */
    private static final int LONGEST_PATH = 20_000;

    private final Writer out;
    private final Cancellation.Ticker ticker = new Cancellation.Ticker();
    private final PixelTransform pixels;
    private final Culler culler;
    private final Set<Integer> gradients;
    private final Size size;
    /** The attributes of the open path, or an empty string if no path is open. */
    private String style = "";

    private String position = "";
    private int pieces;

    /**
     * Creates a pen that writes to {@code out}.
     *
     * @param gradients the keys of the gradients that the document has defined so far, to which this pen adds
     */
    SvgPen(Viewport viewport, Writer out, Set<Integer> gradients) {
        this.gradients = gradients;
        size = viewport.size();
        pixels = new PixelTransform(viewport);
        culler = new ViewportCuller(viewport, 0);
        this.out = out;
    }

    /** Returns the attributes, each with a leading space, that set {@code fill} or {@code stroke} to an ARGB colour. */
    public static String paint(String property, int color) {
        String opacity = Colors.alpha(color) == 255
                ? ""
                : " " + property + "-opacity=\"" + number(Colors.alpha(color) / 255.0) + "\"";
        return " " + property + "=\"" + Colors.format(color | Colors.BLACK) + "\"" + opacity;
    }

    /** Formats a number to at most three decimal places, without an exponent. */
    public static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String tenths(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private String point(double x, double y) {
        return number(pixels.column(x, y)) + " " + number(pixels.row(x, y));
    }

    private void write(String text) {
        ticker.tick();
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void continuePath(String attributes) {
        if (!attributes.equals(style) || ++pieces > LONGEST_PATH) {
            endPath();
            write("<path" + attributes + " d=\"");
            style = attributes;
        }
    }

    void endPath() {
        if (!style.isEmpty()) {
            write("\"/>\n");
        }
        style = "";
        position = "";
        pieces = 0;
    }

    @Override
    public void segment(double x1, double y1, double x2, double y2, double width, int color) {
        continuePath(" fill=\"none\"" + paint("stroke", color) + " stroke-width=\""
                + number(width * pixels.pixelsPerPoint) + "\"");
        String from = point(x1, y1);
        write(from.equals(position) ? "L" : "M" + from + "L");
        position = point(x2, y2);
        write(position);
    }

    @Override
    public void dot(double x, double y, double size, int color) {
        circle(x, y, size, paint("fill", color));
    }

    private void circle(double x, double y, double size, String attributes) {
        endPath();
        if (culler.classify(x, y, 0, size) != Visibility.HIDDEN) {
            write("<circle cx=\"" + number(pixels.column(x, y)) + "\" cy=\"" + number(pixels.row(x, y)) + "\" r=\""
                    + number(size * pixels.pixelsPerPoint / 2) + "\"" + attributes + "/>\n");
        }
    }

    @Override
    public void cell(double x, double y, double width, double height, int color) {
        tile(Bounds.around(new Point(x, y), width, height).corners(), 4, color);
    }

    /**
     * Fills a tile. Viewers anti-alias each shape separately, which leaves seams, so an opaque tile is also stroked
     * with a hairline of its own colour.
     */
    @Override
    public void tile(double[] corners, int count, int color) {
        double side = Math.hypot(corners[2] - corners[0], corners[3] - corners[1]) * pixels.scale;
        String seam = Colors.alpha(color) == 255
                ? paint("stroke", color) + " stroke-width=\"" + number(Math.min(0.5, side / 8)) + "\""
                : "";
        continuePath(paint("fill", color) + seam);
        outline(corners, count);
    }

    /**
     * Writes a facet as a path of its own, because overlapping facets in one path would cancel under even-odd filling.
     */
    @Override
    public void facet(double[] corners, int count, int color) {
        endPath();
        // A stroke in the same colour hides the seams. It is thinner on small facets, so as not to enlarge them.
        String seam = tenths(Math.min(
                1, 0.2 + Math.sqrt(Polygons.area(Polygons.corners(corners, count))) * pixels.scale / 10));
        StringBuilder path = new StringBuilder(
                "<path" + paint("fill", color) + paint("stroke", color) + " stroke-width=\"" + seam + "\" d=\"M");
        for (int i = 0; i < 2 * count; i += 2) {
            // Coordinate pairs after the first are implicit lines. Facets are so numerous that they are rounded to a
            // tenth of a pixel to keep the file small.
            path.append(tenths(pixels.column(corners[i], corners[i + 1])))
                    .append(' ')
                    .append(tenths(pixels.row(corners[i], corners[i + 1])))
                    .append(i + 2 < 2 * count ? " " : "Z\"/>\n");
        }
        write(path.toString());
    }

    @Override
    public void polygon(double[] corners, int count, int color) {
        endPath();
        continuePath(paint("fill", color));
        outline(corners, count);
        endPath();
    }

    private void outline(double[] corners, int count) {
        for (int i = 0; i < count; i++) {
            write((i == 0 ? "M" : "L") + point(corners[2 * i], corners[2 * i + 1]));
        }
        write("Z");
    }

    @Override
    public void verticalGradient(int color, double clearRow, double fullRow) {
        endPath();
        String rgb = Colors.format(color | Colors.BLACK);
        // This key cannot clash with a glow's, which is an opaque ARGB colour and therefore negative.
        int number = gradients.size();
        gradients.add(number);
        write("<defs><linearGradient id=\"wash" + number + "\" gradientUnits=\"userSpaceOnUse\" x1=\"0\" x2=\"0\" y1=\""
                + number(clearRow) + "\" y2=\"" + number(fullRow) + "\">");
        stops(rgb, along -> Smoothstep.of(along) * Colors.alpha(color) / 255);
        write("</linearGradient></defs>\n<rect width=\"" + size.width() + "\" height=\"" + size.height()
                + "\" fill=\"url(#wash" + number + ")\"/>\n");
    }

    private void stops(String rgb, DoubleUnaryOperator opacity) {
        for (int stop = 0; stop <= 8; stop++) {
            write("<stop offset=\"" + number(stop / 8.0) + "\" stop-color=\"" + rgb + "\" stop-opacity=\""
                    + number(opacity.applyAsDouble(stop / 8.0)) + "\"/>");
        }
    }

    @Override
    public void glow(double x, double y, double size, int color) {
        endPath();
        String rgb = Colors.format(color | Colors.BLACK);
        String id = "glow" + rgb.substring(1);
        if (gradients.add(color | Colors.BLACK)) {
            write("<defs><radialGradient id=\"" + id + "\">");
            stops(rgb, along -> Math.pow(1 - along, 2));
            write("</radialGradient></defs>\n");
        }
        circle(x, y, size, " fill=\"url(#" + id + ")\" fill-opacity=\"" + number(Colors.alpha(color) / 255.0) + "\"");
    }
}
