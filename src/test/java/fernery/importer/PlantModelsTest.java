package fernery.importer;

import static fernery.importer.Samples.file;
import static fernery.importer.Samples.lengths;
import static fernery.importer.Samples.notices;
import static fernery.importer.Samples.only;
import static fernery.importer.Samples.paste;
import static fernery.importer.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Shapes;
import fernery.family.plant.PlantKeys;
import fernery.importer.format.ImportResult;
import fernery.model.Preset;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models in the languages of cpfg and L-Py. */
class PlantModelsTest {
    private static ImportResult cpfg(String head, String body) {
        return paste(head + "¶Lsystem: 1¶derivation length: 2¶Axiom: A(8)¶" + body + "¶endlsystem");
    }

    private static ImportResult lpy(String head, String body) {
        return paste(head + "¶Axiom: A(8)¶derivation length: 2¶production:¶" + body + "¶endlsystem");
    }

    private static double[] numbers(String words) {
        return Stream.of(words.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "decomposition.l, plant, 4", "homomorphism-flat.l, l-system, 15", "interpretation-flat.lpy, l-system, 125",
        "cpfg-axiom-turn.l, l-system, 125", "cpfg-homomorphism-only.l, plant, 2", "lpy-produce.lpy, plant, 7",
        "cpfg-macro.l, plant, 7", "cpfg-statement.l, plant, 7", "derivations.txt, plant, 7"
    })
    void aSampleHasItsNumberOfSegments(String name, String family, int segments) {
        Preset preset = only(file(name));

        assertThat(preset.family().id()).isEqualTo(family);
        assertThat(Fixtures.drawing(preset).count()).isEqualTo(segments);
        assertThat(preset.notices()).isEmpty();
    }

    @Test
    void aStatedAngleIsUsedAndCodeIsNeverAName() {
        Preset preset = only(file("lpy-angle.lpy"));

        assertThat(preset.get(PlantKeys.ANGLE)).isEqualTo(90);
        assertThat(preset.name()).isEqualTo("lpy-angle");
        assertThat(only(cpfg("angle factor: 8", "A(s) --> F+A(s)")).get(PlantKeys.ANGLE))
                .isEqualTo(45);
        assertThat(Shapes.of(only(file("cpfg-axiom-turn.l")))
                        .segments
                        .get(0)
                        .get(1)
                        .y())
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        #define TWICE(x) ((x)*2)¶#define BOTH(a,b) F(a)F(b) § A(s) --> BOTH(TWICE(TWICE(s)), min(s,1))            § 32 1
        #define R 2¶#define SUM R+1                   § A(s) --> F(s*SUM) /* 8*2+1, as¶in C */                    § 17
        #define N 0¶#if N¶#define L 1¶#else¶#define L 5¶#endif § A(s) --> F(L)                                    § 5
        Start: {k = 3;}                               § A(s) : {h = s/2;} h > k {h = h*k;} -->¶ F(h)¶ A(s/2)¶A(s) --> F § 12 1
        #define D 3                                   § A(s) --> B(s)¶homomorphism¶maximum depth: D¶B(s) --> F(s)B(s/2) § 8 4 2
        /* */                                         § decomposition¶A(s) : s > 1 --> F(s)A(s/2)                 § 8 4 2
        /* */                                         § A(s)¶ --> F(nran(s,0))@Gc(3)[F(1)]                        § 8 1
        /* typeset */                                 § A(s) → F(s)A(s/2)                                         § 8 4
        consider: A B                                 § A(s) --> A(s)F(1)B¶A(s) < B --> F(s)                      § 1 1 8
        """)
    void cpfgsFeaturesGiveTheirStems(String head, String body, String lengths) {
        assertThat(lengths(only(cpfg(head, body)))).containsExactly(numbers(lengths), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        from math import *¶r = 2**-1      § A(s) --> F(s*sin(pi/6)) A(s*r)                                        § 4 2
        import math  # unused             § A(s):¶  h = s/2¶  h += 1¶  nproduce F(h)¶  produce F(1) A(s/2)        § 5 1 3 1
        limit = 5                         § A(s):¶  if s > limit and True:¶    produce F(s)A(2)¶  else: produce F(7) § 8 7
        pass                              § A(s):¶  if s < 0: produce *¶  elif s == 8:¶    produce A(3)¶  produce F(s) § 3
        pass                              § A(s):¶  nproduce F(-s%3)¶  if s > 4: nproduce F(s//3)¶  produce A(round(s/2.2)) § 1 2 2
        pass                              § A(s):¶  r = random()¶  if r < 0: produce F(r)¶  else: produce F(s)    § 8
        module Apex, Bud(size)            § A(s) : produce Apex(s) Bud(1)¶Apex(s) --> F(s)¶interpretation:¶Bud(s) --> Left(9)F(s) § 8 1
        """)
    void lPysFeaturesGiveTheirStems(String head, String body, String lengths) {
        assertThat(lengths(only(lpy(head, body)))).containsExactly(numbers(lengths), within(1e-6));
    }

    @Test
    void nranHasItsMeanAndDeviation() {
        double[] lengths =
                lengths(Fixtures.figure("plant", "axiom = 'A'", "rules = ['A -> F(nran(10, 2)) A A']", "depth = 12"));
        double mean = Arrays.stream(lengths).average().orElseThrow();

        assertThat(mean).isCloseTo(10, within(0.1));
        assertThat(Arrays.stream(lengths)
                        .map(length -> Math.pow(length - mean, 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(4, within(0.3));
    }

    @Test
    void aDecomposedPlantGrowsSmoothlyBetweenDepths() {
        Preset plant = only(file("decomposition.l"));

        assertThat(Arrays.stream(lengths(plant.with("depth", 1.999))).sum()).isCloseTo(4, within(0.01));
        assertThat(Arrays.stream(lengths(plant.with("depth", 1.001))).sum()).isCloseTo(2, within(0.01));
    }

    @Test
    void whatStandsInOrIsLeftOutIsTold() {
        ImportResult result = cpfg("#define SPARE 1¶#include \"a.h\"", "A(s) --> @Gs F ~l(s) @c(1)");

        assertThat(notices(result)).contains("SPARE", "a.h", "@Gs", "~l", "@c");
        assertThat(only(result).notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        cpfg § StartEach: {n = n + 1;}  § A(s) --> F                     § :1: its block
        cpfg § Start: {n = 0;}          § A(s) : 1 {n = n + 1;} --> F    § :5: this rule changes the global variable n
        cpfg § /* */                    § A(s) --> F(func(1,s))          § :5: "A(s) --> F(func(1,s))", column 12: unknown function "func"
        cpfg § /* */                    § A(s) --> F?P(0,0)              § :5: Fernery lacks the module ?P
        cpfg § #include <lpfgall.h>     § A(s) : { produce F(s); }       § :1: it is an lpfg model, which needs C++
        lpy  § def size(s):¶  return 1  § A(s) --> F(size(s))            § :1: it needs Python that Fernery does not run: "def size(s)
        lpy  § pass                     § A(s):¶  for i in range(3):¶    nproduce F § :6: it needs Python that Fernery does not run: "for i in range(3):"
        lpy  § pass                     § A(s):¶  if 0 < s < 2: produce F § :6: it needs Python
        lpy  § pass                     § A(s):¶  r = random()¶  if r < 0.3: produce F¶  elif r < 0.6: produce G § :8: Fernery cannot share one random number
        lpy  § pass                     § A(s) --> StartGC F             § :5: Fernery lacks the module StartGC
        """)
    void whatNeedsMoreIsRefusedWithItsLine(String language, String head, String body, String message) {
        assertThat(refusal(language.equals("cpfg") ? cpfg(head, body) : lpy(head, body)))
                .contains(message);
    }
}
