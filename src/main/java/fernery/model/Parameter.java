package fernery.model;

import fernery.text.InputException;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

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
        Predicate<Settings> relevance) {

    /** What it means to leave a parameter out. */
    public enum Presence {
        /** The fallback applies. */
        DEFAULTED,
        /** An error. */
        REQUIRED,
        /** Something of its own, such as a view that fits the figure. */
        OPTIONAL
    }

    /** A key with no section belongs to {@code figure}. */
    public static <T> Parameter<T> of(String key, Type<T> type, T fallback, String help) {
        return new Parameter<>(qualified(key), type, fallback, help, "", Presence.DEFAULTED, settings -> true);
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
                "Steps of construction; 3.4 is 40% of the way from 3 to 4");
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
        return new Parameter<>(key, type, fallback, help, otherUnit, presence, relevance);
    }

    public Parameter<T> required() {
        return new Parameter<>(key, type, fallback, help, unit, Presence.REQUIRED, relevance);
    }

    public Parameter<T> optional() {
        return new Parameter<>(key, type, fallback, help, unit, Presence.OPTIONAL, relevance);
    }

    public Parameter<T> when(Predicate<Settings> relevant) {
        return new Parameter<>(key, type, fallback, help, unit, presence, relevant);
    }

    public String section() {
        return key.substring(0, key.indexOf('.'));
    }

    public String name() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** Converts and validates a plain value. An error names this parameter. */
    public T read(Object plain) {
        return about(() -> type.read(plain));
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

    /** Recovers the type of a value that was stored under this parameter's key. */
    @SuppressWarnings("unchecked")
    T cast(Object value) {
        return (T) value;
    }
}
