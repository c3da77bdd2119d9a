package fernery.family.flame;

import static fernery.family.flame.Trig.cos;
import static fernery.family.flame.Trig.sin;
import static fernery.family.flame.VariationTable.entry;
import static fernery.family.flame.VariationTable.setting;
import static fernery.family.flame.VariationTable.square;
import static java.lang.Math.PI;

import fernery.family.flame.Variation.Setting;
import fernery.family.flame.Variation.Stage;
import java.util.List;

/**
 * The commonest variations of Apophysis 7X that flam3 lacks. The three-dimensional ones give the x and y of the image
 * of a point whose third coordinate is 0. The formulas use the notation of {@link VariationTable}.
 */
final class ApophysisVariations {
    private static final List<Setting> BUBBLES = List.of(
            setting("cellsize", 1, 1),
            setting("space", 0, 0),
            setting("gain", 1, 1),
            setting("inner-twist", 0, 0),
            setting("outer-twist", 0, 0));

    private static final List<Setting> CURL_3D =
            List.of(setting("cx", 0.5, 0), setting("cy", 0, 0), setting("cz", 0, 0));

    static final List<Variation> ALL = List.of(
            // Radius (ψ₁ + ψ₂ + ψ₃ + ψ₄ − 2) sin πψ at a random angle
            entry("blur3d", ApophysisVariations::blur3d),
            // A bubble in each cell of a grid; the points outside the bubbles stay
            new Variation("bwraps", Stage.SUM, BUBBLES, p -> bubbles(p, p.w)),
            // Points outside the rectangle move to its edge, and up to scatter-area of the way to its middle; or, if
            // zero
            // is 1, to the origin.
            entry(
                    "crop",
                    ApophysisVariations::crop,
                    setting("left", -1, -1),
                    setting("top", -1, -1),
                    setting("right", 1, 1),
                    setting("bottom", 1, 1),
                    setting("scatter-area", 0, 0),
                    setting("zero", 0, 0)),
            // (x + cx r², y − cy r²) / (1 + 2 cx x − 2 cy y + (cx² + cy² + cz²) r²)
            new Variation("curl3d", Stage.SUM, CURL_3D, p -> curl3d(p, 1, p.w)),
            // (x, y) / √(r² + 1)
            entry("hemisphere", p -> p.scaled(1 / Math.sqrt(p.r2() + 1))),
            // One of the roots z^(1/power), at random
            entry(
                    "julia3d",
                    p -> p.exp(
                            p.logR() / p.k[0], (p.phi() + 2 * PI * Math.floor(Math.abs(p.k[0]) * p.random())) / p.k[0]),
                    setting("power", 3, 2)));

    /** The steps before or after a map's sum that Apophysis and JWildfire define in a way of their own. */
    static final List<Variation> STEPS = List.of(
            new Variation("pre-blur3d", Stage.PRE_ADD, List.of(), ApophysisVariations::blur3d),
            // The amount multiplies only the points inside the bubbles.
            new Variation("pre-bwraps", Stage.PRE, BUBBLES, p -> bubbles(p, 1)),
            new Variation("post-bwraps", Stage.POST, BUBBLES, p -> bubbles(p, 1)),
            // The amount multiplies the settings, and not the result.
            new Variation("post-curl3d", Stage.POST, CURL_3D, p -> curl3d(p, p.w, 1)),
            new Variation("post-curl", Stage.POST, List.of(setting("c1", 0.5, 0), setting("c2", 0, 0)), p -> {
                double re = 1 + p.w * (p.k[0] * p.x + p.k[1] * (square(p.x) - square(p.y)));
                double im = p.w * (p.k[0] + 2 * p.k[1] * p.x) * p.y;
                double scale = 1 / (re * re + im * im);
                p.setUnweighted((p.x * re + p.y * im) * scale, (p.y * re - p.x * im) * scale);
            }));

    private ApophysisVariations() {}

    private static void blur3d(VariationInput p) {
        p.polar(p.gaussian() * sin(PI * p.random()), p.anyAngle());
    }

    private static void curl3d(VariationInput p, double settingsFactor, double amount) {
        double cx = settingsFactor * p.k[0];
        double cy = settingsFactor * p.k[1];
        double bend = square(cx) + square(cy) + square(settingsFactor * p.k[2]);
        double scale = amount / (1 + 2 * (cx * p.x - cy * p.y) + bend * p.r2());
        p.setUnweighted(scale * (p.x + cx * p.r2()), scale * (p.y - cy * p.r2()));
    }

    /**
     * Applies the variation bubble within the disc in the point's cell, scaled to fill that disc, and then a twist that
     * goes from inner-twist at the centre to outer-twist at the rim. Points outside are multiplied by {@code outside}.
     */
    private static void bubbles(VariationInput p, double outside) {
        double size = p.k[0];
        double radius = size / (2 + 2 * square(p.k[1]));
        double across = p.x - size * (Math.floor(p.x / size) + 0.5);
        double down = p.y - size * (Math.floor(p.y / size) + 0.5);
        double distance2 = square(across) + square(down);
        if (!(distance2 <= square(radius))) {
            p.setUnweighted(outside * p.x, outside * p.y);
            return;
        }
        double gain = square(p.k[2]) / (radius + 1e-6) + 1e-6;
        double rim = Math.min(2, gain * radius);
        double scale = gain * radius * (square(rim) + 4) / (rim * (square(gain) * distance2 + 4));
        double twist = p.k[3] + (p.k[4] - p.k[3]) * square(scale / radius) * distance2;
        p.to(
                p.x - across + scale * (across * cos(twist) + down * sin(twist)),
                p.y - down + scale * (down * cos(twist) - across * sin(twist)));
    }

    private static void crop(VariationInput p) {
        double x = cropped(p, p.x, p.k[0], p.k[2]);
        double y = cropped(p, p.y, p.k[1], p.k[3]);
        boolean zeroed = p.k[5] > 0.5 && (x != p.x || y != p.y);
        p.to(zeroed ? 0 : x, zeroed ? 0 : y);
    }

    private static double cropped(VariationInput p, double value, double oneEdge, double otherEdge) {
        double edge = Math.max(Math.min(oneEdge, otherEdge), Math.min(Math.max(oneEdge, otherEdge), value));
        double scatter = Math.max(-1, Math.min(1, p.k[4]));
        return edge == value ? value : edge + ((oneEdge + otherEdge) / 2 - edge) * scatter * p.random();
    }
}
