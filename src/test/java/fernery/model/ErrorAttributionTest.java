package fernery.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import fernery.text.InputException;
import fernery.text.SourceSpan;
import org.junit.jupiter.api.Test;

class ErrorAttributionTest {
    @Test
    void anErrorKeepsItsSpanWhenItIsGivenAKeyAndAFile() {
        Parameter<String> formula = Parameter.of("formula", new Types.Text(true), "z", "");
        SourceSpan span = new SourceSpan("z + ?", 4, 5);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> formula.attributingErrors(() -> {
                    throw new InputException("no meaning").pointingAt(span);
                }))
                .withMessage("figure.formula: no meaning")
                .satisfies(error -> assertThat(error.at("a.toml:3").span()).contains(span));
    }
}
