package fernery.model;

import fernery.text.Spelling;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A preset's {@code [inspector]} table, which says how the window presents its keys. It affects no pixel. It may name a
 * key that the preset lacks, since a constant keeps its label while the user retypes the line that defines it.
 *
 * @param first the full keys to show at the top, in order; if empty, the family chooses them
 * @param labels the label for each full key that has one of its own
 * @param sliders the range of the slider for each full key that has one of its own
 * @param colorRoles the part of the figure that each of the palette's colours paints; if empty, the family names them
 */
public record InspectorLayout(
        List<String> first, Map<String, String> labels, Map<String, Range> sliders, List<String> colorRoles) {
    public static final String SECTION = "inspector";
    public static final InspectorLayout AUTOMATIC = new InspectorLayout(List.of(), Map.of(), Map.of(), List.of());

    /** The ends of a slider. */
    public record Range(double low, double high) {}

    public InspectorLayout {
        first = List.copyOf(first);
        labels = Collections.unmodifiableMap(new TreeMap<>(labels));
        sliders = Collections.unmodifiableMap(new TreeMap<>(sliders));
        colorRoles = List.copyOf(colorRoles);
    }

    /** Returns the parameters that a preset shows at the top of the inspector, besides its colours. */
    public static List<Parameter<?>> essentials(Preset preset) {
        List<String> keys = preset.layout().first.isEmpty()
                ? preset.family().essentials(preset.settings()).stream()
                        .map(Parameter::key)
                        .toList()
                : preset.layout().first;
        return keys.stream()
                .distinct()
                .<Parameter<?>>flatMap(key ->
                        preset.parameters().stream().filter(own -> own.key().equals(key)))
                .toList();
    }

    /** Returns a number's type with the slider that is given here for its key, as far as the type's limits allow. */
    public NumberType slider(String key, NumberType type) {
        Range range = sliders.getOrDefault(key, new Range(type.low(), type.high()));
        double low = Math.max(type.min(), range.low);
        double high = Math.min(type.max(), range.high);
        return low < high ? type.slider(low, high) : type;
    }

    /** Returns a notice for each key that is named here and is not among {@code known}, or cannot have its slider. */
    List<Notice> notices(List<Parameter<?>> known) {
        List<String> keys = known.stream().map(Parameter::key).toList();
        Stream<Notice> unfit = known.stream()
                .filter(key -> !fitsSlider(key))
                .map(key -> new Notice(
                        SECTION + ".sliders",
                        "the slider does not fit " + key.key() + ", which is "
                                + key.type().describe()));
        return Stream.of(
                        unknown("first", first, keys),
                        unknown("labels", labels.keySet(), keys),
                        unknown("sliders", sliders.keySet(), keys),
                        unfit)
                .flatMap(notices -> notices)
                .toList();
    }

    private boolean fitsSlider(Parameter<?> key) {
        Range range = sliders.get(key.key());
        return range == null
                || (key.type() instanceof NumberType type && range.low >= type.min() && range.high <= type.max());
    }

    private static Stream<Notice> unknown(String list, Collection<String> named, List<String> keys) {
        return named.stream()
                .distinct()
                .filter(key -> !keys.contains(key))
                .map(key -> new Notice(
                        SECTION + "." + list,
                        "this preset has no key " + Spelling.quote(key) + Spelling.suggestion(key, keys)));
    }
}
