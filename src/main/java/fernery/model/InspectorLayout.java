package fernery.model;

import fernery.text.Spelling;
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
 * @param colorRoles the part of the figure that each of the palette's colours paints; if empty, the family names them
 */
public record InspectorLayout(List<String> first, Map<String, String> labels, List<String> colorRoles) {
    public static final String SECTION = "inspector";
    public static final InspectorLayout AUTOMATIC = new InspectorLayout(List.of(), Map.of(), List.of());

    public InspectorLayout {
        first = List.copyOf(first);
        labels = Collections.unmodifiableMap(new TreeMap<>(labels));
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

    /** Returns a notice for each key that is named here and is not among {@code known}. */
    List<Notice> notices(List<Parameter<?>> known) {
        List<String> keys = known.stream().map(Parameter::key).toList();
        return Stream.concat(first.stream(), labels.keySet().stream())
                .distinct()
                .filter(key -> !keys.contains(key))
                .map(key -> new Notice(
                        SECTION, "this preset has no key " + Spelling.quote(key) + Spelling.suggestion(key, keys)))
                .toList();
    }
}
