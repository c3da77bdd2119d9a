package fernery.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Images;
import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.figure.Field;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.IteratedField;
import fernery.model.Settings;
import fernery.model.Shading;
import fernery.model.Size;
import fernery.model.View;
import fernery.model.Viewport;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import fernery.render.frame.FramedFigure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatticeTest {
    private static final Size SIZE = new Size(150, 110);

    private static FramedFigure framed(String words, String... more) {
        String[] parts = words.split(" ");
        return Composition.of(
                        Fixtures.with(Fixtures.preset(parts[0], Arrays.copyOfRange(parts, 1, parts.length)), more),
                        SIZE)
                .forPixels();
    }

    static List<String> fields() {
        return List.of(
                "mandelbrot view.zoom=3",
                "mandelbrot view.rotation=33 style.samples=3 style.mapping=rank",
                "seahorse-valley view.detail=auto style.relief=0.6 style.samples=1",
                "newton-basins view.zoom=2",
                "mandelbrot view.center=0,1 view.anchor=0,1 view.width=1e-400 view.detail=auto");
    }

    @ParameterizedTest
    @MethodSource("fields")
    void showsWhatEvenSamplesShow(String words) {
        int[] even = new Renderer().render(framed(words)).pixels();
        int[] shared =
                new Renderer().render(framed(words, "style.sampling=lattice")).pixels();

        assertThat(shared).isNotEqualTo(even);
        assertThat(Images.difference(Images.blurred(shared, SIZE), Images.blurred(even, SIZE)))
                .isLessThan(0.06);
    }

    @ParameterizedTest
    @MethodSource("fields")
    void noPixelDependsOnTheFramesBeforeOrOnTheBands(String words) {
        FramedFigure frame = framed(words, "style.sampling=lattice", "view.zoom=2.2");
        Renderer used = new Renderer(3);
        Stream.of(1.0, 2.1, 2.3, 9.0)
                .forEach(zoom -> used.render(framed(words, "style.sampling=lattice", "view.zoom=" + zoom)));
        int[] band = new int[7 * SIZE.width()];
        Renderer.uncached(1).painter(frame).paint(50, 7, band);

        int[] afresh = Renderer.uncached(1).render(frame).pixels();

        assertThat(used.render(frame).pixels()).isEqualTo(afresh);
        assertThat(band).isEqualTo(Arrays.copyOfRange(afresh, 50 * SIZE.width(), 57 * SIZE.width()));
    }

    private static FramedFigure of(Field.Source source, double width, String sampling) {
        Field field = new IteratedField(
                depth -> source,
                100,
                new Bounds(0, 0, 1, 1),
                level -> level,
                probe -> (levels, colors) -> Arrays.setAll(
                        colors, i -> Colors.BLACK | (int) Math.max(0, Math.min(255, Math.rint(levels[i])))));
        return new FramedFigure(
                Settings.NONE.with(Shading.SAMPLING, sampling),
                field,
                new Viewport(new Size(400, 300), new View(new Point(0.3, 0.2), width, 0)),
                Bounds.EMPTY,
                0,
                0,
                "");
    }

    /** The mean of a linear function over a pixel is its value at the centre. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.77, 0.51})
    void eachPixelIsCentredOnItsPlace(double width) {
        double steep = 8 * 400 / width;
        int[] pixels = new Renderer()
                .render(of(
                        (x, y, levels) -> Arrays.setAll(levels, i -> 128 + steep * (x[i] - 0.3 + y[i] - 0.2)),
                        width,
                        "lattice"))
                .pixels();

        for (int column = 190; column < 210; column++) {
            assertThat(pixels[150 * 400 + column] & 255).isCloseTo(128 + 8 * (column - 200), within(1));
        }
    }

    @Test
    void anOctaveOfFramesComputesEachSampleOnce() {
        AtomicLong samples = new AtomicLong();
        Field.Source counting = (x, y, levels) -> samples.addAndGet(levels.length);
        Renderer renderer = new Renderer(2);
        renderer.render(of(counting, 1, "lattice"));
        long first = samples.get();

        IntStream.range(1, 10).forEach(frame -> renderer.render(of(counting, 1 - frame / 20.0, "lattice")));

        assertThat(samples).hasValue(first);
        assertThat(first).isBetween(8L * 400 * 300, 12L * 400 * 300);
    }

    @Test
    void theNextOctaveTakesAQuarterOfItsSamplesFromThisOne() {
        AtomicLong samples = new AtomicLong();
        Field.Source counting = (x, y, levels) -> {
            samples.addAndGet(levels.length);
            Arrays.setAll(levels, i -> 50 + 40 * Math.sin(900 * x[i] + 500 * y[i]));
        };
        int[] afresh = new Renderer(2).render(of(counting, 0.45, "lattice")).pixels();
        long all = samples.get();
        Renderer renderer = new Renderer(2);
        renderer.render(of(counting, 0.55, "lattice"));
        samples.set(0);

        assertThat(renderer.render(of(counting, 0.45, "lattice")).pixels()).isEqualTo(afresh);
        assertThat((double) samples.get() / all).isBetween(0.73, 0.76);
    }

    @Test
    void aPictureThatSpreadsFromAPointIsTheSamePicture() {
        FramedFigure framed = framed("seahorse-valley style.relief=0.5 style.title=Deep");
        List<Frame> glimpses = new ArrayList<>();

        Frame whole =
                new Renderer(1).renderProgressively(framed, new Point(150, 110), soFar -> glimpses.add(soFar.get()));

        assertThat(whole.pixels()).isEqualTo(new Renderer().render(framed).pixels());
        assertThat(glimpses.get(0).pixels()).startsWith(0).endsWith(whole.pixels()[SIZE.pixels() - 1]);
    }
}
