package fernery.gallery.code;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.gallery.code.CodeLayout.Range;
import fernery.gallery.code.Token.Kind;
import fernery.text.SourceSpan;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CodeLayoutTest {
    private static CodeLayout layout(String text) {
        return new CodeLayout(text, Syntax.EXPRESSION, 80);
    }

    private static Range character(int offset) {
        return new Range(offset, offset + 1);
    }

    @Test
    void aFormulaIsSplitIntoNumbersNamesAndFunctions() {
        String formula = "sin(z^2) + 1.5e-3*c(z)";

        assertThat(Highlighting.tokens(Syntax.EXPRESSION, formula, Kind.FUNCTION))
                .isEqualTo("sin");
        assertThat(Highlighting.tokens(Syntax.EXPRESSION, formula, Kind.NUMBER)).isEqualTo("2 1.5e-3");
        assertThat(Highlighting.tokens(Syntax.EXPRESSION, formula, Kind.NAME)).isEqualTo("z c z");
    }

    @Test
    void aFormulaIsNeverWrapped() {
        assertThat(Highlighting.rows(Syntax.EXPRESSION, "z^3 + z^2 + c", 4)).containsExactly("z^3 + z^2 + c");
    }

    @Test
    void aListIsWrappedBetweenItsItemsWithAHangingIndent() {
        assertThat(Highlighting.rows(Syntax.LIST, "(0, 0) (1, 0) (0.5, 0.866) (2, 2)\n\nend", 13))
                .containsExactly("(0, 0) (1, 0)", "  (0.5, 0.866)", "  (2, 2)", "", "end");
    }

    @Test
    void anyTextIsDrawnWhole() {
        Highlighting.assertDrawsAnyText(Syntax.EXPRESSION);
        Highlighting.assertDrawsAnyText(Syntax.LIST);
    }

    @Test
    void theBracketBeforeTheCaretIsMatchedFirst() {
        CodeLayout layout = layout("z\n(a(b))(c)");

        assertThat(layout.bracketsAt(2)).containsExactly(character(2), character(7));
        assertThat(layout.bracketsAt(7)).containsExactly(character(6), character(4));
        assertThat(layout.bracketsAt(8)).containsExactly(character(7), character(2));
        assertThat(layout.bracketsAt(1)).isEmpty();
    }

    @Test
    void aBracketIsMatchedOnlyByItsOwnShapeOnItsOwnLine() {
        assertThat(layout("[a(b]\n)(c)").unmatchedBrackets()).containsExactly(character(2), character(6));
    }

    @Test
    void anErrorIsFoundAfterBlankLinesAndCoversItsToken() {
        assertThat(layout("a + bad + 1\n\n \n\ta + bad").locate(SourceSpan.at("\ta + bad", 5)))
                .containsExactly(new Range(20, 23));
    }

    @Test
    void somethingMissingIsMarkedAfterTheEndOfItsLine() {
        assertThat(layout("z +\nc").locate(SourceSpan.at("z +", 3))).containsExactly(new Range(3, 3));
        assertThat(layout("").locate(SourceSpan.at("", 0))).containsExactly(new Range(0, 0));
    }

    @Test
    void anErrorIsMarkedInEveryCopyOfItsLineButNotInAnEditedOne() {
        assertThat(layout("a = 1\na = 12\na = 1").locate(SourceSpan.at("a = 1", 0)))
                .containsExactly(character(0), character(13));
    }

    @Test
    void theCaretNeverSplitsACharacter() {
        Row row = layout("a🌿e\u0301\tb").rows.get(0);

        assertThat(IntStream.of(0, 1, 3, 5, 6, 7).map(row::column)).containsExactly(0, 1, 3, 4, 5, 6);
        assertThat(DoubleStream.of(1.9, 2.1, 3.4, 3.6, 99).mapToInt(row::offsetAt))
                .containsExactly(1, 3, 3, 5, 7);
    }
}
