package fernery.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.model.Animation;
import fernery.model.Mutator;
import fernery.model.Preset;
import fernery.model.Size;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Growth is never blank, does not stand still for long, and does not flash. */
@Tag("slow")
class WorthWatchingTest {
    private static final Size SIZE = new Size(160, 120);
    private static final int FRAMES = 25;

    /** Seed 0 stands for the preset itself. */
    static Stream<Arguments> figures() {
        return Stream.of(
                        "seahorse-valley",
                        "burning-ship",
                        "douady-rabbit",
                        "newton-basins",
                        "compound-leaf",
                        "crozier",
                        "mandala-lotus",
                        "brownian-tree-2",
                        "barnsley-fern",
                        "heighway-dragon",
                        "koch-snowflake",
                        "river-weed",
                        "hilbert-curve",
                        "sierpinski-carpet",
                        "autumn-oak",
                        "pythagoras-tree",
                        "h-tree",
                        "chameleon-tail")
                .flatMap(id -> LongStream.rangeClosed(0, 2).mapToObj(seed -> Arguments.of(id, seed)));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void growthIsNeverBlankAndKeepsChanging(String id, long seed) {
        Preset own = Fixtures.preset(id);
        Preset varied = seed == 0
                ? own
                : own.with(own.family().mutated(own.settings(), new Mutator(new SplittableRandom(seed), 0.5)));
        Preset preset = varied.family().id().equals("flame") ? varied.with("quality", 12L) : varied;

        Motion motion = Motion.of(preset, Pacing.paced(preset, preset.animation("grow")), FRAMES, SIZE);

        assertThat(motion.blank()).isZero();
        assertThat(motion.busy()).isGreaterThanOrEqualTo(0.5);
    }

    @Test
    void anEvenSweepFailsTheSameMeasures() {
        Preset valley = Fixtures.preset("seahorse-valley");
        Preset basins = Fixtures.preset("newton-basins");

        assertThat(Motion.of(valley, valley.animation("grow"), FRAMES, SIZE).blank())
                .isGreaterThan(5);
        assertThat(Motion.of(basins, basins.animation("grow"), FRAMES, SIZE).busy())
                .isLessThan(0.4);
    }

    /** Orbits of period 3 and 2, and a Siegel disc, whose orbits never repeat. */
    @ParameterizedTest
    @CsvSource({"-0.1226+0.7449i, 24", "-0.1226+0.7449i, 62", "-1, 41", "-0.3905-0.5868i, 60"})
    void aCycleOfColoursDoesNotFlash(String c, int depth) {
        Preset julia = Fixtures.preset("douady-rabbit", "c=" + c, "depth=" + depth, "style.samples=1");
        Animation even = julia.animation("grow");
        int frames = (int) (30 * Fixtures.secondsOut(even));
        Size size = new Size(72, 54);

        // Five swings in a second are two and a half flashes.
        assertThat(Motion.of(julia, even, frames, size).flashing(5, 30)).isGreaterThan(0.05);
        assertThat(Motion.of(julia, Pacing.paced(julia, even), frames, size).flashing(5, 30))
                .isLessThan(0.02);
    }
}
