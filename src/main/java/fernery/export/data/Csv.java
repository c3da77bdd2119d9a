package fernery.export.data;

import fernery.compose.Composition;
import fernery.compose.ShapeLimit;
import fernery.concurrent.Cancellation;
import fernery.concurrent.Progress;
import fernery.figure.Figure;
import fernery.figure.Pen;
import fernery.figure.Solid;
import fernery.figure.VectorFigure;
import fernery.geometry.Vector3;
import fernery.io.Disk;
import fernery.model.Limits;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a figure's data as CSV: the coordinates of every shape or, for a field or a flame, a value for each pixel. */
public final class Csv implements Pen {
    private final Writer out;
    private final VectorFigure.ShapeType kind;
    private final Progress progress;
    private final long total;
    private long shapes;

    private Csv(Writer out, VectorFigure drawing, Progress progress) {
        this.out = out;
        this.progress = progress;
        kind = drawing.shapeType();
        total = (long) drawing.count();
    }

    public static void write(Composition composition, Writer out, Progress progress) throws IOException {
        Disk.Content<Writer> rows = composition
                .figure()
                .match(new Figure.Cases<>(
                        drawing -> text -> drawing.list(begin(composition, drawing, text, progress)),
                        dots -> text -> dots.list(begin(composition, dots, text, progress)),
                        solid -> text ->
                                begin(composition, solid, text, progress).list(solid),
                        field -> text -> PixelCsv.write(
                                field.preparedFor(composition.fieldView(), share -> {}),
                                composition.viewport(),
                                text,
                                progress),
                        flame -> text -> PixelCsv.write(flame, composition.forPixels(), text, progress),
                        montage -> text -> {
                            throw new InputException("a transition between two figures has no data; use .png");
                        }));
        rows.writeTo(out);
    }

    /** Rejects a figure with too many shapes, writes the header, and returns the pen that writes the rows. */
    private static Csv begin(Composition composition, VectorFigure figure, Writer out, Progress progress)
            throws IOException {
        ShapeLimit.requireAtMost(Limits.LISTED_SHAPES, composition.preset(), figure);
        out.write(
                switch (figure.shapeType()) {
                    case SEGMENTS -> "x1,y1,x2,y2\n";
                    case DOTS, CELLS -> "x,y\n";
                    case POLYGONS -> "polygon,x,y\n";
                    case SHAPES -> "shape,kind,x,y,z,width\n";
                });
        return new Csv(out, figure, progress);
    }

    private void list(Solid solid) {
        solid.data(this::shape);
        if (shapes < total) {
            progress.notice("a CSV has no organs, so " + (total - shapes) + " of the " + total
                    + " shapes are left out; an OBJ file has them");
        }
    }

    static String pair(double x, double y) {
        return Numbers.exact(x) + "," + Numbers.exact(y);
    }

    /** Writes one shape of a solid, with a row for each of its points. Shapes are numbered from 0. */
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
        if (kind == VectorFigure.ShapeType.SEGMENTS) {
            shape(pair(x1, y1) + "," + pair(x2, y2) + "\n");
        }
    }

    @Override
    public void dot(double x, double y, double size, int color) {
        if (kind == VectorFigure.ShapeType.DOTS) {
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
