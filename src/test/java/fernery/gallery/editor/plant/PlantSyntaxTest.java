package fernery.gallery.editor.plant;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.gallery.code.Highlighting;
import fernery.gallery.code.Token.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantSyntaxTest {
    private static List<String> rows(String rule, int columns) {
        return Highlighting.rows(PlantSyntax.RULES, rule, columns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '`', textBlock = """
                    STEP      ` F ~leaf @O
                    TURN      ` - / @v
                    ATTRIBUTE ` !
                    BRANCH    ` [ ]
                    NAME      ` B A n n F n
                    NUMBER    ` 3 1 2 0.5
                    FUNCTION  ` ran
                    OPERATOR  ` < : > -> - / :
                    COMMENT   ` p1:
                    """)
    void aSignIsACommandOnlyOutsideAnExpression(Kind kind, String tokens) {
        String rule = "p1: B < A(n) : n > 3 -> !F(F-1)[-/(ran(n/2))~leaf]@v@O : 0.5";

        assertThat(Highlighting.tokens(PlantSyntax.RULES, rule, kind)).isEqualTo(tokens);
    }

    @Test
    void evenTheNarrowestRowsKeepEveryExpressionWhole() {
        assertThat(rows("A(l, n) : n > 3 && l < 1 -> [&(a + ran(b)) F] -F : 1 / 3", 1))
                .containsExactly(
                        "A(l, n)", "  : n > 3 && l < 1", "  ->", "  [&(a + ran(b))", "  F]", "  -", "  F", "  : 1 / 3");
        assertThat(rows("#define r 1 / 3", 1)).hasSize(1);
    }

    @Test
    void aBranchThatFitsOnARowIsKeptWhole() {
        assertThat(rows("A -> F [+ F(1) A] F", 14)).containsExactly("A -> F", "  [+ F(1) A] F");
    }

    @Test
    void aBranchThatIsLongerThanARowIsWrappedBetweenItsModules() {
        assertThat(rows("A -> [F(1) F(2) F(3)]", 12)).containsExactly("A -> [F(1)", "  F(2) F(3)]");
    }

    @Test
    void anArgumentThatIsStillBeingTypedDoesNotUnwrapTheRest() {
        assertThat(rows("A -> F(l* G(1) G(2) G(3)", 12)).containsExactly("A -> F(l*", "  G(1) G(2)", "  G(3)");
    }

    @Test
    void anyTextIsDrawnWhole() {
        Highlighting.assertDrawsAnyText(PlantSyntax.AXIOM);
        Highlighting.assertDrawsAnyText(PlantSyntax.RULES);
    }
}
