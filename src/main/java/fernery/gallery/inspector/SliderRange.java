package fernery.gallery.inspector;

import fernery.model.NumberType;
import fernery.text.Numbers;

/** The values that a slider covers, and their positions along it from 0 to 1. */
public record SliderRange(NumberType type, double low, double high) {
    /** How much of the range, as a fraction of the way from its other end, lies beyond a value that has widened it. */
    private static final double ROOM = 0.3;

    /** Returns the type's usual range or, if {@code value} is outside that, one that has room on both sides of it. */
    public static SliderRange around(NumberType type, double value) {
        double low = type.low();
        double high = type.high();
        boolean linear = type.sliderScale().isLinear(low, high);
        if (value > high) {
            high = Math.min(type.max(), linear ? Math.ceil(value + ROOM * (value - low)) : 4 * value);
        } else if (value < low) {
            low = Math.max(type.min(), linear ? Math.floor(value - ROOM * (high - value)) : value / 4);
        }
        return new SliderRange(type, low, high);
    }

    /** Returns this range, widened if it must be to hold another value. */
    SliderRange holding(double value) {
        return around(type.slider(low, high), value);
    }

    public double position(double value) {
        return Math.max(0, Math.min(1, type.sliderScale().fraction(low, high, value)));
    }

    /**
     * Returns the value at a position. It is rounded to a power of ten that gives 50 to 500 steps on a linear scale,
     * and otherwise to three significant digits.
     */
    public double value(double position) {
        double value = type.sliderScale().between(low, high, position);
        double step = Math.pow(10, Math.floor(Math.log10((high - low) / 50)));
        double round = type.whole() ? Math.rint(value) : isLinear() ? Math.rint(value / step) * step : value;
        return Math.max(
                type.min(),
                Math.min(
                        type.max(),
                        Numbers.parse(Numbers.rounded(round, isLinear() ? 8 : 3))
                                .orElse(round)));
    }

    /** Returns how far an arrow key moves the thumb: by 1 for a count or an angle, if that is not too slow. */
    double keyStep(boolean counts) {
        return isLinear() && counts && high - low <= 360 ? 1 / (high - low) : 0.02;
    }

    private boolean isLinear() {
        return type.sliderScale().isLinear(low, high);
    }
}
