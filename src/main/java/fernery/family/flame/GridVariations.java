package fernery.family.flame;

import static fernery.family.flame.Trig.cos;
import static fernery.family.flame.Trig.remainder;
import static fernery.family.flame.Trig.sin;
import static fernery.family.flame.Trig.tan;
import static fernery.family.flame.VariationTable.TINY;
import static fernery.family.flame.VariationTable.entry;
import static fernery.family.flame.VariationTable.setting;
import static fernery.family.flame.VariationTable.square;
import static java.lang.Math.PI;

import java.util.List;

/**
 * The variations that flam3 added after the paper and that work along the axes or in a grid. The formulas use the
 * notation of {@link VariationTable}.
 */
final class GridVariations {
    static final List<Variation> ALL = List.of(
            // (x + sym weight (scale/2 + |x|) sin(freq y), y + weight (scale/2 + |y|) sin(freq x))
            entry(
                    "auger",
                    p -> p.to(
                            p.x + p.k[3] * p.k[1] * (p.k[2] / 2 + Math.abs(p.x)) * sin(p.k[0] * p.y),
                            p.y + p.k[1] * (p.k[2] / 2 + Math.abs(p.y)) * sin(p.k[0] * p.x)),
                    setting("freq", 4, 1),
                    setting("weight", 0.5, 0.5),
                    setting("scale", 1, 1),
                    setting("sym", 0.2, 0)),
            // A negative x is multiplied by the setting x, and a negative y by the setting y.
            entry(
                    "bent2",
                    p -> p.to(p.x < 0 ? p.k[0] * p.x : p.x, p.y < 0 ? p.k[1] * p.y : p.y),
                    setting("x", 2, 1),
                    setting("y", 0.5, 1)),
            // Each unit square shrinks to half its size. Three points in four then move outward by ¼, to form its
            // border.
            entry("boarders", p -> {
                double across = p.x - Math.rint(p.x);
                double down = p.y - Math.rint(p.y);
                double outward = p.random() < 0.75 ? 0.25 / Math.max(Math.abs(across), Math.abs(down)) : 0;
                p.to(p.x + across * (outward - 0.5), p.y + down * (outward - 0.5));
            }),
            // The cells of a grid are interleaved into one quadrant, and y is negated.
            entry("cell", p -> p.to(interleaved(p.x, p.k[0]), -interleaved(p.y, p.k[0])), setting("size", 0.6, 1)),
            // (x + xamp exp(−y²/xlength²), y + yamp exp(−x²/ylength²))
            entry(
                    "curve",
                    p -> p.to(p.x + p.k[0] * bell(p.y, p.k[2]), p.y + p.k[1] * bell(p.x, p.k[3])),
                    setting("xamp", 0.5, 0),
                    setting("yamp", 0.5, 0),
                    setting("xlength", 1, 1),
                    setting("ylength", 1, 1)),
            // Wraps the plane into the rectangle that reaches as far as the settings x and y.
            entry(
                    "modulus",
                    p -> p.to(wrapped(p.x, p.k[0]), wrapped(p.y, p.k[1])),
                    setting("x", 0.5, 0),
                    setting("y", 0.5, 0)),
            // Like popcorn, with the settings x, y and c in place of e, f and 3
            entry(
                    "popcorn2",
                    p -> p.to(p.x + p.k[0] * sin(tan(p.k[2] * p.y)), p.y + p.k[1] * sin(tan(p.k[2] * p.x))),
                    setting("x", 0.1, 0),
                    setting("y", 0.1, 0),
                    setting("c", 3, 0)),
            // x becomes ±√(x² + s²) − xinside x, with its own sign, where s is the setting x; y changes likewise
            entry(
                    "separation",
                    p -> p.to(separated(p.x, p.k[0], p.k[2]), separated(p.y, p.k[1], p.k[3])),
                    setting("x", 0.4, 0),
                    setting("y", 0.4, 0),
                    setting("xinside", 0, 0),
                    setting("yinside", 0, 0)),
            // x is negated where cos(π ysize y) is negative, and y where cos(π xsize x) is.
            entry(
                    "split",
                    p -> p.to(cos(PI * p.k[1] * p.y) < 0 ? -p.x : p.x, cos(PI * p.k[0] * p.x) < 0 ? -p.y : p.y),
                    setting("xsize", 1, 0),
                    setting("ysize", 1, 0)),
            // (x − space d, y + warp d²), where d is x less the nearest whole number
            entry(
                    "stripes",
                    p -> {
                        double offset = p.x - Math.floor(p.x + 0.5);
                        p.to(p.x - p.k[0] * offset, p.y + p.k[1] * square(offset));
                    },
                    setting("space", 0.3, 0),
                    setting("warp", 0.5, 0)));

    private GridVariations() {}

    /** Moves the cells numbered 0, 1, 2 … to 0, 2, 4 …, and those numbered −1, −2 … to 1, 3 …. */
    private static double interleaved(double value, double size) {
        double cell = Math.floor(value / size);
        return value + size * (cell < 0 ? -3 * cell - 1 : cell);
    }

    private static double bell(double value, double width) {
        return Logs.exp(-square(value) / Math.max(square(TINY), square(width)));
    }

    private static double wrapped(double value, double reach) {
        double side = value > reach ? 1 : value < -reach ? -1 : 0;
        // With a reach of 0 there is no rectangle to wrap into, and the point is lost, as in flam3.
        return side == 0 ? value : reach == 0 ? Double.NaN : remainder(value + side * reach, 2 * reach) - side * reach;
    }

    private static double separated(double value, double gap, double inside) {
        return (value > 0 ? 1 : -1) * Math.sqrt(square(value) + square(gap)) - inside * value;
    }
}
