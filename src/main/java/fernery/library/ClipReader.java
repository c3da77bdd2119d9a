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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads the clips of one reel. Clips that have the same preset share one copy of it. */
final class ClipReader {
    static final List<String> KEYS =
            List.of("preset", "animation", "repeat", "seconds", "set", "title", "transition", "transition-seconds");

    /** The keys that a missing figure keeps as they were written. */
    private static final List<String> FIGURE_KEYS = List.of("preset", "set");

    private static final Types.Choice REPEAT = new Types.Choice(List.of("once", "loop", "bounce"));
    private static final Types.Text TEXT = new Types.Text(false);

    private final SearchPath searchPath;
    private final Function<String, Entry> finder;
    private final List<Function<ClipNotices, Stream<String>>> checks = new ArrayList<>();
    private final Map<String, Entry> found = new HashMap<>();
    private final Map<Preset, Preset> distinct = new HashMap<>();

    ClipReader(SearchPath searchPath, Function<String, Entry> finder) {
        this.searchPath = searchPath;
        this.finder = finder;
    }

    /** Reads a clip's table. {@code place} gives the file, line and clip of one of its keys, for messages. */
    Clip read(Object plain, UnaryOperator<String> place, Consumer<String> notices) {
        try {
            if (!(plain instanceof Map)) {
                throw new InputException(
                        "a clip must be a table: write [[clip]], and under it preset = \"dragon-curve\"");
            }
            Map<String, Object> table = TomlDocument.table(plain, "clip");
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
                        key,
                        "unknown key " + Spelling.quote(key)
                                + (ReelReader.KEYS.contains(key)
                                        ? "; the reel's own keys go before its first [[clip]]"
                                        : "; a figure's own keys go in set = { ... }"));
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
            Map<String, Object> values = assignments(table);
            Preset preset = values.isEmpty()
                    ? entry.preset()
                    : Overrides.apply(entry, values, searchPath).preset();
            key = "animation";
            Clip clip = Clip.checked(distinct.computeIfAbsent(preset, first -> first), animation);
            if (!values.isEmpty() || entry.origin() != Entry.Origin.BUNDLED) {
                String where = place.apply(values.isEmpty() ? "preset" : "set");
                Set<String> keys = values.keySet();
                checks.add(finder -> finder.of(clip, keys).stream().map(notice -> where + ": " + notice));
            }
            return clip;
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

    private static Map<String, Object> assignments(Map<String, Object> table) {
        Map<String, Object> values = new LinkedHashMap<>();
        flatten("", TomlDocument.table(table.getOrDefault("set", Map.of()), "clip.set"), values);
        return values;
    }

    /** Returns the notices about the figures that were read, which may be slow to find. */
    List<String> figureNotices() {
        ClipNotices finder = new ClipNotices();
        return checks.stream().flatMap(check -> check.apply(finder)).toList();
    }

    /** Turns nested tables, as TOML makes of {@code style.background = "black"}, into dotted keys. */
    private static void flatten(String prefix, Map<String, Object> table, Map<String, Object> flat) {
        table.forEach((key, value) -> {
            if (value instanceof Map) {
                flatten(prefix + key + ".", TomlDocument.table(value, key), flat);
            } else if (flat.keySet().stream()
                    .map(Parameter::qualified)
                    .anyMatch(Parameter.qualified(prefix + key)::equals)) {
                throw new InputException(Spelling.quote(prefix + key) + " is given twice");
            } else {
                flat.put(prefix + key, value);
            }
        });
    }
}
