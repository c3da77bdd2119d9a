package fernery.family.plant;

import fernery.drawing.Sway;
import fernery.geometry.Vector3;
import fernery.solid.Camera;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The positions of a skeleton's shapes in the wind. Each stem rotates about its base, together with everything that is
 * attached to it, as in forward kinematics.
 */
final class Pose {
    /** The stem diameter, as a fraction of the plant's size, at which bending falls to 2/7 of a very thin stem's. */
    private static final double STIFF = 0.012;

    final Skeleton skeleton;
    private final Sway sway;
    private final double extent;
    private final PlantWind wind;

    /**
     * Rigid transforms of 7 floats each: a unit quaternion (w, x, y, z) and a translation. The ground's comes first,
     * followed by a slot for each shape, of which only the stems' are used.
     */
    private final float[] transforms;

    Pose(Skeleton skeleton, PlantWind wind) {
        this.skeleton = skeleton;
        sway = wind.sway();
        this.wind = wind;
        extent = skeleton.extent();
        transforms = new float[7 * (sway.isCalm() ? 1 : skeleton.size + 1)];
        transforms[0] = 1;
        for (int shape = 0; shape < skeleton.size && !sway.isCalm(); shape++) {
            if (skeleton.part(shape) == Skeleton.Part.STEM) {
                bend(shape);
            }
        }
    }

    static Pose still(Skeleton skeleton) {
        return new Pose(skeleton, PlantWind.CALM);
    }

    /** Returns a stem's flexibility: the fraction of the gust's angle by which it bends per unit of its length. */
    private static double pliancy(Skeleton skeleton, int stem, double extent) {
        return 1.6 / (0.4 + 2 * skeleton.number(stem, 6) / (STIFF * extent)) / extent;
    }

    /** Estimates the furthest that a wind of strength one radian can move any shape, at any phase. */
    static double reach(Skeleton skeleton) {
        double extent = skeleton.extent();
        float[] angles = new float[skeleton.size];
        float[] shifts = new float[skeleton.size];
        double most = 0;
        for (int shape = 0; shape < skeleton.size; shape++) {
            int carrier = skeleton.parentStems[shape];
            boolean stem = skeleton.part(shape) == Skeleton.Part.STEM;
            double length = stem
                    ? skeleton.vector(shape, 3).minus(skeleton.vector(shape, 0)).length()
                    : skeleton.part(shape) == Skeleton.Part.ORGAN
                            ? skeleton.vector(shape, 3).length()
                            : 0;
            angles[shape] = (float)
                    ((carrier < 0 ? 0 : angles[carrier]) + (stem ? length * pliancy(skeleton, shape, extent) : 0));
            shifts[shape] = (float) ((carrier < 0 ? 0 : shifts[carrier]) + angles[shape] * length);
            most = Math.max(most, shifts[shape]);
        }
        return Math.min(3 * extent, 0.7 * most);
    }

    private void bend(int stem) {
        Vector3 from = skeleton.vector(stem, 0);
        int carrier = skeleton.parentStems[stem];
        PlantWind.Push push = wind.push(from, stem);
        Vector3 axis = turned(carrier, skeleton.vector(stem, 3).minus(from));
        // Once normalised, the quaternion (1, half) is a small rotation by about 2 |half| radians.
        Vector3 half = axis.cross(push.toward()).times(push.angle() * pliancy(skeleton, stem, extent) / 2);
        double real = transforms[motion(carrier)];
        Vector3 imaginary = vector(motion(carrier) + 1);
        double norm = 1 / Math.sqrt(1 + half.dot(half));
        transforms[motion(stem)] = (float) ((real - half.dot(imaginary)) * norm);
        store(
                motion(stem) + 1,
                imaginary.plus(half, real).plus(half.cross(imaginary)).times(norm));
        store(motion(stem) + 4, placed(carrier, from).minus(turned(stem, from)));
    }

    /**
     * Returns the offset of a stem's transform in {@link #transforms}. Stem -1 is the ground. Without wind, all stems
     * share the ground's identity transform.
     */
    private int motion(int stem) {
        return transforms.length == 7 ? 0 : 7 * (stem + 1);
    }

    private Vector3 vector(int at) {
        return new Vector3(transforms[at], transforms[at + 1], transforms[at + 2]);
    }

    private void store(int at, Vector3 vector) {
        transforms[at] = (float) vector.x();
        transforms[at + 1] = (float) vector.y();
        transforms[at + 2] = (float) vector.z();
    }

    /** Rotates a direction by a stem's transform, ignoring the translation. */
    Vector3 turned(int stem, Vector3 direction) {
        int at = motion(stem);
        // v + 2w(q x v) + q x 2(q x v), written out in components because this runs for every vertex.
        double w = transforms[at];
        double x = transforms[at + 1];
        double y = transforms[at + 2];
        double z = transforms[at + 3];
        double twiceX = 2 * (y * direction.z() - z * direction.y());
        double twiceY = 2 * (z * direction.x() - x * direction.z());
        double twiceZ = 2 * (x * direction.y() - y * direction.x());
        return new Vector3(
                direction.x() + w * twiceX + y * twiceZ - z * twiceY,
                direction.y() + w * twiceY + z * twiceX - x * twiceZ,
                direction.z() + w * twiceZ + x * twiceY - y * twiceX);
    }

    private Vector3 placed(int stem, Vector3 point) {
        return turned(stem, point).plus(vector(motion(stem) + 4));
    }

    /** Returns the posed position of a stem's start, a ball's centre or an organ's base. */
    Vector3 base(int shape) {
        return placed(skeleton.parentStems[shape], skeleton.vector(shape, 0));
    }

    Vector3 tip(int stem) {
        return placed(stem, skeleton.vector(stem, 3));
    }

    /** Returns the posed position of a polygon's corner. Its flutter grows with the distance from its stem's tip. */
    Vector3 corner(int polygon, int corner) {
        int stem = (int) skeleton.number(polygon, 4 * corner + 3);
        Vector3 rest = skeleton.vector(polygon, 4 * corner);
        if (stem < 0 || sway.isCalm()) {
            return rest;
        }
        Vector3 foot = skeleton.vector(stem, 3);
        return placed(stem, rest.plus(wind.direction().cross(rest.minus(foot)), 0.5 * wind.flutter(foot, stem)));
    }

    /**
     * The vectors to which an organ's local x, y and z axes map (see {@link OrganSurfaces}). Each is as long as the
     * organ, except that {@code left} is shorter while the organ is growing, so that it seems to unfold.
     */
    record Axes(Vector3 left, Vector3 along, Vector3 face) {
        Axes turnedFor(Camera camera) {
            return new Axes(
                    camera.directionToCameraSpace(left),
                    camera.directionToCameraSpace(along),
                    camera.directionToCameraSpace(face));
        }

        Vector3 apply(Vector3 own) {
            return left.times(own.x()).plus(along, own.y()).plus(face, own.z());
        }
    }

    Axes axes(int organ) {
        Vector3 along = skeleton.vector(organ, 3);
        Vector3 left = skeleton.vector(organ, 6).times(along.length());
        Vector3 face = along.cross(skeleton.vector(organ, 6));
        if (!sway.isCalm() && !skeleton.organ(organ).isRound()) {
            double slope = wind.flutter(skeleton.vector(organ, 0), organ)
                    * (skeleton.organ(organ).isFlower() ? 0.4 : 1);
            double cos = 1 / Math.sqrt(1 + slope * slope);
            Vector3 nodded = face.plus(along, -slope).times(cos);
            along = along.plus(face, slope).times(cos);
            face = nodded.plus(left, -slope).times(cos);
            left = left.plus(nodded, slope).times(cos);
        }
        int stem = skeleton.parentStems[organ];
        return new Axes(
                turned(stem, left).times(0.3 + 0.7 * skeleton.number(organ, 9)),
                turned(stem, along),
                turned(stem, face));
    }

    List<Vector3> corners(int polygon) {
        return IntStream.range(0, skeleton.corners(polygon))
                .mapToObj(corner -> corner(polygon, corner))
                .toList();
    }
}
