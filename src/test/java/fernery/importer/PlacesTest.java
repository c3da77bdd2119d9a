package fernery.importer;

import static fernery.importer.Samples.file;
import static fernery.importer.Samples.formula;
import static fernery.importer.Samples.notices;
import static fernery.importer.Samples.only;
import static fernery.importer.Samples.paste;
import static fernery.importer.Samples.refusal;
import static fernery.importer.Samples.stays;
import static fernery.importer.Samples.viewport;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Palette;
import fernery.family.complex.ComplexPlane;
import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.geometry.Point;
import fernery.importer.format.ImportResult;
import fernery.importer.location.KallesLocation;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.text.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locations and palettes from Kalles Fraktaler, Fraktaler 3, rust-fractal, Fractint and Ultra Fractal. */
class PlacesTest {
    private static final String PLACE = "Re: -0.1¶Im: 0.9¶Zoom: 10¶";

    /** Asserts what point is shown 100 pixels right of the centre of a picture 200 pixels high. */
    private static void assertRight(Preset preset, double re, double im) {
        assertThat(viewport(preset, 400, 200).toFigure(300, 100).distance(new Point(re, im)))
                .isLessThan(1e-9);
    }

    @Test
    void withTheAxisDownTheConjugatePlaceIsShown() {
        assertRight(only(file("axis-down.kfr")), 0.1, -0.9);
        assertRight(only(paste(PLACE + "IterDiv: 1")), 0.1, -0.9);
        assertRight(only(paste(PLACE + "ImagPointsUp: 1")), 0.1, 0.9);
        assertRight(only(paste(PLACE + "Iterations: 500")), 0.1, 0.9);
    }

    /**
     * In Kalles Fraktaler an offset u to the right is u e^(i RotateAngle) in the plane, or its conjugate if the axis
     * points up. Fraktaler 3 does the opposite with reflect, and Fractint's is u e^(-i rotation).
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Re: -0.1¶Im: 0.9¶Zoom: 10¶RotateAngle: 90¶ImagPointsUp: 1                      | 0.7
        Re: -0.1¶Im: 0.9¶Zoom: 10¶RotateAngle: 90                                      | -1.1
        Re: -0.1¶Im: 0.9¶Zoom: 10¶Rotate: 1.5707963267948966                           | -0.7
        [location]¶real = "-0.1"¶imag = "0.9"¶zoom = "10"¶[transform]¶rotate = 90      | 1.1
        location.real = "-0.1"¶location.imag = "0.9"¶location.zoom = "1e1"¶transform = {rotate = 90, reflect = true} | -0.7
        A { reset=2004 center-mag=-0.1/0.9/5/1/90 }                                    | 0.7
        """)
    void aRotationTurnsTheSameWayAsInItsProgram(String text, double im) {
        Preset preset = only(paste(text));

        assertThat(viewport(preset, 400, 200).toFigure(300, 100).distance(new Point(-0.1, im)))
                .isLessThan(1e-9);
    }

    @Test
    void aCopiedLocationSaysWhichWayUpItIs() {
        Preset turned = Fixtures.with(only(paste(PLACE)), "view.rotation=90");
        String copied = KallesLocation.text(viewport(turned, 400, 200), 500);

        assertThat(copied).contains("ImagPointsUp: 1");
        assertRight(only(paste(copied)), -0.1, 0.7);
    }

    /** Each result is for z = -1 - 2i and c = 0, so z² = -3 + 4i and z³ = 11 + 2i. */
    @ParameterizedTest
    @CsvSource({
        "0, 3, 11, 2",
        "1, 2, -3, 4",
        "1, 3, -11, -2",
        "2, 2, 3, 4",
        "3, 2, 3, 4",
        "4, 2, -3, -4",
        "4, 3, -11, 2",
        "5, 2, 3, -4",
        "6, 2, -3, 4",
        "7, 2, -3, 4",
        "8, 2, 3, 4",
        "9, 2, 3, 4"
    })
    void eachFormulaIsKallesFraktalersOrItsMirrorImage(int type, int power, double re, double im) {
        String text = PLACE + "FractalType: " + type + "¶Power: " + power + "¶ImagPointsUp: ";

        assertThat(formula(only(paste(text + 1))).orbit(new Complex(-1, -2), Complex.ZERO, 1))
                .containsExactly(new Complex(re, im));
        assertThat(formula(only(paste(text + 0))).orbit(new Complex(-1, 2), Complex.ZERO, 1))
                .containsExactly(new Complex(re, -im));
    }

    @Test
    void theCubicSetOpensAndADeepPlaceIsDivedTo() {
        Preset deep = only(file("dive-5e12.kfr"));
        Animation zoom = deep.animations().stream()
                .filter(animation -> animation.name().equals("zoom"))
                .findFirst()
                .orElseThrow();

        assertThat(formula(only(file("cubic.kfr")))).isEqualTo(Formula.parse("z^3 + c"));
        assertThat(viewport(deep.at(zoom, 0), 100, 100).width()).isGreaterThan(3);
    }

    @ParameterizedTest
    @CsvSource({"fractint-place.par, 0.2", "rust-fractal-place.toml, 0.4"})
    void aPlaceHasItsCentreHeightAndDepth(String name, double height) {
        Preset preset = only(file(name));

        assertThat(viewport(preset, 200, 100).center()).isEqualTo(new Point(-0.1, 0.9));
        assertThat(viewport(preset, 200, 100).width()).isCloseTo(2 * height, within(1e-12));
        assertThat(preset.get(preset.growth())).isEqualTo(500);
        assertThat(formula(preset).isQuadratic()).isTrue();
    }

    @Test
    void fraktalersFormulaMayFoldButNotBeAHybrid() {
        String ship = "location.zoom = \"1\"¶[[formula]]¶abs_x = true¶abs_y = true¶power = 2¶";

        assertThat(stays(only(paste(ship)), 0.5, -1)).isTrue();
        assertThat(stays(only(paste("transform.reflect = true¶" + ship)), 0.5, 1))
                .isTrue();
        assertThat(only(paste("location.zoom = \"1e50\"¶[[formula]]¶opcodes = \"sqr add\""))
                        .zoomsDeep())
                .isTrue();
        assertThat(stays(only(paste("location.zoom = \"1\"¶[[formula]]¶opcodes = \"absx absy sqr add\"")), -1, 0.5))
                .isFalse();
        assertThat(refusal(paste(ship + "[[formula]]¶power = 3"))).contains("hybrid");
    }

    @Test
    void cornersGiveAViewThatMayBeTurnedOrDeep() {
        Preset turned = only(paste("A { type=mandel corners=3/-3/4/-4/3/4 }"));
        Preset deep = only(paste("A { type=mandel corners=-1." + "0".repeat(400) + "4/-1/0/3e-401 }"));

        // The bottom left corner is (3, 4), and the top left (3, -4): the picture is upside down and 6 wide.
        assertThat(viewport(turned, 60, 80).toFigure(0, 80).distance(new Point(3, 4)))
                .isLessThan(1e-9);
        assertThat(viewport(deep, 40, 30)
                        .view()
                        .exactWidth()
                        .dividedBy(Decimal.parse("4e-401").orElseThrow())
                        .doubleValue())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aParameterSetHasItsTypeColoursAndContinuedLines() {
        ImportResult result = paste("""
                Dust { ; by Nobody
                  reset=2004 type=julia params=-0.5/\\
                  0.6 inside=0 logmap=yes
                  colors=z00<2>\\
                  00z
                }
                Plasma { type=plasma }
                Own { type=formula formulaname=mine params=0/0/3/0 }
                frm:Mine { z = 0: z = z^p2 + pixel, |z| < 4 }
                Other { type=formula formulafile=a.frm formulaname=gone }
                """);
        Preset dust = result.presets().get(0);

        assertThat(dust.get(ComplexPlane.C)).isEqualTo(new Complex(-0.5, 0.6));
        assertThat(dust.get(Style.PALETTE).colors()).containsExactly(0xffff0000, 0xffaa0055, 0xff5500aa, 0xff0000ff);
        assertThat(dust.metadata().credit()).isEqualTo("by Nobody");
        assertThat(formula(result.presets().get(1)).orbit(new Complex(2, 0), new Complex(1, 0), 1))
                .containsExactly(new Complex(9, 0));
        assertThat(notices(result)).contains("not used: \"logmap\"");
        assertThat(result.failures())
                .satisfiesExactly(
                        failure -> assertThat(failure).contains(":7: \"Plasma\": type \"plasma\" is not one"),
                        failure -> assertThat(failure).contains("\"gone\" from \"a.frm\""));
    }

    @Test
    void gradientsAndKallesPalettesHaveTheirChannelsReversed() {
        Palette dusk = file("gradient.ugr").palettes().get(0);
        ImportResult kalles = file("palette.kfp");

        assertThat(dusk.name()).isEqualTo("Dusk");
        assertThat(dusk.colors())
                .hasSize(256)
                .startsWith(0xffff0000, 0xfffe0001)
                .endsWith(0xff0000ff);
        assertThat(paste("A {¶gradient:¶title=\"A {2}; B\" index=0 color=1¶}").palettes())
                .extracting(Palette::name)
                .containsExactly("A (2), B");
        assertThat(kalles.presets()).isEmpty();
        assertThat(kalles.palettes().get(0).colors()).containsExactly(0xffff0000, 0xffffffff);
    }
}
