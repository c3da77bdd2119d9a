package fernery.gallery.editor.lsystem;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.gallery.code.Highlighting;
import fernery.gallery.code.Syntax;
import fernery.gallery.code.Token.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LSystemSyntaxTest {
    private final Syntax standard = new LSystemSyntax("standard", "AB");

    @ParameterizedTest
    @CsvSource({
        "STEP, A B_l",
        "NAME, F X",
        "TURN, - - +",
        "BRANCH, [ ]",
        "NUMBER, 0.3 2",
        "OPERATOR, ->",
        "COMMENT, # [left"
    })
    void thePresetDecidesWhichLettersStep(Kind kind, String tokens) {
        assertThat(Highlighting.tokens(standard, " A (0.3) -> F--[2+B_l]X  # [left", kind))
                .isEqualTo(tokens);
    }

    @Test
    void fractintsCommandsKeepTheirArguments() {
        Syntax fractint = new LSystemSyntax("fractint", "FD");

        assertThat(Highlighting.rows(fractint, "D=\\60@IQ2D ; two words", 1))
                .containsExactly("D", "  =", "  \\60", "  @IQ2", "  D", "  ;", "  two", "  words");
        assertThat(Highlighting.tokens(fractint, "F=FF; D=D ; note", Kind.COMMENT))
                .isEqualTo("; note");
    }

    @Test
    void aRuleIsWrappedBetweenSymbolsButNotInItsWeight() {
        assertThat(Highlighting.rows(standard, "A (1 / 3) -> A+B--A+B-A", 8))
                .containsExactly("A (1 / 3)", "  -> A+B", "  --A+B-", "  A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "fractint", "literal"})
    void anyTextIsDrawnWhole(String dialect) {
        Highlighting.assertDrawsAnyText(new LSystemSyntax(dialect, "F"));
    }
}
