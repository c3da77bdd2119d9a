package fernery.library;

import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.NumberType;
import fernery.model.Pace;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.model.Types;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the {@code [animation.name]} tables of one preset. */
record AnimationReader(Preset preset, PresetReader values) {
    private static final List<String> KEYS =
            List.of("seconds", "hold", "repeat", "easing", "begin", "pace", "set", "tracks");
    private static final NumberType SECONDS = NumberType.real(0, 1e6);

    Animation read(String name, Object plain) {
        String path = "animation." + name;
        Map<String, Object> table = TomlDocument.table(plain, path);
        TomlDocument.requireKnown(table.keySet(), KEYS, path);
        List<Animation> builtIn = preset.family().animations(preset.settings());
        // "iterate" is newer than format 2, so a stored animation of that name owes nothing to the built-in one.
        Optional<Animation> base = Animation.find(builtIn, name)
                .filter(other -> !(name.equals(Animations.ITERATE) && table.containsKey("tracks")));
        Timing timing = timing(path, table, base.map(Animation::timing).orElse(Timing.DEFAULT));
        Settings constants = within(path + ".set", () -> constants(table.getOrDefault("set", Map.of())));
        List<Track<?>> tracks = within(path + ".tracks", () -> tracks(table.getOrDefault("tracks", Map.of())));
        Animation animation = new Animation(name, timing, constants, tracks);
        // A built-in name is accepted without tracks even where that animation does not apply, so that editing a saved
        // preset cannot make it unreadable.
        if (tracks.isEmpty() && !Animations.NAMES.contains(name)) {
            throw new InputException(path, "[" + path + "] needs tracks" + Spelling.suggestion(name, Animations.NAMES));
        }
        return animation;
    }

    private static <T> T within(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(key, key + ": " + e.getMessage());
        }
    }

    private static Timing timing(String path, Map<String, Object> table, Timing base) {
        double seconds = PresetReader.field(table, path + ".seconds", SECONDS, base.seconds());
        // With tracks of its own, the hold defaults to 0. Otherwise it keeps the built-in share of the cycle.
        double rest = table.containsKey("tracks") ? 0 : base.hold() / base.seconds() * seconds;
        double hold = PresetReader.field(table, path + ".hold", SECONDS, rest);
        Timing.Repeat repeat = option(table, path + ".repeat", base.repeat());
        Timing.Easing easing = option(table, path + ".easing", base.easing());
        Timing.Begin begin = option(table, path + ".begin", base.begin());
        Optional<Pace> pace = Optional.ofNullable(table.get("pace")).map(plain -> pace(path + ".pace", plain));
        return within(path, () -> new Timing(seconds, hold, repeat, easing, begin, pace));
    }

    private static Pace pace(String key, Object plain) {
        try {
            return new Pace(track(Pace.PROGRESS, plain));
        } catch (InputException e) {
            throw new InputException(key, e.getMessage().replace(Pace.PROGRESS.key(), key));
        }
    }

    private static <E extends Enum<E>> E option(Map<String, Object> table, String key, E fallback) {
        List<String> words = Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                .map(option -> option.name().toLowerCase(Locale.ROOT))
                .toList();
        String word = PresetReader.field(table, key, new Types.Choice(words), fallback.name());
        return Enum.valueOf(fallback.getDeclaringClass(), word.toUpperCase(Locale.ROOT));
    }

    private Settings constants(Object plain) {
        Settings constants = Settings.NONE;
        for (Map.Entry<String, Object> entry : flat(plain, "set").entrySet()) {
            constants = values.set(constants, preset.parameter(entry.getKey()), entry.getValue());
        }
        return constants;
    }

    private List<Track<?>> tracks(Object plain) {
        List<Track<?>> tracks = new ArrayList<>();
        flat(plain, "tracks").forEach((key, keyframes) -> tracks.add(track(preset.parameter(key), keyframes)));
        return tracks;
    }

    /**
     * Flattens a table to a map from full keys, such as {@code figure.depth}, to values. TOML reads an unquoted dotted
     * key as a nested table, so this lets the quotes be left off.
     */
    static Map<String, Object> flat(Object plain, String name) {
        Map<String, Object> flat = new LinkedHashMap<>();
        TomlDocument.table(plain, name).forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner) {
                inner.forEach((innerKey, innerValue) -> flat.put(key + "." + innerKey, innerValue));
            } else {
                flat.put(Parameter.qualified(key), value);
            }
        });
        return flat;
    }

    private static <T> Track<T> track(Parameter<T> parameter, Object plain) {
        if (!(plain instanceof List<?> items)) {
            throw parameter.fault("a track is a list, such as [0, 4]");
        }
        if (items.stream().noneMatch(Map.class::isInstance)) {
            return Track.through(parameter, items.stream().map(parameter::read).toList());
        }
        List<Track.Keyframe<T>> keyframes = new ArrayList<>();
        for (Object item : items) {
            if (!(item instanceof Map<?, ?> map
                    && map.size() == 2
                    && map.get("at") instanceof Number at
                    && map.get("value") != null)) {
                throw parameter.fault("each keyframe must read like { at = 0.3, value = 2 }");
            }
            keyframes.add(new Track.Keyframe<>(at.doubleValue(), parameter.read(map.get("value"))));
        }
        return new Track<>(parameter, keyframes);
    }
}
