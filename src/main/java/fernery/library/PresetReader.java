package fernery.library;

import fernery.family.Families;
import fernery.model.Family;
import fernery.model.InspectorLayout;
import fernery.model.Metadata;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.PresetType;
import fernery.model.Settings;
import fernery.model.Type;
import fernery.model.Types;
import fernery.morph.TransitionFamily;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads presets from TOML and validates them, including their animations. Errors name the file, line and key. */
public final class PresetReader {

    static final List<String> SECTIONS = List.of("figure", "style", "view", "wind");

    private static final List<String> KEYS =
            List.of("format", "name", "family", "about", "credit", "tags", InspectorLayout.SECTION, "animation");

    private final SearchPath searchPath;

    /** Creates a reader that looks for personal palettes and {@code .dots} files on {@code searchPath}. */
    public PresetReader(SearchPath searchPath) {
        this.searchPath = searchPath;
    }

    /**
     * Parses and validates a preset, migrating it if it is in format 1.
     *
     * @param source the source to name in messages, usually a file path
     * @param name the preset's name, if the text gives none
     */
    public ReadResult read(String source, String name, String text) {
        TomlDocument document = new TomlDocument(source, text);
        document.requireKnownFormat();
        try {
            return document.isFormat1()
                    ? migrated(document, name, new ArrayList<>())
                    : new ReadResult(
                            read(document.root(), family(document.root()), name), document::place, false, List.of());
        } catch (InputException e) {
            String key = e.key().orElse("");
            // A file with no format key may have been written for release 1, so retry it as format 1.
            List<Notice> why = new ArrayList<>(List.of(
                    new Notice(key, e.getMessage().replaceFirst("^" + Pattern.quote(key) + ":? ", ""))));
            return Optional.of(document)
                    .filter(unnumbered -> !unnumbered.root().containsKey("format"))
                    .flatMap(unnumbered -> InputException.attempt(() -> migrated(unnumbered, name, why)))
                    .orElseThrow(() -> document.located(e, key));
        }
    }

    private ReadResult migrated(TomlDocument document, String name, List<Notice> notices) {
        Map<String, Object> root = Format1.migrate(document.root(), notices::add);
        return new ReadResult(read(root, family(root), name), document::place, true, notices);
    }

    Preset read(Map<String, Object> document, Family family, String name) {
        Preset preset = new Preset(metadata(document, name), family, settings(document, family), List.of())
                .checked()
                .with(LayoutTable.read(document.getOrDefault(InspectorLayout.SECTION, Map.of())));
        AnimationReader animations = new AnimationReader(preset, this);
        for (Map.Entry<String, Object> entry : TomlDocument.table(
                        document.getOrDefault("animation", Map.of()), "animation")
                .entrySet()) {
            preset = preset.with(animations.read(entry.getKey(), entry.getValue()));
        }
        return preset;
    }

    static Metadata metadata(Map<String, Object> document, String name) {
        return new Metadata(
                field(document, "name", new Types.Text(false), name),
                field(document, "about", new Types.Text(false), ""),
                field(document, "credit", new Types.Text(false), ""),
                field(document, "tags", new Types.Lines(false), List.of()));
    }

    /**
     * Reads the settings in two passes. The family's keys come first, since they determine which extra sections and
     * keys the preset has.
     */
    private Settings settings(Map<String, Object> document, Family family) {
        Settings settings = sections(document, SECTIONS, family.allParameters(), Settings.NONE);
        List<Parameter<?>> added = family.presetParameters(settings);
        List<String> ownSections =
                added.stream().map(Parameter::section).distinct().toList();
        List<String> known =
                Stream.of(KEYS, SECTIONS, ownSections).flatMap(List::stream).toList();
        if (added.isEmpty() && !known.containsAll(document.keySet())) {
            // A section may be unknown only because the keys that declare it are invalid, so report those first.
            Preset.of("", family, settings).checked();
        }
        TomlDocument.requireKnown(document.keySet(), known, "");
        return sections(document, ownSections, added, settings);
    }

    private Settings sections(
            Map<String, Object> document, List<String> sections, List<Parameter<?>> known, Settings before) {
        Map<String, Parameter<?>> byKey =
                known.stream().collect(Collectors.toMap(Parameter::key, parameter -> parameter));
        Settings settings = before;
        for (String section : sections) {
            // Collect each section separately and merge once, for speed: a flame may have a thousand sections.
            Settings own = Settings.NONE;
            Map<String, Object> table = TomlDocument.table(document.getOrDefault(section, Map.of()), section);
            for (Map.Entry<String, Object> entry : table.entrySet()) {
                String key = section + "." + entry.getKey();
                own = set(
                        own,
                        Objects.requireNonNullElseGet(byKey.get(key), () -> Parameter.named(key, known)),
                        entry.getValue());
            }
            settings = settings.withAll(own);
        }
        return settings;
    }

    Settings set(Settings settings, Parameter<?> parameter, Object plain) {
        return settings.withPlain(
                parameter,
                parameter.attributingErrors(() -> parameter.type() instanceof PresetType && plain instanceof Map
                        ? embedded(TomlDocument.table(plain, parameter.key()), parameter.name())
                                .preset()
                        : searchPath.resolve(parameter.type(), plain)));
    }

    /** Reads a preset that is a table inside another file. Its warnings are located by their keys alone. */
    ReadResult embedded(Map<String, Object> table, String name) {
        List<Notice> notices = new ArrayList<>();
        boolean old = Long.valueOf(1).equals(table.get("format"));
        Map<String, Object> root = old ? Format1.migrate(table, notices::add) : table;
        return new ReadResult(read(root, family(root), name), key -> "preset", old, notices);
    }

    private static Family family(Map<String, Object> document) {
        if (!document.containsKey("family")) {
            TomlDocument.requireKnown(
                    document.keySet(),
                    Stream.concat(KEYS.stream(), SECTIONS.stream()).toList(),
                    "");
            throw new InputException("a preset needs a family, such as family = \"l-system\"");
        }
        Family family;
        try {
            String id = field(document, "family", new Types.Text(false), "");
            family = id.equals(TransitionFamily.INSTANCE.id()) ? TransitionFamily.INSTANCE : Families.named(id);
        } catch (InputException e) {
            throw new InputException("family", e.getMessage());
        }
        for (Parameter<?> parameter : family.allParameters()) {
            if (document.containsKey(parameter.name()) && !(document.get(parameter.name()) instanceof Map)) {
                throw new InputException(
                        parameter.name(),
                        Spelling.quote(parameter.name()) + " belongs under [" + parameter.section() + "]");
            }
        }
        return family;
    }

    /**
     * Reads a key that is not a {@link Parameter}, or returns {@code fallback} if it is absent. Only the last part of
     * the dotted {@code key} is looked up in {@code table}, but errors name all of it.
     */
    static <T> T field(Map<String, Object> table, String key, Type<T> type, T fallback) {
        Object plain = table.get(key.substring(key.lastIndexOf('.') + 1));
        try {
            return plain == null ? fallback : type.read(plain);
        } catch (InputException e) {
            throw new InputException(key, key + " " + e.getMessage());
        }
    }
}
