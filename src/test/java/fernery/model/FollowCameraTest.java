package fernery.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.pacing.Pacing;
import fernery.render.scenery.Scenery;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowCameraTest {
    private static final Size SIZE = new Size(400, 300);

    /** The way out, at 30 frames a second. */
    private static List<Composition> frames(Preset preset) {
        Animation grow = Pacing.paced(preset, preset.animation("grow"));
        int count = (int) (30 * Fixtures.secondsOut(grow));
        return IntStream.rangeClosed(0, count)
                .mapToObj(frame -> Composition.of(preset.at(grow, grow.timing().timeAt(1) * frame / count), SIZE))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"compound-leaf", "leafy-bush", "crozier", "autumn-oak", "meadow-fern"})
    void theSeedlingIsLargeAndWholeAndTheCameraDrawsBackSmoothly(String id) {
        Preset preset = Fixtures.preset(id);
        List<Composition> frames = frames(preset);
        double[] zooms = frames.stream()
                .mapToDouble(frame -> Math.log(frame.viewport().width()))
                .toArray();

        for (Composition frame : frames) {
            Bounds window = frame.viewport().window();
            assertThat(window.contains(frame.figure().bounds())).isTrue();
            assertThat(frame.figure().bounds().extent()).isGreaterThan(0.15 * window.height());
        }
        for (int i = 2; i < zooms.length; i++) {
            assertThat(zooms[i]).as("the width in frame %d", i).isGreaterThan(zooms[i - 1] - 0.002);
            assertThat(zooms[i] - 2 * zooms[i - 1] + zooms[i - 2])
                    .as("the jerk in frame %d", i)
                    .isCloseTo(0, within(0.012));
        }
        assertThat(zooms[zooms.length - 1])
                .isCloseTo(Math.log(Composition.of(preset, SIZE).viewport().width()), within(1e-9));
    }

    @Test
    void theMoonKeepsItsPlaceAndSizeInThePicture() {
        List<Composition> frames = frames(Fixtures.preset("moonlit-plum"));
        Composition last = frames.get(frames.size() - 1);

        assertThat(frames.get(0).viewport().width())
                .isLessThan(0.6 * last.viewport().width());
        assertThat(moon(frames.get(0)).distance(moon(last))).isLessThan(1e-6);
        assertThat(moonRadius(frames.get(0))).isCloseTo(moonRadius(last), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cherry-in-blossom", "maidenhair-fern"})
    void theHorizonKeepsItsPlaceAndTheRootDoesNotSink(String id) {
        Preset preset = Fixtures.preset(id);
        Composition last = Composition.of(preset, SIZE);

        for (double progress : new double[] {0.1, 0.2, 0.3, 0.5, 0.7}) {
            Composition frame = Composition.of(preset.atProgress(preset.animation("grow"), progress), SIZE);
            assertThat(horizonRow(frame)).isCloseTo(horizonRow(last), within(1e-6));
            assertThat(row(frame, 0)).isLessThan(row(last, 0) + 1);
        }
    }

    private static double horizonRow(Composition frame) {
        return row(frame, Scenery.of(frame.forPixels()).landscape().horizon());
    }

    private static double row(Composition frame, double y) {
        return frame.viewport().toPixel(new Point(0, y)).y();
    }

    private static Point moon(Composition frame) {
        return frame.viewport().toPixel(Scenery.of(frame.forPixels()).moon().orElseThrow());
    }

    private static double moonRadius(Composition frame) {
        return Scenery.of(frame.forPixels()).moonRadius() / frame.viewport().pixel();
    }

    @Test
    void aLargeClusterDoesNotGoDimAsTheCameraDrawsBack() {
        Preset coral = Fixtures.preset("dla-coral", "style.palette=['white','white']", "style.background=black");
        double finished = brightness(coral);

        for (double progress = 0.005; progress < 1; progress *= 1.6) {
            assertThat(brightness(coral.atProgress(coral.animation("grow"), progress)))
                    .as("at %.3f", progress)
                    .isGreaterThan(0.75 * finished);
        }
    }

    /** The mean level of the pixels that are not black. */
    private static double brightness(Preset frame) {
        return IntStream.of(Fixtures.pixels(frame, 240, 180))
                .map(pixel -> pixel & 255)
                .filter(level -> level > 0)
                .average()
                .orElseThrow();
    }

    @Test
    void aViewThatThePresetChoosesIsKept() {
        assertThat(frames(Fixtures.preset("autumn-oak", "view.center=[0,3]", "view.width=9")))
                .allMatch(frame -> frame.viewport().width() == 9);
    }
}
