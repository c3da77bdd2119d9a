package fernery.model;

import fernery.text.InputException;
import fernery.text.Numbers;

/**
 * A number within limits.
 *
 * @param low where a slider starts; typing may go beyond it, down to {@code min}
 * @param high where a slider ends
 */
public record NumberType(double min, double max, double low, double high, boolean whole, Scale scale)
        implements Type<Double> {

    public static NumberType real(double min, double max) {
        return new NumberType(min, max, min, max, false, Scale.LINEAR);
    }

    public static NumberType whole(double min, double max) {
        return new NumberType(min, max, min, max, true, Scale.LINEAR);
    }

    public NumberType slider(double from, double to) {
        return new NumberType(min, max, from, to, whole, scale);
    }

    public NumberType scaled(Scale other) {
        return new NumberType(min, max, low, high, whole, other);
    }

    /** Whether it counts things, as points or iterations do. */
    public boolean isCount() {
        return whole || scale == Scale.COUNT;
    }

    @Override
    public Double read(Object plain) {
        double value = TomlValues.number(plain, this);
        if (value < min || value > max || (whole && value != Math.rint(value))) {
            throw new InputException("must be " + describe() + ", not " + Numbers.readable(value, 15));
        }
        return value + 0.0; // -0.0 becomes 0.0, so that equal presets compare equal
    }

    @Override
    public Object write(Double value) {
        return TomlValues.of(value);
    }

    @Override
    public String describe() {
        return (whole ? "a whole number" : "a number") + " from " + Numbers.readable(min, 6) + " to "
                + Numbers.readable(max, 6);
    }

    @Override
    public boolean isAnimatable() {
        return true;
    }

    @Override
    public Double between(Double from, Double to, double fraction) {
        double value = scale.between(from, to, fraction);
        return (whole ? Math.rint(value) : value) + 0.0;
    }
}
