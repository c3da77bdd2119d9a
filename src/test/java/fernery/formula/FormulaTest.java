package fernery.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fernery.text.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static Complex value(String text) {
        return Formula.parse(text)
                .orbit(new Complex(3, 0), new Complex(0, 2), 1)
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "z² + c, 9, 2",
        "Z**2+C, 9, 2",
        "2z, 6, 0",
        "-z^2, -9, 0",
        "2^3^2, 512, 0",
        "(z)(c), 0, 6",
        "−z × 2, -6, 0",
        "0.156i, 0, 0.156",
        "1e-3, 0.001, 0",
        "z⁻¹ · 6, 2, 0",
        "cos(π z), -1, 0",
        "cos(pi z), -1, 0",
        "cos(piz), -1, 0",
        "2e, 5.43656365691809, 0",
        "z^-1*3, 1, 0",
        "sqrt(-4), 0, 2",
        "exp(i pi), -1, 0",
        "12/z/2, 2, 0",
        "z-1-1, 1, 0",
        "abs(z+2c), 5, 0",
        "cosh 0, 1, 0",
        "re(c)+im(c), 2, 0",
        "c, 0, 2"
    })
    void readsFormulasAsPeopleWriteThem(String text, double re, double im) {
        assertThat(value(text).re()).isCloseTo(re, within(1e-12));
        assertThat(value(text).im()).isCloseTo(im, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z^2 +      | column 6: a number, z or c is missing at the end
            z + * c    | column 5
            (z + c     | column 1: this ( is never closed
            z + c)     | column 6
            z + sim(z) | column 5: unknown name "sim"; did you mean
            z + x      | column 5: unknown name "x"
            z2 + c     | column 2: an operator is missing
            z + 0,5    | column 6
            z + 1e999  | column 5
            """)
    void anErrorPointsAtTheColumn(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void keepsToItsLimits() {
        assertThat(value("(".repeat(100) + "z" + ")".repeat(100))).isEqualTo(new Complex(3, 0));
        assertThat(value("z+".repeat(1999) + "z")).isEqualTo(new Complex(6000, 0));
        assertThat(Formula.parse("z".repeat(4000)).newtonStep().usesZ()).isTrue();
        assertThatThrownBy(() -> Formula.parse("(".repeat(101) + "z" + ")".repeat(101)))
                .hasMessageContaining("100 deep");
        assertThatThrownBy(() -> Formula.parse("-".repeat(3000) + "z")).hasMessageContaining("100 deep");
        assertThatThrownBy(() -> Formula.parse("z".repeat(4001))).hasMessageContaining("4,000");
    }

    @Test
    void knowsTheQuadraticHoweverItIsWritten() {
        assertThat(List.of("z^2+c", "c + z z", "Z² + C"))
                .allMatch(text -> Formula.parse(text).isQuadratic());
        assertThat(List.of("z^2-c", "c^2+z", "z^2+z", "z c+c", "z^2+1"))
                .noneMatch(text -> Formula.parse(text).isQuadratic());
    }

    @Test
    void aFunctionWithNoDerivativeIsNamed() {
        assertThatThrownBy(() -> Formula.parse("conj(z)^2 - 1").derivative())
                .hasMessageContaining("conj has no complex derivative");
    }
}
