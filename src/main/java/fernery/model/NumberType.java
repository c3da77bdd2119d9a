package fernery.model;

import fernery.text.InputException;
import fernery.text.Numbers;

/**
 * The type of a number from {@code min} to {@code max} inclusive.
 *
 * @param low the slider's minimum; a typed value may be lower, down to {@code min}
 * @param high the slider's maximum; a typed value may be higher, up to {@code max}
 * @param whole whether only integers are allowed
 * @param scale how values are interpolated in animations
 * @param sliderScale how values are spread along the slider
 */
public record NumberType(double min, double max, double low, double high, boolean whole, Scale scale, Scale sliderScale)
        implements Type<Double> {

    public static NumberType real(double min, double max) {
        return new NumberType(min, max, min, max, false, Scale.LINEAR, Scale.LINEAR);
    }

    public static NumberType whole(double min, double max) {
        return new NumberType(min, max, min, max, true, Scale.LINEAR, Scale.LINEAR);
    }

    /** Returns a copy with a different slider range and the same limits. */
    public NumberType slider(double from, double to) {
        return new NumberType(min, max, from, to, whole, scale, sliderScale);
    }

    /** Returns a copy with this scale, both in animations and along the slider. */
    public NumberType scaled(Scale other) {
        return new NumberType(min, max, low, high, whole, other, other);
    }

    /** Returns a copy whose slider has a scale of its own. Animations are not affected. */
    public NumberType sliderScaled(Scale other) {
        return new NumberType(min, max, low, high, whole, scale, other);
    }

    /** Returns whether the number is a count, such as of points or iterations. */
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
