package fernery.model;

/**
 * The values that a parameter accepts, and their conversion to and from <em>plain</em> values. Plain values are those
 * that TOML has: {@code Long}, {@code Double}, {@code Boolean}, {@code String} and lists of them, and {@code Decimal}
 * for a number that a double would round.
 */
public sealed interface Type<T>
        permits NumberType,
                MagnitudeType,
                ExactPointType,
                NumbersType,
                PolygonType,
                VectorType,
                PresetType,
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

    /** Converts a value to a plain value that {@link #read} turns back into it. */
    Object write(T value);

    /** Describes the accepted values in words, such as "a number from 0 to 1". */
    String describe();

    /** Returns whether an animation track can interpolate values of this type. */
    default boolean isAnimatable() {
        return false;
    }

    /** Interpolates between two values, by a fraction from 0 to 1. By default, the value jumps at the end. */
    default T between(T from, T to, double fraction) {
        return fraction < 1 ? from : to;
    }
}
