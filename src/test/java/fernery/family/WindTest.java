package fernery.family;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.Shapes;
import fernery.compose.Composition;
import fernery.drawing.Sway;
import fernery.model.Animation;
import fernery.model.Preset;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindTest {
    private static Preset blowing(String id, double phase, String... more) {
        return Fixtures.with(Fixtures.preset(id, "wind.strength=6", "wind.phase=" + phase), more);
    }

    @ParameterizedTest
    @ValueSource(strings = {"acacia", "meadow-fern", "barnsley-fern", "h-tree", "pythagoras-tree"})
    void theLoopIsSeamlessAndTheViewHoldsStill(String id) {
        int[] start = Fixtures.pixels(blowing(id, 0), 200, 200);

        assertThat(Fixtures.pixels(blowing(id, 1), 200, 200)).isEqualTo(start);
        assertThat(Images.difference(start, Fixtures.pixels(blowing(id, 0.9999), 200, 200)))
                .isLessThan(Images.difference(start, Fixtures.pixels(blowing(id, 0.4), 200, 200)) / 8);
        assertThat(Composition.of(blowing(id, 0.4)).viewport())
                .isEqualTo(Composition.of(blowing(id, 0)).viewport());
    }

    @ParameterizedTest
    @ValueSource(strings = {"acacia", "meadow-fern"})
    void twigsMoveMoreThanTheTrunkAndTheRootStaysPut(String id) {
        Shapes one = Shapes.of(blowing(id, 0.1));
        Shapes other = Shapes.of(blowing(id, 0.6));

        assertThat(one.segments.get(0).get(0)).isEqualTo(other.segments.get(0).get(0));
        assertThat(Shapes.gap(one.ends(), other.ends()))
                .isGreaterThan(10 * one.ends().get(0).distance(other.ends().get(0)));
    }

    @Test
    void aGustArrivesLaterFartherDownwind() {
        IntFunction<Double> peak = place -> IntStream.range(0, 100)
                .mapToObj(step -> step / 100.0)
                .min(Comparator.comparingDouble(phase -> new Sway(5, phase, Sway.Mode.BREEZE).bend(place, 0.2, 1)))
                .orElseThrow();

        assertThat((peak.apply(1) - peak.apply(0) + 1) % 1).isBetween(0.1, 0.5);
    }

    @Test
    void theAcaciasJitterIsFreshInEachOfItsFrames() {
        Preset acacia = Fixtures.preset("acacia");
        Animation jitter = acacia.animation("jitter");
        ToDoubleFunction<Animation> stride = animation -> Shapes.gap(
                Shapes.of(acacia.at(animation, 0)).ends(),
                Shapes.of(acacia.at(animation, 1 / 120.0)).ends());

        assertThat(acacia.animations().get(0).name()).isEqualTo("wind");
        assertThat(jitter.timing().frames(30)).isEqualTo(120);
        assertThat(stride.applyAsDouble(jitter)).isGreaterThan(8 * stride.applyAsDouble(acacia.animation("wind")));
    }
}
