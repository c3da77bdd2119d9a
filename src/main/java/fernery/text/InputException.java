package fernery.text;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Thrown when the user's input is invalid. The message is one or two plain lines that can be shown unchanged. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String key;
    private final @Nullable SourceSpan span;

    public InputException(String message) {
        this(null, message);
    }

    /**
     * Creates an error about a preset key, such as {@code figure.angle}. The key lets a file reader report the line,
     * and the gallery find the field.
     */
    public InputException(@Nullable String key, String message) {
        this(key, message, null);
    }

    private InputException(@Nullable String key, String message, @Nullable SourceSpan span) {
        super(message);
        this.key = key;
        this.span = span;
    }

    /** Runs {@code reading} and returns its result, or empty if it throws an {@code InputException}. */
    public static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    public Optional<String> key() {
        return Optional.ofNullable(key);
    }

    /** Returns the place of the fault in a rule or a formula, if the parser knows it. */
    public Optional<SourceSpan> span() {
        return Optional.ofNullable(span);
    }

    /** Returns a copy of this error that points at a place in a rule or a formula. */
    public InputException pointingAt(SourceSpan place) {
        return new InputException(key, getMessage(), place);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Returns a copy of this error whose message is prefixed with a location, such as {@code fern.toml:7}. */
    public InputException at(String place) {
        return new InputException(key, place + ": " + getMessage(), span);
    }
}
