package fernery.library;

import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Timing;
import fernery.model.Type;
import fernery.model.Types;
import fernery.morph.Transition;
import fernery.morph.TransitionFamily;
import fernery.reel.Clip;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Reads the clips of one reel. Clips that name the same preset share one copy of it. */
final class ClipReader {
    private static final List<String> KEYS =
            List.of("preset", "animation", "repeat", "seconds", "set", "title", "transition", "transition-seconds");

    /** The keys that a missing figure keeps as they were written. */
    private static final List<String> FIGURE_KEYS = List.of("preset", "set");

    private static final Types.Choice REPEAT = new Types.Choice(List.of("once", "loop", "bounce"));
    private static final Types.Text TEXT = new Types.Text(false);

    private final SearchPath searchPath;
    private final Function<String, Entry> finder;
    private final Map<String, Entry> found = new HashMap<>();

    ClipReader(SearchPath searchPath, Function<String, Entry> finder) {
        this.searchPath = searchPath;
        this.finder = finder;
    }

    /** Reads a clip's table. {@code place} gives the file, line and clip of one of its keys, for messages. */
    Clip read(Object plain, UnaryOperator<String> place, Consumer<String> notices) {
        try {
            Map<String, Object> table = TomlDocument.table(plain, "[clip]");
            requireKeys(table);
            String animation =
                    PresetReader.field(table, "animation", TEXT, "").strip().toLowerCase(Locale.ROOT);
            Transition transition = Transition.read(PresetReader.field(table, "transition", Transition.NAMES, "morph"));
            if (transition == Transition.CUT && table.containsKey("transition-seconds")) {
                notices.accept(place.apply("transition-seconds") + ": transition-seconds has no effect on a cut");
            }
            Optional<Timing.Repeat> repeat = optional(table, "repeat", REPEAT, "")
                    .map(word -> Timing.Repeat.valueOf(word.toUpperCase(Locale.ROOT)));
            if (animation.equals(Clip.STILL) && repeat.isPresent()) {
                notices.accept(place.apply("repeat") + ": repeat has no effect on a still");
            }
            return figure(table, animation, place, notices)
                    .playing(animation, repeat)
                    .lasting(optional(table, "seconds", Clip.SECONDS, 0.0)
                            .map(OptionalDouble::of)
                            .orElse(OptionalDouble.empty()))
                    .titled(PresetReader.field(table, "title", TEXT, ""))
                    .endingIn(
                            transition,
                            PresetReader.field(
                                    table, "transition-seconds", Clip.SECONDS_BETWEEN, Clip.TRANSITION_SECONDS));
        } catch (InputException e) {
            throw e.at(place.apply(e.key().orElse("")));
        }
    }

    private static void requireKeys(Map<String, Object> table) {
        for (String key : table.keySet()) {
            if (!KEYS.contains(key) && Spelling.suggestion(key, KEYS).isEmpty()) {
                throw new InputException(
                        key, "unknown key " + Spelling.quote(key) + "; a figure's own keys go in set = { ... }");
            }
        }
        TomlDocument.requireKnown(table.keySet(), KEYS, "");
        if (!table.containsKey("preset")) {
            throw new InputException("a clip needs a preset, such as preset = \"dragon-curve\"");
        }
    }

    private static <T> Optional<T> optional(Map<String, Object> table, String key, Type<T> type, T unused) {
        return table.containsKey(key) ? Optional.of(PresetReader.field(table, key, type, unused)) : Optional.empty();
    }

    /** Returns a clip of the figure, or one that is marked as missing. */
    private Clip figure(
            Map<String, Object> table, String animation, UnaryOperator<String> place, Consumer<String> notices) {
        Object written = Objects.requireNonNull(table.get("preset"));
        String key = "preset";
        try {
            Entry entry = entry(written, notice -> notices.accept(place.apply("preset") + ": " + notice));
            key = "set";
            Preset preset = changed(entry, table, notice -> notices.accept(place.apply("set") + ": " + notice));
            key = "animation";
            return Clip.checked(preset, animation);
        } catch (InputException e) {
            Map<String, Object> kept = new LinkedHashMap<>(table);
            kept.keySet().retainAll(FIGURE_KEYS);
            Object name = written instanceof Map<?, ?> whole ? whole.get("name") : written;
            String inner = written instanceof Map ? e.key().orElse("") : "";
            return Clip.of(new Clip.Missing(
                    Objects.toString(name, "a preset"),
                    kept,
                    e.at(place.apply(key + "." + inner) + ": " + key).getMessage()));
        }
    }

    private Entry entry(Object written, Consumer<String> notices) {
        Entry entry;
        if (written instanceof Map) {
            ReadResult read = new PresetReader(searchPath).embedded(TomlDocument.table(written, "preset"), "Untitled");
            read.notices().forEach(notices);
            entry = new Entry("preset", read.preset(), Entry.Origin.LOOSE);
        } else {
            entry = found.computeIfAbsent(TEXT.read(written), name -> {
                Entry fresh = finder.apply(name);
                fresh.notices().forEach(notices);
                return fresh;
            });
        }
        if (TransitionFamily.holds(entry.preset())) {
            throw new InputException("this is a frame between two figures, which cannot be a clip");
        }
        return entry.figure(PresetFiles.NOT_A_CLIP);
    }

    private Preset changed(Entry entry, Map<String, Object> table, Consumer<String> notices) {
        if (!table.containsKey("set")) {
            return entry.preset();
        }
        Map<String, Object> values = new LinkedHashMap<>();
        flatten("", TomlDocument.table(Objects.requireNonNull(table.get("set")), "clip.set"), values);
        Preset preset = Overrides.apply(entry, values, searchPath).preset();
        List<String> keys = values.keySet().stream().map(Parameter::qualified).toList();
        preset.parameters().stream()
                .filter(parameter -> keys.contains(parameter.key()))
                .forEach(parameter -> parameter.conditions().stream()
                        .filter(condition -> !condition.test().test(preset.settings()))
                        .findFirst()
                        .ifPresent(unmet -> notices.accept(parameter.key() + " has no effect: " + unmet.otherwise())));
        return preset;
    }

    /** Turns nested tables, as TOML makes of {@code style.background = "black"}, into dotted keys. */
    private static void flatten(String prefix, Map<String, Object> table, Map<String, Object> flat) {
        table.forEach((key, value) -> {
            if (value instanceof Map) {
                flatten(prefix + key + ".", TomlDocument.table(value, key), flat);
            } else {
                flat.put(prefix + key, value);
            }
        });
    }
}
