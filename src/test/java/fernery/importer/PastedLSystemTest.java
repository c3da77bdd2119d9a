package fernery.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.RandomRules;
import fernery.Shapes;
import fernery.family.lsystem.LSystem;
import fernery.family.lsystem.RuleText;
import fernery.geometry.Point;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.model.Preset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole L-systems, as pages print them. */
class PastedLSystemTest {

    private static final Library LIBRARY = new Library(Path.of("target", "no-home"));

    static ImportResult sample(String name) {
        return Importer.read(Path.of("src/test/resources/pasted", name), ColumnOrder.USUAL, LIBRARY);
    }

    /** A tilde stands for a line end. */
    static ImportResult paste(String text) {
        return Importer.paste(text.replace('~', '\n'), LIBRARY);
    }

    static Preset only(ImportResult result) {
        assertThat(result.failures()).isEmpty();
        assertThat(result.presets()).hasSize(1);
        return result.presets().get(0);
    }

    private static double segments(Preset preset, long depth) {
        return Fixtures.drawing(preset.with("depth", depth)).count();
    }

    @Test
    void withNoFTheLettersThatAreRewrittenDraw() {
        ImportResult result = sample("page-encyclopedia.txt");

        assertThat(segments(only(result), 5)).isEqualTo(243);
        assertThat(only(result).get(LSystem.ANGLE)).isEqualTo(55);
        assertThat(result.notices()).singleElement().asString().contains("A and B draw", "a depth of");
    }

    @Test
    void aPlantStandsUpright() {
        ImportResult result = sample("page-equations.txt");
        List<Point> stem = Shapes.of(only(result)).segments.get(0);

        assertThat(segments(only(result), 3)).isEqualTo(38);
        assertThat(only(result).get(LSystem.ANGLE)).isEqualTo(27.5);
        assertThat(stem.get(1).x()).isCloseTo(0, within(1e-12));
        assertThat(stem.get(1).y()).isPositive();
        assertThat(result.notices()).singleElement().asString().contains("plant");
    }

    @Test
    void aBooksSubscriptedLettersBothDraw() {
        Preset preset = only(sample("page-book.txt"));

        assertThat(Fixtures.drawing(preset).count()).isEqualTo(8);
        assertThat(preset.get(LSystem.ANGLE)).isEqualTo(80);
        assertThat(preset.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¤', textBlock = """
            n=2, δ=72◦~FX~X → X+FY~Y → FX−Y
            // Initiator: FX~// X > X+FY~// Y > FX-Y~// Angle: 2π/5
            Axiom~FX~Production rules:~  1. X = X+FY~  2. Y = FX-Y~Angle 72 degrees
            - **axiom**: `FX`~- **rules**:~  - $X \\rightarrow X+FY$~  - $Y \\to FX-Y$~- **angle**: δ = 72°
            {"axiom": "FX", "rules": {"X": "X+FY", "Y": "FX-Y"}, "angle": 72}
            {~  axiom: 'FX',~  rules: {~    X: 'X+FY',~    Y: 'FX-Y'~  },~  angle: 1.2566370614359172~}
            axiom = "FX"~rules = [("X", "X+FY"),~  ("Y", "FX-Y")]~angle = math.pi * 2 / 5
            | Axiom | Rules | Angle |~|---|---|---|~| `FX` | `X -> X+FY`, `Y -> FX-Y` | 72° |
            draw -axiom FX -rules "X=X+FY,Y=FX-Y" -angle 72 -size 9
            start = "FX"~rules = [["X","X+FY"],["Y", "FX-Y"]]~turn = 72 degrees
            axiom = "FX";~rules = {{'X', "X+FY"}, {'Y', "FX-Y"}};~angle = 72;
            axiom = "FX"~rules = [~  ["X", "X+FY"],~  ["Y", "FX-Y"]~]~angle = 72
            axiom = "FX"~rules = [("X", "X+FY"); ("Y", "FX-Y")]~angle = 72
            Angle 5~Axiom FX~X=X+FY~Y=FX-Y
            Axiom FX, with the rules X → X+FY and Y → FX-Y, angle 72°. It curls.
            A hook (X -> X+FY, Y -> FX-Y, 72°) from the axiom: FX
            ``FX``  Axiom~``X -> X+FY``  Rule 1~``Y -> FX-Y``  Rule 2~+ = turn left 72~d = 5
            system hook~{~ angle : 72;~ axiom : FX;~ r: X -> X+FY ;~ r: Y -> FX-Y ;~}
            axiom = "FX";~grammar = {"X -> X+FY", "Y -> FX-Y"};~angle_delta = 72;
            axiom = "FX",~rules = mapOf('X' to "X+FY", 'Y' to "FX-Y"),~angle = 72
            start: FX, X -> X+FY, Y -> FX-Y~Here "+" means "turn left 72°".
            """)
    void oneCurveInManyLayouts(String text) {
        Preset preset = only(paste(text));

        assertThat(preset.get(LSystem.AXIOM)).isEqualTo("FX");
        assertThat(preset.get(LSystem.RULES)).containsExactly("X -> X+FY", "Y -> FX-Y");
        assertThat(preset.get(LSystem.ANGLE)).isCloseTo(72, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¤', textBlock = """
            axiom A~A -> A+BA~B -> BB~Let A mean "draw forward" and B mean "move forward". § A  § B § B only steps
            axiom F~F -> F+G~G -> G-F~G = move without drawing                             § F  § G § description
            axiom 7~7 -> 71+7~1 ->                                                         § 1  §   § 1 draws
            axiom x~x -> f+x-f                                                             § f  §   § an angle of 90°
            axiom 0~1 -> 11~0 -> 1[0]0                                                     § 01 §   § [ was taken to turn left
            axiom F~F -> F+F–F+F § F § § one minus
            axiom F~F -> F+F~angle: 60~angle: 85 § F § § "angle: 85"
            F -> FF~X -> F[+Y]~Y -> F[-X]                                                  § F  §   § the axiom is "X"
            F -> F+fF~n = 900                                                              § F  § f § the axiom is "F"
            """)
    void whatIsAssumedIsSaid(String text, String draw, String move, String notice) {
        ImportResult result = paste(text);

        assertThat(only(result).get(LSystem.DRAW)).isEqualTo(draw);
        assertThat(only(result).get(LSystem.MOVE)).isEqualTo(Objects.toString(move, ""));
        assertThat(result.notices()).anyMatch(said -> said.contains(notice));
    }

    @Test
    void aTextMayHoldSeveralAndARuleThatIsSwitchedOffStaysOff() {
        ImportResult result =
                paste("Hook~axiom = F~F -> F+F~// F -> FFF~angle = 50~~Crook~axiom = G~G -> G-G+~ G-G~angle = 40");

        assertThat(result.presets())
                .map(preset -> preset.name() + preset.get(LSystem.RULES) + preset.get(LSystem.ANGLE))
                .containsExactly("Hook[F -> F+F]50.0", "Crook[G -> G-G+ G-G]40.0");
        assertThat(result.notices()).anyMatch(notice -> notice.contains("\"F -> FFF\""));
    }

    @ParameterizedTest
    @CsvSource({
        "axiom: A(1)~A(x) -> F(y)A(x/2), unknown name",
        "axiom: F~angle: 60, no rule",
        "axiom: F~F -> F[+F, never closed"
    })
    void whatCannotBeDrawnIsRefusedForItsReason(String text, String reason) {
        assertThat(paste(text).failures()).singleElement().asString().contains(reason);
    }

    /** The plainest turtle there is: the direction of each segment, in radians. */
    private static List<Double> directions(String axiom, Map<Character, String> rules, int depth, double angle) {
        String string = axiom;
        for (int step = 0; step < depth; step++) {
            string = string.chars()
                    .mapToObj(letter -> rules.getOrDefault((char) letter, Character.toString(letter)))
                    .collect(Collectors.joining());
        }
        List<Double> directions = new ArrayList<>();
        double heading = 0;
        for (char letter : string.toCharArray()) {
            heading += letter == '+' ? angle : letter == '-' ? -angle : 0;
            if (letter == 'F') {
                directions.add(Math.toRadians(heading));
            }
        }
        return directions;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            A {~Angle 6~Axiom YF~X=YF+XF+Y~Y=XF-YF-X~}            § YF § YF+XF+Y § XF-YF-X
            A {~Angle 6~Axiom XF~X=-YF+XF+Y-~Y=+XF-YF-X+~}        § XF § -YF+XF+Y- § +XF-YF-X+
            A {~Angle 7~Axiom XF~X=YF+XF+Y~Y=XF-YF-X~}            § XF § YF+XF+Y § XF-YF-X
            axiom YF~X=YF+XF+Y~Y=XF-YF-X~angle 60~depth 3         § YF § YF+XF+Y § XF-YF-X
            axiom FX~X=X+YF+~Y=-FX-Y~angle 90~depth 5             § FX § X+YF+ § -FX-Y
            """)
    void atItsOwnDepthAFigureIsNeitherMirroredNorTilted(String text, String axiom, String x, String y) {
        Preset preset = only(paste(text));
        List<Double> expected = directions(
                axiom, Map.of('X', x, 'Y', y), preset.settings().whole(LSystem.DEPTH), preset.get(LSystem.ANGLE));

        List<List<Point>> segments = Shapes.of(preset).segments;

        assertThat(segments).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            List<Point> ends = segments.get(i);
            double direction = Math.atan2(
                    ends.get(1).y() - ends.get(0).y(),
                    ends.get(1).x() - ends.get(0).x());
            assertThat(Math.cos(direction - expected.get(i))).isCloseTo(1, within(1e-9));
        }
    }

    @Property(seed = "2", tries = 400)
    void anySystemInAnyLayoutReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        List<RuleText> rules = RandomRules.of(random, random.nextBoolean());
        String sign = RandomRules.pick(random, List.of(" : ", ": ", " = ", "="));
        int angle = random.nextInt(10, 170);
        List<String> parts = new ArrayList<>(List.of(
                RandomRules.pick(random, List.of("axiom", "Start", "ω", "Initiator")) + sign + "F-X",
                RandomRules.pick(random, List.of("angle", "δ", "Theta", "Turning angle"))
                        + sign
                        + angle
                        + RandomRules.pick(random, List.of("", "°", " deg")),
                RandomRules.pick(random, List.of("n", "Iterations", "order")) + sign + 2,
                RandomRules.pick(random, List.of("", "rules" + sign, "Productions:\n"))
                        + rules.stream()
                                .map(RuleText::toString)
                                .collect(Collectors.joining(RandomRules.pick(random, List.of("\n", ", ", "; "))))));
        Collections.shuffle(parts, random);
        String text = String.join(RandomRules.pick(random, List.of("\n", "\n\n", "\r\n", "; ")), parts);

        Preset preset = only(Importer.paste(text, LIBRARY));

        assertThat(List.of(
                        preset.get(LSystem.AXIOM),
                        preset.get(LSystem.RULES),
                        preset.get(LSystem.ANGLE),
                        preset.get(LSystem.DEPTH),
                        preset.metadata().about()))
                .as(text)
                .containsExactly("F-X", rules.stream().map(RuleText::toString).toList(), (double) angle, 2.0, "");
    }
}
