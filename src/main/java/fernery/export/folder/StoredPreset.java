package fernery.export.folder;

import fernery.family.complex.ComplexPlane;
import fernery.library.Format1;
import fernery.library.TomlDocument;
import fernery.model.InspectorLayout;
import fernery.text.Decimal;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the preset text stored in a manifest or a frame with the text that this release would store. */
final class StoredPreset {
    /** Keys that affect no pixel: the format version, and descriptive text that may be corrected between releases. */
    private static final List<String> IGNORED = List.of("format", "about", "credit", "tags", InspectorLayout.SECTION);

    private StoredPreset() {}

    /**
     * Returns whether two preset texts agree in everything that affects the pictures. Only the named animation is
     * compared, or none if {@code animation} is empty.
     */
    static boolean matches(String stored, String current, Optional<String> animation) {
        return stored.equals(current)
                || InputException.attempt(() -> comparableKeys(migrated(stored), animation)
                                .equals(comparableKeys(root(current), animation)))
                        .orElse(false);
    }

    /**
     * Returns whether release 1 would have written {@code stored} for the input that gives {@code current} in this
     * release. Release 1 differs in three ways: it reads some text as a different figure, it keeps a preset's own
     * anchor when a centre and a zoom are given, and it rounds long numbers to doubles.
     */
    static boolean matchesRelease1Input(String stored, String current, String animation) {
        return InputException.attempt(() -> {
                    Map<String, Object> before = comparableKeys(root(stored), Optional.of(animation));
                    Map<String, Object> now =
                            comparableKeys(TomlDocument.table(inDoubles(root(current)), ""), Optional.of(animation));
                    section(now, "figure").remove(ComplexPlane.PRECISION.name());
                    Map<String, Object> view = section(now, "view");
                    if (view.containsKey("center") && view.containsKey("zoom") && !view.containsKey("anchor")) {
                        section(before, "view").remove("anchor");
                    }
                    section(section(section(now, "animation"), animation), "set")
                            .remove("view.zoom-about");
                    section(section(section(before, "animation"), animation), "set");
                    return new TomlDocument("", stored).isFormat1() && before.equals(now);
                })
                .orElse(false);
    }

    /** Rounds every high-precision number in a TOML value to a double, as release 1 does. */
    private static Object inDoubles(Object value) {
        if (value instanceof Map<?, ?>) {
            Map<String, Object> table = TomlDocument.table(value, "");
            table.replaceAll((key, item) -> inDoubles(item));
            return table;
        } else if (value instanceof List<?> list) {
            return list.stream().map(StoredPreset::inDoubles).toList();
        }
        return Decimal.parse(value.toString())
                .filter(number ->
                        value instanceof String && !number.isDouble() && Double.isFinite(number.doubleValue()))
                .map(number ->
                        root("value = " + Numbers.exact(number.doubleValue())).get("value"))
                .orElse(value);
    }

    private static Map<String, Object> root(String toml) {
        return new TomlDocument("", toml).root();
    }

    private static Map<String, Object> migrated(String toml) {
        TomlDocument document = new TomlDocument("", toml);
        return document.isFormat1() ? Format1.migrate(document.root(), notice -> {}) : document.root();
    }

    /** Returns a nested table, creating it if it is absent. Changes to the result are seen in the parent table. */
    private static Map<String, Object> section(Map<String, Object> table, String key) {
        Map<String, Object> section = TomlDocument.table(table.getOrDefault(key, Map.of()), key);
        table.put(key, section);
        return section;
    }

    /** Returns a copy of a preset document without the keys that are ignored in comparisons. */
    private static Map<String, Object> comparableKeys(Map<String, Object> root, Optional<String> animation) {
        Map<String, Object> document = new HashMap<>(root);
        document.keySet().removeAll(IGNORED);
        section(document, "animation").keySet().retainAll(animation.stream().toList());
        if (animation.isEmpty()) {
            // Ignore the precision in a single frame. Migration from format 1 sets it on a recording as a whole, but
            // only on the most deeply zoomed of its frames.
            section(document, "figure").remove(ComplexPlane.PRECISION.name());
        }
        Map<String, Object> view = section(document, "view");
        if (view.getOrDefault("zoom", 1L).equals(1L)) {
            view.remove("zoom-about");
        }
        return document;
    }
}
