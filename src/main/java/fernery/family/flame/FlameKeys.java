package fernery.family.flame;

import fernery.color.Ramp;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Scale;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Types;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The parameters of a flame as a whole. {@link MapKeys} has the parameters of each map. */
public final class FlameKeys {
    public static final Parameter<Double> QUALITY = Parameter.of(
            "quality",
            NumberType.real(0.001, 1e6).slider(1, 2000).scaled(Scale.GEOMETRIC),
            100.0,
            "Points for each pixel");
    /** The depth at which the points count as having reached the attractor, so that it gives the finished flame. */
    static final double FINISHED_DEPTH = 100;

    static final Parameter<Double> DEPTH = Parameter.of(
                    "depth",
                    NumberType.real(0, FINISHED_DEPTH).slider(0, 20).scaled(Scale.COUNT),
                    FINISHED_DEPTH,
                    "Rounds of the maps that a square of points has been through; by default the flame is finished")
            .as(Parameter.Role.DEPTH)
            .optional();

    public static final Parameter<List<String>> MAPS = Parameter.of(
                    "maps",
                    new Types.Lines(false),
                    List.of("linear"),
                    "For each map, the names of its variations, which the manual lists; its numbers are under [map-1] and on")
            .required();
    public static final Parameter<String> FINAL = Parameter.of(
            "final",
            new Types.Text(true),
            "",
            "The variations of a map that each point is plotted through, under [final]");
    public static final Parameter<Double> SYMMETRY = Parameter.of(
            "symmetry",
            NumberType.whole(-100, 100).slider(-8, 8),
            1.0,
            "Adds the turns of so many-fold symmetry and, if negative, a mirror");
    public static final Parameter<Double> SPIN = Parameter.of(
                    "spin", NumberType.real(-1e6, 1e6).slider(0, 360), 0.0, "Turns each map's affine part")
            .in("°");
    public static final Parameter<Boolean> RETRY = Parameter.flag(
                    "retry", false, "A point that runs away is tried again, as in flam3, and not just left out")
            .when(settings -> settings.keys().contains("figure.retry"), "only a flame that loses many points has it");
    static final Parameter<Double> SEED = Parameter.seed();

    public static final Parameter<Double> BRIGHTNESS = Parameter.of(
            "style.brightness",
            NumberType.real(0, 1e6).slider(0, 100).sliderScaled(Scale.COUNT),
            4.0,
            "Multiplies the logarithm of the density");
    public static final Parameter<Double> GAMMA =
            Parameter.of("style.gamma", NumberType.real(0.01, 1e6).slider(1, 6), 4.0, "Lifts the faint parts");
    public static final Parameter<Double> THRESHOLD = Parameter.of(
            "style.gamma-threshold",
            NumberType.real(0, 1000).slider(0, 0.5),
            0.01,
            "The faintest light is not lifted, up to this");
    public static final Parameter<Double> VIBRANCY = Parameter.of(
            "style.vibrancy",
            NumberType.real(0, 100).slider(0, 1),
            1.0,
            "At 1 gamma keeps the colours full, and at 0 it pales them");
    public static final Parameter<Double> HIGHLIGHT = Parameter.of(
            "style.highlight-power",
            NumberType.real(-1000, 1000).slider(-1, 3),
            -1.0,
            "How soon a colour that is too bright turns white; below 0 it is clipped");
    private static final int MAX_SAMPLES = 4;

    /** The largest smoothing radius, measured in samples (pixels times {@link #SAMPLES}). */
    private static final int WIDEST = 100;

    public static final Parameter<Double> SMOOTHING = Parameter.of(
            "style.smoothing",
            NumberType.real(0, WIDEST).slider(0, 20),
            9.0,
            "Pixels over which a lone point is spread; 0 is none");
    public static final Parameter<Double> CURVE = Parameter.of(
                    "style.smoothing-curve",
                    NumberType.real(0, 100).slider(0.1, 1),
                    0.4,
                    "Where there are n points, that radius is divided by n to this power")
            .when(settings -> settings.get(SMOOTHING) > 0, "there is no smoothing");
    public static final Parameter<String> PALETTE_MODE =
            Parameter.choice("style.palette-mode", "Whether the palette's 256 steps are blended", "linear", "step");

    public static final Parameter<Double> SAMPLES = Parameter.of(
            Style.SAMPLES.key(),
            NumberType.whole(1, MAX_SAMPLES),
            1.0,
            "Samples along a pixel's side; 2 smooths thin bright lines");

    static final List<Parameter<?>> ALL = List.of(
            QUALITY,
            DEPTH,
            MAPS,
            FINAL,
            SYMMETRY,
            SPIN,
            SEED,
            RETRY,
            BRIGHTNESS,
            GAMMA,
            THRESHOLD,
            VIBRANCY,
            HIGHLIGHT,
            SMOOTHING,
            CURVE,
            SAMPLES,
            PALETTE_MODE);

    /** The attributes of a {@code <flame>} XML element that need no conversion, each paired with its parameter. */
    public static final List<Map.Entry<String, Parameter<Double>>> ATTRIBUTES = List.of(
            Map.entry("brightness", BRIGHTNESS),
            Map.entry("gamma", GAMMA),
            Map.entry("gamma_threshold", THRESHOLD),
            Map.entry("vibrancy", VIBRANCY),
            Map.entry("highlight_power", HIGHLIGHT),
            Map.entry("estimator_radius", SMOOTHING),
            Map.entry("estimator_curve", CURVE));

    /** The number of colours in a flame's palette. */
    public static final int STEPS = 256;

    private FlameKeys() {}

    /** Returns the highest value of {@link #SAMPLES} that the smoothing radius allows. */
    public static int mostSamples(Settings settings) {
        return (int) Math.min(MAX_SAMPLES, WIDEST / settings.get(SMOOTHING));
    }

    /** Returns the palette resampled to {@link #STEPS} colours. */
    public static int[] colors(Settings settings) {
        Ramp ramp = Style.ramp(settings);
        boolean own = ramp.offset() == 0 && ramp.palette().colors().size() == STEPS;
        return IntStream.range(0, STEPS)
                .map(i -> own ? ramp.palette().colors().get(i) : ramp.at(i / (STEPS - 1.0)))
                .toArray();
    }
}
