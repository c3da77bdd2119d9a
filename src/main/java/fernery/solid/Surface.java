package fernery.solid;

import fernery.concurrent.Lazy;
import fernery.geometry.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** A curved surface as a grid of quadrilaterals, whose vertices are stored row by row. */
public final class Surface {

    public final int rows;
    public final int columns;
    public final Vector3[] points;
    public final Vector3[] normals;

    /** The factor by which each vertex's brightness is multiplied. */
    public final double[] tints;

    private final Lazy<List<Face>> faces = new Lazy<>(this::measureFaces);

    /** A quadrilateral's centre, and its fraction of the total area. */
    private record Face(Vector3 center, double share) {}

    /**
     * Allocates a grid of {@code rows} by {@code columns} quadrilaterals, which has one more vertex in each direction.
     * The caller fills in the arrays.
     */
    public Surface(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        points = new Vector3[(rows + 1) * (columns + 1)];
        normals = new Vector3[points.length];
        tints = new double[points.length];
    }

    /** Returns a unit sphere about the origin, with its rows running from the bottom pole to the top. */
    static Surface ball(int rows, int columns) {
        Surface ball = new Surface(rows, columns);
        for (int i = 0; i < ball.points.length; i++) {
            int row = i / (columns + 1);
            double latitude = Math.PI * row / rows;
            double longitude = 2 * Math.PI * (i % (columns + 1)) / columns;
            ball.points[i] = new Vector3(
                    Math.sin(latitude) * Math.sin(longitude),
                    -Math.cos(latitude),
                    Math.sin(latitude) * Math.cos(longitude));
            ball.normals[i] = ball.points[i];
        }
        return ball;
    }

    /** Passes each quadrilateral's centre to the sampler, with its fraction of the total area. */
    public void sample(ObjDoubleConsumer<Vector3> sampler) {
        for (Face face : faces.get()) {
            sampler.accept(face.center(), face.share());
        }
    }

    private List<Face> measureFaces() {
        int[] firsts = IntStream.range(0, rows * columns)
                .map(face -> face + face / columns)
                .toArray();
        double whole = Arrays.stream(firsts).mapToDouble(this::area).sum();
        return Arrays.stream(firsts)
                .mapToObj(i -> new Face(
                        points[i]
                                .plus(points[i + 1])
                                .plus(points[i + columns + 1])
                                .plus(points[i + columns + 2])
                                .times(0.25),
                        area(i) / whole))
                .toList();
    }

    private double area(int first) {
        return points[first + columns + 2]
                .minus(points[first])
                .cross(points[first + columns + 1].minus(points[first + 1]))
                .length();
    }
}
