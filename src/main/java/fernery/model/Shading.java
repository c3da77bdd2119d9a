package fernery.model;

import fernery.color.Ramp;
import fernery.color.Ranks;
import fernery.figure.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Maps a field's levels to palette colours, and declares the keys that control the mapping.
 *
 * @param values converts a level to the value that is written to a data file
 * @param linear converts a level to a palette position from 0 to 1, for the linear mapping
 * @param cyclic converts a level to a number of cycles through the palette, for the cyclic mapping
 * @param inside the ARGB colour of an infinite level
 */
public record Shading(
        Settings settings,
        DoubleUnaryOperator values,
        DoubleUnaryOperator linear,
        DoubleUnaryOperator cyclic,
        int inside) {
    public static final Parameter<String> MAPPING = Parameter.choice(
            "style.mapping",
            "How values meet the palette; by rank, each colour gets an equal area",
            "linear",
            "cyclic",
            "rank");
    public static final Parameter<Double> CYCLES = Parameter.of(
                    "style.cycles",
                    NumberType.real(0.01, 1000).slider(0.1, 10).scaled(Scale.GEOMETRIC),
                    1.0,
                    "How quickly the colours come round")
            .when(settings -> settings.get(MAPPING).equals("cyclic"), "the mapping is not cyclic");
    public static final Parameter<Double> BANDS = Parameter.of(
            "style.bands", NumberType.whole(0, 256).slider(0, 20), 0.0, "So many flat bands of colour; 0 is smooth");

    public static final Parameter<Double> RELIEF =
            Parameter.real("style.relief", 0, 0, 1, "Lights the picture as a surface, by the slope of the count");
    public static final Parameter<String> SAMPLING = Parameter.choice(
            "style.sampling",
            "Where samples lie: evenly in each pixel, or on a lattice that the frames of a zoom share",
            "pixels",
            "lattice");

    private static final int STEPS = 1024;
    private static final double QUICK_ITERATIONS = 2000;

    /** Creates the shading for levels that are the natural logarithms of the values shown. */
    public static Shading ofLogarithms(Settings settings) {
        return new Shading(settings, Math::exp, Math::exp, level -> 4 * Math.exp(level), 0);
    }

    /** Declares a field's depth, which is its number of iterations. The slider ends at {@code comfortable}. */
    public static Parameter<Double> iterations(double fallback, double comfortable, double most) {
        return Parameter.of(
                        "depth",
                        NumberType.real(0, most).slider(0, comfortable).scaled(Scale.COUNT),
                        fallback,
                        "Iterations")
                .as(Parameter.Role.DEPTH);
    }

    /** Returns preview settings with fewer iterations if there are very many, or else an empty list. */
    public static List<Settings> previews(Parameter<Double> depth, Settings settings) {
        return settings.get(depth) > 5 * QUICK_ITERATIONS ? List.of(settings.with(depth, QUICK_ITERATIONS)) : List.of();
    }

    /** Returns whether a level's colour may depend on the view. */
    public static boolean followsView(Settings settings) {
        return settings.get(MAPPING).equals("rank") || settings.get(RELIEF) > 0 || ViewKeys.followsZoom(settings);
    }

    public double value(double level) {
        return values.applyAsDouble(level);
    }

    /**
     * Builds the colouring for {@link Field#coloring}. Only the rank mapping calls {@code probe}. A NaN level gets the
     * background colour.
     */
    public Field.Coloring coloring(Supplier<double[]> probe) {
        double cycles = settings.get(CYCLES);
        Supplier<DoubleUnaryOperator> tones = switch (settings.get(MAPPING)) {
            case "rank" -> new Ranks(probe.get())::cursor;
            case "cyclic" -> () -> level -> fraction(cyclic.applyAsDouble(level) * cycles);
            default -> () -> linear;
        };
        int[] table = table();
        int background = settings.get(Style.BACKGROUND);
        return (levels, colors) -> {
            DoubleUnaryOperator tone = tones.get();
            for (int i = 0; i < levels.length; i++) {
                double level = levels[i];
                if (Double.isFinite(level)) {
                    colors[i] = table[Math.max(0, Math.min(STEPS - 1, (int) (tone.applyAsDouble(level) * STEPS)))];
                } else {
                    colors[i] = Double.isNaN(level) ? background : inside;
                }
            }
        };
    }

    /** Returns the fractional part. The remainder operator would be many times slower. */
    private static double fraction(double rounds) {
        return rounds - Math.floor(rounds);
    }

    private int[] table() {
        Ramp ramp = Style.ramp(settings);
        int bands = settings.whole(BANDS);
        boolean round = settings.get(MAPPING).equals("cyclic");
        int[] table = new int[STEPS];
        Arrays.setAll(table, step -> {
            double tone = step / (STEPS - 1.0);
            if (bands > 0) {
                tone = Math.floor((step + 0.5) / STEPS * bands) / Math.max(1, round ? bands : bands - 1);
            }
            return round ? ramp.cyclic(tone) : ramp.at(tone);
        });
        return table;
    }
}
