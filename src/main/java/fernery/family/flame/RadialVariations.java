package fernery.family.flame;

import static fernery.family.flame.Trig.cos;
import static fernery.family.flame.Trig.sin;
import static fernery.family.flame.VariationTable.TINY;
import static fernery.family.flame.VariationTable.entry;
import static fernery.family.flame.VariationTable.setting;
import static fernery.family.flame.VariationTable.square;
import static java.lang.Math.PI;

import java.util.List;

/**
 * The variations that flam3 added after the paper and that work in polar coordinates. The formulas use the notation of
 * {@link VariationTable}.
 */
final class RadialVariations {
    static final List<Variation> ALL = List.of(
            // 4/√(3π) · √(|xy| / (x² + 4y²)) (x, 2y)
            entry("butterfly", p -> {
                double scale = 4 * Math.sqrt(Math.abs(p.x * p.y) / (3 * PI * (square(p.x) + 4 * square(p.y) + TINY)));
                p.to(scale * p.x, 2 * scale * p.y);
            }),
            // (ψ − holes) e / (1 + e cos φ) at the angle φ, where e is the eccentricity
            entry(
                    "conic",
                    p -> p.scaled((p.random() - p.k[1]) * p.k[0] / (p.r() + p.k[0] * p.x)),
                    setting("eccentricity", 0.7, 1),
                    setting("holes", 0, 0)),
            // z^((r + i·i)/power), where r and i are settings, turned by ⌊power ψ⌋ / power of a circle
            entry(
                    "cpow",
                    p -> toPower(
                            p, p.k[0] / p.k[2], p.k[1] / p.k[2], 2 * PI * Math.floor(p.k[2] * p.random()) / p.k[2]),
                    setting("r", 1, 1),
                    setting("i", 0.3, 0),
                    setting("power", 2, 1)),
            // θ/π (sin t + s (cos twist − 1), cos t + s sin twist), where t = π rot (x + y), and s is 1 plus the part
            // of
            // the twist beyond ±2π
            entry(
                    "disc2",
                    p -> {
                        double angle = PI * p.k[0] * (p.x + p.y);
                        double stretch = 1 + p.k[1] - Math.max(-2 * PI, Math.min(2 * PI, p.k[1]));
                        p.to(
                                p.theta() / PI * (sin(angle) + stretch * (cos(p.k[1]) - 1)),
                                p.theta() / PI * (cos(angle) + stretch * sin(p.k[1])));
                    },
                    setting("rot", 0.5, 0),
                    setting("twist", 0.5, 0)),
            // z^((1 + e^(i beta)) / 2)
            entry("escher", p -> toPower(p, (1 + cos(p.k[0])) / 2, sin(p.k[0]) / 2, 0), setting("beta", 0.6, 0)),
            // (ψ − holes) cos(petals φ) at the angle φ
            entry(
                    "flower",
                    p -> p.scaled((p.random() - p.k[1]) * cos(p.k[0] * p.phi()) / p.r()),
                    setting("petals", 5, 0),
                    setting("holes", 0, 0)),
            // (2 + spread) √(|z + w| / |z − w|) at the angle (arg(z − w) − arg(z + w)) / 2
            entry(
                    "flux",
                    p -> {
                        double ratio = (square(p.x + p.w) + square(p.y)) / (square(p.x - p.w) + square(p.y));
                        p.polar(
                                (2 + p.k[0]) * Math.sqrt(Math.sqrt(ratio)),
                                (Trig.atan2(p.y, p.x - p.w) - Trig.atan2(p.y, p.x + p.w)) / 2);
                    },
                    setting("spread", 0.3, 0)),
            // (height ψ sin² r, width ψ′ cos r)
            entry(
                    "parabola",
                    p -> p.to(p.k[0] * p.random() * square(sin(p.r())), p.k[1] * p.random() * cos(p.r())),
                    setting("height", 1, 0),
                    setting("width", 1, 0)),
            // (x, y) / (r (w r² + 1))
            entry("scry", p -> p.scaled(1 / (p.r() * (p.w * p.r2() + 1)))),
            // Gielis's superformula: (rnd ψ + (1 − rnd) r − holes) (|cos t|^n2 + |sin t|^n3)^(−1/n1) at the angle φ,
            // where t = (m φ + π) / 4
            entry(
                    "super-shape",
                    p -> {
                        double angle = (p.k[0] * p.phi() + PI) / 4;
                        double sum = magnitudeTo(cos(angle), p.k[2]) + magnitudeTo(sin(angle), p.k[3]);
                        double radius = p.k[4] * p.random() + (1 - p.k[4]) * p.r() - p.k[5];
                        p.scaled(radius * magnitudeTo(sum, -1 / p.k[1]) / p.r());
                    },
                    setting("m", 5, 0),
                    setting("n1", 1, 1),
                    setting("n2", 1, 1),
                    setting("n3", 1, 1),
                    setting("rnd", 0, 0),
                    setting("holes", 0, 0)),
            // r + hole at the angle φ + swirl r, with wedges opened in the circle
            entry(
                    "wedge",
                    p -> swirledWedges(p, p.r()),
                    setting("angle", 0.5, 0),
                    setting("count", 3, 1),
                    setting("hole", 0, 0),
                    setting("swirl", 0, 0)),
            // Like julian, with wedges opened in the circle
            entry(
                    "wedge-julia",
                    p -> {
                        double root = (p.phi() + 2 * PI * Math.floor(Math.abs(p.k[2]) * p.random())) / p.k[2];
                        p.exp(p.k[3] / p.k[2] * p.logR(), betweenWedges(root, p.k[0], p.k[1]));
                    },
                    setting("angle", 0.5, 0),
                    setting("count", 3, 1),
                    setting("power", 2, 1),
                    setting("dist", 1, 0)),
            // Like wedge, with 1/r in place of r
            entry(
                    "wedge-sph",
                    p -> swirledWedges(p, 1 / (p.r() + TINY)),
                    setting("angle", 0.5, 0),
                    setting("count", 3, 1),
                    setting("hole", 0, 0),
                    setting("swirl", 0, 0)),
            // (x, y) turned by inside / (w − r) within radius w, and by outside / (w − r) beyond
            entry(
                    "whorl",
                    p -> p.turned(p.x, p.y, (p.r() < p.w ? p.k[0] : p.k[1]) / (p.w - p.r())),
                    setting("inside", 0.2, 0),
                    setting("outside", 0.2, 0)));

    private RadialVariations() {}

    /** Sets the result to z^(re + i·im), rotated by an angle in radians. */
    private static void toPower(VariationInput p, double re, double im, double angle) {
        p.exp(re * p.logR() - im * p.phi(), re * p.phi() + im * p.logR() + angle);
    }

    private static double magnitudeTo(double value, double exponent) {
        return Logs.exp(exponent * Logs.log(Math.abs(value)));
    }

    /** Applies the settings angle, count, hole and swirl to a point with the given radius. */
    private static void swirledWedges(VariationInput p, double radius) {
        p.polar(radius + p.k[2], betweenWedges(p.phi() + p.k[3] * radius, p.k[0], p.k[1]));
    }

    /** Squeezes the circle's {@code count} sectors, to open a gap of {@code gap} radians between each and the next. */
    private static double betweenWedges(double angle, double gap, double count) {
        double sectors = count * angle / (2 * PI);
        return angle + gap * (Math.floor(sectors + 0.5) - sectors);
    }
}
