package fernery.family.plant;

import fernery.geometry.Vector3;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Scale;
import fernery.model.Types;
import fernery.model.VectorType;
import java.util.List;

/** The parameters of the {@link Plant} family. */
public final class PlantKeys {
    public static final Parameter<String> AXIOM = Parameter.of(
                    "axiom", new Types.Text(true), "A", "The modules at depth 0")
            .required();
    public static final Parameter<List<String>> RULES = lines(
                    "rules",
                    List.of("A -> F[+A][-A]"),
                    "One to a line: left < module > right : condition -> successor : weight")
            .required();
    public static final Parameter<List<String>> DECOMPOSITION =
            lines("decomposition", List.of(), "Rules that are applied within each step, until none matches");
    public static final Parameter<List<String>> INTERPRETATION =
            lines("interpretation", List.of(), "Rules that are applied just before drawing");

    /** The keys that hold the modules and expressions. */
    static final List<Parameter<?>> CODE = List.of(AXIOM, RULES, DECOMPOSITION, INTERPRETATION);

    public static final Parameter<List<String>> CONSTANTS =
            lines("constants", List.of(), "One to a line, as spread = 50; each gets a slider");
    public static final Parameter<String> IGNORE =
            Parameter.of("ignore", new Types.Text(true), "", "Symbols that a context looks past");
    /** The slider is short, since one more step may treble the work. It widens for a plant that takes many. */
    public static final Parameter<Double> DEPTH = Parameter.depth(4, 8, 1000);

    public static final Parameter<Double> ANGLE =
            Parameter.angle("angle", 90, 0, 180, "The turn of a symbol that has no argument");
    public static final Parameter<Double> SEED = Parameter.seed();
    public static final Parameter<Vector3> TROPISM =
            Parameter.of("tropism", new VectorType(), new Vector3(0, -1, 0), "The direction toward which stems bend");
    public static final Parameter<Double> ELASTICITY = Parameter.of(
            "elasticity", NumberType.real(-10, 10).slider(-0.5, 0.5), 0.0, "How far stems give way to the tropism");
    public static final Parameter<Double> TAPER =
            Parameter.real("style.taper", 0.7, 0.1, 1, "What ! with no argument multiplies the width by");
    public static final Parameter<Double> THICKNESS = Parameter.of(
                    "style.thickness",
                    NumberType.real(1e-6, 1e6).slider(0.1, 10).scaled(Scale.GEOMETRIC),
                    1.0,
                    "Draws every stem so many times as thick")
            .in("×");
    public static final Parameter<Double> SHADOW =
            Parameter.real("style.shadow", 0.5, 0, 0.7, "How dark the shadow on the ground is");

    private PlantKeys() {}

    private static Parameter<List<String>> lines(String key, List<String> fallback, String help) {
        return Parameter.of(key, new Types.Lines(false), fallback, help);
    }
}
