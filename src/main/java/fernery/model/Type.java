package fernery.model;

/**
 * What values a parameter takes. <em>TomlValues</em> values are those that TOML has: {@code Long}, {@code Double},
 * {@code Boolean}, {@code String} and lists of them, and {@code Decimal} for a number that a double would round.
 */
public sealed interface Type<T>
        permits NumberType,
                MagnitudeType,
                PlaceType,
                NumbersType,
                PolygonType,
                VectorType,
                Types.Flag,
                Types.Choice,
                Types.Text,
                Types.Lines,
                Types.Pair,
                Types.ComplexNumber,
                Types.Color,
                Types.Swatches,
                Types.Maps,
                Types.Dots {
    /** Converts and validates a plain value, or throws an {@code InputException} that says what is wrong. */
    T read(Object plain);

    /** The plain value that reads back as this one. */
    Object write(T value);

    /** What it takes, in words, such as "a number from 0 to 1". */
    String describe();

    /** Whether a track can move it. */
    default boolean isAnimatable() {
        return false;
    }

    /** The value a fraction of the way from one to the other. */
    default T between(T from, T to, double fraction) {
        return fraction < 1 ? from : to;
    }
}
