package fernery.family.complex;

import fernery.formula.Complex;
import fernery.formula.ParsedFormula;
import fernery.model.Mutator;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.text.Numbers;

/** Makes random changes to an escape-time fractal that are likely to look good. */
final class Mutations {
    private Mutations() {}

    /** Moves c, or the first z on the plane c. For z² + c, a leap or the Mandelbrot set itself gives a Julia set. */
    static Settings of(Settings settings, ParsedFormula parsed, Mutator mutator) {
        boolean quadratic = parsed.formula().isQuadratic();
        boolean parameterPlane = ComplexPlane.isParameterPlane(settings);
        if (quadratic && (parameterPlane || mutator.leaps())) {
            return ComplexPlane.julia(settings, nearCardioid(mutator));
        } else if (!parsed.formula().usesC()) {
            return settings.with(ComplexPlane.FORMULA, parsed.reading() + " + c")
                    .with(ComplexPlane.C, moved(Complex.ZERO, 0.3, mutator));
        }
        Parameter<Complex> key = parameterPlane ? ComplexPlane.START : ComplexPlane.C;
        return settings.with(key, moved(settings.get(key), parameterPlane ? 0.6 : quadratic ? 0.05 : 0.12, mutator));
    }

    /** Returns a c just outside the Mandelbrot set's main cardioid, where Julia sets are most intricate. */
    private static Complex nearCardioid(Mutator mutator) {
        double angle = mutator.random().nextDouble(0.5, 2.9);
        double out = 1.01 + Math.abs(mutator.offset(0.08));
        return rounded(
                out * Math.cos(angle) / 2 - out * out * Math.cos(2 * angle) / 4,
                out * Math.sin(angle) / 2 - out * out * Math.sin(2 * angle) / 4);
    }

    private static Complex moved(Complex from, double reach, Mutator mutator) {
        return rounded(from.re() + mutator.offset(reach), from.im() + mutator.offset(reach));
    }

    private static Complex rounded(double re, double im) {
        return new Complex(Numbers.roundToPlaces(re, 4), Numbers.roundToPlaces(im, 4));
    }
}
