package fernery.family.flame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Images;
import fernery.compose.Caption;
import fernery.figure.FlameFigure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Timing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A flame at a depth, which is a square of points after so many rounds of its maps. */
class IterateTest {
    /** Three maps that each halve the square from -1 to 1 into one of its quarters. */
    private static final Preset GASKET = Fixtures.figure(
            "flame",
            "maps = ['linear', 'linear', 'linear']",
            "[map-1]\naffine = [0.5, 0, 0, 0.5, -0.5, -0.5]",
            "[map-2]\naffine = [0.5, 0, 0, 0.5, 0.5, -0.5]",
            "[map-3]\naffine = [0.5, 0, 0, 0.5, -0.5, 0.5]");

    private static List<Point> points(Preset flame, double depth) {
        List<Point> points = new ArrayList<>();
        ((FlameFigure) flame.with(FlameKeys.DEPTH, depth).figure())
                .scatter(0, 64 * FlameFigure.WALKERS, (x, y, shades) -> {
                    for (int i = 0; i < x.length; i++) {
                        points.add(new Point(x[i], y[i]));
                    }
                });
        return points;
    }

    private static long cells(List<Point> points, int across) {
        return points.stream()
                .map(point -> List.of((int) ((point.x() + 1) / 2 * across), (int) ((point.y() + 1) / 2 * across)))
                .distinct()
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void eachRoundTriplesTheSquaresAndNoneIsAhead(int depth) {
        List<Point> points = points(GASKET, depth);

        assertThat(cells(points, 1 << depth)).isEqualTo((long) Math.pow(3, depth));
        assertThat(cells(points, 2 << depth)).as("each square is still full").isEqualTo(4 * (long) Math.pow(3, depth));
    }

    @Test
    void betweenRoundsThePointsGlideInStraightLines() {
        Preset shift = Fixtures.figure("flame", "maps = ['linear']", "[map-1]\naffine = [0.5, 0, 0, 0.5, 4, 0]");
        // x goes to 0.5 x + 4, so a quarter of the way there it is 0.875 x + 1.
        Bounds quarter = Bounds.of(points(shift, 0.25));

        assertThat(quarter.left()).isCloseTo(0.125, within(0.001));
        assertThat(quarter.right()).isCloseTo(1.875, within(0.001));
        assertThat(Bounds.of(points(shift, 1.25)).right()).isCloseTo(0.5 * 1.875 + 4, within(0.001));
    }

    @Test
    void aSmallFlameStartsFromASquareWithinItsBounds() {
        Preset small = Fixtures.with(GASKET, "final=linear", "final.affine=[0.1,0,0,0.1,3,2]");

        assertThat(small.figure().bounds().contains(Bounds.of(points(small, 0))))
                .isTrue();
    }

    @Test
    void theFinalMapComesInWithTheFirstRound() {
        Preset doubled = Fixtures.with(GASKET, "final=linear", "final.affine=[2,0,0,2,0,0]");

        assertThat(Bounds.of(points(doubled, 0)).right()).isCloseTo(1, within(0.001));
        assertThat(Bounds.of(points(doubled, 1)).right()).isCloseTo(2, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(strings = {"glass-nautilus", "grand-julian"})
    void iterateEndsOnTheFinishedFlameWithNoJump(String id) {
        Preset flame = Fixtures.preset(id);
        Animation iterate = flame.animation("iterate");
        int[] finished = Fixtures.pixels(flame, 64, 48);
        double grain = Images.difference(Fixtures.pixels(flame.with("seed", 2L), 64, 48), finished);

        assertThat(Fixtures.pixels(flame.atProgress(iterate, 1), 64, 48)).isEqualTo(finished);
        assertThat(Images.difference(Fixtures.pixels(flame.atProgress(iterate, 0.999), 64, 48), finished))
                .isLessThan(2 * grain);
    }

    @Test
    void onlyAFlameWithADepthHasACaption() {
        assertThat(Caption.of(GASKET)).hasToString("");
        assertThat(Caption.of(GASKET.with(FlameKeys.DEPTH, 2.2))).hasToString("Iteration 2");
    }

    @Test
    void aStoredFrameThatFitsAQualityStillOpens() {
        Preset stored = Fixtures.with(GASKET, "quality=2", "view.fit=final", "view.fit-at=500");

        assertThat(Fixtures.pixels(stored, 32, 24))
                .isEqualTo(Fixtures.pixels(Fixtures.with(GASKET, "quality=2"), 32, 24));
    }

    @Test
    void aStoredAnimationNamedIterateKeepsTheDefaultTiming() {
        Preset own = Fixtures.with(GASKET, "animation.iterate.tracks.figure.spin=[0,90]");

        assertThat(own.animation("iterate").timing()).isEqualTo(Timing.DEFAULT);
    }
}
