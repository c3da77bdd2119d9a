package fernery.export.plotter;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.compose.Page;
import fernery.compose.ShapeLimit;
import fernery.concurrent.Progress;
import fernery.export.vector.Svg;
import fernery.export.vector.SvgPen;
import fernery.figure.VectorFigure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Limits;
import fernery.model.Paper;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.frame.Frame;
import fernery.render.frame.ViewportCuller;
import fernery.text.Spelling;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Writes a page as an SVG of lines only, with a layer for each pen and a size in millimetres. */
public final class PlotterSvg {
    /** The width of the pen's tip, in millimetres. */
    private static final double NIB = 0.3;

    /** The luma, from 0 to 1, above which the user is warned that a colour is too pale for white paper. */
    private static final double PALEST = 0.88;

    /** The most segments in one path element. XML parsers slow down on longer ones, or reject them. */
    private static final int LONGEST_PATH = 20_000;

    private PlotterSvg() {}

    public static void write(Page page, Writer out, Progress progress) throws IOException {
        Paper paper = page.size().printed();
        double nib = NIB * page.size().pixels().width() / paper.width();
        List<Plot.PenPaths> layers = plot(page, nib, progress).pens();
        List<String> pale = layers.stream()
                .map(Plot.PenPaths::color)
                .filter(color -> Colors.luma(color) > PALEST)
                .map(Colors::format)
                .toList();
        if (!pale.isEmpty()) {
            progress.notice(Spelling.listed(pale, 4)
                    + " would hardly show on white paper; --ink, or \"Black on white\", gives one black pen");
        }
        Svg.begin(page, Optional.of(paper), out);
        for (int pen = 1; pen <= layers.size(); pen++) {
            Plot.PenPaths layer = layers.get(pen - 1);
            // Plotter software reads the pen number from the start of a layer's name.
            out.write(Svg.layer("pen-" + pen, pen + " " + Colors.format(layer.color())));
            paths(
                    layer,
                    "<path fill=\"none\"" + SvgPen.paint("stroke", layer.color()) + " stroke-width=\""
                            + SvgPen.number(nib) + "\" d=\"",
                    out);
            out.write("</g>\n");
        }
        out.write("</svg>\n");
    }

    /** Renders what the pens would draw on white paper. */
    public static Frame preview(Page page) {
        Size size = page.size().pixels();
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, Colors.WHITE);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setStroke(new java.awt.BasicStroke(0.6f));
        for (Plot.PenPaths layer : plot(page, 1, Progress.NONE).pens()) {
            graphics.setColor(new java.awt.Color(layer.color()));
            for (List<Point> path : layer.paths()) {
                Path2D line = new Path2D.Double();
                line.moveTo(path.get(0).x(), path.get(0).y());
                path.forEach(corner -> line.lineTo(corner.x(), corner.y()));
                graphics.draw(line);
            }
        }
        graphics.dispose();
        return new Frame(size, pixels);
    }

    private static Plot plot(Page page, double nib, Progress progress) {
        Plot plot = new Plot(Style.ramp(page.preset().settings()).palette().colors());
        Preset lines = linesOnly(page.preset());
        List<String> dropped = page.preset().parameters().stream()
                .filter(key -> key.appliesTo(page.preset().settings())
                        && !lines.settings().agreeOn(key, page.preset().settings()))
                .map(Parameter::key)
                .toList();
        if (!dropped.isEmpty()) {
            progress.notice("a pen draws only the figure's lines, without " + Spelling.listed(dropped, dropped.size()));
        }
        for (Page.Panel panel : page.panels()) {
            Composition composition = panel.composition();
            Viewport viewport = composition.viewport();
            VectorFigure drawing = linesOnly(composition.preset())
                    .figure()
                    .shapes()
                    .orElseThrow()
                    .preparedFor(viewport.window());
            ShapeLimit.requireAtMostInView(
                    drawing.shapeType() == VectorFigure.ShapeType.DOTS ? Limits.LISTED_SHAPES : Plot.MAX_LINES,
                    composition,
                    drawing);
            Bounds box = new Bounds(
                    panel.left(),
                    panel.top(),
                    panel.left() + viewport.size().width(),
                    panel.top() + viewport.size().height());
            drawing.draw(new PlotterPen(plot, viewport, box, nib), new ViewportCuller(viewport, 0));
        }
        Bounds whole = new Bounds(
                0, 0, page.size().pixels().width(), page.size().pixels().height());
        page.allLettering().forEach(line -> plot.add(line.outline(), Colors.BLACK, whole));
        return plot;
    }

    /**
     * Returns the preset with its fill, ghost, stars and moon settings reset, since a pen cannot draw those effects.
     */
    private static Preset linesOnly(Preset preset) {
        List<Parameter<?>> areas = preset.parameters().stream()
                .filter(key -> List.of("style.fill", "style.ghost", "style.stars", "style.moon")
                        .contains(key.key()))
                .toList();
        return preset.with(preset.settings().copying(areas, Settings.NONE));
    }

    private static void paths(Plot.PenPaths layer, String element, Writer out) throws IOException {
        int segments = 0;
        for (List<Point> path : layer.paths()) {
            for (int i = 1; i < path.size(); i++) {
                boolean fresh = segments++ % LONGEST_PATH == 0;
                if (fresh) {
                    out.write(segments == 1 ? element : "\"/>\n" + element);
                }
                out.write((fresh || i == 1 ? "M" + corner(path.get(i - 1)) : "") + "L" + corner(path.get(i)));
            }
        }
        out.write("\"/>\n");
    }

    private static String corner(Point point) {
        return SvgPen.number(point.x()) + " " + SvgPen.number(point.y());
    }
}
