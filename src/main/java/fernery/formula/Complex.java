package fernery.formula;

import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;

/** A complex number. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);

    /** Reads a number such as {@code -0.8+0.156i}, or any formula without variables. */
    public static Complex parse(String text) {
        return Formula.parse(text.replace(',', '.'))
                .constant()
                .filter(value -> Double.isFinite(value.re) && Double.isFinite(value.im))
                .map(value -> new Complex(value.re + 0.0, value.im + 0.0))
                .orElseThrow(() ->
                        new InputException(Spelling.quote(text) + " is not a complex number such as -0.8+0.156i"));
    }

    public double abs() {
        return Math.hypot(re, im);
    }

    /** Text that {@link #parse} reads back exactly. */
    @Override
    public String toString() {
        return Numbers.exact(re) + (im == 0 ? "" : (im < 0 ? "-" : "+") + Numbers.exact(Math.abs(im)) + "i");
    }
}
