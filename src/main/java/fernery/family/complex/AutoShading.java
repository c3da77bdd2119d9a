package fernery.family.complex;

import fernery.color.Quantiles;
import fernery.figure.Field;
import fernery.model.Shading;
import java.util.function.DoubleUnaryOperator;

/**
 * Colours that stay spread over a view however deep it is. A deep view's counts may run from 81,000 to 82,000, so they
 * are measured from the least in view and in units of their spread. That comes in gradually, so no zoom shows a jump.
 */
final class AutoShading {
    /** Octaves of zoom over which the colours go from those of fixed detail to those of the view. */
    private static final double FIRST_OCTAVE = 11;

    private static final double LAST_OCTAVE = 22;

    /** Octaves over which the iterations are freed from the preset's depth. */
    private static final double FREEING_OCTAVES = 6;

    /** From this depth on, a zoomed view shows all that escapes. Less holds some back, so that it can still grow. */
    private static final double WHOLE_DEPTH = 200;

    /** The median count in view lies so many units above the least. */
    private static final double MEDIAN = 5;

    private final Quantiles levels;
    private final double octaves;
    private final double least;
    private final double unit;

    /** The octaves are those by which the view has been zoomed. */
    AutoShading(Quantiles levels, double octaves) {
        this.levels = levels;
        this.octaves = octaves;
        least = levels.mean(0, 0.05);
        unit = Math.max(1e-6, levels.mean(0.25, 0.75) - least) / MEDIAN;
    }

    /** The level from which points count as inside, which may be infinite. */
    double shown(double depth) {
        double freed = Math.min(1, octaves / FREEING_OCTAVES);
        return freed * least + depth * Math.max(1, freed * unit / 4) / Math.max(0, 1 - freed * depth / WHOLE_DEPTH);
    }

    /** The fixed shading's colours, with its linear and cyclic tones fitted to the view. */
    Field.Coloring coloring(Shading fixed, double shown) {
        double fitted = Math.max(0, Math.min(1, (octaves - FIRST_OCTAVE) / (LAST_OCTAVE - FIRST_OCTAVE)));
        double scale = Math.pow(least + 1, 1 - fitted) * Math.pow(unit, fitted);
        DoubleUnaryOperator linear = level -> {
            double above = Math.max(0, level - least);
            return (1 - fitted) * fixed.linear().applyAsDouble(level) + fitted * above / (above + MEDIAN * unit);
        };
        // The level that fixed detail would colour alike. It is the level itself while the scale is least + 1.
        DoubleUnaryOperator cyclic = level -> {
            double above = (level - least) / scale;
            return fixed.cyclic().applyAsDouble((least + 1) * (above < 0 ? 1 / (1 - above) : 1 + above) - 1);
        };
        Field.Coloring coloring = new Shading(
                        fixed.settings(), fixed.values(), linear, fitted > 0 ? cyclic : fixed.cyclic(), fixed.inside())
                .coloring(levels::sample);
        return (all, colors) -> {
            coloring.colors(all, colors);
            for (int i = 0; i < all.length; i++) {
                colors[i] = all[i] > shown ? fixed.inside() : colors[i];
            }
        };
    }
}
