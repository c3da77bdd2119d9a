package fernery.gallery.inspector;

import fernery.model.Parameter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the inspector puts each field: among the few at its top, or in one of the folded sections below them.
 *
 * @param first the fields at the top, in order
 */
public record Arrangement(List<ParameterModel<?>> first, List<Section> sections) {
    /** The sections that are listed last, in this order, after the figure's section and any that the preset adds. */
    private static final List<String> LAST_SECTIONS = List.of("style", "wind", "view");

    /** The fields of one of a preset's tables, such as {@code figure}, that are not at the top. */
    public record Section(String name, List<ParameterModel<?>> fields) {}

    /** The keys of {@code definition} come first, since typing in them may add or remove essentials. */
    static Arrangement of(List<ParameterModel<?>> all, List<Parameter<?>> definition, List<Parameter<?>> essentials) {
        List<ParameterModel<?>> first = Stream.concat(definition.stream(), essentials.stream())
                .<ParameterModel<?>>flatMap(key -> all.stream().filter(model -> model.parameter.hasKeyOf(key)))
                .distinct()
                .toList();
        Map<String, List<ParameterModel<?>>> rest = all.stream()
                .filter(model -> !first.contains(model))
                .collect(Collectors.groupingBy(
                        model -> model.parameter.section(), LinkedHashMap::new, Collectors.toList()));
        return new Arrangement(
                first,
                rest.keySet().stream()
                        .sorted(Comparator.comparingInt(LAST_SECTIONS::indexOf))
                        .map(name -> new Section(name, rest.getOrDefault(name, List.of())))
                        .toList());
    }
}
