package fernery.render.field;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.figure.Field;
import fernery.figure.IteratedSource;
import fernery.formula.ComplexArray;
import fernery.geometry.Bounds;
import fernery.model.IteratedField;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Viewport;
import fernery.render.frame.Block;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DepthSharingTest {
    private static final Size SIZE = new Size(40, 30);
    private static final Block ALL = new Block(0, 0, 40, 30);
    private static final List<Preset> FIELDS = List.of(
            Fixtures.preset("mandelbrot"),
            Fixtures.preset("mandelbrot", "view.width=3000"),
            Fixtures.preset("julia-voyage"),
            Fixtures.preset("julia-voyage", "c=-65500", "view.center=256,0", "view.width=1"),
            Fixtures.preset("burning-ship"),
            Fixtures.preset("mandelbrot", "formula=z^3 - z/2 + c"),
            Fixtures.preset("mandelbrot", "formula=c exp(z)"),
            Fixtures.preset("mandelbrot", "formula=z^2/1000 + 1000c"),
            Fixtures.preset("mandelbrot", "value=survival"),
            Fixtures.preset("julia-voyage", "value=modulus"),
            Fixtures.preset("newton-jewel"),
            Fixtures.preset("newton-jewel", "formula=z^2 - 100", "view.width=40"),
            Fixtures.preset("newton-jewel", "value=residual"));

    private final LevelCache cache = new LevelCache(true);
    private final AtomicLong iterations = new AtomicLong();

    private static Field field(Preset preset, int depth) {
        return (Field) preset.with(preset.growth(), (double) depth).figure();
    }

    private static LevelGrid grid(Field.Source source) {
        return LevelGrid.of(source, Composition.of(FIELDS.get(0), SIZE).viewport(), 1);
    }

    @Property(seed = "3", tries = 130)
    void everyDepthHasExactlyTheLevelsThatItHasAlone(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Preset preset = FIELDS.get(random.nextInt(FIELDS.size()));
        int last = random.nextInt(2, 90);
        Viewport viewport = Composition.of(preset, SIZE).viewport();
        LevelCache shared = new LevelCache(true);
        shared.expectGrowth(field(preset, 0), field(preset, last));

        for (int depth : random.ints(12, 0, last + 1).toArray()) {
            LevelGrid grid = LevelGrid.of(field(preset, depth).source(), viewport, 1);
            assertThat(shared.blocks(grid).apply(ALL))
                    .as("depth %d of %d", depth, last)
                    .isEqualTo(grid.levels(ALL));
        }
    }

    private void grow(IntFunction<Field.Source> sources) {
        IntFunction<Field> fields =
                depth -> new IteratedField(sources, depth, Bounds.EMPTY, level -> level, probe -> (in, out) -> {});
        cache.expectGrowth(fields.apply(1), fields.apply(50));
        IntStream.rangeClosed(1, 50)
                .forEach(depth -> cache.blocks(grid(sources.apply(depth))).apply(ALL));
    }

    @Test
    void aGrowthOfCountsIsIteratedOnce() {
        grow(depth -> new Counts(iterations, depth));

        assertThat(iterations).hasValue(50);
    }

    @Test
    void aGrowthOfFinalValuesCarriesOn() {
        grow(depth -> new FinalValues(iterations, depth));

        assertThat(iterations).hasValue(50);
    }

    @Test
    void aStepBackUsesTheDeeperPictureThatIsThere() {
        cache.blocks(grid(new Counts(iterations, 50))).apply(ALL);
        cache.blocks(grid(new Counts(iterations, 49))).apply(ALL);

        assertThat(iterations).hasValue(50);
    }

    private record Counts(AtomicLong iterations, int depth) implements IteratedSource.Truncatable {
        @Override
        public void levels(double[] x, double[] y, double[] levels) {
            iterations.addAndGet(depth);
        }

        @Override
        public Counts atDepth(int other) {
            return new Counts(iterations, other);
        }

        @Override
        public void truncate(double[] levels) {}
    }

    private record FinalValues(AtomicLong iterations, int depth) implements IteratedSource.Resumable {
        @Override
        public ComplexArray start(double[] x, double[] y) {
            return new ComplexArray(x.length);
        }

        @Override
        public void resume(double[] x, double[] y, ComplexArray z, int done, double[] levels) {
            iterations.addAndGet(depth - done);
        }

        @Override
        public FinalValues atDepth(int other) {
            return new FinalValues(iterations, other);
        }
    }
}
