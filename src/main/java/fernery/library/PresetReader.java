package fernery.library;

import fernery.family.Families;
import fernery.model.Family;
import fernery.model.Metadata;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Type;
import fernery.model.Types;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Map;

/** Reads presets from TOML. Whatever it returns is valid; whatever it refuses is named by file, line and key. */
public final class PresetReader {
    static final List<String> SECTIONS = List.of("figure", "style", "view", "wind");

    private static final List<String> KEYS = List.of(
            "format", "name", "family", "about", "credit", "tags", "figure", "style", "view", "wind", "animation");

    private final SearchPath searchPath;

    /** The resources are where personal palettes and saved dots are looked for. */
    public PresetReader(SearchPath searchPath) {
        this.searchPath = searchPath;
    }

    /** Reads a text. The source is what errors call it, and the name is for a preset that has none. */
    public Preset read(String source, String name, String text) {
        TomlDocument document = new TomlDocument(source, text);
        document.requireKnownFormat();
        try {
            return read(document.root(), name);
        } catch (InputException e) {
            throw document.located(e, e.key().orElse(""));
        }
    }

    Preset read(Map<String, Object> document, String name) {
        Family family = family(document);
        Settings settings = Settings.NONE;
        for (String section : SECTIONS) {
            Map<String, Object> table = TomlDocument.table(document.getOrDefault(section, Map.of()), section);
            for (Map.Entry<String, Object> entry : table.entrySet()) {
                settings = set(settings, family.parameter(section + "." + entry.getKey()), entry.getValue());
            }
        }
        Metadata metadata = new Metadata(
                field(document, "name", new Types.Text(false), name),
                field(document, "about", new Types.Text(false), ""),
                field(document, "credit", new Types.Text(false), ""),
                field(document, "tags", new Types.Lines(false), List.of()));
        Preset preset = new Preset(metadata, family, settings, List.of()).checked();
        AnimationReader animations = new AnimationReader(preset, this);
        for (Map.Entry<String, Object> entry : TomlDocument.table(
                        document.getOrDefault("animation", Map.of()), "animation")
                .entrySet()) {
            preset = preset.with(animations.read(entry.getKey(), entry.getValue()));
        }
        return preset;
    }

    Settings set(Settings settings, Parameter<?> parameter, Object plain) {
        return settings.withPlain(parameter, parameter.about(() -> searchPath.resolve(parameter.type(), plain)));
    }

    private static Family family(Map<String, Object> document) {
        if (!document.containsKey("family")) {
            TomlDocument.requireKnown(document.keySet(), KEYS, "");
            throw new InputException("a preset needs a family, such as family = \"l-system\"");
        }
        Family family;
        try {
            family = Families.named(field(document, "family", new Types.Text(false), ""));
        } catch (InputException e) {
            throw new InputException("family", e.getMessage());
        }
        for (Parameter<?> parameter : family.allParameters()) {
            if (document.containsKey(parameter.name())) {
                throw new InputException(
                        parameter.name(),
                        Spelling.quote(parameter.name()) + " belongs under [" + parameter.section() + "]");
            }
        }
        TomlDocument.requireKnown(document.keySet(), KEYS, "");
        return family;
    }

    /** The value of a key that is not a parameter. An error names the whole key, and only its last part is looked up. */
    static <T> T field(Map<String, Object> table, String key, Type<T> type, T fallback) {
        Object plain = table.get(key.substring(key.lastIndexOf('.') + 1));
        try {
            return plain == null ? fallback : type.read(plain);
        } catch (InputException e) {
            throw new InputException(key, key + " " + e.getMessage());
        }
    }
}
