package fernery.importer;

import static fernery.importer.Samples.file;
import static fernery.importer.Samples.formula;
import static fernery.importer.Samples.notices;
import static fernery.importer.Samples.only;
import static fernery.importer.Samples.paste;
import static fernery.importer.Samples.refusal;
import static fernery.importer.Samples.stays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import fernery.family.complex.ComplexPlane;
import fernery.formula.Complex;
import fernery.model.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractintFormulaTest {
    @Test
    void absIsTakenOfEachPart() {
        Preset ship = only(file("fractint-abs.frm"));

        assertThat(stays(ship, 0.5, -1)).isTrue();
        assertThat(stays(ship, -1, 0.5)).isFalse();
    }

    @Test
    void everyStepAndEveryEntryCounts() {
        assertThat(only(file("fractint-two-steps.frm")).zoomsDeep()).isTrue();
        assertThat(file("fractint-two-formulas.frm").presets())
                .extracting(Preset::name, preset -> formula(preset).degree().orElse(0))
                .containsExactly(tuple("Square", 2.0), tuple("Cube", 3.0));
    }

    /** Each loop is applied to z = 1 + 2i, at the pixel 10. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        z = |z| + pixel                               § 15 § 0
        z = -z^2 + pixel                              § 7  § 4
        z = z^2^3 + pixel                             § 127 § 44
        x = real(z), y = imag(z)¶z = flip(x) + y*Pixel § 20 § 1
        z = z*(0,1) + pixel + p2                      § 8  § 1
        z = fn2(z) + k + pixel                        § 10 § 4
        t = z = z + 1¶z = t*z + pixel                 § 10 § 8
        """)
    void aLoopIsMergedIntoOneFormula(String loop, double re, double im) {
        Preset preset = only(paste("A { z = 0, k = 3:¶" + loop + "¶|z| < 4 }"));
        Complex next =
                formula(preset).orbit(new Complex(1, 2), new Complex(10, 0), 1).get(0);

        assertThat(new double[] {next.re(), next.im()}).containsExactly(new double[] {re, im}, within(1e-12));
    }

    @Test
    void theFirstZMayDependOnThePixel() {
        Preset usual = only(paste("A { z = c = pixel: z = sqr(z) + c, LastSqr <= 4 }"));
        Preset julia = only(paste("A { w = pixel: w = w*w + p1, |w| < 4 }"));
        Preset other = only(paste("A { z = 1/pixel: z = z*z + pixel, |z| < 4 }"));

        assertThat(usual.zoomsDeep()).isTrue();
        assertThat(ComplexPlane.isParameterPlane(julia.settings())).isFalse();
        assertThat(formula(julia).isQuadratic()).isTrue();
        // At the pixel -2 the orbit is -1/2, -7/4 and 17/16, which is iterated as its distance from -1/2.
        assertThat(formula(other).orbit(other.get(ComplexPlane.START), new Complex(-2, 0), 2))
                .containsExactly(new Complex(-1.25, 0), new Complex(1.5625, 0));
    }

    @Test
    void whatIsAssumedOrIdleIsTold() {
        assertThat(notices(paste("A { z = 0, spare = 2:¶z = fn1(z) + pixel + p1 + q¶|z| < 50 }")))
                .contains("fn1 is sin", "p1 is 0", "q, which is never set", "\"spare = 2\"", "\"|z| < 50\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        z = pixel:¶IF (real(z) > 0)¶z = z*z¶ENDIF¶|z| < 4      § :2: "A": it uses "if"
        z = pixel: t = z, z = z*z + y, y = t, |z| < 4          § it carries z and y
        z = pixel: z = floor(z*z), |z| < 4                     § lacks the function "floor"
        z = pixel: z = z*z + rand, |z| < 4                     § lacks the variable "rand"
        z = pixel: z = z*z*(real(z) > 0), |z| < 4              § a comparison
        z = pixel: z = z - (z^3-1)/(3*z^2), 0.001 < |z^3 - 1|  § waits for the orbit to settle
        z = pixel: z = z*z +, |z| < 4                          § expected a number or a name
        """)
    void whatNeedsMoreIsRefusedByName(String body, String message) {
        assertThat(refusal(paste("A { " + body + " }"))).contains(message);
    }
}
