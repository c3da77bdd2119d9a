package fernery.library;

import fernery.model.Animation;
import fernery.model.InspectorLayout;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Timing;
import fernery.model.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes a preset as TOML that {@link PresetReader} reads back to an equal one. */
public final class PresetWriter {
    private PresetWriter() {}

    public static String toml(Preset preset) {
        return TomlWriter.of(document(preset));
    }

    static Map<String, Object> document(Preset preset) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", TomlDocument.FORMAT);
        document.put("name", preset.name());
        document.put("family", preset.family().id());
        document.put("about", preset.metadata().about());
        document.put("credit", preset.metadata().credit());
        document.put("tags", preset.metadata().tags());
        document.values().removeIf(value -> value.equals("") || value.equals(List.of()));
        Map<String, Object> given = given(preset, preset.settings());
        List<String> sections = Stream.concat(
                        PresetReader.SECTIONS.stream(),
                        preset.parameters().stream().map(Parameter::section))
                .distinct()
                .toList();
        for (String section : sections) {
            Map<String, Object> table = new LinkedHashMap<>();
            given.forEach((key, value) -> {
                if (key.startsWith(section + ".")) {
                    table.put(key.substring(section.length() + 1), value);
                }
            });
            document.put(section, table);
        }
        document.put(InspectorLayout.SECTION, LayoutTable.write(preset.layout()));
        Map<String, Object> animations = new LinkedHashMap<>();
        preset.declared().forEach(animation -> animations.put(animation.name(), animation(preset, animation)));
        document.put("animation", animations);
        return document;
    }

    /** Returns a preset as a table for another file, which has the format's number itself. */
    static Map<String, Object> table(Preset preset) {
        Map<String, Object> table = document(preset);
        table.remove("format");
        table.values().removeIf(Map.of()::equals);
        return table;
    }

    private static Map<String, Object> given(Preset preset, Settings settings) {
        Map<String, Object> given = new LinkedHashMap<>();
        for (Parameter<?> parameter : preset.parameters()) {
            if (settings.has(parameter)) {
                Object plain = settings.plain(parameter);
                given.put(parameter.key(), plain instanceof Preset inner ? table(inner) : plain);
            }
        }
        return given;
    }

    private static Map<String, Object> animation(Preset preset, Animation animation) {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("seconds", animation.timing().seconds());
        table.put("hold", animation.timing().hold());
        table.put("repeat", animation.timing().repeat().name().toLowerCase(Locale.ROOT));
        table.put("easing", animation.timing().easing().name().toLowerCase(Locale.ROOT));
        if (animation.timing().begin() != Timing.Begin.START) {
            table.put("begin", animation.timing().begin().name().toLowerCase(Locale.ROOT));
        }
        animation.timing().pace().ifPresent(pace -> table.put("pace", keyframes(pace.curve())));
        table.put("set", given(preset, animation.constants()));
        Map<String, Object> tracks = new LinkedHashMap<>();
        animation.tracks().forEach(track -> tracks.put(track.parameter().key(), keyframes(track)));
        table.put("tracks", tracks);
        table.values().removeIf(Map.of()::equals);
        return table;
    }

    private static <T> List<Object> keyframes(Track<T> track) {

        boolean even =
                Track.through(track.parameter(), track.values()).keyframes().equals(track.keyframes());
        List<Object> plain = new ArrayList<>();
        for (Track.Keyframe<T> keyframe : track.keyframes()) {
            Object value = track.parameter().type().write(keyframe.value());
            plain.add(even ? value : new TreeMap<>(Map.of("at", keyframe.at(), "value", value)));
        }
        return plain;
    }
}
