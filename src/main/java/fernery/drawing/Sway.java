package fernery.drawing;

import fernery.geometry.Bounds;
import fernery.math.HashRandom;

/**
 * The state of the wind at one moment.
 *
 * @param strength the angle in degrees by which a gust bends the most flexible joint
 * @param phase the position in the wind's cycle, wrapped so that 0 and 1 are the same
 */
public record Sway(double strength, double phase, Mode mode) {
    public static final Sway CALM = new Sway(0, 0, Mode.BREEZE);

    private static final double TURN = 2 * Math.PI;

    /** The fraction of a cycle that a gust takes to cross the figure. */
    private static final double CROSSING = 0.16;

    /** The fraction of a cycle that a bend takes to travel from the root to the twigs. */
    private static final double LAG = 0.04;

    /** The kinds of wind. */
    public enum Mode {
        /** A smooth wave, which every joint follows at once. */
        BREEZE,
        /** Separate gusts, which the boughs follow late and swing back from. */
        GUSTS,
        /** Independent random noise at each phase. */
        JITTER
    }

    public Sway {
        phase -= Math.floor(phase);
    }

    public boolean isCalm() {
        return strength == 0;
    }

    public boolean jitter() {
        return mode == Mode.JITTER;
    }

    /** Widens a figure's windless bounds by roughly as far as this wind can move it, independently of the phase. */
    public Bounds allowFor(Bounds still) {
        if (isCalm() || still.isEmpty()) {
            return still;
        }
        double margin = Math.toRadians(strength) * still.extent();
        return Bounds.around(still.center(), still.width() + 1.2 * margin, still.height() + 0.3 * margin);
    }

    /** Returns a {@link HashRandom} key derived from the phase. */
    public long moment() {
        return HashRandom.key(Double.doubleToLongBits(phase), 0);
    }

    /**
     * Returns the counter-clockwise angle in degrees by which one joint is bent, at most {@code strength} either way.
     *
     * @param downwind the joint's position across the figure, from about 0 to 1; gusts reach larger values later
     * @param pliancy the joint's flexibility, from 0 at the root to 1 at a twig
     * @param joint the joint's own key, from {@link HashRandom}
     */
    public double bend(double downwind, double pliancy, long joint) {
        if (isCalm()) {
            return 0;
        }
        if (jitter()) {
            return strength * pliancy * HashRandom.signed(HashRandom.key(joint, moment()));
        }
        if (mode == Mode.GUSTS) {
            double share = 0.3 * pliancy * pliancy;
            double trembling = Math.sin(TURN * (9 * phase + HashRandom.unit(joint))) * gustiness(downwind);
            return -strength * pliancy * ((1 - share) * deflection(downwind, pliancy) + share * trembling);
        }
        // Every frequency is a whole multiple of the cycle's, so that the animation loops seamlessly.
        double time = TURN * (phase - 0.3 * downwind);
        double gust = 0.55 * Math.sin(time) + 0.3 * Math.sin(2 * time + 1.1) + 0.15 * Math.sin(3 * time + 2.6);
        double flutter = Math.sin(5 * time + TURN * HashRandom.unit(joint)) * (0.6 + 0.4 * gust);
        double share = 0.4 * pliancy * pliancy;
        return -strength * pliancy * ((1 - share) * gust + share * flutter);
    }

    /**
     * Returns how far {@link Mode#GUSTS} deflect a joint, from -1 to 1, with positive values downwind.
     *
     * @param downwind the joint's position across the figure, as for {@link #bend}
     * @param outward how far along the wood the joint is, from 0 at the root to 1 at a twig
     */
    public double deflection(double downwind, double outward) {
        return Gusts.deflection(phase - CROSSING * downwind - LAG * outward, outward);
    }

    /** Returns how hard {@link Mode#GUSTS} blow at a position across the figure, from 0.3 in a lull to 1. */
    public double gustiness(double downwind) {
        return 0.3 + 0.7 * Gusts.force(phase - CROSSING * downwind - LAG);
    }
}
