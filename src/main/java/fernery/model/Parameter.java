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
import java.util.stream.Stream;

/**
 * The declaration of one preset key. Validation, TOML, {@code --set}, {@code describe}, the inspector and animation
 * tracks are all derived from it.
 *
 * @param key the full key including its section, such as {@code figure.angle}
 * @param fallback the default; for a required or optional parameter, a good value to start from
 * @param conditions what the other settings must satisfy for the parameter to apply
 */
public record Parameter<T>(
        String key,
        Type<T> type,
        T fallback,
        String help,
        String unit,
        Presence presence,
        Role role,
        List<Condition> conditions) {

    /** The section for a preset's own constants. Their names are the only keys that are case-sensitive. */
    public static final String CONSTANTS = "constant";

    private static final Pattern CONSTANT = Pattern.compile("(?i)(?:^|\\.)" + CONSTANTS + "\\.");

    /** What it means to leave a parameter out. */
    public enum Presence {
        /** The fallback applies. */
        DEFAULTED,
        /** Leaving the parameter out is an error. */
        REQUIRED,
        /** Leaving the parameter out has a meaning of its own, such as fitting the view to the figure. */
        OPTIONAL
    }

    /** What a numeric parameter counts, for the cases that the window treats specially. */
    public enum Role {
        /** Construction steps or iterations. Each whole number is a distinct stage of the figure. */
        DEPTH,
        /** The number of shapes in the figure, such as dots. */
        SHAPES,
        OTHER
    }

    /**
     * Finds the parameter with this key, ignoring case except in a constant's name.
     *
     * @throws InputException if there is none; the message suggests a similar key if it can
     */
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

    /** Declares a parameter with a default value. A key with no section belongs to {@code figure}. */
    public static <T> Parameter<T> of(String key, Type<T> type, T fallback, String help) {
        return new Parameter<>(qualified(key), type, fallback, help, "", Presence.DEFAULTED, Role.OTHER, List.of());
    }

    /** Converts a key or a dotted path to lower case, except for a constant's name at its end. */
    public static String folded(String key) {
        Matcher constant = CONSTANT.matcher(key);
        int name = constant.find() ? constant.end() : key.length();
        return key.substring(0, name).toLowerCase(Locale.ROOT) + key.substring(name);
    }

    /** Returns the key, prefixed with {@code figure.} if it has no section. */
    public static String qualified(String key) {
        return key.contains(".") ? key : "figure." + key;
    }

    /** Declares {@code figure.depth}, the number of construction steps. Its slider ends at {@code comfortable}. */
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

    /** Declares an angle from -360 to 360 degrees, whose slider runs from {@code low} to {@code high}. */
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

    /** Declares a choice between fixed options, of which the first is the default. */
    public static Parameter<String> choice(String key, String help, String... options) {
        return of(key, new Types.Choice(List.of(options)), options[0], help);
    }

    /** Returns a copy with the given unit. The unit "°" makes the parameter an angle. */
    public Parameter<T> in(String otherUnit) {
        return new Parameter<>(key, type, fallback, help, otherUnit, presence, role, conditions);
    }

    public Parameter<T> as(Role other) {
        return new Parameter<>(key, type, fallback, help, unit, presence, other, conditions);
    }

    /** Casts this parameter to the given type, and throws if that is not its type. */
    @SuppressWarnings("unchecked")
    public <U> Parameter<U> as(Type<U> own) {
        if (!own.equals(type)) {
            throw new IllegalArgumentException(key + " is of another type");
        }
        return (Parameter<U>) this;
    }

    public Parameter<T> required() {
        return new Parameter<>(key, type, fallback, help, unit, Presence.REQUIRED, role, conditions);
    }

    public Parameter<T> optional() {
        return new Parameter<>(key, type, fallback, help, unit, Presence.OPTIONAL, role, conditions);
    }

    /** Returns a copy that applies only under this condition, as well as any that it already has. */
    public Parameter<T> when(Condition condition) {
        List<Condition> all =
                Stream.concat(conditions.stream(), Stream.of(condition)).toList();
        return new Parameter<>(key, type, fallback, help, unit, presence, role, all);
    }

    /** Returns a copy that applies only under the {@link Condition} with this test and explanation. */
    public Parameter<T> when(Predicate<Settings> test, String otherwise) {
        return when(new Condition(test, otherwise));
    }

    /** Returns whether the settings satisfy all the parameter's conditions. */
    public boolean appliesTo(Settings settings) {
        return conditions.stream().allMatch(condition -> condition.test().test(settings));
    }

    /**
     * Returns whether both parameters have the same key. They may differ otherwise, as a family can redeclare a key.
     */
    public boolean hasKeyOf(Parameter<?> other) {
        return key.equals(other.key);
    }

    public String section() {
        return key.substring(0, key.indexOf('.'));
    }

    public String name() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** Converts and validates a plain value (see {@link Type}). Any error message names this parameter. */
    public T read(Object plain) {
        return attributingErrors(() -> type.read(isAngle() && plain instanceof String text ? degrees(text) : plain));
    }

    public boolean isAngle() {
        return unit.equals("°");
    }

    private static Object degrees(String text) {
        OptionalDouble degrees = Angles.parse(text);
        return degrees.isPresent() ? degrees.getAsDouble() : text;
    }

    /** Runs the work, and rethrows any {@link InputException} as an error about this parameter. */
    public <R> R attributingErrors(Supplier<R> work) {
        try {
            return work.get();
        } catch (InputException e) {
            InputException attributed = fault(e.getMessage());
            throw e.span().map(attributed::pointingAt).orElse(attributed);
        }
    }

    /** Creates an error about this parameter, which the window shows beside the parameter's input field. */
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
