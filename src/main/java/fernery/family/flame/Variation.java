package fernery.family.flame;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A way to bend the plane.
 *
 * @param name as in a preset; a {@code .flame} file has underscores for its hyphens
 */
public record Variation(String name, List<Setting> settings, Formula formula) {
    /**
     * One of its numbers.
     *
     * @param usual a value that shows what it does, and the default in a preset
     * @param unwritten the value where a {@code .flame} file gives none
     */
    public record Setting(String name, double usual, double unwritten) {}

    /** Gives the input's image, by one call of a method such as {@link VariationInput#to}. */
    interface Formula {
        void apply(VariationInput p);
    }

    private static final Map<String, Variation> ALL = Stream.of(
                    ClassicVariations.ALL, LaterVariations.ALL, PluginVariations.ALL)
            .flatMap(List::stream)
            .collect(
                    Collectors.toMap(Variation::name, variation -> variation, (one, other) -> one, LinkedHashMap::new));

    /** The one that moves the point before the others see it. */
    static final String PRE_BLUR = "pre-blur";

    public static List<Variation> all() {
        return List.copyOf(ALL.values());
    }

    public static Optional<Variation> find(String name) {
        return Optional.ofNullable(ALL.get(name.toLowerCase(Locale.ROOT).replace('_', '-')));
    }

    static Variation named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(Spelling.quote(name) + " is not a variation"
                        + Spelling.suggestion(name, List.copyOf(ALL.keySet()))));
    }

    /** By name: a record's own methods take tens of milliseconds to link. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Variation variation && name.equals(variation.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** The name of a setting's key, such as {@code julian-power}. */
    public String keyOf(Setting setting) {
        return name + "-" + setting.name();
    }
}
