package fernery.importer;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.plant.PlantKeys;
import fernery.geometry.Vector3;
import fernery.model.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedPlantTest {
    @ParameterizedTest
    @CsvSource(delimiter = '`', textBlock = """
            n = 3~#define r 0.5 /* ratio */~ω : A(1)~p1 : A(l) : * → F(l)[&(30)A(l*r)]/(180)[&(30)A(l*r)] ` 7
            n=1, δ=22.5°~#ignore: +-F~F0F1~0 < 1 -> 1F1~0 -> 1 ` 3
            axiom: A~n = 1~A -> B~decomposition~maximum depth: 3~B -> FB ` 3
            axiom: F~angle: 30~depth: 2~F -> F[&F][^F] ` 9
            Lsystem: 1~derivation length: 3~Axiom: A(1)~A(x) --> B(x)A(x)~homomorphism~B(x) --> F(x)~endlsystem ` 3
                        Axiom: A(10); rules: A(s) -> F(s)[+A(s/2)][-A(s/2)]; angle = 85; n = 3 ` 7
            axiom = F(1)~n = 2~F(x) -(0.4)-> F(x)[+F(x)]~F(x) -(0.6)-> F(x)[&F(x)] ` 4
            r = 0.7~n = 2~axiom: F(1)~F(x) -> F(x*r)+(60)F(x*r) ` 4
            """)
    void parametersContextOrDepthMakeAPlant(String text, int shapes) {
        Preset preset = PastedLSystemTest.only(PastedLSystemTest.paste(text));
        assertThat(preset.family().id()).isEqualTo("plant");
        assertThat(Fixtures.drawing(preset).count()).isEqualTo(shapes);
    }

    private static Preset pasted(String text) {
        return PastedLSystemTest.only(PastedLSystemTest.paste(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"T = (1,-2,0), e = 0.22, n = 3", "tropism: 1 -2 0~e = 0.22~n = 3"})
    void aTropismIsRead(String lines) {
        Preset tree = pasted("ω : A~p1 : A → F(5)[&(20)A]/(90)A~" + lines);
        assertThat(tree.get(PlantKeys.TROPISM)).isEqualTo(new Vector3(1, -2, 0));
        assertThat(tree.get(PlantKeys.ELASTICITY)).isEqualTo(0.22);
        assertThat(tree.get(PlantKeys.DEPTH)).isEqualTo(3);
    }

    @Test
    void angleBracketsInASuccessorRoll() {
        assertThat(pasted("Axiom: X~Rule: X -> ^<XF&F->~Angle: 90").get(PlantKeys.RULES))
                .containsExactly("X -> ^\\XF&F-/");
    }

    @Test
    void stemsAreNotLeftWiderThanTheyAreLong() {
        // Each is 1/81 long, and 0.1 wide as written.
        Preset koch = pasted("n = 4~ω : F(1)~F(x) → F(x/3)+(60)F(x/3)-(120)F(x/3)+(60)F(x/3)");
        assertThat(0.1 * koch.get(PlantKeys.THICKNESS)).isLessThan(1.0 / 81);
    }
}
