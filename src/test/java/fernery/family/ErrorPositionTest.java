package fernery.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import fernery.Fixtures;
import fernery.family.lsystem.RuleReader;
import fernery.text.InputException;
import fernery.text.SourceSpan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorPositionTest {
    /** Each text has a {@code ‸} where its fault begins. */
    @ParameterizedTest
    @CsvSource(delimiter = '`', textBlock = """
                    cherry-in-blossom ` rules          ` A(l) -> F(l*‸sprad)           ` 13
                    cherry-in-blossom ` rules          ` A(l)\t->\t‸[F(l)              ` 9
                    cherry-in-blossom ` rules          ` A -> 🌿 F(‸?)                 ` 10
                    cherry-in-blossom ` rules          ` A -> \udb40\udc01F(‸?)        ` 9
                    cherry-in-blossom ` interpretation ` A −> F(1‸                     ` 9
                    cherry-in-blossom ` axiom          ` F(1)‸]                        ` 5
                    cherry-in-blossom ` constants      ` spread = 2 ‸3                 ` 12
                    julia-flower      ` formula        ` Z = Z² + ‸Q                   ` 10
                    julia-flower      ` formula        ` z + sin‸(z                    ` 8
                    julia-flower      ` formula        ` z + ‸🌿                       ` 5
                    julia-flower      ` formula        ` z³ +‸                         ` 5
                    """)
    void anErrorPointsIntoTheTextAsItWasWritten(String preset, String key, String marked, int column) {
        String line = marked.replace("‸", "");

        InputException error =
                catchThrowableOfType(InputException.class, () -> Fixtures.preset(preset, key + "=" + line));

        assertThat(error.span().map(SourceSpan::line)).contains(line);
        assertThat(error.span().map(SourceSpan::start)).contains(marked.indexOf('‸'));
        assertThat(error).hasMessageContaining("column " + column + ":");
    }

    private static SourceSpan faultIn(String... rules) {
        return catchThrowableOfType(InputException.class, () -> RuleReader.read(List.of(rules), notice -> {}))
                .span()
                .orElseThrow();
    }

    @Test
    void anLSystemsErrorCoversTheRuleAtFaultAmongSeveralOnALine() {
        String line = "\t🌿  ->  F−F,   G (0) -> GG  # never";

        assertThat(faultIn("X -> F", line))
                .isEqualTo(new SourceSpan(line, line.indexOf("G (0)"), line.indexOf("  # never")));
    }

    @Test
    void anLSystemsErrorStopsAtTheEndOfAWrappedRulesFirstLine() {
        assertThat(faultIn("X -> F\n\n  FF -> F\n  +F")).isEqualTo(new SourceSpan("  FF -> F", 2, 9));
    }
}
