package fernery.morph;

import fernery.color.ColorBlend;
import fernery.color.Colors;
import fernery.figure.Culler;
import fernery.figure.Pen;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.math.Smoothstep;
import fernery.model.View;
import fernery.model.Viewport;
import fernery.render.Renderer;
import fernery.render.frame.Painter;
import fernery.render.frame.ViewportCuller;
import fernery.render.raster.RasterPen;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Bends one line into another. Both get a vertex wherever either has one, so each keeps its corners, and every vertex
 * then moves straight to its partner.
 */
final class CurveMorph implements Morph {
    private static final double HANDOVER = 0.12;

    /** The share of the time for which the line stands still at either end, while its exact picture fades. */
    private static final double REST = 0.03;

    /**
     * The share of the way by which the line's far end changes its colour and width later than its near end. If all of
     * it became a hairline at once, its brightness would jump.
     */
    private static final double STYLE_LAG = 0.4;

    /** A margin that gives a straight line some breadth, in picture widths. */
    private static final double FLAT = 0.001;

    private static final long BYTES_PER_VERTEX = 80;

    private final Still start;
    private final Still end;
    private final Polyline from;
    private final Polyline to;
    private final Bounds fromBounds;
    private final Bounds toBounds;
    private final InkColors colors;

    private CurveMorph(Still start, Still end, Polyline first, Polyline last) {
        this.start = start;
        this.end = end;
        // Only a closed line can be entered anywhere.
        boolean firstIsFree = first.isClosed() && !last.isClosed();
        CurveMatch firstWay = firstIsFree ? CurveMatch.best(last, first) : CurveMatch.DIRECT;
        CurveMatch lastWay = firstIsFree ? CurveMatch.DIRECT : CurveMatch.best(first, last);
        double[] shares = Stream.of(
                        DoubleStream.of(0, 1),
                        Arrays.stream(first.along()).map(firstWay::onWay),
                        Arrays.stream(last.along()).map(lastWay::onWay))
                .flatMapToDouble(Function.identity())
                .sorted()
                .toArray();
        from = resampled(first, firstWay, shares);
        to = resampled(last, lastWay, shares);
        fromBounds = bounds(from.x(), from.y());
        toBounds = bounds(to.x(), to.y());
        colors = new InkColors(from.colors(), to.colors(), new Contrast(start, end));
    }

    /** Returns the morph of two stills if each is one unbroken line. */
    static Optional<Morph> of(Still from, Still to) {
        return PolylinePen.trace(from)
                .flatMap(first -> PolylinePen.trace(to).map(last -> new CurveMorph(from, to, first, last)));
    }

    private static Polyline resampled(Polyline line, CurveMatch way, double[] shares) {
        int count = shares.length;
        Polyline result = new Polyline(
                new double[count], new double[count], shares, new double[count], new int[count], line.fill());
        for (int i = 0; i < count; i++) {
            Point place = line.at(way.onLine(shares[i]));
            int segment = line.segmentAt(way.onLine((shares[Math.max(0, i - 1)] + shares[i]) / 2));
            result.x()[i] = place.x();
            result.y()[i] = place.y();
            result.widths()[i] = line.widths()[segment];
            result.colors()[i] = line.colors()[segment];
        }
        return result;
    }

    @Override
    public Painter painter(double progress, Renderer renderer) {
        double fraction = Smoothstep.between(REST, 1 - REST, progress);
        double[] corners = corners(fraction);
        Viewport viewport = new Viewport(start.size, new View(Point.ORIGIN, 1, 0));
        int fill = fill(fraction);
        return new Mixer(start.size.width(), renderer.workers()).inked(start, end, Smoothstep.of(progress), layer -> {
            RasterPen pen = new RasterPen(viewport, layer);
            if (Colors.alpha(fill) > 0) {
                pen.polygon(corners, from.size(), fill);
            }
            stroke(pen, new ViewportCuller(viewport, layer.top, layer.bottom, 0), corners, fraction);
        });
    }

    /**
     * Returns the vertices as x, y pairs. Points that pass each other would make the line shrink on the way, so it is
     * enlarged until it spans as much of the picture as its ends do.
     */
    private double[] corners(double fraction) {
        double[] x = new double[from.size()];
        double[] y = new double[from.size()];
        Arrays.setAll(x, i -> from.x()[i] + fraction * (to.x()[i] - from.x()[i]));
        Arrays.setAll(y, i -> from.y()[i] + fraction * (to.y()[i] - from.y()[i]));
        Bounds own = bounds(x, y);
        Bounds wanted = fromBounds.toward(toBounds, fraction).widened(FLAT);
        double scale = Math.min(wanted.width() / (own.width() + 2 * FLAT), wanted.height() / (own.height() + 2 * FLAT));
        Point center = own.center();
        Point target = wanted.center();
        double[] corners = new double[2 * x.length];
        for (int i = 0; i < x.length; i++) {
            corners[2 * i] = target.x() + scale * (x[i] - center.x());
            corners[2 * i + 1] = target.y() + scale * (y[i] - center.y());
        }
        return corners;
    }

    private static Bounds bounds(double[] x, double[] y) {
        DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(y).summaryStatistics();
        return new Bounds(across.getMin(), up.getMin(), across.getMax(), up.getMax());
    }

    /** Returns the colour inside. A fill that only one end has is gone before the line has opened far. */
    private int fill(double fraction) {
        boolean first = Colors.alpha(from.fill()) > 0;
        boolean last = Colors.alpha(to.fill()) > 0;
        double share = first == last
                ? fraction
                : first ? Smoothstep.between(0, 0.4, fraction) : Smoothstep.between(0.6, 1, fraction);
        return new ColorBlend(from.fill(), to.fill()).at(share);
    }

    private void stroke(Pen pen, Culler culler, double[] corners, double fraction) {
        for (int i = 1; i < from.size(); i++) {
            double x = corners[2 * i];
            double y = corners[2 * i + 1];
            double reach = Math.abs(x - corners[2 * i - 2]) + Math.abs(y - corners[2 * i - 1]);
            double styled = (fraction - STYLE_LAG * from.along()[i]) / (1 - STYLE_LAG);
            styled = styled < 0 ? 0 : styled > 1 ? 1 : styled;
            double width = from.widths()[i] + styled * (to.widths()[i] - from.widths()[i]);
            if (reach > 0 && culler.classify(x, y, reach, width) != Culler.Visibility.HIDDEN) {
                pen.segment(corners[2 * i - 2], corners[2 * i - 1], x, y, width, colors.at(i, styled, fraction));
            }
        }
    }

    @Override
    public double handover(Still still) {
        return HANDOVER;
    }

    @Override
    public Morphs.Kind kind() {
        return Morphs.Kind.CURVE;
    }

    @Override
    public long bytes() {
        return BYTES_PER_VERTEX * from.size();
    }
}
