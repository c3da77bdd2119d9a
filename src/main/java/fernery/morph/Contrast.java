package fernery.morph;

import fernery.color.ColorBlend;
import fernery.color.Colors;
import fernery.color.Oklab;
import fernery.math.Smoothstep;
import fernery.model.Scale;
import java.util.function.IntUnaryOperator;

/**
 * Keeps ink visible against the changing background of a morph. Light ink on dark that becomes dark ink on light would
 * otherwise be as light as its background for much of the way. Instead it keeps its distance on one side, and crosses to
 * the other quickly.
 */
final class Contrast {
    /** The part of the way over which the ink crosses, if it must. */
    static final double CROSSING_START = 0.44;

    private static final double CROSSING_END = 0.56;

    /** The least difference in Oklab lightness between ink and background, away from the ends. */
    private static final double LEAST = 0.3;

    /** The lightness of a background above which ink is taken to be darker than it. */
    private static final double LIGHT = 1 - LEAST;

    private final ColorBlend background;
    private final boolean startsLight;
    private final boolean endsLight;

    Contrast(Still from, Still to) {
        background = new ColorBlend(from.background(), to.background());
        startsLight = Oklab.of(from.background()).lightness() > LIGHT;
        endsLight = Oklab.of(to.background()).lightness() > LIGHT;
    }

    /** Returns whether one background is light and the other dark. */
    boolean inverts() {
        return startsLight != endsLight;
    }

    /** Returns the function that lightens or darkens an ARGB colour as it needs at a fraction of the way, if it crosses
     * later by the fraction {@code lag}. */
    IntUnaryOperator at(double fraction, double lag) {
        double behind = Oklab.of(background.at(fraction)).lightness();
        double crossed = Smoothstep.between(CROSSING_START, CROSSING_END, fraction - lag);
        double strength = Smoothstep.of(Math.min(fraction, 1 - fraction) / CROSSING_START);
        return color -> {
            Oklab own = Oklab.of(color);
            double shift = strength
                    * Scale.LINEAR.between(
                            needed(own.lightness(), behind, startsLight),
                            needed(own.lightness(), behind, endsLight),
                            crossed);
            return shift == 0 ? color : new Oklab(own.lightness() + shift, own.a(), own.b()).argb(Colors.alpha(color));
        };
    }

    private static double needed(double ink, double behind, boolean darker) {
        return darker ? Math.min(0, behind - LEAST - ink) : Math.max(0, behind + LEAST - ink);
    }
}
