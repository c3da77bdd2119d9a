package fernery.family.flame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.Images;
import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.StillExporter;
import fernery.family.Families;
import fernery.figure.FlameFigure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.importer.Importer;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.library.PngLabel;
import fernery.model.Mutator;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import fernery.render.frame.FramedFigure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlameTest {
    private static final Path REFERENCE = Path.of("src/test/resources/reference/flames");

    @TempDir
    Path folder;

    /** Points spread evenly over a unit square, which the view just fits. */
    private static Preset square(String... assignments) {
        return Fixtures.with(
                Fixtures.figure(
                        "flame",
                        "maps = ['square']",
                        "quality = 400",
                        "[style]",
                        "palette = '#ff8000'",
                        "background = 'black'",
                        "brightness = 0.5",
                        "gamma = 2",
                        "[view]",
                        "center = [0, 0]",
                        "width = 1"),
                assignments);
    }

    private static double mean(int[] pixels, int shift) {
        return Arrays.stream(pixels)
                .map(pixel -> (pixel >> shift) & 255)
                .average()
                .orElseThrow();
    }

    @Test
    void aFlameWithEveryPartLooksAsFlam3DrawsIt() throws IOException {
        Preset preset = Importer.read(REFERENCE.resolve("all-parts.flame"), ColumnOrder.USUAL, new Library(folder))
                .presets()
                .get(0);
        Size size = new Size(96, 64);

        assertThat(Images.difference(
                        Images.blurred(Fixtures.pixels(preset, 96, 64), size),
                        Images.blurred(Fixtures.pixels(REFERENCE.resolve("all-parts.png")), size)))
                .isLessThan(0.03);
    }

    /** The density is 1, so L = 0.5 · 268/256 · ln 2 = 0.3628, and √L = 0.6023. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        style.vibrancy=1                            | 255 | 154 | 77  | 0
        style.vibrancy=0                            | 255 | 154 | 109 | 0
        style.background=white                      | 255 | 255 | 178 | 101
        style.background=transparent                | 154 | 154 | 77  | 0
        style.gamma-threshold=1.4512                | 255 | 96  | 48  | 0
        style.brightness=5.512                      | 255 | 255 | 255 | 0
        style.brightness=5.512 style.highlight-power=1 | 255 | 255 | 192 | 128
        map-1.opacity=0.5                           | 255 | 57  | 28  | 0
        """)
    void densityBecomesLightByTheFormula(String assignments, double alpha, double red, double green, double blue) {
        int[] pixels = Fixtures.pixels(square(assignments.split(" ")).with("style.smoothing", 0L), 24, 24);

        assertThat(IntStream.of(24, 16, 8, 0)
                        .mapToDouble(shift -> mean(pixels, shift))
                        .toArray())
                .containsExactly(new double[] {alpha, red, green, blue}, within(2.0));
    }

    /**
     * The square's edge halves a column of pixels. Shaded as one, such a pixel has the density 0.5, and so √L = 0.4607.
     */
    @ParameterizedTest
    @CsvSource({"1, 118", "2, 77", "4, 77"})
    void withSamplesAPixelOnAnEdgeIsAsBrightAsItIsCovered(int samples, double edge) {
        int[] pixels = Fixtures.pixels(
                square("style.smoothing=0", "style.samples=" + samples, "quality=4000", "view.center=[0.05, 0]"),
                10,
                10);

        assertThat(mean(IntStream.range(0, 10).map(row -> pixels[10 * row + 9]).toArray(), 16))
                .isCloseTo(edge, within(2.0));
        assertThat(mean(IntStream.range(0, 10).map(row -> pixels[10 * row + 4]).toArray(), 16))
                .isCloseTo(154, within(2.0));
    }

    @Test
    void aPreviewIsAsBrightAsTheFinishedPictureAndSmootherThanItsPoints() {
        Preset flame = square("view.width=0.8", "style.smoothing=0");
        Preset preview = flame.with(flame.family().motionPreview(flame.settings()));
        ToDoubleFunction<int[]> grain = pixels -> IntStream.range(1, pixels.length)
                .map(i -> Math.abs((pixels[i] >> 16 & 255) - (pixels[i - 1] >> 16 & 255)))
                .average()
                .orElseThrow();
        int[] pixels = Fixtures.pixels(preview, 60, 60);

        assertThat(mean(pixels, 16)).isCloseTo(mean(Fixtures.pixels(flame, 60, 60), 16), withinPercentage(2));
        assertThat(grain.applyAsDouble(pixels))
                .isLessThan(grain.applyAsDouble(Fixtures.pixels(preview.with("style.smoothing", 0L), 60, 60)) / 3);
    }

    @Test
    void noPixelDependsOnTheThreadsTheBandsOrProgressiveUpdates() {
        Size size = new Size(400, 150);
        FramedFigure framed = Composition.of(Fixtures.preset("two-storms", "quality=40", "style.samples=2"), size)
                .forPixels();
        int[] whole = new Renderer(1).render(framed).pixels();
        int[] band = new int[9 * size.width()];
        List<Frame> glimpses = new ArrayList<>();

        new Renderer(2).painter(framed).paint(125, 9, band);
        Frame cleared = new Renderer(3).renderProgressively(framed, Point.ORIGIN, soFar -> glimpses.add(soFar.get()));

        assertThat(band).isEqualTo(Arrays.copyOfRange(whole, 125 * size.width(), 134 * size.width()));
        assertThat(cleared.pixels()).isEqualTo(whole);
        assertThat(glimpses)
                .hasSize(2)
                .allSatisfy(
                        frame -> assertThat(mean(frame.pixels(), 16)).isCloseTo(mean(whole, 16), withinPercentage(3)));
    }

    @Test
    void everyPointIsCountedThoughAllFallOnOnePixel() throws IOException {
        Preset dot =
                Fixtures.figure("flame", "maps = ['']", "quality = 131072", "[view]", "center = [0, 0]", "width = 3");

        assertThat(Fixtures.csv(dot, new Size(3, 3), folder)).contains("0,0," + 9 * 131072, "1,1,0");
    }

    @Test
    void aPosterFitsTheHeap() throws IOException {
        Composition poster = Composition.of(square("quality=0.02", "style.smoothing=0"), new Size(9000, 3000));

        StillExporter.write(poster, folder.resolve("poster.png"), Renderer.uncached(2), Progress.NONE);

        assertThat(PngLabel.hasSize(folder.resolve("poster.png"), poster.size()))
                .isTrue();
    }

    @Test
    void spinEndsWhereItBeganAndKeyframesMoveOneMap() {
        Preset flame = Fixtures.preset(
                "two-storms",
                "quality=5",
                "animation.a.tracks={'map-2.weight'=[0,2],'map-1.swirl'=[0.2,1],'map-1.color'=[0,1]}");
        Genome halfway = Genome.of(flame.atProgress(flame.animation("a"), 0.5).settings());

        assertThat(Fixtures.pixels(flame.atProgress(flame.animation("spin"), 1), 40, 30))
                .isEqualTo(Fixtures.pixels(flame, 40, 30));
        assertThat(List.of(
                        halfway.get(1).weight(),
                        halfway.get(0).terms().get(0).amount(),
                        halfway.get(0).tint().color()))
                .usingElementComparator(Comparator.comparingDouble(value -> Math.rint(value * 1e9)))
                .containsExactly(1.0, 0.6, 0.5);
    }

    @Test
    void whatShowsNothingIsToldAndSetCanDropAMap() {
        assertThat(Fixtures.preset("two-storms", "final=julian", "final.julian-power=0")
                        .notices())
                .singleElement()
                .asString()
                .contains("the picture is empty");
        assertThat(Genome.of(Fixtures.preset("two-storms", "maps=['swirl']").settings())
                        .maps())
                .hasSize(1);
        assertThatThrownBy(() -> Fixtures.preset("two-storms", "map-3.weight=1"))
                .hasMessageContaining("has no [map-3]");
    }

    @Test
    void anIfsAsAFlameCoversTheSamePlace() {
        Preset fern = Fixtures.preset("barnsley-fern");
        Preset flame = fern.convertedTo(Families.named("flame")).checked();
        List<Point> points = new ArrayList<>();

        ((FlameFigure) flame.figure())
                .scatter(
                        0,
                        1024 * FlameFigure.WALKERS,
                        (x, y, shades) -> IntStream.range(0, x.length).forEach(i -> points.add(new Point(x[i], y[i]))));

        // Barnsley's own bounds. The foot of the stem is reached only by picks of one in a hundred, several in a row.
        Bounds bounds = Bounds.of(points);
        assertThat(new double[] {bounds.left(), bounds.bottom(), bounds.right(), bounds.top()})
                .containsExactly(new double[] {-2.182, 0, 2.656, 9.998}, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        maps = ['']                                  | DOT
        maps = ['gaussian-blur']                     | FOG
        maps = ['square']                            | FOG
        maps = ['julia']~[map-1]~opacity = 0         | EMPTY
        """)
    void aDullFlameIsKnownAndItsMutationIsNot(String lines, PointSample.Dullness dullness) {
        Preset dull = Fixtures.figure("flame", lines.split("~"));

        assertThat(new ChaosGameFlame(dull.settings()).sample().dullness()).contains(dullness);
        assertThat(new ChaosGameFlame(dull.family().mutated(dull.settings(), new Mutator(new SplittableRandom(3), 0.5)))
                        .sample()
                        .dullness())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        maps = ['sphericl']~[map-1]~weight = 1       | test.toml:3: figure.maps: "sphericl" is not a variation; did you mean "spherical"?
        maps = ['linear']~[map-2]~weight = 1         | unknown key "map-2"
        maps = ['linear']~[map-1]~julian = 1         | test.toml:5: unknown key "julian" in [map-1]
        maps = ['linear']~[map-1]~weight = 0         | at least one map must have a weight
        maps = ['linear']~[map-1]~affine = [1, 0]    | must be the numbers [a, b, c, d, e, f]
        maps = []                                    | from 1 to 1,000 maps
        maps = ['linear']~[style]~samples = 3~smoothing = 50 | style.samples: can be at most 2
        maps = ['linear']~quality = 1e6               | past the limit of 100,000,000,000 points; 100,000 would fit
        """)
    void aFaultIsNamed(String lines, String message) {
        assertThatThrownBy(() -> Fixtures.pixels(Fixtures.figure("flame", lines.split("~")), 1000, 1000))
                .hasMessageContaining(message);
    }
}
