package fernery.importer;

import static fernery.importer.Samples.file;
import static fernery.importer.Samples.notices;
import static fernery.importer.Samples.only;
import static fernery.importer.Samples.paste;
import static fernery.importer.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Images;
import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.StillExporter;
import fernery.family.flame.FlameKeys;
import fernery.family.flame.FlameMap;
import fernery.family.flame.Genome;
import fernery.figure.FlameFigure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.importer.format.ImportResult;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Flames as flam3, Apophysis and JWildfire write them. The samples are a triangle 80 pixels wide, each with one change.
 */
class FlameDialectsTest {
    private static final int SIDE = 200;
    private static final String TRIANGLE = Samples.text("reference-triangle.flame");

    /** Returns the box around the pixels that are brighter than 8%. */
    private static Bounds lit(Preset preset) {
        int[] pixels = Fixtures.pixels(preset, SIDE, SIDE);
        return IntStream.range(0, pixels.length)
                .filter(i -> IntStream.of(0, 8, 16).anyMatch(shift -> ((pixels[i] >> shift) & 255) > 20))
                .mapToObj(i -> Bounds.around(new Point(i % SIDE, i / SIDE), 1, 1))
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Imports the triangle with the first map's variation replaced. */
    private static ImportResult withVariations(String attributes) {
        return paste(TRIANGLE.replaceFirst("linear=\"1\"", attributes));
    }

    private static FlameMap firstMap(ImportResult result) {
        return Genome.of(only(result).settings()).get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "reference-triangle, 80", "jwildfire-cam-zoom, 160", "solo, 40", "disabled-final, 80", "variation-group, 80",
        "flam3-hex-palette, 80", "high-gamma, 82", "sheep-super-shape, 94", "jwildfire-twice, 80", "two-finals, 160"
    })
    void isAsLargeAsInItsOwnProgram(String name, int side) {
        ImportResult result = file(name + ".flame");
        Bounds box = lit(only(result));

        assertThat(result.notices()).isEmpty();
        // flam3's filter spreads the edges by up to a pixel on each side.
        assertThat(new double[] {box.width(), box.height()}).containsExactly(new double[] {side, side}, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jwildfire-twice", "flam3-hex-palette", "variation-group", "disabled-final"})
    void isTheReferencesPicture(String name) {
        assertThat(Images.difference(
                        Fixtures.pixels(only(file(name + ".flame")), SIDE, SIDE),
                        Fixtures.pixels(only(paste(TRIANGLE)), SIDE, SIDE)))
                .isLessThan(0.001);
    }

    @Test
    void twoFinalMapsAreAppliedInTurnIfOneIsLinear() {
        String text = Samples.text("two-finals.flame");
        FlameMap last = Genome.of(only(paste(text)).settings()).finalMap().orElseThrow();

        assertThat(last.affine().then(last.post()).apply(new Point(1, 0))).isEqualTo(new Point(0, 2));
        assertThat(refusal(paste(text.replace("symmetry=\"1\" linear", "symmetry=\"1\" swirl"))))
                .contains("second <finalxform>");
    }

    @ParameterizedTest
    @CsvSource({"camera-pitch, cam_pitch", "jwildfire-post-symmetry, post_symmetry_type", "colour-curves, red_curve"})
    void whatIsNotDrawnIsNamed(String name, String attribute) {
        assertThat(notices(file(name + ".flame"))).contains("not used", attribute);
    }

    @ParameterizedTest
    @CsvSource({"apophysis-log-base, linear log", "jwildfire-elliptic-mode, linear elliptic"})
    void aParameterAtItsNeutralValueNeedsNoNotice(String name, String variations) {
        ImportResult result = file(name + ".flame");

        assertThat(Genome.of(only(result).settings()).get(2).names()).isEqualTo(variations);
        assertThat(result.notices()).isEmpty();
        assertThat(notices(withVariations("log='1' log_base='10'"))).contains("log_base");
    }

    @Test
    void eachLayerIsAFlame() {
        ImportResult result = file("jwildfire-layers.flame");

        assertThat(result.presets())
                .extracting(Preset::name)
                .containsExactly("jwildfire-layers, layer 1", "jwildfire-layers, layer 2");
        assertThat(lit(result.presets().get(0)).width()).isCloseTo(80, within(2.0));
        assertThat(notices(result)).contains("2 layers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        linear='0.5' linear3D='0.5'                                 | linear
        var1='2'                                                    | spherical
        var1='50'                                                   | super-shape
        var1='98'                                                   | mobius
        var='0.5 0 0 1'                                             | linear swirl
        linear='1' spherical='1' spherical_fx_priority='-1'         | linear pre-add-spherical
        linear='1' pre_blur='1' pre_blur_fx_priority='-1'           | linear pre-blur
        julian='1' julian_power='2' julian#1#='1' julian#1#_power='5' | julian julian-2
        pre_crop='1' pre_crop_left='0' linear='1' post_bwraps='1'   | pre-crop linear post-bwraps
        spherical3D='1' julia3D='1' curl3D='1' curl3D_cx='1'        | spherical julia3d curl3d
        blur3D='1' zcone='1' hemisphere='1'                         | blur3d hemisphere
        hemisphere='1' flatten='1' spherical3D='1'                  | hemisphere spherical
        """)
    void variationsAreReadInEachProgramsSpelling(String attributes, String names) {
        ImportResult result = withVariations(attributes);

        assertThat(firstMap(result).names()).isEqualTo(names);
        assertThat(result.notices()).isEmpty();
    }

    @Test
    void aPriorityMovesAVariationAfterTheOthers() {
        assertThat(firstMap(file("jwildfire-priority.flame")).names()).isEqualTo("linear post-add-spherical");
    }

    @Test
    void aRefusalNamesEveryMissingVariationAndAnyNeedForDepth() {
        String missing = "blur_circle='1' blur='1' a1='1' a2='1' a3='1' a4='1' a5='1' a5_size='2'";

        assertThat(refusal(withVariations(missing)))
                .endsWith("\"blur_circle\", \"a1\", \"a2\", \"a3\", \"a4\" and \"a5\"");
        assertThat(refusal(withVariations("hemisphere='1' julia3D='1'")))
                .contains("three-dimensional", "hemisphere", "julia3D");
    }

    @ParameterizedTest
    @CsvSource({"Apophysis 7x, 0.5", "JWildfire 8.50, 0.5", "FLAM3-LNX-3.1.1, 0.1"})
    void anOpacityOfAHalfPlotsAShareThatDependsOnTheProgram(String version, double share) {
        FlameMap map = firstMap(paste(TRIANGLE.replace("size=", "version='" + version + "' size=")
                .replace("weight=", "opacity='0.5' weight=")));

        assertThat(Math.pow(map.tint().opacity(), Math.log(10) / Math.log(2))).isCloseTo(share, within(1e-12));
    }

    private static ImportResult withColors(String entries) {
        return paste(TRIANGLE.replaceFirst("(?s)<palette.*</palette>", entries));
    }

    @Test
    void gapsBetweenColoursAreBlendedRoundTheCircle() {
        List<Integer> colors = only(withColors("<color index='64' rgb='200 0 0'/><color index='128' rgb='0 0 120'/>"))
                .get(Style.PALETTE)
                .colors();

        // Index 0 is two thirds of the way from 128 round to 64.
        assertThat(Stream.of(0, 64, 96, 128).map(colors::get))
                .containsExactly(0xff850028, 0xffc80000, 0xff64003c, 0xff000078);
    }

    @Test
    void aColoursAlphaIsHowMuchItsPointsCount() {
        ImportResult even = withColors("<color index='0' rgba='200 100 50 25.5'/>");

        assertThat(only(even).get(Style.PALETTE).colors()).containsOnly(0xffc86432);
        assertThat(firstMap(even).tint().opacity()).isCloseTo(0.5, within(1e-12));
        assertThat(notices(withColors("<color index='0' rgba='1 2 3 4'/><color index='9' rgb='1 2 3'/>")))
                .contains("alpha");
    }

    @Test
    void aBlankAtTheStartOfALineIsAZeroToo() {
        String rows = ("   " + " 1 2 3".repeat(8) + "\n").repeat(32);

        assertThat(only(withColors("<palette count='256' format='RGB'>\n" + rows + "</palette>"))
                        .get(Style.PALETTE)
                        .colors())
                .hasSize(256)
                .containsOnly(0xff010203);
    }

    @Test
    void anExportSpellsMobiusForBothProgramsAndComesBack(@TempDir Path folder) throws IOException {
        Preset preset = only(withVariations(
                "mobius='1' Re_A='2' Im_D='3' post_crop='1' blur3D='0.1' mobius_2='1' mobius_2_re_d='4'"));
        Path file = folder.resolve("a.flame");
        StillExporter.write(Composition.of(preset, new Size(60, 60)), file, new Renderer(), Progress.NONE);

        assertThat(Fixtures.text(file)).contains("Re_A=\"2\"", "Im_D=\"3\"", "mobius_re_a=\"2\"", "blur3D=");
        assertThat(firstMap(paste(Fixtures.text(file))))
                .isEqualTo(Genome.of(preset.settings()).get(0));
    }

    @Test
    void lostPointsAreTriedAgainAsInFlam3() {
        // One map in three loses every point. Five losses in a row, after which flam3 plots a random point, are rare.
        Preset losing = only(withVariations("cpow='1' cpow_power='0'"));
        ToDoubleFunction<Preset> plotted = preset -> {
            int[] finite = {0};
            ((FlameFigure) preset.figure())
                    .scatter(
                            0,
                            20 * FlameFigure.WALKERS,
                            (x, y, shades) -> finite[0] += (int)
                                    Arrays.stream(x).filter(Double::isFinite).count());
            return finite[0] / (20.0 * FlameFigure.WALKERS);
        };

        assertThat(plotted.applyAsDouble(losing)).isEqualTo(1);
        assertThat(plotted.applyAsDouble(losing.with(FlameKeys.RETRY, false))).isCloseTo(2 / 3.0, within(0.02));
        assertThat(only(paste(TRIANGLE)).settings().has(FlameKeys.RETRY)).isFalse();
    }

    @Test
    void aGradientOfOneColourIsTheBackground() {
        String gradient = TRIANGLE.replace(
                "size=", "background_type='GRADIENT_2X2' background_ul='1 1 1' background_lr='1 1 1' size=");

        assertThat(only(paste(gradient)).get(Style.BACKGROUND)).isEqualTo(0xffffffff);
        assertThat(paste(gradient).notices()).isEmpty();
        assertThat(notices(paste(gradient.replace("lr='1", "lr='0")))).contains("background_type");
    }
}
