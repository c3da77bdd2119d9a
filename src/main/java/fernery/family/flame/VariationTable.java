package fernery.family.flame;

import java.util.List;

/** The words in which the tables of variations are written. In their comments r = |(x, y)|, θ = atan2(x, y), φ = atan2(y, x), w is the amount, and each ψ is random from 0 to 1. */
final class VariationTable {
    /** Added to a divisor that may be zero. */
    static final double TINY = 1e-10;

    private VariationTable() {}

    static Variation entry(String name, Variation.Formula formula, Variation.Setting... settings) {
        return new Variation(name, List.of(settings), formula);
    }

    static Variation.Setting setting(String name, double usual, double unwritten) {
        return new Variation.Setting(name, usual, unwritten);
    }

    static double square(double value) {
        return value * value;
    }
}
