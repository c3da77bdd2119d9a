package fernery.library;

import fernery.geometry.Point;
import fernery.model.InspectorLayout;
import fernery.model.Parameter;
import fernery.model.Types;
import fernery.text.InputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes a preset's {@code [inspector]} table. */
final class LayoutTable {
    private static final String PATH = InspectorLayout.SECTION + ".";

    private LayoutTable() {}

    static InspectorLayout read(Object plain) {
        Map<String, Object> table = TomlDocument.table(plain, InspectorLayout.SECTION);
        TomlDocument.requireKnown(
                table.keySet(), List.of("first", "color-roles", "labels", "sliders"), InspectorLayout.SECTION);
        Map<String, String> labels = new HashMap<>();
        AnimationReader.flat(table.getOrDefault("labels", Map.of()), PATH + "labels")
                .forEach((key, label) -> labels.put(key, words(label, "labels")));
        Map<String, InspectorLayout.Range> sliders = new HashMap<>();
        AnimationReader.flat(table.getOrDefault("sliders", Map.of()), PATH + "sliders")
                .forEach((key, ends) -> sliders.put(key, range(ends, key)));
        return new InspectorLayout(
                list(table, "first").stream()
                        .map(key -> Parameter.folded(Parameter.qualified(key)))
                        .toList(),
                labels,
                sliders,
                list(table, "color-roles"));
    }

    private static List<String> list(Map<String, Object> table, String key) {
        return PresetReader.field(table, PATH + key, new Types.Lines(false), List.of()).stream()
                .map(item -> words(item, key))
                .toList();
    }

    private static String words(Object plain, String key) {
        if (plain instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        throw new InputException(PATH + key, PATH + key + " must hold words in quotes, and no empty ones");
    }

    private static InspectorLayout.Range range(Object plain, String key) {
        return InputException.attempt(() -> new Types.Pair().read(plain))
                .filter(ends -> ends.x() < ends.y())
                .map(ends -> new InspectorLayout.Range(ends.x(), ends.y()))
                .orElseThrow(() -> new InputException(
                        PATH + "sliders", PATH + "sliders: " + key + " must be two rising numbers, such as [0, 10]"));
    }

    static Map<String, Object> write(InspectorLayout layout) {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("first", layout.first());
        table.put("color-roles", layout.colorRoles());
        table.put("labels", layout.labels());
        Map<String, Object> sliders = new LinkedHashMap<>();
        layout.sliders()
                .forEach((key, range) ->
                        sliders.put(key, new Types.Pair().write(new Point(range.low(), range.high()))));
        table.put("sliders", sliders);
        table.values().removeIf(value -> value.equals(List.of()) || value.equals(Map.of()));
        return table;
    }
}
