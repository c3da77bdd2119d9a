package fernery.family.flame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.geometry.Affine;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapKernelTest {
    /**
     * Each map doubles the point (0.5, 0) to (1, 0), and later adds 10 to y. Every amount is 2, and spherical is 1/x.
     */
    @ParameterizedTest
    @CsvSource({
        "linear spherical, 4",
        "linear pre-spherical, 4",
        "pre-add-spherical linear, 6",
        "post-spherical linear, 1",
        "post-add-spherical linear, 3",
        "linear linear-2 post-spherical, 0.5",
        "pre-linear pre-spherical linear, 2",
        "pre-spherical pre-linear linear, 8"
    })
    void stepsBeforeAndAfterTheSumReplaceThePointOrAddToIt(String names, double x) {
        FlameMap map = new FlameMap(
                Affine.scale(2, 2),
                Stream.of(names.split(" "))
                        .map(name -> FlameMap.Term.of(Variation.named(name), 2))
                        .toList(),
                Affine.shift(0, 10),
                1,
                new FlameMap.Tint(0, 0, 1),
                0,
                List.of());
        TonedPoints points = new TonedPoints();
        TonedPoints result = new TonedPoints();
        points.x[0] = 0.5;

        new MapKernel(map).apply(points, new int[] {0}, result, 0, 1, new VariationInput(1));

        assertThat(new double[] {result.x[0], result.y[0]}).containsExactly(new double[] {x, 10}, within(1e-8));
    }
}
