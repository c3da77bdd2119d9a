package fernery.family.plant;

import fernery.concurrent.Cancellation;
import fernery.geometry.Triangulation;
import fernery.geometry.Vector3;
import fernery.solid.SampledSurface;
import fernery.solid.SampledSurface.Sampler;
import fernery.solid.Surface;
import java.util.List;
import java.util.stream.IntStream;

/** Approximates a plant's shapes by sample points, for computing bounds, shadows and foliage density. */
final class Sampling {
    private static final int PARTS = 8;

    private Sampling() {}

    /** Returns all of a posed plant's shapes as one surface. */
    static SampledSurface of(Pose pose) {
        return of(pose, 0, pose.skeleton.size);
    }

    /** Returns a posed plant's shapes as several surfaces, which threads can sample side by side. */
    static List<SampledSurface> inParts(Pose pose) {
        long size = pose.skeleton.size;
        return IntStream.range(0, PARTS)
                .mapToObj(part -> of(pose, (int) (size * part / PARTS), (int) (size * (part + 1) / PARTS)))
                .toList();
    }

    private static SampledSurface of(Pose pose, int first, int end) {
        return (spacing, sampler) -> {
            Cancellation.Ticker ticker = new Cancellation.Ticker();
            for (int shape = first; shape < end; shape++) {
                ticker.tick();
                sample(pose, shape, spacing, sampler);
            }
        };
    }

    /** Samples a shape at intervals of about {@code spacing}. An infinite spacing gives only its extreme points. */
    static void sample(Pose pose, int shape, double spacing, Sampler sampler) {
        Skeleton skeleton = pose.skeleton;
        switch (skeleton.part(shape)) {
            case STEM -> {
                Vector3 from = pose.base(shape);
                Vector3 axis = pose.tip(shape).minus(from);
                line(
                        from,
                        axis,
                        skeleton.number(shape, 6),
                        axis.length() * (skeleton.number(shape, 6) + skeleton.number(shape, 7)),
                        spacing,
                        sampler);
            }
            case BALL ->
                sampler.sample(
                        pose.base(shape), skeleton.number(shape, 3), Math.PI * Math.pow(skeleton.number(shape, 3), 2));
            case ORGAN -> {
                Organ organ = skeleton.organ(shape);
                int stem = skeleton.parentStems[shape];
                Vector3 along = pose.turned(stem, skeleton.vector(shape, 3));
                double length = along.length();
                double half = Math.toRadians(organ.curl) / 2;
                Vector3 chord = along.times(1 - 0.55 * half * half)
                        .plus(along.cross(pose.turned(stem, skeleton.vector(shape, 6))), -half * (1 - half * half / 3));
                Vector3 base = pose.base(shape);
                if (Double.isInfinite(spacing)) {
                    sampler.sample(base, organ == Organ.CONE ? length * organ.halfWidth : 0, 0);
                    sampler.sample(base.plus(chord), 0.06 * length, 0);
                    sampler.sample(
                            base.plus(along.plus(chord), 0.28), length * (organ.halfWidth + Math.abs(half) / 8), 0);
                } else if (length < 2 * spacing) {
                    line(base, chord, 0, organ.halfWidth * length * length, spacing, sampler);
                } else {
                    Surface surface = OrganSurfaces.of(organ, 12 * length / spacing);
                    Pose.Axes axes = pose.axes(shape);
                    surface.sample((at, share) ->
                            sampler.sample(base.plus(axes.apply(at)), 0, share * organ.halfWidth * length * length));
                }
            }
            case POLYGON -> {
                List<Vector3> corners = pose.corners(shape);
                double area = 0.7 * Triangulation.normal(corners).length() / corners.size();
                corners.forEach(corner -> sampler.sample(corner, 0, area));
            }
        }
    }

    /**
     * Samples a segment in fixed-length pieces from its base, ending with a shorter remainder, so that the samples
     * change smoothly as the segment grows.
     */
    private static void line(Vector3 from, Vector3 axis, double radius, double area, double spacing, Sampler sampler) {
        if (Double.isInfinite(spacing)) {
            sampler.sample(from, radius, area / 2);
            sampler.sample(from.plus(axis), radius, area / 2);
            return;
        }
        double piece = Math.max(0.004, spacing / Math.max(spacing, axis.length()));
        for (double start = 0; start < 1; start += piece) {
            double end = Math.min(1, start + piece);
            sampler.sample(from.plus(axis, (start + end) / 2), radius, area * (end - start));
        }
    }
}
