package fernery.importer;

import static fernery.importer.Samples.file;
import static fernery.importer.Samples.formula;
import static fernery.importer.Samples.notices;
import static fernery.importer.Samples.only;
import static fernery.importer.Samples.paste;
import static fernery.importer.Samples.refusal;
import static fernery.importer.Samples.stems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.family.complex.ComplexPlane;
import fernery.family.ifs.Ifs;
import fernery.family.lsystem.LSystem;
import fernery.family.plant.PlantKeys;
import fernery.formula.Complex;
import fernery.geometry.Vector3;
import fernery.importer.format.ImportKind;
import fernery.importer.ifs.ColumnOrder;
import fernery.model.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which format a text is read in, and what is said when there is none. */
class ChosenFormatTest {
    @TempDir
    Path folder;

    @Test
    void otherSpellingsOfRollsTurn() {
        assertThat(stems(only(file("angle-bracket-rolls.txt"))).stream()
                        .mapToDouble(stem -> stem.get(1).x())
                        .summaryStatistics())
                .satisfies(x -> assertThat(new double[] {x.getMin(), x.getMax()})
                        .containsExactly(new double[] {-0.643, 0.643}, within(0.001)));
        // After a roll to the level, a left turn of 90° is horizontal.
        List<Vector3> branch = stems(only(file("roll-level.txt"))).get(1);
        assertThat(branch.get(1).y()).isCloseTo(branch.get(0).y(), within(1e-6));
    }

    @Test
    void textsFromBooksAndProgramsOpen() {
        Preset julia = only(file("where-constant.txt"));

        assertThat(only(file("defines-on-one-line.txt")).get(PlantKeys.CONSTANTS))
                .containsExactly("p = 0.5", "q = 30");
        assertThat(only(file("maple-list.txt")).get(Ifs.MAPS)).hasSize(3);
        assertThat(only(file("latex-quad.txt")).zoomsDeep()).isTrue();
        assertThat(formula(julia).isQuadratic()).isTrue();
        assertThat(julia.get(ComplexPlane.C)).isEqualTo(new Complex(0.3, 0.5));
        assertThat(only(file("houdini-scale.txt")).get(PlantKeys.ANGLE)).isEqualTo(25);
        assertThat(notices(file("houdini-scale.txt"))).contains("in Houdini \" multiplies the step's length");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        from-to.txt            § not understood: "{ from: "F", to: "F+F-F-F+F" }"
        rules-a.txt            § not understood: "rules_a=
        named-coefficients.txt § "a_1 = 0.5, b_1 = 0,
        """)
    void whatIsNotUnderstoodIsQuoted(String name, String message) {
        assertThat(refusal(file(name))).contains(message, "not understood");
    }

    @Test
    void aRuleIsNeverASentenceAndNumbersAreReadWhole() {
        Preset preset = only(paste("axiom: A+A¶A -> Fbace¶angle = 1e2¶depth: 3.5"));

        assertThat(preset.get(LSystem.RULES)).containsExactly("A -> Fbace");
        assertThat(preset.get(LSystem.ANGLE)).isEqualTo(100);
        assertThat(preset.get(LSystem.DEPTH)).isEqualTo(3.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        a.txt   § Dusk {¶fractal:¶  title="Dusk" width=640¶} § an Ultra Fractal parameter set
        a.txt   § M {¶init:¶ z = #pixel¶loop:¶ z = z^2¶bailout:¶ |z| < 4¶} § an Ultra Fractal formula
        a.txt   § (initstate)¶(view -0.75 0 2.5 2.5)         § a XaoS position
        a.ggr   § GIMP Gradient¶2¶0 0.25 0.5 1 0 0 1 0 0 1 1 0 0 § a GIMP gradient
        a.chaos § <?xml version="1.0"?>                      § a Chaotica world
        a.xlsx  § PK␀␀                                       § a spreadsheet
        """)
    void aFormatThatCannotBeReadIsRefusedByItsName(String name, String text, String format) throws IOException {
        Path file =
                Files.writeString(folder.resolve(name), text.replace('¶', '\n').replace('␀', '\0'));

        assertThat(refusal(Importer.read(file, ColumnOrder.USUAL, Samples.LIBRARY)))
                .contains("it is " + format + ", which Fernery cannot read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        F -> FF                                   § L_SYSTEM § l-system
        axiom: F¶F -> F[+F]F                      § PLANT    § plant
        A {¶Angle 4¶Axiom F¶F=F+F¶}               § PLANT    § plant
        Lsystem: 1¶derivation length: 2¶Axiom: F¶F --> F+F § PLANT § plant
        z^3 - 1                                   § NEWTON   § newton
        .5 0 0 .5 0 0¶.5 0 0 .5 1 0¶.5 0 0 .5 0 1 § FLAME    § flame
        """)
    void theUserCanSayWhatATextIs(String text, ImportKind kind, String family) {
        assertThat(only(paste(text, kind)).family().id()).isEqualTo(family);
    }

    @Test
    void aPaletteCanBeTakenFromAFlameOrALocation() {
        assertThat(refusal(paste(Samples.text("fractint-place.par"), ImportKind.PALETTE)))
                .contains("no colours of its own");
        assertThat(paste(Samples.text("solo.flame"), ImportKind.PALETTE)
                        .palettes()
                        .get(0)
                        .colors())
                .startsWith(0xffff2800);
        assertThat(paste(Samples.text("palette.kfp"), ImportKind.PALETTE)
                        .palettes()
                        .get(0)
                        .colors())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "L_SYSTEM, no rule",
        "PLANT, no rule",
        "IFS, no table",
        "FLAME, no <flame>",
        "COMPLEX, no formula",
        "POINTS, no columns",
        "PALETTE, no rows"
    })
    void aTextThatIsNotOfTheKindGetsThatKindsError(ImportKind kind, String message) {
        assertThat(refusal(paste("Dear diary", kind))).contains(message);
    }

    @Test
    void aTextThatIsCertainlySomethingElseIsCalledThat() {
        assertThat(refusal(paste(Samples.text("solo.flame"), ImportKind.IFS)))
                .contains("it is a flame, which cannot be read as ifs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        A { z = pixel:                 § z=z¶   § at most 1,000,000 characters
        A { type=mandel }              § a¶     § more than 100,000 keys or stray lines
        A { type=mandel }              § a{}¶   § at most 100,000 entries
        Re: 0¶Im: 0¶Zoom: 1¶Colors:    § 1,2,3, § at most 1,000,000 characters
        <flame quality='50'>           § <a/>   § more than 50,000 elements
        """)
    void aTextThatWouldFillTheHeapIsRefused(String start, String repeated, String message) {
        assertThat(refusal(paste(start + repeated.repeat(400_000)))).contains(message);
    }
}
