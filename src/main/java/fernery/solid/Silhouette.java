package fernery.solid;

import fernery.figure.Shadow;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.geometry.Vector3;
import java.util.Arrays;

/** The bounding rectangles of a solid and of its shadow, in the picture plane. */
public record Silhouette(Bounds figure, Bounds shadow) {

    /** The number of horizontal slices in which a turning figure's radius about the vertical axis is measured. */
    private static final int BANDS = 48;

    /** The number of points that are projected around each slice's circle. */
    private static final int BEARINGS = 24;

    /**
     * Computes the bounds of a surface and its shadow, as the camera sees them.
     *
     * @param turning whether the bounds must contain the figure at every azimuth, not only the camera's
     */
    public static Silhouette of(SampledSurface surface, Camera camera, boolean turning) {
        Bounds[] bounds = {Bounds.EMPTY, Bounds.EMPTY};
        Vector3 sun = camera.sun();
        SampledSurface.Sampler include = (at, radius, area) -> {
            Vector3 seen = camera.project(at);
            double reach = radius * camera.scale(seen.z());
            bounds[0] = bounds[0].with(seen.x() - reach, seen.y() - reach).with(seen.x() + reach, seen.y() + reach);
            Vector3 cast = camera.project(onGround(at, sun));
            double rise = reach * Math.abs(camera.back.y());
            bounds[1] = bounds[1].with(cast.x() - reach, cast.y() - rise).with(cast.x() + reach, cast.y() + rise);
        };
        double[] radii = new double[BANDS + 1];
        Arrays.fill(radii, -1);
        double foot = camera.middle.y() - camera.extent / 2;
        double band = camera.extent / BANDS;
        SampledSurface.Sampler sampler = !turning
                ? include
                : (at, radius, area) -> {
                    for (int side = -1; side <= 1; side += 2) {
                        int index =
                                (int) Math.max(0, Math.min(BANDS, Math.rint((at.y() + side * radius - foot) / band)));
                        radii[index] = Math.max(radii[index], Math.sqrt(at.x() * at.x() + at.z() * at.z()) + radius);
                    }
                };
        surface.sample(Double.POSITIVE_INFINITY, sampler);
        for (int i = 0; i < radii.length * BEARINGS; i++) {
            int index = i / BEARINGS;
            Point around = Affine.rotation(360.0 * i / BEARINGS).apply(new Point(radii[index], 0));
            if (radii[index] >= 0) {
                include.sample(new Vector3(around.x(), foot + index * band, around.y()), band / 2, 0);
            }
        }
        return new Silhouette(bounds[0], bounds[1]);
    }

    /**
     * Returns where a point's shadow falls on the ground, y = 0. A point below the ground maps to the point above it.
     */
    private static Vector3 onGround(Vector3 point, Vector3 sun) {
        Vector3 cast = point.plus(sun, -Math.max(0, point.y()) / sun.y());
        return new Vector3(cast.x(), 0, cast.z());
    }

    /** Casts a surface's shadow within a rectangle of the picture plane. The result is not yet softened. */
    static Shadow castShadow(SampledSurface surface, Camera camera, Bounds within) {
        Shadow cast = new Shadow(within);
        Vector3 sun = camera.sun();
        if (!within.isEmpty()) {
            surface.sample(camera.extent / 80, (at, radius, area) -> {
                Vector3 seen = camera.project(onGround(at, sun));
                // Spread a wide shape's shadow across its width, or it would be a thin line.
                int strips = (int) Math.min(9, 1 + 100 * radius / camera.extent);
                for (int strip = 0; strip < strips; strip++) {
                    cast.cast(
                            seen.x() + radius * ((2 * strip + 1.0) / strips - 1),
                            seen.y(),
                            area * camera.back.y() / strips);
                }
            });
        }
        return cast;
    }
}
