package fernery.morph;

import fernery.color.ColorBlend;
import fernery.color.Colors;
import fernery.color.Oklab;

/**
 * Keeps ink visible in the middle of a morph. Light ink on dark that becomes dark ink on light would otherwise be as
 * light as its background for much of the way.
 *
 * @param behind the Oklab lightness of the background halfway
 */
record Contrast(double behind) {
    /** The least difference in Oklab lightness between ink and background, halfway. */
    static final double LEAST = 0.3;

    static Contrast between(Still from, Still to) {
        return new Contrast(Oklab.of(new ColorBlend(from.background(), to.background()).at(0.5))
                .lightness());
    }

    /** Returns a colour that is lightened or darkened by this share of what it needs to stand out. */
    int applied(int color, double share) {
        Oklab own = Oklab.of(color);
        double needed = behind < 1 - LEAST
                ? Math.max(0, behind + LEAST - own.lightness())
                : Math.min(0, behind - LEAST - own.lightness());
        return needed == 0
                ? color
                : new Oklab(own.lightness() + share * needed, own.a(), own.b()).argb(Colors.alpha(color));
    }
}
