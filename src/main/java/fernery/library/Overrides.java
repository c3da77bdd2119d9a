package fernery.library;

import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Type;
import fernery.model.Types;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Applies {@code KEY=VALUE} assignments to a preset, as if its file had been edited. */
public final class Overrides {
    private static final List<String> METADATA = List.of("name", "about", "credit", "tags");

    private Overrides() {}

    /**
     * They are checked together, so that their order does not matter. An animation that they assign to must be valid;
     * any other that is not is left out, as it is from a file.
     */
    public static ReadResult apply(Entry entry, List<String> assignments, SearchPath searchPath) {
        Preset preset = entry.source().map(source -> source.read().written).orElse(entry.preset());
        Map<String, Object> document = PresetWriter.document(preset);
        try {
            for (String assignment : assignments) {
                String key = key(assignment);
                String text = assignment.substring(assignment.indexOf('=') + 1).strip();
                if (METADATA.contains(key) || key.startsWith("animation.")) {
                    document = put(document, List.of(key.split("\\.", 4)), value(text, false));
                } else {
                    Parameter<?> parameter = preset.parameter(key);
                    document = put(
                            document, List.of(parameter.section(), parameter.name()), value(text, parameter.type()));
                }
            }
            Preset changed = new PresetReader(searchPath).read(document, preset.family(), preset.name());
            ReadResult result = new ReadResult(changed, (fault, key) -> fault.at(entry.id()));
            result.faults().forEach((name, fault) -> {
                String path = "animation." + name;
                if (assignments.stream().anyMatch(assignment -> (key(assignment) + ".").startsWith(path + "."))) {
                    throw fault.at(path);
                }
            });
            return result;
        } catch (InputException e) {
            throw e.at("--set");
        }
    }

    /** The key of an assignment, in lower case. */
    public static String key(String assignment) {
        if (assignment.indexOf('=') < 1) {
            throw new InputException(Spelling.quote(assignment) + " should read KEY=VALUE, such as depth=5");
        }
        return assignment.substring(0, assignment.indexOf('=')).strip().toLowerCase(Locale.ROOT);
    }

    /** Shells eat quotes, so a list may be written without them, and a pair without its brackets. */
    private static Object value(String text, Type<?> type) {
        boolean listed = type instanceof Types.Pair
                || (type instanceof Types.Lines lines && lines.grid())
                || (type instanceof Types.Swatches && text.contains(","));
        if (listed && !text.contains("\"") && !text.contains("'")) {
            return List.of(text.replaceAll("^\\[|]$", "").strip().split("\\s*,\\s*", -1));
        }
        return value(text, type instanceof Types.Text);
    }

    private static Object value(String text, boolean verbatim) {
        if (!text.matches(verbatim ? "\"[^\"]*\"" : "(?s)[\\[{\"'].*")) {
            return text;
        }
        return Objects.requireNonNull(
                new TomlDocument(Spelling.quote(text), "value = " + text).root().get("value"));
    }

    private static Map<String, Object> put(Map<String, Object> table, List<String> path, Object value) {
        String key = path.get(0);
        table.put(
                key,
                path.size() == 1
                        ? value
                        : put(
                                TomlDocument.table(table.getOrDefault(key, Map.of()), key),
                                path.subList(1, path.size()),
                                value));
        return table;
    }
}
