package fernery.export;

import fernery.compose.Composition;
import fernery.compose.ShapeLimit;
import fernery.figure.Cancellation;
import fernery.figure.Chart;
import fernery.figure.Drawing;
import fernery.figure.ExactPoint;
import fernery.figure.Field;
import fernery.figure.Pen;
import fernery.figure.Point;
import fernery.figure.Vector3;
import fernery.model.Limits;
import fernery.model.Viewport;
import fernery.render.Block;
import fernery.render.LevelGrid;
import fernery.text.Decimal;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a figure's data: every shape of a drawing, or a field's value at each pixel's centre. */
final class Csv implements Pen {
    private final Writer out;
    private final Drawing.Kind kind;
    private final Progress progress;
    private final long total;
    private long shapes;

    private Csv(Writer out, Drawing drawing, Progress progress) {
        this.out = out;
        this.progress = progress;
        kind = drawing.kind();
        total = (long) drawing.count();
    }

    static void write(Composition composition, Writer out, Progress progress) throws IOException {
        if (!(composition.figure() instanceof Drawing drawing)) {
            write(composition.viewport(), (Field) composition.exact().figure(), out, progress);
            return;
        }
        ShapeLimit.requireAtMost(Limits.LISTED_SHAPES, composition.preset(), drawing);
        out.write(
                switch (drawing.kind()) {
                    case SEGMENTS -> "x1,y1,x2,y2\n";
                    case DOTS, CELLS -> "x,y\n";
                    case POLYGONS -> "polygon,x,y\n";
                    case SHAPES -> "shape,kind,x,y,z,width\n";
                });
        Csv csv = new Csv(out, drawing, progress);
        drawing.solid().ifPresentOrElse(solid -> solid.data(csv::shape), () -> drawing.list(csv));
        if (drawing.solid().isPresent() && csv.shapes < csv.total) {
            progress.notice("a CSV has no organs, so " + (csv.total - csv.shapes) + " of the " + csv.total
                    + " shapes are left out; an OBJ file has them");
        }
    }

    private static void write(Viewport viewport, Field field, Writer out, Progress progress) throws IOException {
        if (viewport.size().pixels() > Limits.LISTED_SHAPES) {
            throw new InputException(
                    "--size " + viewport.size() + " is past the limit of 20,000,000 rows; 5000x4000 would fit");
        }
        out.write("x,y,value\n");
        LevelGrid grid = LevelGrid.of(field.source(), viewport, 1);
        double[] x = new double[viewport.size().width()];
        double[] y = new double[x.length];
        boolean deep = !field.source().chart().equals(Chart.PLANE);
        for (int row = 0; row < viewport.size().height(); row++) {
            progress.advanced(row, viewport.size().height());
            Block line = new Block(0, row, x.length, 1);
            grid.points(line, x, y);
            double[] levels = grid.levels(line);
            double[] next = field.fraction() == 0
                    ? levels
                    : LevelGrid.of(field.nextSource(), viewport, 1).levels(line);
            for (int i = 0; i < x.length; i++) {
                double value =
                        field.value(levels[i]) + (field.value(next[i]) - field.value(levels[i])) * field.fraction();
                out.write((deep ? exactPair(viewport, i, row) : pair(x[i], y[i])) + ","
                        + (Double.isNaN(value) ? "" : Numbers.exact(value)) + "\n");
            }
        }
    }

    /** A pixel's centre, to a thousandth of a pixel. */
    private static String exactPair(Viewport viewport, int column, int row) {
        ExactPoint point = viewport.toExact(new Point(column + 0.5, row + 0.5));
        Decimal pixel =
                viewport.view().exactWidth().over(Decimal.of(viewport.size().width()));
        return point.x().roundedAt(pixel, 3) + "," + point.y().roundedAt(pixel, 3);
    }

    private static String pair(double x, double y) {
        return Numbers.exact(x) + "," + Numbers.exact(y);
    }

    /** A solid's shapes are numbered from 0. */
    private void shape(String name, List<Vector3> points, double width) {
        shape(points.stream()
                .map(point ->
                        shapes + "," + name + "," + pair(point.x(), point.y()) + "," + pair(point.z(), width) + "\n")
                .collect(Collectors.joining()));
    }

    private void shape(String rows) {
        if (++shapes % 4096 == 0) {
            Cancellation.check();
            progress.advanced(Math.min(shapes, total), total);
        }
        try {
            out.write(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void segment(double x1, double y1, double x2, double y2, double width, int color) {
        if (kind == Drawing.Kind.SEGMENTS) {
            shape(pair(x1, y1) + "," + pair(x2, y2) + "\n");
        }
    }

    @Override
    public void dot(double x, double y, double size, int color) {
        if (kind == Drawing.Kind.DOTS) {
            shape(pair(x, y) + "\n");
        }
    }

    @Override
    public void cell(double x, double y, double width, double height, int color) {
        shape(pair(x, y) + "\n");
    }

    @Override
    public void polygon(double[] corners, int count, int color) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < count; i++) {
            rows.append(shapes + 1)
                    .append(',')
                    .append(pair(corners[2 * i], corners[2 * i + 1]))
                    .append('\n');
        }
        shape(rows.toString());
    }
}
