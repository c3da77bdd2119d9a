package fernery.family.complex;

import fernery.figure.Field;
import fernery.formula.Complex;
import fernery.formula.ComplexArray;
import fernery.formula.Evaluator;
import fernery.formula.Formula;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A formula that is iterated in double precision from every point of the plane.
 *
 * @param c the constant of a Julia set; if empty, each point is c and z starts at {@code first}
 */
record Iteration(Formula formula, Optional<Complex> c, Complex first) {
    /** The number of directions in which {@link #escapesForGood} tries the formula. */
    private static final int DIRECTIONS = 256;

    /** The least factor by which one step must enlarge a z on the bailout circle, for its orbit never to return. */
    private static final double RUNAWAY = 16;

    /** Returns the source of levels for a choice of {@link ComplexPlane#VALUE}. */
    Field.Source source(String value, int depth) {
        return switch (value) {
            case "escape" -> new EscapeCounts(this, depth);
            case "survival" -> new SurvivalCounts(this, depth);
            default -> new FinalModuli(this, depth);
        };
    }

    /** Returns the first z of each point, in a new array. */
    ComplexArray start(double[] x, double[] y) {
        return c.isPresent() ? new ComplexArray(x.clone(), y.clone()) : ComplexArray.filled(x.length, first);
    }

    ComplexArray constants(double[] x, double[] y) {
        return c.map(fixed -> ComplexArray.filled(x.length, fixed)).orElseGet(() -> new ComplexArray(x, y));
    }

    /** Iterates {@code z} in place, until each orbit overflows or has made this many steps. */
    Orbits untilOverflow(double[] x, double[] y, ComplexArray z, int steps) {
        Orbits orbits = new Orbits(formula, z, constants(x, y), steps, Double.POSITIVE_INFINITY);
        orbits.run(formula.degree().isPresent());
        return orbits;
    }

    /**
     * Returns whether an orbit that passes the bailout radius runs away in every direction. The degree alone does not
     * tell: under z²/1000 + c such an orbit comes back.
     */
    boolean escapesForGood() {
        ComplexArray z = new ComplexArray(DIRECTIONS);
        Arrays.setAll(z.re, i -> SmoothEscape.BAILOUT * Math.cos(2 * Math.PI * i / DIRECTIONS));
        Arrays.setAll(z.im, i -> SmoothEscape.BAILOUT * Math.sin(2 * Math.PI * i / DIRECTIONS));
        new Evaluator(formula, z, ComplexArray.filled(DIRECTIONS, c.orElse(new Complex(0.6, 0.8))))
                .iterate(DIRECTIONS, 1);
        return IntStream.range(0, DIRECTIONS).noneMatch(i -> z.modulus(i) < RUNAWAY * SmoothEscape.BAILOUT);
    }
}
