package fernery.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.color.Ranks;
import fernery.compose.Composition;
import fernery.figure.Field;
import fernery.geometry.Point;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.View;
import fernery.model.Viewport;
import fernery.render.Renderer;
import fernery.render.frame.Block;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldTest {
    private static Map<Integer, Long> areas(int[] pixels, int background) {
        return Arrays.stream(pixels)
                .filter(pixel -> pixel != background)
                .boxed()
                .collect(Collectors.groupingBy(pixel -> pixel, Collectors.counting()));
    }

    @Test
    void byRankTenBandsHaveEqualAreas() {
        Preset flower = Fixtures.preset("julia-flower", "style.samples=1");
        Collection<Long> areas = areas(Fixtures.pixels(flower, 400, 400), flower.get(Style.BACKGROUND))
                .values();
        long mean = areas.stream().mapToLong(area -> area).sum() / 10;

        assertThat(areas).hasSize(10).allSatisfy(area -> assertThat(area).isCloseTo(mean, withinPercentage(12)));
    }

    @Test
    void tiesShareARank() {
        DoubleUnaryOperator rank = new Ranks(new double[] {1, 1, 1, 1, 1, 1, 2, 2, Double.NaN}).cursor();

        assertThat(DoubleStream.of(1, 2, 1).map(rank).toArray()).containsExactly(3.0 / 8, 7.0 / 8, 3.0 / 8);
    }

    @Test
    void aPreviewAndAPosterRankAlike() {
        Preset flower = Fixtures.preset("julia-flower", "style.samples=1");
        int[] small = Fixtures.pixels(flower, 51, 51);
        int[] large = Fixtures.pixels(flower, 153, 153);

        assertThat(IntStream.range(0, small.length)
                        .map(i -> large[(i / 51 * 3 + 1) * 153 + i % 51 * 3 + 1])
                        .toArray())
                .isEqualTo(small);
    }

    @Test
    void samplesAreAveraged() {
        int[] fine = Fixtures.pixels(Fixtures.preset("mandelbrot", "style.samples=1"), 80, 60);
        int[] pixels = Fixtures.pixels(Fixtures.preset("mandelbrot", "style.samples=2"), 40, 30);

        for (int i = 0; i < pixels.length; i++) {
            int corner = i / 40 * 160 + i % 40 * 2;
            double mean = IntStream.of(0, 1, 80, 81)
                    .map(offset -> fine[corner + offset] & 255)
                    .average()
                    .orElseThrow();
            assertThat((double) (pixels[i] & 255)).isCloseTo(mean, within(0.51));
        }
    }

    @Test
    void changingOnlyTheColoursDoesNotIterateAgain() {
        AtomicInteger rows = new AtomicInteger();
        Field.Source counting = (x, y, levels) -> rows.incrementAndGet();
        Viewport view = new Viewport(new Size(8, 8), new View(Point.ORIGIN, 1, 0));
        LevelCache cache = new LevelCache(true);
        IntStream.range(0, 16)
                .forEach(row -> cache.blocks(LevelGrid.of(counting, view, 1)).apply(new Block(0, row % 8, 8, 1)));
        Renderer renderer = new Renderer();
        Size size = new Size(60, 40);
        Composition.of(Fixtures.preset("mandelbrot"), size).render(renderer);

        assertThat(rows).hasValue(8);
        assertThat(renderer.onlyColors(Composition.of(
                                Fixtures.preset(
                                        "mandelbrot", "style.palette=Reds", "style.mapping=rank", "style.shuffle=3"),
                                size)
                        .withoutSplats()))
                .isTrue();
        assertThat(renderer.onlyColors(Composition.of(Fixtures.preset("mandelbrot", "depth=1001"), size)
                        .withoutSplats()))
                .isFalse();
    }

    @Test
    void onlyTheColoursInUseAppearAndAShuffleReordersThem() {
        Preset preset = Fixtures.preset(
                "newton-cubic",
                "style.samples=1",
                "style.palette=[red, lime, blue, white]",
                "style.colors=3",
                "style.bands=3");
        int[] pixels = Fixtures.pixels(preset, 50, 50);
        int[] shuffled = Fixtures.pixels(Fixtures.with(preset, "style.shuffle=2"), 50, 50);

        assertThat(areas(pixels, 0).keySet())
                .hasSize(3)
                .isEqualTo(areas(shuffled, 0).keySet())
                .doesNotContain(Colors.WHITE);
        assertThat(shuffled).isNotEqualTo(pixels);
    }

    @Test
    void eachRootOfUnityHasABasinOfItsOwn() {
        Field field = (Field) Composition.of(Fixtures.preset("newton-basins")).figure();
        double[] levels = new double[10];
        double[] x = IntStream.range(0, 10)
                .mapToDouble(i -> (i < 5 ? 1.01 : 1.4) * Math.cos(0.4 * Math.PI * i))
                .toArray();
        double[] y = IntStream.range(0, 10)
                .mapToDouble(i -> (i < 5 ? 1.01 : 1.4) * Math.sin(0.4 * Math.PI * i))
                .toArray();

        field.source().levels(x, y, levels);

        assertThat(Arrays.stream(levels).mapToInt(level -> (int) level).distinct())
                .hasSize(5);
        assertThat(IntStream.range(0, 5))
                .allMatch(i -> (int) levels[i] == (int) levels[i + 5] && levels[i] > levels[i + 5]);
    }
}
