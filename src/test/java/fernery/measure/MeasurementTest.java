package fernery.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.figure.Measures;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
    private static final Percentage EXACTLY = Percentage.withPercentage(1e-7);

    private static Measures measures(String id, int depth, String... assignments) {
        return Measurement.of(Fixtures.preset(id, assignments).with("depth", depth))
                .measures();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 6, 40})
    void theSnowflakesLengthGrowsByFourThirdsAndItsAreaNearsEightFifths(int depth) {
        Measures snowflake = measures("koch-snowflake", depth);
        assertThat(snowflake.length().orElseThrow()).isCloseTo(3 * Math.pow(4.0 / 3, depth), EXACTLY);
        double relative =
                depth < 3 ? List.of(1.0, 4.0 / 3, 40.0 / 27).get(depth) : (8 - 3 * Math.pow(4.0 / 9, depth)) / 5;
        assertThat(snowflake.area().orElseThrow()).isCloseTo(Math.sqrt(3) / 4 * relative, EXACTLY);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 30})
    void theCarpetKeepsEightNinthsAndEachHoleAddsItsEdge(int depth) {
        Measures carpet = measures("sierpinski-carpet", depth);
        assertThat(carpet.area().orElseThrow()).isCloseTo(Math.pow(8.0 / 9, depth), EXACTLY);
        double holes = IntStream.rangeClosed(1, depth)
                .mapToDouble(step -> Math.pow(8, step - 1) * 4 / Math.pow(3, step))
                .sum();
        assertThat(carpet.length().orElseThrow()).isCloseTo(4 + holes, EXACTLY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"koch-island", "cesaro-square", "sierpinski-curve", "dragon-curve", "river-weed"})
    void theTableOfExpansionsAgreesWithAddingUpTheSegments(String id) {
        Measures table = measures(id, 3);
        Measures added = ShapeSums.of(Fixtures.drawing(Fixtures.preset(id, "depth=3")));
        assertThat(table.length().orElseThrow()).isCloseTo(added.length().orElseThrow(), EXACTLY);
        assertThat(table.area().orElse(-1)).isCloseTo(added.area().orElse(-1), EXACTLY);
    }

    @Test
    void eachLevelOfAPythagorasTreeAddsTheTrunksArea() {
        assertThat(measures("pythagoras-345", 6).area().orElseThrow()).isCloseTo(7, EXACTLY);
    }

    @Test
    void styleWindAndViewChangeNothing() {
        assertThat(measures(
                        "koch-snowflake",
                        3,
                        "style.round=1",
                        "style.trace=0.5",
                        "style.ghost=1",
                        "wind.strength=9",
                        "view.detail=auto",
                        "view.zoom=100"))
                .isEqualTo(measures("koch-snowflake", 3));
    }

    @Test
    void whatHasNoMeaningIsAbsent() {
        assertThat(measures("dragon-curve", 6).area()).isEmpty();
        assertThat(measures("sierpinski-triangle", 3)).isEqualTo(Measures.NONE);
        assertThat(BoxCount.of(Fixtures.preset("sierpinski-triangle", "depth=3")))
                .isEmpty();
        assertThat(Measurement.of(Fixtures.preset("mandelbrot")).count()).isEmpty();
        assertThat(Measurement.of(Fixtures.preset("h-tree", "depth=60")).tooMany())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "koch-snowflake, depth=6, 1.26",
        "koch-snowflake, depth=30, 1.26",
        "koch-snowflake, depth=0, 1",
        "sierpinski-carpet, depth=5, 1.89",
        "sierpinski-carpet, depth=20, 1.89",
        "sierpinski-carpet, depth=0, 2",
        "sierpinski-chaos, points=300000, 1.585",
        "sierpinski-triangle, depth=9, 1.585",
        "sierpinski-triangle, 'shape=[[0,0],[1,0],[0.5,0.866]]', 1.585"
    })
    void boxCountingFindsTheDimension(String id, String assignment, double dimension) {
        assertThat(BoxCount.of(Fixtures.preset(id, assignment)).orElseThrow().dimension())
                .isCloseTo(dimension, within(0.08));
    }

    @Test
    void aSquaresEdgeTouchesTheBoxesOfTheRim() {
        assertThat(BoxCount.of(Fixtures.preset("koch-island", "depth=0"))
                        .orElseThrow()
                        .grids())
                .hasSize(7)
                .allMatch(grid -> grid.touched() == 4 * grid.side() - 4);
    }
}
