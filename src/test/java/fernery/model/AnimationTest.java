package fernery.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.geometry.ExactPoint;
import fernery.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationTest {
    private static Preset animated(String... lines) {
        return Fixtures.figure("h-tree", "depth = 4", "[animation.grow]", String.join("\n", lines));
    }

    private static double[] depths(Preset preset, int frames) {
        Animation grow = preset.animation("grow");
        return IntStream.range(0, frames)
                .mapToDouble(
                        i -> preset.at(grow, grow.timing().timeOf(i, frames)).get(preset.growth()))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "once, 0, linear, 0 1 2 3 4",
        "loop, 0, linear, 0 1 2 3",
        "bounce, 0, linear, 0 2 4 2",
        "bounce, 2, linear, 0 2 4 4 4 2",
        "loop, 2, linear, 0 1 2 3 4 4",
        "loop, 0, steps, 0 0 1 1 2 2 3 3 4 4",
        "once, 0, smooth, 0 1 3 4"
    })
    void framesFallWhereTheTimingSays(String repeat, double hold, String easing, String expected) {
        double[] values =
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Preset preset =
                animated("seconds = 6", "hold = " + hold, "repeat = '" + repeat + "'", "easing = '" + easing + "'");

        assertThat(depths(preset, values.length)).containsExactly(values, within(1e-9));
    }

    @Test
    void theBuiltInGrowthFollowsAnEditAndADeclaredOneDoesNot() {
        assertThat(depths(Fixtures.with(animated("repeat = 'once'"), "depth=7"), 2))
                .containsExactly(0, 7);
        assertThat(depths(
                        Fixtures.with(animated("repeat = 'once'", "tracks = { figure.depth = [1, 3] }"), "depth=7"), 2))
                .containsExactly(1, 3);
    }

    @Test
    void keyframesMayBeUneven() {
        Preset preset = animated(
                "repeat = 'once'",
                "easing = 'linear'",
                "tracks = { depth = [{at = 0.75, value = 6}, {at = 0.25, value = 2}] }");

        assertThat(depths(preset, 5)).containsExactly(2, 2, 4, 6, 6);
    }

    @Test
    void countsOfPointsGrowGeometrically() {
        assertThat(depths(
                        Fixtures.preset(
                                "barnsley-fern",
                                "animation.grow.repeat=once",
                                "animation.grow.easing=linear",
                                "animation.grow.hold=0"),
                        5))
                .containsExactly(1e2, 1e3, 1e4, 1e5, 1e6);
    }

    @Test
    void stepsGiveEachDepthOfAFieldEqualTime() {
        Preset preset = Fixtures.preset(
                "julia-exp",
                "animation.grow.seconds=7",
                "animation.grow.repeat=loop",
                "animation.grow.easing=steps",
                "animation.grow.tracks.figure.depth=[1,35]");

        assertThat(depths(preset, preset.animation("grow").timing().frames(30)))
                .containsExactly(
                        IntStream.range(0, 210).mapToDouble(i -> 1 + i / 6).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mandelbrot", "seahorse-valley", "dragon-curve"})
    void aZoomIsSteadyAndKeepsItsAnchorStill(String id) {
        Point anchor = new Point(-0.74, 0.131);
        Preset preset = Fixtures.preset(id).with(ViewKeys.ANCHOR, ExactPoint.of(anchor));
        List<Viewport> views = Stream.of(0.1, 0.2, 0.3)
                .map(time -> Composition.of(preset.at(preset.animation("zoom"), time), new Size(300, 200))
                        .viewport())
                .toList();

        assertThat(views.get(0).width() / views.get(1).width())
                .isGreaterThan(2)
                .isCloseTo(views.get(1).width() / views.get(2).width(), within(1e-9));
        assertThat(views.get(0).toPixel(anchor).distance(views.get(2).toPixel(anchor)))
                .isLessThan(1e-6);
    }

    @Test
    void aFitOfFinalFramesTheFinalSizeAndOneOfEachDoesNot() {
        Preset oak = Fixtures.preset("autumn-oak", "view.fit=final");
        Preset each = Fixtures.with(oak, "view.fit=each");
        Size size = new Size(300, 200);

        assertThat(Composition.of(oak.at(oak.animation("grow"), 0.1), size)
                        .viewport()
                        .width())
                .isCloseTo(Composition.of(oak, size).viewport().width(), withinPercentage(0.5));
        assertThat(Composition.of(each.at(each.animation("grow"), 0.1), size)
                        .viewport()
                        .width())
                .isLessThan(0.6 * Composition.of(oak, size).viewport().width());
    }

    @Test
    void anAspectIsWhollyShownAtAnySize() {
        Preset acacia = Fixtures.preset("acacia");

        assertThat(Composition.of(acacia, new Size(100, 300))
                        .viewport()
                        .window()
                        .width())
                .isCloseTo(10, within(1e-9));
        assertThat(Composition.of(acacia, new Size(900, 100))
                        .viewport()
                        .window()
                        .height())
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void cyclingColoursComeRound() {
        Preset preset = Fixtures.preset("koch-island");

        assertThat(Fixtures.pixels(preset.at(preset.animation("colors"), 1), 60, 60))
                .isEqualTo(Fixtures.pixels(preset, 60, 60));
    }
}
