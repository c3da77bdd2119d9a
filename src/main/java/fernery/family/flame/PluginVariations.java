package fernery.family.flame;

import static fernery.family.flame.Trig.cos;
import static fernery.family.flame.Trig.sin;
import static fernery.family.flame.VariationTable.entry;
import static fernery.family.flame.VariationTable.setting;
import static fernery.family.flame.VariationTable.square;
import static java.lang.Math.PI;

import java.util.List;

/**
 * The most widely used variations that flam3 added after Draves and Reckase's paper. The formulas use the notation of
 * {@link VariationTable}, and m is the result of {@link #semiMajor}.
 */
final class PluginVariations {
    static final List<Variation> ALL = List.of(
            // (ln(|z + 1|² / |z − 1|²) / 2π, atan2(2y, r² − 1)/π − shift), with the second part wrapped into −1 to 1
            entry(
                    "bipolar",
                    p -> {
                        double around = Trig.atan2(2 * p.y, p.r2() - 1) / PI - p.k[0];
                        p.to(
                                Logs.log((p.r2() + 1 + 2 * p.x) / (p.r2() + 1 - 2 * p.x)) / (2 * PI),
                                around - 2 * Math.rint(around / 2));
                    },
                    setting("shift", 0, 0)),
            // (cosh v cos u, ±sinh v sin u) / 11.57034632, with y's sign, where u = ln(m + √(m − 1)) and v = acos(x/m)
            entry("edisc", p -> {
                double major = semiMajor(p);
                double u = logOfEllipse(major);
                double exp = Logs.exp(PI / 2 - arcsine(p.x / major));
                double scale = 0.5 / 11.57034632;
                p.to(scale * (exp + 1 / exp) * cos(u), scale * (exp - 1 / exp) * sin(u) * sideOf(p.y));
            }),
            // 2/π (asin(x/m), ±ln(m + √(m − 1))), with y's sign
            entry("elliptic", p -> {
                double major = semiMajor(p);
                p.to(2 / PI * arcsine(p.x / major), 2 / PI * logOfEllipse(major) * sideOf(p.y));
            }),
            // Centred on (x, −y) from the settings, with r measured from there. Points within radius w rotate by spin +
            // twist (w − r), and the others move outward by space. Only the offset from the centre is multiplied by w.
            entry(
                    "lazysusan",
                    p -> {
                        double x = p.x - p.k[0];
                        double y = p.y + p.k[1];
                        double r = Math.sqrt(x * x + y * y);
                        double turn = r < p.w ? p.k[2] + p.k[3] * (p.w - r) : 0;
                        double scale = r < p.w ? p.w : p.w * (1 + p.k[4] / r);
                        p.setUnweighted(
                                scale * (x * cos(turn) - y * sin(turn)) + p.k[0],
                                scale * (x * sin(turn) + y * cos(turn)) - p.k[1]);
                    },
                    setting("x", 0, 0),
                    setting("y", 0, 0),
                    setting("spin", 1, 0),
                    setting("twist", 0.5, 0),
                    setting("space", 0.2, 0)),
            // (ln r, φ)
            entry("log", p -> p.to(p.logR(), p.phi())),
            // √(w²/r² − 1) (x, y) within w, and (x, y) beyond
            entry(
                    "loonie",
                    p -> p.scaled(Math.sqrt(1 + isPositive(square(p.w) - p.r2()) * (square(p.w) / p.r2() - 2)))),
            // (az + b) / (cz + d)
            entry(
                    "mobius",
                    p -> p.quotient(
                            p.k[0] * p.x - p.k[1] * p.y + p.k[2], p.k[0] * p.y + p.k[1] * p.x + p.k[3],
                            p.k[4] * p.x - p.k[5] * p.y + p.k[6], p.k[4] * p.y + p.k[5] * p.x + p.k[7]),
                    setting("re-a", 1, 0),
                    setting("im-a", 0, 0),
                    setting("re-b", 0, 0),
                    setting("im-b", 0, 0),
                    setting("re-c", 0, 0),
                    setting("im-c", 0.5, 0),
                    setting("re-d", 1, 0),
                    setting("im-d", 0, 0)),
            // (x, −y) where |y| is within amplitude exp(−damping |x|) cos(2π frequency x) + separation, and (x, y)
            // beyond
            entry(
                    "oscilloscope",
                    p -> {
                        double wave = p.k[2] * Logs.exp(-p.k[3] * Math.abs(p.x)) * cos(2 * PI * p.k[1] * p.x) + p.k[0];
                        p.to(p.x, Math.abs(p.y) <= wave ? -p.y : p.y);
                    },
                    setting("separation", 1, 1),
                    setting("frequency", 1, PI),
                    setting("amplitude", 1, 1),
                    setting("damping", 0, 0)),
            // (θ, ln r) / π
            entry("polar2", p -> p.to(p.theta() / PI, p.logR() / PI)),
            // Like gaussian-blur, but added to the input of the map's other variations
            new Variation("pre-blur", Variation.Stage.PRE_ADD, List.of(), p -> p.polar(p.gaussian(), p.anyAngle())),
            // Each quadrant moves away from the axes.
            entry(
                    "splits",
                    p -> p.to(p.x + p.k[0] * Math.copySign(1, p.x + 0.0), p.y + p.k[1] * Math.copySign(1, p.y + 0.0)),
                    setting("x", 0.4, 0),
                    setting("y", 0.4, 0)),
            // (x + scalex sin(freqx y), y + scaley sin(freqy x))
            entry(
                    "waves2",
                    p -> p.to(p.x + p.k[0] * sin(p.k[2] * p.y), p.y + p.k[1] * sin(p.k[3] * p.x)),
                    setting("scalex", 0.2, 0),
                    setting("scaley", 0.2, 0),
                    setting("freqx", 4, 0),
                    setting("freqy", 4, 0)));

    private PluginVariations() {}

    /** Returns m, the semi-major axis of the ellipse that passes through the point and has foci at ±1. */
    private static double semiMajor(VariationInput p) {
        return (Math.sqrt(square(p.x + 1) + square(p.y)) + Math.sqrt(square(p.x - 1) + square(p.y))) / 2;
    }

    private static double logOfEllipse(double major) {
        return Logs.log(major + Math.sqrt(Math.max(0, major - 1)));
    }

    private static double arcsine(double sine) {
        return Trig.atan2(sine, Math.sqrt(Math.max(0, 1 - sine * sine)));
    }

    /** Returns 1 if the value is positive and 0 otherwise, without a branch that could be mispredicted. */
    private static double isPositive(double value) {
        return 0.5 + 0.5 * sideOf(value);
    }

    /** Returns 1 if y is positive, and -1 if it is zero or negative. */
    private static double sideOf(double y) {
        return -Math.copySign(1, 0.0 - y);
    }
}
