package fernery.library;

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
        TomlDocument.requireKnown(table.keySet(), List.of("first", "color-roles", "labels"), InspectorLayout.SECTION);
        Map<String, String> labels = new HashMap<>();
        AnimationReader.flat(table.getOrDefault("labels", Map.of()), PATH + "labels")
                .forEach((key, label) -> labels.put(key, words(label, "labels")));
        return new InspectorLayout(
                list(table, "first").stream()
                        .map(key -> Parameter.folded(Parameter.qualified(key)))
                        .toList(),
                labels,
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

    static Map<String, Object> write(InspectorLayout layout) {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("first", layout.first());
        table.put("color-roles", layout.colorRoles());
        table.put("labels", layout.labels());
        table.values().removeIf(value -> value.equals(List.of()) || value.equals(Map.of()));
        return table;
    }
}
