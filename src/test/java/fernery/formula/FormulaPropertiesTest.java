package fernery.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fernery.text.InputException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FormulaPropertiesTest {
    private static final List<String> SMOOTH =
            List.of("exp", "log", "sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh");
    private static final List<String> ALL =
            Stream.concat(SMOOTH.stream(), Stream.of("conj", "abs", "re", "im")).toList();

    private static Complex point(RandomGenerator random) {
        return new Complex(random.nextDouble(-1.5, 1.5), random.nextDouble(-1.5, 1.5));
    }

    /** Near a pole, rounding is all that would be compared. */
    private static boolean isTame(PlainFormula plain, Complex z, Complex c) {
        Complex value = plain.value().apply(z, c);
        Complex beside = plain.value().apply(PlainFormula.plus(z, new Complex(1e-4, 1e-4)), c);
        return value.abs() < 1e3 && PlainFormula.minus(value, beside).abs() < 1e-2;
    }

    @Property(seed = "1", tries = 600)
    void blocksGiveWhatThePlainEvaluatorDoes(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        PlainFormula plain = PlainFormula.random(random, 3, ALL);
        List<Complex> points = Stream.generate(() -> point(random)).limit(37).toList();
        Complex c = point(random);
        ComplexArray z = new ComplexArray(
                points.stream().mapToDouble(Complex::re).toArray(),
                points.stream().mapToDouble(Complex::im).toArray());

        new Evaluator(Formula.parse(plain.text()), z, ComplexArray.filled(37, c)).iterate(37, 1);

        for (int i = 0; i < points.size(); i++) {
            if (isTame(plain, points.get(i), c)) {
                Complex expected = plain.value().apply(points.get(i), c);
                assertThat(PlainFormula.minus(new Complex(z.re[i], z.im[i]), expected)
                                .abs())
                        .as(plain.text())
                        .isLessThan(1e-7 * (1 + expected.abs()));
            }
        }
    }

    @Property(seed = "2", tries = 600)
    void derivativesAgreeWithFiniteDifferences(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        PlainFormula plain = PlainFormula.random(random, 3, SMOOTH);
        Complex z = point(random);
        Complex c = point(random);
        Assume.that(isTame(plain, z, c));
        Complex h = new Complex(1e-6, 0);
        Complex rise = PlainFormula.minus(
                plain.value().apply(PlainFormula.plus(z, h), c), plain.value().apply(PlainFormula.minus(z, h), c));
        Complex expected = PlainFormula.over(rise, new Complex(2e-6, 0));

        Complex slope = Formula.parse(plain.text()).derivative().orbit(z, c, 1).get(0);

        assertThat(PlainFormula.minus(slope, expected).abs()).as(plain.text()).isLessThan(1e-5 * (1 + expected.abs()));
    }

    @Property(seed = "3", tries = 3000)
    void anyTextGivesAFormulaOrOurOwnError(@ForAll("texts") String text) {
        Throwable failure =
                catchThrowable(() -> Formula.parse(text).newtonStep().orbit(new Complex(1, 1), Complex.ZERO, 2));

        assertThat(failure == null || failure instanceof InputException)
                .as("%s", failure)
                .isTrue();
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> pieces =
                Arbitraries.of("z c i e pi ( ) ( ) + - * / ^ ** ² ⁻ 0 1 2.5 . 1e308 sin log conj √ π".split(" "));
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(30),
                pieces.list().ofMaxSize(12).map(list -> String.join("", list)));
    }

    @Property(seed = "4")
    void aComplexNumberReadsBackExactly(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Complex number = new Complex(
                Math.scalb(random.nextGaussian(), random.nextInt(-60, 60)),
                Math.scalb(random.nextGaussian(), random.nextInt(-60, 60)));

        assertThat(Complex.parse(number.toString())).isEqualTo(number);
    }
}
