package fernery.family.flame;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A variation: one of the functions of the plane, mostly non-linear, that a flame's map applies after its affine part.
 *
 * @param name the name used in presets; a {@code .flame} file has underscores in place of its hyphens
 */
public record Variation(String name, Stage stage, List<Setting> settings, Formula formula) {
    /** Where in a map a variation is applied, and what is done with its result. */
    public enum Stage {
        /** Its result is added to the point, before the sum. */
        PRE_ADD("pre-add-"),
        /** Its result replaces the point, before the sum. */
        PRE("pre-"),
        /** Its result is added to the sum of the other variations. */
        POST_ADD("post-add-"),
        /** Its result replaces the sum of the other variations. */
        POST("post-"),
        /** It is a term of the sum, as most variations are. */
        SUM("");

        /** The start of a name that applies any variation at this stage. */
        public final String prefix;

        Stage(String prefix) {
            this.prefix = prefix;
        }

        /** Returns −1 before the sum, 0 for a term of it and 1 after it. JWildfire calls this the priority. */
        public int priority() {
            return this == SUM ? 0 : this == PRE || this == PRE_ADD ? -1 : 1;
        }

        public boolean replaces() {
            return this == PRE || this == POST;
        }
    }

    /**
     * A numeric parameter of a variation.
     *
     * @param presetDefault the default in a preset, chosen to show the variation's effect
     * @param flameFileDefault the value assumed when a {@code .flame} file omits the parameter
     */
    public record Setting(String name, double presetDefault, double flameFileDefault) {}

    /**
     * The function of a variation, which reports its result by exactly one call to an output method such as
     * {@link VariationInput#to}.
     */
    interface Formula {
        void apply(VariationInput p);
    }

    private static final List<Variation> OF_FLAM3 = Stream.of(
                    ClassicVariations.ALL,
                    LaterVariations.ALL,
                    PluginVariations.ALL,
                    RadialVariations.ALL,
                    GridVariations.ALL,
                    ComplexVariations.ALL)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Variation> ALL = Stream.of(
                    OF_FLAM3, ApophysisVariations.ALL, ApophysisVariations.STEPS)
            .flatMap(List::stream)
            .collect(
                    Collectors.toMap(Variation::name, variation -> variation, (one, other) -> one, LinkedHashMap::new));

    /** Matches the number that lets a map use a variation again, as in {@code julian-2}. */
    private static final Pattern REPEAT = Pattern.compile("-[2-9]$");

    /** Returns the variations that have a formula of their own. {@link #find} derives more from them. */
    public static List<Variation> all() {
        return List.copyOf(ALL.values());
    }

    /**
     * Finds a variation by name, ignoring case and treating underscores as hyphens. The name may begin with a
     * {@link Stage#prefix}, and end in a number from 2 to 9.
     */
    public static Optional<Variation> find(String written) {
        String name = written.toLowerCase(Locale.ROOT).replace('_', '-');
        String once = REPEAT.matcher(name).replaceFirst("");
        Variation listed = ALL.get(once);
        if (listed != null) {
            return Optional.of(new Variation(name, listed.stage, listed.settings, listed.formula));
        }
        return Stream.of(Stage.values())
                .filter(stage -> once.startsWith(stage.prefix))
                .flatMap(stage -> Stream.ofNullable(ALL.get(once.substring(stage.prefix.length())))
                        .filter(plain -> plain.stage == Stage.SUM)
                        .map(plain -> new Variation(name, stage, plain.settings, plain.formula)))
                .findFirst();
    }

    /** Returns the name without a stage's prefix or a repeat's number: {@code crop} for {@code post-crop-2}. */
    public String plainName() {
        return REPEAT.matcher(name).replaceFirst("").replaceFirst("^(?:pre|post)-(?:add-)?", "");
    }

    public boolean isInFlam3() {
        return OF_FLAM3.contains(this);
    }

    static Variation named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(Spelling.quote(name) + " is not a variation"
                        + Spelling.suggestion(name, List.copyOf(ALL.keySet()))));
    }

    /** Compares by name only, because a record's generated methods take tens of milliseconds to link on first use. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Variation variation && name.equals(variation.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** Returns the preset key for one of this variation's settings, such as {@code julian-power}. */
    public String keyOf(Setting setting) {
        return name + "-" + setting.name();
    }
}
