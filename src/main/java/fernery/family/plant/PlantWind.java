package fernery.family.plant;

import fernery.drawing.Sway;
import fernery.geometry.Vector3;
import fernery.math.HashRandom;

/**
 * The wind as one plant feels it: the push on each stem, and the flutter of each leaf. Except in jitter, both depend on
 * a shape's rest position rather than its index, which changes as the plant grows.
 *
 * @param direction the wind's direction, as a horizontal unit vector
 * @param extent the longest side of the plant's bounding box
 * @param gain multiplies the push of gusts, as {@link #gain(Sway, double)} explains
 */
record PlantWind(Sway sway, Vector3 direction, double extent, double gain) {
    static final PlantWind CALM = new PlantWind(Sway.CALM, Vector3.ZERO, 1, 1);

    /** The amplitude of a leaf's flutter, as a multiple of the wind's strength. */
    private static final double FLUTTER = 2.4;

    /** The flexibility, as defined for {@link #gain(Sway, double)}, of a plant that needs no gain. */
    private static final double SUPPLE = 0.7;

    private static final double MAX_GAIN = 2;

    /**
     * How hard a gust lifts a bough, relative to its push. Without lift, a bough that points downwind would not move.
     */
    private static final double LIFT = 0.6;

    private static final double TURN = 2 * Math.PI;

    /**
     * Returns how much harder gusts push a stiff plant, so that a stout tree visibly moves in the same wind as a reed.
     *
     * @param flexibility how far a wind of one radian moves the plant, as a fraction of its size
     */
    static double gain(Sway sway, double flexibility) {
        return sway.mode() == Sway.Mode.GUSTS ? Math.max(1, Math.min(MAX_GAIN, SUPPLE / flexibility)) : 1;
    }

    /** Returns the push on a stem that starts at {@code from}. */
    Push push(Vector3 from, int stem) {
        if (sway.mode() != Sway.Mode.GUSTS) {
            double downwind = (from.dot(direction) + 0.5 * from.y()) / extent;
            return new Push(direction, Math.toRadians(sway.bend(downwind, 0.6, sway.jitter() ? stem : 0)) / -0.6);
        }
        double aside = Math.sqrt(from.x() * from.x() + from.z() * from.z()) / extent;
        double outward = Math.min(1, 0.7 * Math.abs(from.y()) / extent + 3 * aside);
        // Eddies reach neighbouring boughs at slightly different times.
        double eddy = 0.2 * Math.sin((5 * from.x() + 3 * from.y() + 8 * from.z()) / extent);
        double downwind = from.dot(direction) / extent + eddy * outward;
        Vector3 push = direction
                .times(sway.deflection(downwind, outward))
                .plus(Vector3.UP, LIFT * outward * sway.deflection(downwind + 2 * eddy, 1));
        return new Push(push, gain * Math.toRadians(sway.strength()));
    }

    /** The force on a stem, which is the product of a direction and an angle in radians. */
    record Push(Vector3 toward, double angle) {}

    /** Returns the angle in radians by which a leaf at this rest position flutters. */
    double flutter(Vector3 rest, int shape) {
        double strength = FLUTTER * Math.toRadians(sway.strength());
        if (sway.jitter()) {
            return strength * HashRandom.signed(HashRandom.key(shape, sway.moment()));
        }
        double place = (rest.x() * 31 + rest.y() * 17 + rest.z() * 23) / extent;
        if (sway.mode() == Sway.Mode.GUSTS) {
            double waves =
                    Math.sin(TURN * 13 * sway.phase() + place) + 0.6 * Math.sin(TURN * 19 * sway.phase() - 2 * place);
            return strength * waves * sway.gustiness(rest.dot(direction) / extent);
        }
        return strength
                * Math.sin(TURN * 6 * sway.phase() + place)
                * (0.65 + 0.35 * Math.sin(TURN * (sway.phase() - 0.3 * rest.dot(direction) / extent)));
    }
}
