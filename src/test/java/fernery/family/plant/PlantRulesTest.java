package fernery.family.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fernery.Fixtures;
import fernery.model.Notice;
import fernery.model.Preset;
import fernery.text.InputException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What rules mean, read from the lengths of the stems that they make. */
class PlantRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '`', textBlock = """
            2 + 3 * 4                    ` 14
            2 ^ 3 ^ 2                    ` 512
            10 + -2 ^ 2                  ` 6
            2 ^ -1                       ` 0.5
            9 − 4 − 3                    ` 2
            7 % 4 * 2                    ` 6
            1 + (1 < 2 && 2 = 2 || 0)    ` 2
            !0 + !5                      ` 1
            sin(30) + cos(60) + atan(1)  ` 46
            log(exp(3)) + sqrt(16)       ` 7
            min(3, 2) * max(1, abs(-4))  ` 8
            floor(1.5) + ceil(1.5)       ` 3
            """)
    void evaluates(String expression, double value) {
        assertThat(Plants.lengths(Plants.of("A", 1, "A -> F(" + expression + ")")))
                .containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '`', textBlock = """
            A(2)A(2,3)    ` p1: A(x) : * --> F(x)         ` 1 ` [2.0]
            A(1)A(3)      ` A(x) : x > 2 → F(x)           ` 1 ` [3.0]
            A(3)          ` A(x) : x == 3 = F(x)          ` 1 ` [3.0]
            B(4)[C][A]    ` B(x) < A -> F(x)              ` 1 ` [4.0]
            BA            ` A -> F(1) § B < A -> F(2)     ` 1 ` [2.0]
            B+A           ` B < A -> F(2) § A -> F(1)     ` 1 ` [1.0]
            B+A           ` #ignore: + § B < A -> F(2)    ` 1 ` [2.0]
            A[BC]D(5)     ` A > [B]D(x) -> F(x)           ` 1 ` [5.0]
            [A]BF(7)      ` A > B -> F(2)                 ` 1 ` [7.0]
            [F(1)AF(2)]F  ` A -> %                        ` 1 ` [1.0, 2.0, 1.0]
            [F(1)AF(2)]F  ` A -> %                        ` 2 ` [1.0, 1.0]
            F(3)F         ` F(x) -> *                     ` 1 ` [1.0]
            A             ` #define k 6 § A -> F(k)       ` 1 ` [6.0]
            3F            ` 3 -> F(2)                     ` 1 ` [2.0, 1.0]
            """)
    void rewrites(String axiom, String rules, int depth, String lengths) {
        assertThat(Plants.lengths(Plants.of(axiom, depth, rules.split(" § ")))).hasToString(lengths);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '`', textBlock = """
            A(x) -> F(y)        ` 11 ` y
            A(x) -> F(x         ` 12 ` )
            A(x) -> [F(x)       ` 9  ` never closed
            A(x) -> F(x)]       ` 13 ` no [
            A(x,x) -> F         ` 5  ` twice
            A(x) F(x)           ` 10 ` arrow
            A(x) -> F(x +)      ` 14 ` expected
            A(x) -> F(exit(0))  ` 11 ` exit
            A(x) -> F : -1      ` 12 ` negative
            """)
    void aFaultNamesItsRuleAndColumn(String rule, int column, String words) {
        assertThatThrownBy(() -> Plants.of("A(1)F", 1, "B -> F", rule).figure())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("rule 2", "column " + column + ":", words);
    }

    @Test
    void aResultThatIsNotFiniteNamesItsRule() {
        assertThatThrownBy(() -> Plants.of("A(0)", 1, "A(x) -> F(1/x)").figure())
                .hasMessageContainingAll("rule 1", "finite");
    }

    @Test
    void aRuleThatOnlyFeedsItselfIsPointedOut() {
        assertThat(Plants.of("F-F", 2, "F(x) -> F(x)F(x)").notices())
                .singleElement()
                .asString()
                .contains("F(_)", "never applies");
    }

    @Test
    void weightsAreShares() {
        List<Double> lengths = Plants.lengths(Plants.of("A".repeat(4000), 1, "A -> F(1) : 1", "A -> F(2) : 3"));
        // The standard deviation is 27.
        assertThat(Collections.frequency(lengths, 2.0)).isBetween(2900, 3100);
    }

    @Test
    void aDeeperPlantIsTheSamePlantOlder() {
        Preset young = Plants.of("A", 4, "A -> F(ran(1))[+A][-A]");
        assertThat(Plants.lengths(young.grownTo(5)))
                .containsSubsequence(Plants.lengths(young))
                .doesNotHaveDuplicates();
        assertThat(Plants.lengths(Fixtures.with(young, "seed=2"))).doesNotContainAnyElementsOf(Plants.lengths(young));
    }

    @Test
    void constantsAreKeysInWhichCaseMatters() {
        Preset preset = Fixtures.toml("""
                family = "plant"
                [figure]
                axiom = "A"
                constants = ["r = 2", "R = 3", "twice = 2 * R"]
                rules = ["A -> F(r) F(R) F(twice)"]
                [animation.stretch]
                repeat = "once"
                tracks = { "constant.r" = [1, 5] }
                """);
        assertThat(Plants.lengths(Fixtures.with(preset, "constant.R=5"))).containsExactly(2.0, 5.0, 10.0);
        assertThat(Plants.lengths(preset.at(preset.animation("stretch"), 0.5))).containsExactly(3.0, 3.0, 6.0);
        assertThatThrownBy(() -> Fixtures.with(preset, "constant.twist=1")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> preset.with(PlantKeys.CONSTANTS, List.of("R = 3"))
                        .with(PlantKeys.RULES, List.of("A -> F(R)"))
                        .checkedWithAnimations())
                .hasMessageContainingAll("constant.r", "remove its lane");
    }

    @Test
    void aRunawayGrammarNamesTheDepthThatWouldFit() {
        // 10^6 modules are within the limit, and 10^7 are not.
        assertThatThrownBy(() -> Plants.of("F", 40, "F -> FFFFFFFFFF").figure())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("depth 6 would fit");
    }

    @Test
    void aNoticeStandsUnderTheKeyWhoseTextItIsAbout() {
        Preset plant = Fixtures.figure(
                "plant", "axiom = 'A X'", "rules = ['A -> F A Y']", "interpretation = ['A -> ~flower', 'B(n) -> F']");

        assertThat(plant.notices())
                .extracting(Notice::message)
                .satisfiesExactly(
                        axiom -> assertThat(axiom).startsWith("figure.axiom").contains("\"X\""),
                        rule -> assertThat(rule).startsWith("figure.rules").contains("\"Y\""),
                        organ -> assertThat(organ)
                                .startsWith("figure.interpretation")
                                .contains("~flower"),
                        unreached -> assertThat(unreached)
                                .startsWith("figure.interpretation")
                                .contains("B(_)"));
    }
}
