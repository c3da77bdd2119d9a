package fernery.model;

import fernery.formula.Angles;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One key of a preset, declared once. Validation, TOML, {@code --set}, {@code describe}, the inspector and tracks all
 * follow from it.
 *
 * @param key with its section, such as {@code figure.angle}
 * @param fallback the default; for a required or optional parameter, a good value to start from
 * @param relevance whether it has any effect, given the other settings
 */
public record Parameter<T>(
        String key,
        Type<T> type,
        T fallback,
        String help,
        String unit,
        Presence presence,
        Role role,
        Predicate<Settings> relevance) {

    /** The section of a preset's own constants, whose names alone tell capitals from small letters. */
    public static final String CONSTANTS = "constant";

    private static final Pattern CONSTANT = Pattern.compile("(?i)(?:^|\\.)" + CONSTANTS + "\\.");

    /** What it means to leave a parameter out. */
    public enum Presence {
        /** The fallback applies. */
        DEFAULTED,
        /** An error. */
        REQUIRED,
        /** Something of its own, such as a view that fits the figure. */
        OPTIONAL
    }

    /** What its number counts, where the window treats that specially. */
    public enum Role {
        /** Steps or iterations, of which each whole number is a stage to stop at. */
        DEPTH,
        /** The figure's shapes themselves. */
        SHAPES,
        OTHER
    }

    /** The one with this key among some, however it is capitalised, or an error that suggests the near miss. */
    public static Parameter<?> named(String key, List<Parameter<?>> among) {
        String full = qualified(key);
        String section = full.substring(0, full.indexOf('.'));
        String name = full.substring(section.length() + 1);
        String wanted = folded(full);
        List<String> known = new ArrayList<>();
        for (Parameter<?> parameter : among) {
            if (parameter.key().equals(wanted)) {
                return parameter;
            }
            known.add(parameter.section().equals(section) ? parameter.name() : parameter.key());
        }
        if (among.stream().anyMatch(parameter -> parameter.section().startsWith(section.replaceFirst("[0-9]+$", "")))
                && among.stream().noneMatch(parameter -> parameter.section().equals(section))) {
            throw new InputException(full, "this preset has no [" + section + "]");
        }
        throw new InputException(
                full,
                "unknown key " + Spelling.quote(name) + " in [" + section + "]" + Spelling.suggestion(name, known));
    }

    /** A key with no section belongs to {@code figure}. */
    public static <T> Parameter<T> of(String key, Type<T> type, T fallback, String help) {
        return new Parameter<>(
                qualified(key), type, fallback, help, "", Presence.DEFAULTED, Role.OTHER, settings -> true);
    }

    /** A key or a path of keys in lower case, but for a constant's name at its end. */
    public static String folded(String key) {
        Matcher constant = CONSTANT.matcher(key);
        int name = constant.find() ? constant.end() : key.length();
        return key.substring(0, name).toLowerCase(Locale.ROOT) + key.substring(name);
    }

    public static String qualified(String key) {
        return key.contains(".") ? key : "figure." + key;
    }

    /** Steps of construction, of which a slider offers the first {@code comfortable}. */
    public static Parameter<Double> depth(double fallback, double comfortable, double max) {
        return of(
                        "depth",
                        NumberType.real(0, max).slider(0, comfortable),
                        fallback,
                        "Steps of construction; 3.4 is 40% of the way from 3 to 4")
                .as(Role.DEPTH);
    }

    public static Parameter<Double> real(String key, double fallback, double min, double max, String help) {
        return of(key, NumberType.real(min, max), fallback, help);
    }

    public static Parameter<Double> angle(String key, double fallback, double low, double high, String help) {
        return of(key, NumberType.real(-360, 360).slider(low, high), fallback, help)
                .in("°");
    }

    public static Parameter<Double> seed() {
        return of("seed", NumberType.whole(0, 1e15).slider(0, 100), 1.0, "Picks one of the possible random figures");
    }

    public static Parameter<Boolean> flag(String key, boolean fallback, String help) {
        return of(key, new Types.Flag(), fallback, help);
    }

    /** The first option is the default. */
    public static Parameter<String> choice(String key, String help, String... options) {
        return of(key, new Types.Choice(List.of(options)), options[0], help);
    }

    public Parameter<T> in(String otherUnit) {
        return new Parameter<>(key, type, fallback, help, otherUnit, presence, role, relevance);
    }

    public Parameter<T> as(Role other) {
        return new Parameter<>(key, type, fallback, help, unit, presence, other, relevance);
    }

    public Parameter<T> required() {
        return new Parameter<>(key, type, fallback, help, unit, Presence.REQUIRED, role, relevance);
    }

    public Parameter<T> optional() {
        return new Parameter<>(key, type, fallback, help, unit, Presence.OPTIONAL, role, relevance);
    }

    public Parameter<T> when(Predicate<Settings> relevant) {
        return new Parameter<>(key, type, fallback, help, unit, presence, role, relevant);
    }

    /** Whether it is the same key, though a family may have redeclared it. */
    public boolean hasKeyOf(Parameter<?> other) {
        return key.equals(other.key);
    }

    public String section() {
        return key.substring(0, key.indexOf('.'));
    }

    public String name() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** Converts and validates a plain value. An error names this parameter. */
    public T read(Object plain) {
        return about(() -> type.read(isAngle() && plain instanceof String text ? degrees(text) : plain));
    }

    public boolean isAngle() {
        return unit.equals("°");
    }

    private static Object degrees(String text) {
        OptionalDouble degrees = Angles.parse(text);
        return degrees.isPresent() ? degrees.getAsDouble() : text;
    }

    /** Does something with this parameter's value, so that any error in it is one about this parameter. */
    public <R> R about(Supplier<R> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw fault(e.getMessage());
        }
    }

    /** An error about this parameter, which the window shows beside its field. */
    public InputException fault(String message) {
        return new InputException(key, key + (message.startsWith("must ") ? " " : ": ") + message);
    }

    public Notice notice(String text) {
        return new Notice(key, text);
    }

    /** Recovers the type of a value that was stored under this parameter's key. */
    @SuppressWarnings("unchecked")
    T cast(Object value) {
        return (T) value;
    }
}
