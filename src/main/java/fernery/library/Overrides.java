package fernery.library;

import fernery.family.lsystem.LSystem;
import fernery.model.ExactPointType;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Type;
import fernery.model.Types;
import fernery.model.ViewKeys;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Applies {@code KEY=VALUE} assignments to a preset, as if its file had been edited. */
public final class Overrides {
    private static final List<String> METADATA = List.of("name", "about", "credit", "tags");

    /** A value as it was typed on the command line, which is parsed once its key's type is known. */
    private record Typed(String text) {}

    private Overrides() {}

    /**
     * Applies the assignments to an entry's preset. They are validated together, so their order does not matter. An
     * invalid animation is an error if an assignment names it; otherwise it is left out, as when reading a file.
     */
    public static ReadResult apply(Entry entry, List<String> assignments, SearchPath searchPath) {
        try {
            Map<String, Object> values = new LinkedHashMap<>();
            assignments.forEach(assignment -> values.put(key(assignment), new Typed(text(assignment))));
            return apply(entry, values, searchPath);
        } catch (InputException e) {
            throw e.at("--set");
        }
    }

    /** Applies plain (TOML) values, which are keyed as assignments are. */
    static ReadResult apply(Entry entry, Map<String, Object> values, SearchPath searchPath) {
        Optional<ReadResult> read = entry.source().map(Entry.Source::read);
        Preset preset = read.map(own -> own.unfiltered).orElse(entry.preset());
        List<String> keys = values.keySet().stream().map(Parameter::qualified).toList();
        Preset keyed = withFamilyKeys(preset, values);
        Settings start = preset.settings().copying(preset.outdatedBy(keyed.settings()), Settings.NONE);
        Map<String, Object> document = PresetWriter.document(preset.with(beforeSetting(entry, start, keys)));
        // Drop empty sections, since the changed preset may not recognise them.
        document.values().removeIf(Map.of()::equals);
        values.forEach((key, value) -> {
            if (METADATA.contains(key) || key.startsWith("animation.")) {
                put(
                        document,
                        List.of(key.split("\\.", 4)),
                        value instanceof Typed typed ? value(typed.text(), false) : value);
            } else {
                Parameter<?> parameter = keyed.parameter(key);
                put(document, List.of(parameter.section(), parameter.name()), plain(value, parameter));
            }
        });
        Preset changed = new PresetReader(searchPath).read(document, preset.family(), preset.name());
        List<Notice> remarks = read.stream()
                .flatMap(own -> own.remarks.stream())
                .filter(remark -> !keys.contains(remark.key()))
                .toList();
        ReadResult result = new ReadResult(changed, key -> entry.id(), false, remarks);
        result.faults().forEach((name, fault) -> {
            String path = "animation." + name;
            if (values.keySet().stream().anyMatch(key -> (key + ".").startsWith(path + "."))) {
                throw fault.at(path);
            }
        });
        return result;
    }

    private static Object plain(Object value, Parameter<?> parameter) {
        return value instanceof Typed typed ? value(typed.text(), parameter.type()) : value;
    }

    /**
     * Returns the preset with only the individually valid assignments to its family's keys applied. Those keys
     * determine which extra keys the preset has.
     */
    private static Preset withFamilyKeys(Preset preset, Map<String, Object> values) {
        Preset keyed = preset;
        for (Map.Entry<String, Object> value : values.entrySet()) {
            Preset before = keyed;
            keyed = InputException.attempt(() ->
                            Parameter.named(value.getKey(), before.family().parameters()))
                    .flatMap(parameter -> InputException.attempt(
                            () -> before.with(parameter.key(), plain(value.getValue(), parameter))))
                    .orElse(before);
        }
        return keyed;
    }

    /** Returns the text after an assignment's equals sign. */
    public static String text(String assignment) {
        return assignment.substring(assignment.indexOf('=') + 1).strip();
    }

    /**
     * Adjusts the settings before {@code keys} are assigned. New L-system rules are parsed in the standard dialect,
     * even if the rules they replace were migrated from format 1, and the view is prepared for a new centre or zoom.
     */
    private static Settings beforeSetting(Entry entry, Settings settings, List<String> keys) {
        boolean migrated =
                entry.source().filter(source -> source.read().migrated).isPresent();
        boolean reread = migrated
                && keys.contains(LSystem.RULES.key())
                && settings.get(LSystem.DIALECT).equals("literal");
        return ViewKeys.beforeSetting(
                reread ? settings.without(LSystem.DIALECT) : settings,
                keys,
                migrated || entry.origin() == Entry.Origin.BUNDLED);
    }

    /** Returns the key of an assignment, with its letter case normalised by {@link Parameter#folded}. */
    public static String key(String assignment) {
        if (assignment.indexOf('=') < 1) {
            throw new InputException(Spelling.quote(assignment) + " should read KEY=VALUE, such as depth=5");
        }
        return Parameter.folded(assignment.substring(0, assignment.indexOf('=')).strip());
    }

    /**
     * Parses the value of an assignment. Since shells strip quotes, a list's items may be unquoted and its brackets
     * left off.
     */
    private static Object value(String text, Type<?> type) {
        boolean listed = type instanceof Types.Pair
                || (type instanceof ExactPointType && text.contains(","))
                || (type instanceof Types.Lines lines && lines.grid())
                || (type instanceof Types.Swatches && text.contains(","));
        if (listed && !text.contains("\"") && !text.contains("'")) {
            return List.of(text.replaceAll("^[\\[(]|[\\])]$", "").strip().split("\\s*,\\s*", -1));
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
