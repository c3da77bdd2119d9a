package fernery.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Shapes;
import fernery.drawing.Sway;
import fernery.figure.Solid;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.geometry.Vector3;
import fernery.model.Preset;
import fernery.model.Wind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GustsTest {
    private static final int STEPS = 200;

    private static double[] cycle(ToDoubleFunction<Sway> measure) {
        return IntStream.range(0, STEPS)
                .mapToObj(step -> new Sway(5, (double) step / STEPS, Sway.Mode.GUSTS))
                .mapToDouble(measure)
                .toArray();
    }

    private static int peak(double[] cycle) {
        return IntStream.range(0, STEPS)
                .boxed()
                .max(Comparator.comparingDouble(step -> cycle[step]))
                .orElseThrow();
    }

    /** The number of times in a cycle that the motion turns round. */
    private static long turns(double[] cycle) {
        return IntStream.range(0, STEPS)
                .filter(i ->
                        (cycle[(i + 1) % STEPS] - cycle[i]) * (cycle[(i + 2) % STEPS] - cycle[(i + 1) % STEPS]) < 0)
                .count();
    }

    @Test
    void aGustCrossesTheCrown() {
        assertThat(peak(cycle(sway -> sway.deflection(1, 1))) - peak(cycle(sway -> sway.deflection(0, 1))))
                .isBetween(STEPS / 10, STEPS / 4);
    }

    @Test
    void aBoughLagsTheTrunkAndSwingsBackPastIt() {
        double[] trunk = cycle(sway -> sway.deflection(0, 0));
        double[] bough = cycle(sway -> sway.deflection(0, 1));

        assertThat(peak(bough) - peak(trunk)).isBetween(STEPS / 50, STEPS / 8);
        assertThat(Arrays.stream(bough).min().orElseThrow())
                .isLessThan(Arrays.stream(trunk).min().orElseThrow() - 0.05);
    }

    @Test
    void theCycleHasNoSeamAndKeepsWithinItsStrength() {
        double[] bends = cycle(sway -> sway.bend(0.3, 1, 7));

        assertThat(new Sway(5, 0.99999, Sway.Mode.GUSTS).bend(0.3, 1, 7)).isCloseTo(bends[0], within(0.002));
        assertThat(Arrays.stream(bends).map(Math::abs).max().orElseThrow()).isBetween(3.0, 5.0);
    }

    @Test
    void aLeafFluttersFasterThanItsBough() {
        Preset sprig = Fixtures.figure(
                "plant",
                "axiom = '!(0.01)FF[+F~leaf(0.5)]'",
                "rules = ['A -> A']",
                "[wind]\nmode = 'gusts'\nstrength = 5");
        ToDoubleFunction<Sway> bough = sway -> ends(sprig, sway.phase()).get(2).x();
        ToDoubleFunction<Sway> leaf =
                sway -> lastVertex(sprig.with(Wind.PHASE, sway.phase())).z();

        assertThat(turns(cycle(leaf))).isGreaterThan(2 * turns(cycle(bough)));
    }

    private static Vector3 lastVertex(Preset plant) {
        List<Vector3> vertices = new ArrayList<>();
        ((Solid) plant.figure()).mesh((points, normals, faces, color) -> vertices.addAll(points));
        return vertices.get(vertices.size() - 1);
    }

    private static List<Point> ends(Preset preset, double phase) {
        return Shapes.of(preset.with(Wind.PHASE, phase)).ends();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cherry-in-blossom", "tree-fern"})
    void aStoutPlantSwaysAboutTwiceAsFarAsInABreeze(String id) {
        Preset plant = Fixtures.preset(id);
        Preset frame = plant.at(plant.animation("wind"), 0);

        assertThat(typicalSwing(frame) / typicalSwing(frame.with(Wind.MODE, "breeze")))
                .isBetween(1.8, 2.8);
    }

    /** The median, over the shapes, of how far a shape's end travels. */
    private static double typicalSwing(Preset plant) {
        List<List<Point>> poses = IntStream.range(0, 12)
                .mapToObj(step -> ends(plant, step / 12.0))
                .toList();
        double[] swings = IntStream.range(0, poses.get(0).size())
                .mapToDouble(shape -> Bounds.of(
                                poses.stream().map(pose -> pose.get(shape)).toList())
                        .extent())
                .sorted()
                .toArray();
        return swings[swings.length / 2];
    }

    @Test
    void theWindAnimationKeepsAModeThatThePresetSets() {
        Preset breezy = Fixtures.preset("acacia", "wind.mode=breeze");

        assertThat(breezy.at(breezy.animation("wind"), 0).get(Wind.MODE)).isEqualTo("breeze");
    }
}
