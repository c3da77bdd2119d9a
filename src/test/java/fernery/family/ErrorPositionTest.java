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
    void anLSystemsErrorIsFoundAmongSeveralRulesOnALine() {
        String line = "\t🌿  ->  F−F,   G (0) -> GG  # never";

        assertThat(faultIn("X -> F", line)).isEqualTo(new SourceSpan(line, line.indexOf('0'), line.indexOf(')')));
    }

    /** Each rule has its fault between {@code «} and {@code »}. */
    @ParameterizedTest
    @CsvSource(delimiter = '`', textBlock = """
                    standard ` 0 («0») -> F0
                    standard ` F(«x,  y») -> FF
                    standard ` F -> («0») F+0
                    standard ` F -> F0F  : «0»
                    standard ` (F -> F+F («0»)),
                    standard ` F (0.3) -> F+F : «0.3»
                    standard ` «FF -> F»
                    fractint ` «FF=F+F»   ; FF=F+F
                    literal  ` F(«0») -> F0
                    literal  ` F ( «1 x» ) -> F
                    literal  ` «FF -> F»
                    """)
    void anLSystemsErrorCoversWhatIsAtFaultInEveryDialect(String dialect, String marked) {
        String line = marked.replaceAll("[«»]", "");

        InputException error = catchThrowableOfType(
                InputException.class, () -> Fixtures.preset("koch-curve", "dialect=" + dialect, "rules=" + line));

        assertThat(error.span()).contains(new SourceSpan(line, marked.indexOf('«'), marked.indexOf('»') - 1));
    }

    @Test
    void anLSystemsErrorStopsAtTheEndOfAWrappedRulesFirstLine() {
        assertThat(faultIn("X -> F\n\n  FF -> F\n  +F")).isEqualTo(new SourceSpan("  FF -> F", 2, 9));
    }
}
