package fernery.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A number with any digits and any exponent. One that came from a double is that double's shortest text, and multiplies
 * and divides as a double does while it can.
 */
public final class Decimal extends Number implements Comparable<Decimal> {
    public static final Decimal ZERO = of(0);
    public static final Decimal ONE = of(1);

    /** Digits in a text, and places before or after the point: ten times what the deepest zoom needs. */
    private static final int MOST_DIGITS = 100_000;

    private static final long serialVersionUID = 1;
    private static final MathContext LIKE_DOUBLE = new MathContext(17);
    private static final MathContext GUARDED = new MathContext(25);
    private static final double LOG2_OF_10 = Math.log(10) / Math.log(2);

    private final BigDecimal exact;
    private final double nearest;
    private final boolean isDouble;

    private Decimal(BigDecimal value, double nearest) {
        exact = value.stripTrailingZeros();
        this.nearest = nearest;
        isDouble = Double.isFinite(nearest) && BigDecimal.valueOf(nearest).compareTo(exact) == 0;
    }

    /** It must be finite. */
    public static Decimal of(double value) {
        return new Decimal(BigDecimal.valueOf(value), value + 0.0);
    }

    public static Decimal of(BigDecimal value) {
        return new Decimal(value, value.doubleValue() + 0.0);
    }

    /** A number as {@link Numbers#parseTyped} reads it, but with every digit. */
    public static Optional<Decimal> parse(String text) {
        try {
            return Numbers.normalized(Numbers.ungrouped(text, false))
                    .filter(plain -> plain.length() <= MOST_DIGITS)
                    .map(BigDecimal::new)
                    .filter(value -> Math.abs((long) value.scale()) <= MOST_DIGITS)
                    .map(Decimal::of);
        } catch (NumberFormatException exponentPastAnInt) {
            return Optional.empty();
        }
    }

    public static Decimal powerOfTen(int exponent) {
        return of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
    }

    /** The inverse of {@link #log2}, to twelve digits. */
    public static Decimal ofLog2(double log2) {
        double log10 = log2 / LOG2_OF_10;
        int whole = (int) Math.floor(log10);
        return of(new BigDecimal(StrictMath.pow(10, log10 - whole), new MathContext(12)).scaleByPowerOfTen(whole));
    }

    public BigDecimal exact() {
        return exact;
    }

    /** Whether a double holds all of it. */
    public boolean isDouble() {
        return isDouble;
    }

    /** Exactly. */
    public Decimal plus(Decimal other) {
        return other.exact.signum() == 0 ? this : of(exact.add(other.exact));
    }

    /** Exactly. */
    public Decimal minus(Decimal other) {
        return other.exact.signum() == 0 ? this : of(exact.subtract(other.exact));
    }

    /** To a double's digits, unless the factor is 1. */
    public Decimal times(double factor) {
        if (factor == 1) {
            return this;
        }
        return isDouble && isNormal(nearest * factor) ? of(nearest * factor) : times(of(factor));
    }

    /** To a double's digits. */
    public Decimal times(Decimal factor) {
        return of(exact.multiply(factor.exact, LIKE_DOUBLE));
    }

    /** To a double's digits. */
    public Decimal over(Decimal divisor) {
        return isDouble && divisor.isDouble && isNormal(nearest / divisor.nearest)
                ? of(nearest / divisor.nearest)
                : of(exact.divide(divisor.exact, LIKE_DOUBLE));
    }

    private static boolean isNormal(double value) {
        return Double.isFinite(value) && Math.abs(value) >= Double.MIN_NORMAL;
    }

    /** Rounded to so many digits past the first of a positive unit. */
    public Decimal roundedAt(Decimal unit, int digits) {
        return of(exact.setScale(digits + 1 + unit.exact.scale() - unit.exact.precision(), RoundingMode.HALF_EVEN));
    }

    /** The binary logarithm of a positive number. */
    public double log2() {
        BigInteger digits = exact.unscaledValue();
        int shift = Math.max(0, digits.bitLength() - Long.SIZE);
        return StrictMath.log(digits.shiftRight(shift).doubleValue()) / Math.log(2)
                + shift
                - exact.scale() * LOG2_OF_10;
    }

    /** The double nearest to this times 2^exponent. */
    public double scalb(int exponent) {
        return exponent == 0
                ? nearest
                : exact.multiply(BigDecimal.valueOf(2).pow(exponent, GUARDED), GUARDED)
                        .doubleValue();
    }

    @Override
    public double doubleValue() {
        return nearest;
    }

    @Override
    public float floatValue() {
        return (float) nearest;
    }

    @Override
    public long longValue() {
        return (long) nearest;
    }

    @Override
    public int intValue() {
        return (int) nearest;
    }

    @Override
    public int compareTo(Decimal other) {
        return exact.compareTo(other.exact);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Decimal decimal && exact.equals(decimal.exact);
    }

    @Override
    public int hashCode() {
        return exact.hashCode();
    }

    /** For people, as {@link Numbers#readable} writes a double. */
    public String readable(int digits) {
        return isNormal(nearest) || exact.signum() == 0
                ? Numbers.readable(nearest, digits)
                : of(exact.round(new MathContext(digits))).toString();
    }

    /** Text that reads back as exactly this number. */
    @Override
    public String toString() {
        return isDouble
                ? Numbers.exact(nearest)
                : exact.toString().replace("E+", "e").replace('E', 'e');
    }
}
