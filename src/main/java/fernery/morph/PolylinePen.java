package fernery.morph;

import fernery.color.Colors;
import fernery.figure.Culler;
import fernery.figure.Impostors;
import fernery.figure.Pen;
import fernery.figure.VectorFigure;
import fernery.geometry.Point;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.frame.PixelTransform;
import fernery.render.frame.ViewportCuller;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Collects a drawing's segments into a {@link Polyline}, and stops at the first gap between them. */
final class PolylinePen implements Pen, Impostors, Culler {
    /** The most vertices to keep. Beyond that, every second one is dropped. */
    private static final int MAX_VERTICES = 1 << 16;

    /** A drawing with more segments than this has its smallest parts reduced to points. */
    private static final double MAX_SEGMENTS = 1e6;

    /** The widest gap that does not break the line, in picture widths. */
    private static final double GAP = 0.001;

    private final PixelTransform pixels;
    private final ViewportCuller culler;
    private final Size size;
    private final List<Vertex> vertices = new ArrayList<>();
    private Optional<Vertex> last = Optional.empty();

    /** The vertices before a gap. One gap is allowed, since a rounded line's first piece is drawn after the rest. */
    private List<Vertex> body = List.of();

    private int stride = 1;
    private long count;
    private double slack;
    private int fill = Colors.TRANSPARENT;
    private boolean broken;

    private record Vertex(Point place, double width, int color) {}

    private PolylinePen(Viewport viewport, VectorFigure drawing) {
        pixels = new PixelTransform(viewport);
        size = viewport.size();
        culler = new ViewportCuller(viewport, drawing.count() > MAX_SEGMENTS ? 2 : 0);
    }

    /** Returns a still's line, or empty if it is neither segments nor one polygon, or branches, or has gaps. */
    static Optional<Polyline> trace(Still still) {
        Viewport viewport = still.composition().viewport();
        return still.preset
                .with(Style.GHOST, 0.0)
                .figure()
                .shapes()
                .filter(drawing -> drawing.shapeType() == VectorFigure.ShapeType.SEGMENTS
                        || (drawing.shapeType() == VectorFigure.ShapeType.POLYGONS && drawing.count() == 1))
                .flatMap(drawing -> {
                    PolylinePen pen = new PolylinePen(viewport, drawing);
                    drawing.preparedFor(viewport.window()).draw(pen, pen);
                    return pen.finish();
                });
    }

    private Point place(double x, double y) {
        return new Point(
                pixels.column(x, y) / size.width() - 0.5, (size.height() / 2.0 - pixels.row(x, y)) / size.width());
    }

    @Override
    public void segment(double x1, double y1, double x2, double y2, double width, int color) {
        join(new Vertex(place(x1, y1), width, color), 0);
        add(new Vertex(place(x2, y2), width, color));
    }

    @Override
    public void splat(double x, double y, double radius, double width, double area, int color) {
        Vertex vertex = new Vertex(place(x, y), width, color);
        join(vertex, radius * pixels.scale / size.width());
        add(vertex);
    }

    /** Checks that a shape begins within {@code reach} of where the last one ended. */
    private void join(Vertex start, double reach) {
        if (last.isEmpty()) {
            add(start);
        }
        if (last.orElseThrow().place().distance(start.place()) > GAP + slack + reach) {
            broken |= !body.isEmpty();
            keepLast();

            body = List.copyOf(vertices);
            vertices.clear();
            vertices.add(start);
        }
        slack = reach;
    }

    private void add(Vertex vertex) {
        last = Optional.of(vertex);
        if (!broken && count++ % stride == 0) {
            vertices.add(vertex);
        }
        if (vertices.size() > MAX_VERTICES) {
            List<Vertex> kept = IntStream.range(0, (vertices.size() + 1) / 2)
                    .mapToObj(i -> vertices.get(2 * i))
                    .toList();
            vertices.clear();
            vertices.addAll(kept);
            stride *= 2;
        }
    }

    private void keepLast() {
        last.filter(end -> !vertices.isEmpty() && !end.equals(vertices.get(vertices.size() - 1)))
                .ifPresent(vertices::add);
    }

    private Optional<Polyline> finish() {
        keepLast();
        broken |= !body.isEmpty()
                && last.orElseThrow().place().distance(body.get(0).place()) > GAP;
        vertices.addAll(body);
        double[] along = new double[vertices.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1]
                    + vertices.get(i).place().distance(vertices.get(i - 1).place());
        }
        if (broken || along.length < 2 || !(along[along.length - 1] > GAP)) {
            return Optional.empty();
        }
        double length = along[along.length - 1];
        return Optional.of(new Polyline(
                vertices.stream().mapToDouble(vertex -> vertex.place().x()).toArray(),
                vertices.stream().mapToDouble(vertex -> vertex.place().y()).toArray(),
                Arrays.stream(along).map(gone -> gone / length).toArray(),
                vertices.stream().mapToDouble(Vertex::width).toArray(),
                vertices.stream().mapToInt(Vertex::color).toArray(),
                fill));
    }

    @Override
    public void polygon(double[] corners, int count, int color) {
        fill = color;
    }

    /** Dots only decorate a line, and fade with the rest of its exact picture. */
    @Override
    public void dot(double x, double y, double size, int color) {}

    @Override
    public void cell(double x, double y, double width, double height, int color) {
        broken = true;
    }

    @Override
    public Visibility classify(double x, double y, double radius, double width) {
        return broken ? Visibility.HIDDEN : culler.classify(x, y, radius, width);
    }

    @Override
    public double resolution() {
        return culler.resolution();
    }

    @Override
    public double pointSize() {
        return culler.pointSize();
    }
}
