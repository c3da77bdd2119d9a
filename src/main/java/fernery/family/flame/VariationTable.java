package fernery.family.flame;

import java.util.List;

/**
 * Helpers for declaring the lists of variations.
 *
 * <p>In the formulas in those lists' comments, z = x + iy, r = |z|, θ = atan2(x, y), φ = atan2(y, x), w is the
 * variation's amount, and each ψ is a separate uniform random number from 0 to 1. A formula's result is multiplied by w
 * unless its comment says otherwise.
 */
final class VariationTable {
    /** Added to a divisor that may be zero. */
    static final double TINY = 1e-10;

    private VariationTable() {}

    static Variation entry(String name, Variation.Formula formula, Variation.Setting... settings) {
        return new Variation(name, Variation.Stage.SUM, List.of(settings), formula);
    }

    static Variation.Setting setting(String name, double presetDefault, double flameFileDefault) {
        return new Variation.Setting(name, presetDefault, flameFileDefault);
    }

    static double square(double value) {
        return value * value;
    }
}
