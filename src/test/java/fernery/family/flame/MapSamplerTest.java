package fernery.family.flame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.model.Preset;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** However the points are dealt out, each must pick as it would alone. */
class MapSamplerTest {
    private static final int STEPS = 40_000;
    private static final double[] WEIGHTS = {0.3, 0, 0.001, 0.699};

    /** Follows one point, and gives the share of its steps at which each map came after each. */
    private static double[][] successions(String... assignments) {
        Preset flame = Fixtures.with(
                Fixtures.figure("flame", "maps = ['linear', 'linear', 'linear', 'linear']"),
                Stream.concat(
                                IntStream.range(0, 4).mapToObj(i -> "map-" + (i + 1) + ".weight=" + WEIGHTS[i]),
                                Stream.of(assignments))
                        .toArray(String[]::new));
        MapSampler sampler = MapSampler.of(Genome.of(flame.settings())).get();
        VariationInput dice = new VariationInput(7);
        double[][] shares = new double[4][4];
        int[] places = new int[MapSampler.COUNT];
        for (int step = 0, place = 0, last = 0; step < STEPS; step++) {
            sampler.pick(dice);
            for (int i = 0; i < places.length; i++) {
                places[sampler.order[i]] = i;
            }
            place = places[place];
            int map = 0;
            while (place >= sampler.ends[map]) {
                map++;
            }
            shares[last][map] += 1.0 / STEPS;
            last = map;
        }
        assertThat(IntStream.of(sampler.order).sorted())
                .isEqualTo(IntStream.range(0, places.length).boxed().toList());
        return shares;
    }

    @Test
    void withoutChaosAPickDoesNotDependOnTheOneBefore() {
        double[][] shares = successions();

        for (int before = 0; before < 4; before++) {
            for (int map = 0; map < 4; map++) {
                double expected = WEIGHTS[before] * WEIGHTS[map];
                // Five standard deviations, and one step.
                assertThat(shares[before][map])
                        .isCloseTo(
                                expected,
                                within(5 * Math.sqrt(expected / STEPS) + 1.0 / STEPS * Math.signum(expected)));
            }
        }
    }

    /** The first map must be followed by the last, and so has 0.3 / 1.3 of the steps. */
    @Test
    void chaosChangesTheWeightsAfterItsMap() {
        double[][] shares = successions("map-1.chaos=[0,0,0,1]");

        assertThat(shares[0][3]).isCloseTo(0.3 / 1.3, within(0.01));
        assertThat(shares[0][0]).isLessThanOrEqualTo(1.0 / STEPS);
        assertThat(shares[3][3]).isCloseTo(0.699 / 1.3, within(0.01));
    }
}
