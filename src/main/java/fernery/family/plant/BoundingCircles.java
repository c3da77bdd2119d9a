package fernery.family.plant;

import fernery.figure.Culler;
import fernery.geometry.Vector3;
import fernery.solid.Camera;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Bounding circles in the picture plane around runs of consecutive shapes, for culling. Consecutive shapes tend to be
 * close together, so each band of the picture can skip most runs entirely.
 */
final class BoundingCircles {
    private static final int RUN = 24;

    /** The number of steps into which the plant's size is divided, for sorting by distance. */
    private static final double DEPTH_STEPS = 1e4;

    /**
     * A plant that is less deep than this fraction of its size is not sorted. It hides little of itself, and may have
     * leaves at exactly the same distance, of which the first should show.
     */
    private static final double FLAT = 0.25;

    private final int shapes;

    /** The x, y and radius of each run's circle. */
    private final double[] circles;

    /** The runs' numbers, from near to far. */
    private final int[] nearestFirst;

    BoundingCircles(Pose pose, Camera camera) {
        shapes = pose.skeleton.size;
        circles = new double[3 * ((shapes + RUN - 1) / RUN)];
        long[] order = new long[circles.length / 3];
        for (int first = 0; first < shapes; first += RUN) {
            int at = 3 * (first / RUN);
            Vector3 center = camera.project(anchor(pose, Math.min(shapes - 1, first + RUN / 2)));
            // A sort key has the quantised distance in its high bits, and the run's number in its low bits.
            order[first / RUN] = (Math.round(-center.z() / camera.extent * DEPTH_STEPS) << 32) + first / RUN;
            circles[at] = center.x();
            circles[at + 1] = center.y();
            for (int shape = first; shape < Math.min(shapes, first + RUN); shape++) {
                Vector3 seen = camera.project(anchor(pose, shape));
                double reach = reach(pose, shape);
                double x = seen.x() - center.x();
                double y = seen.y() - center.y();
                circles[at + 2] =
                        Math.max(circles[at + 2], Math.sqrt(x * x + y * y) + reach * camera.scale(seen.z() + reach));
            }
        }
        Arrays.sort(order);
        boolean flat = order.length == 0 || (order[order.length - 1] >> 32) - (order[0] >> 32) < FLAT * DEPTH_STEPS;
        nearestFirst = flat
                ? IntStream.range(0, order.length).toArray()
                : Arrays.stream(order).mapToInt(key -> (int) key).toArray();
    }

    private static Vector3 anchor(Pose pose, int shape) {
        return pose.skeleton.part(shape) != Skeleton.Part.POLYGON
                ? pose.base(shape)
                : pose.skeleton.corners(shape) == 0 ? Vector3.ZERO : pose.corner(shape, 0);
    }

    /** Returns an upper bound on a shape's distance from its anchor point, with a margin for perspective. */
    private static double reach(Pose pose, int shape) {
        Skeleton skeleton = pose.skeleton;
        return 1.5
                * switch (skeleton.part(shape)) {
                    case STEM ->
                        skeleton.vector(shape, 3)
                                        .minus(skeleton.vector(shape, 0))
                                        .length()
                                + 2 * Math.max(skeleton.number(shape, 6), skeleton.number(shape, 7));
                    case BALL -> skeleton.number(shape, 3);
                    case ORGAN -> skeleton.vector(shape, 3).length();
                    case POLYGON ->
                        pose.corners(shape).stream()
                                .mapToDouble(corner ->
                                        corner.minus(anchor(pose, shape)).length())
                                .max()
                                .orElse(0);
                };
    }

    /**
     * Passes to {@code visitor} the index of every shape in each run that is not culled.
     *
     * @param sorted whether to take the runs from near to far, so that hidden shapes come after what hides them
     */
    void visible(Culler culler, boolean sorted, IntConsumer visitor) {
        for (int i = 0; i < nearestFirst.length; i++) {
            int run = sorted ? nearestFirst[i] : i;
            int first = RUN * run;
            int at = 3 * run;
            if (culler.classify(circles[at], circles[at + 1], circles[at + 2], 0) != Culler.Visibility.HIDDEN) {
                for (int shape = first; shape < Math.min(shapes, first + RUN); shape++) {
                    visitor.accept(shape);
                }
            }
        }
    }
}
