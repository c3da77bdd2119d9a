package fernery.family.complex;

import static fernery.formula.PlainFormula.plus;
import static fernery.formula.PlainFormula.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.formula.Complex;
import fernery.formula.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Holds the strides, the refilled blocks and the quadratic's fast path against a loop over one point at a time. */
class IterationTest {
    private static final Map<String, BinaryOperator<Complex>> FORMULAS = Map.of(
            "z^2 + c", (z, c) -> plus(times(z, z), c),
            "z^3 - z/2 + c", (z, c) -> plus(plus(times(z, times(z, z)), times(z, new Complex(-0.5, 0))), c));

    private static double plain(String formula, Complex first, Complex c, int depth, String value) {
        Complex z = first;
        int steps = 0;
        while (steps < depth && (value.equals("escape") ? z.abs() < 256 : Double.isFinite(z.re() + 0 * z.im()))) {
            z = FORMULAS.get(formula).apply(z, c);
            steps++;
        }
        boolean finite = Double.isFinite(z.re() + 0 * z.im());
        return switch (value) {
            case "modulus" -> finite ? -z.abs() : Double.NaN;
            case "survival" -> finite ? steps : steps - 1;
            default ->
                z.abs() < 256
                        ? Double.POSITIVE_INFINITY
                        : steps
                                - Math.min(
                                        1,
                                        Math.log(Math.log(z.abs()) / Math.log(256))
                                                / Math.log(formula.charAt(2) - '0'));
        };
    }

    @Property(seed = "5", tries = 150)
    void levelsAreThoseOfThePlainLoop(
            @ForAll long seed, @ForAll @IntRange(max = 120) int depth, @ForAll boolean julia, @ForAll boolean cubic) {
        RandomGenerator random = new SplittableRandom(seed);
        String formula = cubic ? "z^3 - z/2 + c" : "z^2 + c";
        String value = List.of("escape", "escape", "modulus", "survival").get(random.nextInt(4));
        double[] x = random.doubles(random.nextInt(1, 900), -2.6, 2).toArray();
        double[] y = random.doubles(x.length, -1.3, 1.3).toArray();
        Complex c = new Complex(-0.78, 0.14);
        double[] levels = new double[x.length];

        new Iteration(Formula.parse(formula), julia ? Optional.of(c) : Optional.empty(), Complex.ZERO)
                .source(value, depth)
                .levels(x, y, levels);

        for (int i = 0; i < x.length; i++) {
            Complex point = new Complex(x[i], y[i]);
            double expected = plain(formula, julia ? point : Complex.ZERO, julia ? c : point, depth, value);
            assertThat(levels[i])
                    .as("%s at %s", value, point)
                    .isCloseTo(expected, within(Double.isFinite(expected) ? 0.002 + 1e-9 * Math.abs(expected) : 0));
        }
    }

    /** Deep enough for most orbits inside to be caught in a cycle. */
    @Test
    void onlyOrbitsThatNeverEscapeAreTakenForCycles() {
        RandomGenerator random = new SplittableRandom(8);
        double[] x = random.doubles(3000, -0.9, 0.9).toArray();
        double[] y = random.doubles(x.length, -0.9, 0.9).toArray();
        double[] levels = new double[x.length];
        String cubic = "z^3 - z/2 + c";

        new Iteration(Formula.parse(cubic), Optional.empty(), Complex.ZERO)
                .source("escape", 1000)
                .levels(x, y, levels);

        assertThat(Arrays.stream(levels).filter(Double::isInfinite).count()).isBetween(300L, 2700L);
        for (int i = 0; i < x.length; i++) {
            assertThat(Double.isInfinite(levels[i]))
                    .isEqualTo(Double.isInfinite(plain(cubic, Complex.ZERO, new Complex(x[i], y[i]), 1000, "escape")));
        }
    }
}
