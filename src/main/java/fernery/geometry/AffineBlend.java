package fernery.geometry;

import java.util.stream.DoubleStream;

/**
 * Interpolates two affine maps by angle and length. Each is split into a stretch and then a rotation, which are
 * interpolated separately, so a map never collapses on the way and never stretches more than it does at one end. See
 * Shoemake and Duff, "Matrix Animation and Polar Decomposition" (1992).
 */
public final class AffineBlend {
    /** A map whose area factor is under this share of its stretch squared is flat, and so neither mirrors nor does not. */
    private static final double FLAT = 0.02;

    private final Affine mirror;
    private final double angle;
    private final double turn;
    private final Affine fromStretch;
    private final Affine toStretch;
    private final Point fromShift;
    private final Point toShift;

    /** Creates the blend of two maps. Unless {@link #isPossible}, it passes through a flat map. */
    public AffineBlend(Affine from, Affine to) {
        mirror = Affine.scale(1, orientation(from) + orientation(to) < 0 ? -1 : 1);
        angle = angleOf(mirror.then(from));
        turn = Math.IEEEremainder(angleOf(mirror.then(to)) - angle, 360);
        fromStretch = mirror.then(from).then(Affine.rotation(-angle));
        toStretch = mirror.then(to).then(Affine.rotation(-angle - turn));
        fromShift = new Point(from.e(), from.f());
        toShift = new Point(to.e(), to.f());
    }

    /** Returns false if only one of the maps is a reflection, since every way between such maps collapses. */
    public static boolean isPossible(Affine from, Affine to) {
        return orientation(from) * orientation(to) >= 0;
    }

    /** Returns the Euclidean distance between two maps' six coefficients. */
    public static double distance(Affine one, Affine other) {
        return Math.sqrt(DoubleStream.of(
                        one.a() - other.a(),
                        one.b() - other.b(),
                        one.c() - other.c(),
                        one.d() - other.d(),
                        one.e() - other.e(),
                        one.f() - other.f())
                .map(difference -> difference * difference)
                .sum());
    }

    private static double orientation(Affine map) {
        return Math.abs(map.determinant()) <= FLAT * map.stretch() * map.stretch() ? 0 : Math.signum(map.determinant());
    }

    private static double angleOf(Affine map) {
        return Math.toDegrees(Math.atan2(map.c() - map.b(), map.a() + map.d()));
    }

    /** Returns the map at a fraction of the way. The image of the origin moves in a straight line. */
    public Affine at(double fraction) {
        Affine linear =
                mirror.then(fromStretch.toward(toStretch, fraction)).then(Affine.rotation(angle + fraction * turn));
        Point shift = fromShift.toward(toShift, fraction);
        return new Affine(linear.a(), linear.b(), linear.c(), linear.d(), shift.x(), shift.y());
    }
}
