package fernery.morph;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.color.Oklab;
import fernery.compose.Composition;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MorphsTest {
    private static final Size SIZE = MorphFrames.SIZE;

    @ParameterizedTest
    @CsvSource({
        "koch-snowflake-filled, dragon-curve, CURVE",
        "hilbert-rounded, peano-rounded, CURVE",
        "hilbert-curve, hilbert-loom, CURVE",
        "barnsley-fern, sierpinski-gasket, MAPS",
        "two-storms, glass-nautilus, MAPS",
        "mandelbrot, lily-pond, FLIGHT",
        "douady-rabbit, julia-voyage, FLIGHT",
        "pythagoras-tree, pythagoras-345, GLIDE",
        "islands-and-lakes, koch-curve, PARTICLES",
        "sunflower, barnsley-fern, PARTICLES",
        "barnsley-fern, mandelbrot, PARTICLES",
        "mandelbrot, julia-voyage, DISSOLVE",
    })
    void eachPairGetsTheMorphThatSuitsIt(String from, String to, Morphs.Kind kind) {
        assertThat(Morphs.kind(Fixtures.preset(from), Fixtures.preset(to), SIZE))
                .isEqualTo(kind);
    }

    @Test
    void halfwayThroughAGlideIsThePresetWithTheMeanNumbers() {
        MorphFrames frames =
                new MorphFrames(Fixtures.preset("acacia", "angle=20"), Fixtures.preset("acacia", "angle=40"));

        int[] mean = Fixtures.pixels(Fixtures.preset("acacia", "angle=30"), SIZE.width(), SIZE.height());

        assertThat(MorphFrames.difference(frames.at(0.5), mean)).isLessThan(0.05);
        assertThat(frames.change(0, 0.5)).isGreaterThan(1);
    }

    @Test
    void aLineThatIsOnlyDrawnBackwardsDoesNotMove() {
        String figure =
                "axiom = \"%s\"\nrules = []\nangle = 90\ndepth = 0\n[style]\npalette = \"white\"\nline-width = 30";
        Preset forward = Fixtures.figure("l-system", figure.formatted("FFF+FF+F"));
        Preset backward = Fixtures.figure("l-system", figure.formatted("F-FF-FFF"));

        assertThat(Morphs.kind(forward, backward, SIZE)).isEqualTo(Morphs.Kind.CURVE);
        assertThat(new MorphFrames(forward, backward).change(0, 0.5)).isLessThan(0.1);
    }

    @Test
    void aClosedLineIsEnteredWhereItMovesLeast() {
        double[] along = {0, 0.25, 0.5, 0.75, 1};
        Polyline square =
                new Polyline(new double[] {0, 1, 1, 0, 0}, new double[] {0, 0, 1, 1, 0}, along, along, new int[5], 0);
        Polyline other =
                new Polyline(new double[] {1, 1, 0, 0, 1}, new double[] {1, 0, 0, 1, 1}, along, along, new int[5], 0);

        assertThat(CurveMatch.best(square, other)).isEqualTo(new CurveMatch(0.5, true));
    }

    @Test
    void particlesThatOnlyNeedToShiftAllMoveAlike() {
        int count = 5000;
        Random random = new Random(1);
        Particles from = new Particles(new float[count], new float[count], new int[count], 1);
        Particles to = new Particles(new float[count], new float[count], new int[count], 1);
        for (int i = 0; i < count; i++) {
            from.x()[i] = random.nextFloat();
            from.y()[i] = random.nextFloat();
            to.x()[i] = random.nextFloat() + 3;
            to.y()[i] = random.nextFloat() - 1;
        }

        int[] partners = Transport.partners(from, to);

        assertThat(partners).doesNotHaveDuplicates();
        // Partners that were picked at random would be 0.52 from the plain shift, on average.
        assertThat(IntStream.range(0, count)
                        .mapToDouble(i -> Math.hypot(
                                to.x()[partners[i]] - 3 - from.x()[i], to.y()[partners[i]] + 1 - from.y()[i]))
                        .average()
                        .orElseThrow())
                .isLessThan(0.04);
    }

    @ParameterizedTest
    @CsvSource({
        "koch-snowflake-filled, dragon-curve",
        "acacia, rug",
        "barnsley-fern, maple-leaf",
        "mandelbrot, newton-cubic"
    })
    void aFrameDependsOnNeitherTheThreadsNorTheBands(String from, String to) {
        Composition frame = Composition.of(
                TransitionFamily.frame(Fixtures.preset(from), Fixtures.preset(to), Transition.MORPH, 0.1), SIZE);
        int[] whole = frame.render(new Renderer(1)).pixels();
        int[] band = new int[7 * SIZE.width()];

        new Renderer(5).painter(frame.forPixels()).paint(33, 7, band);

        assertThat(frame.render(new Renderer(5)).pixels()).isEqualTo(whole);
        assertThat(band).isEqualTo(Arrays.copyOfRange(whole, 33 * SIZE.width(), 40 * SIZE.width()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"morph", "fade"})
    void blueAndYellowBackgroundsDoNotMeetInGrey(String kind) {
        Preset from = Fixtures.preset("koch-curve", "style.background=#2040c0", "style.stars=5");
        Preset to = Fixtures.preset("rug", "style.background=#e0c040");

        int corner = Fixtures.pixels(TransitionFamily.frame(from, to, Transition.read(kind), 0.5), 64, 40)[0];

        assertThat(Colors.mix(0xff2040c0, 0xffe0c040, 0.5)).isEqualTo(0xff808080);
        assertThat(Oklab.of(corner).chroma()).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "barnsley-fern, sierpinski-chaos",
        "sierpinski-gasket, fern-from-a-leaf",
        "pythagoras-tree, pythagoras-lopsided"
    })
    void aFigureThatSwellsOnTheWayIsNotCropped(String from, String to) {
        MorphFrames frames = new MorphFrames(Fixtures.preset(from), Fixtures.preset(to));

        for (int step = 1; step < 20; step++) {
            int[] pixels = frames.at(step / 20.0);
            assertThat(Arrays.copyOf(pixels, SIZE.width()))
                    .as("the top row at step " + step)
                    .containsOnly(pixels[0]);
        }
    }

    @ParameterizedTest
    @CsvSource({"koch-curve, dragon-curve", "koch-curve, acacia", "acacia, acacia"})
    void inkStandsOutOnEitherSideOfItsCrossingFromWhiteToBlack(String from, String to) {
        MorphFrames frames = new MorphFrames(
                Fixtures.preset(from, "style.background=black", "style.palette=white", "style.line-width=30"),
                Fixtures.preset(to, "style.background=white", "style.palette=black", "style.line-width=30"));

        for (double progress : List.of(0.43, 0.57)) {
            DoubleSummaryStatistics lightness = Arrays.stream(frames.at(progress))
                    .mapToDouble(pixel -> Oklab.of(pixel).lightness())
                    .summaryStatistics();
            assertThat(lightness.getMax() - lightness.getMin()).isGreaterThan(0.25);
        }
    }

    @Test
    void aTransparentBackgroundStaysTransparent() {
        Preset from = Fixtures.preset("acacia", "style.background=transparent");
        Preset to = Fixtures.preset("rug", "style.background=transparent");

        int[] pixels = new MorphFrames(from, to).at(0.5);

        assertThat(pixels[0]).isZero();
        assertThat(Arrays.stream(pixels)
                        .filter(pixel -> Colors.alpha(pixel) > 100)
                        .count())
                .isGreaterThan(500);
    }

    @Test
    void aTitleFadesOutWhileTheFigureMoves() {
        MorphFrames frames =
                new MorphFrames(Fixtures.preset("mandelbrot", "style.title=MMMMMMMMMM"), Fixtures.preset("mandelbrot"));

        assertThat(frames.change(0, 1))
                .isGreaterThan(5 * frames.change(0.5, 1))
                .isGreaterThan(5 * frames.change(0, 0.01));
    }
}
