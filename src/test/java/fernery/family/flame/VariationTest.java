package fernery.family.flame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.geometry.Affine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VariationTest {
    private static final int DRAWS = 30_000;

    static List<String> names() {
        return Variation.all().stream().map(Variation::name).toList();
    }

    private static double[] numbers(String words) {
        return Stream.of(words.split(" "))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void thereAreAllOfFlam3sAndElevenMore() {
        assertThat(Variation.all())
                .hasSize(99 + 11)
                .filteredOn(Variation::isInFlam3)
                .hasSize(99);
    }

    @ParameterizedTest
    @MethodSource("names")
    void followsItsFormula(String name) throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("src/test/resources/reference/flames/variations.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[0].equals(name))
                .toList();

        assertThat(rows).hasSize(4);
        for (String[] row : rows) {
            VariationInput p = new VariationInput(1);
            p.w = 0.8;
            p.k = numbers(row[1]);
            p.affine = new Affine(0.9, -0.3, 0.4, 1.1, 0.6, -0.45);
            Arrays.fill(p.xs, Double.parseDouble(row[2]));
            Arrays.fill(p.ys, Double.parseDouble(row[3]));
            double[] expected = numbers(row[4]);
            assertThat(p.k).hasSameSizeAs(Variation.named(name).settings());
            Variation.Formula formula = Variation.named(name).formula();
            p.applyFormula(formula, FormulaLoop.copy(), 5, 100);
            assertThat(expected.length == 2 ? new double[] {p.outX[50], p.outY[50]} : means(formula, p))
                    .as(String.join(",", row))
                    .containsExactly(expected, within(expected.length == 2 ? 1e-7 : 0.02));
        }
    }

    private static double[] means(Variation.Formula formula, VariationInput p) {
        double[] means = new double[6];
        for (int i = 0; i < DRAWS; i++) {
            if (i % p.xs.length == 0) {
                p.applyFormula(formula, new FormulaLoop.Original(), 0, p.xs.length);
            }
            double u = p.outX[i % p.xs.length];
            double v = p.outY[i % p.xs.length];
            double[] waves = {
                Math.cos(2 * u),
                Math.sin(2 * u),
                Math.cos(2 * v),
                Math.sin(2 * v),
                Math.cos(5 * u + 3 * v),
                Math.sin(3 * u - 5 * v)
            };
            Arrays.setAll(means, k -> means[k] + waves[k] / DRAWS);
        }
        return means;
    }

    @Property(seed = "19", tries = 2000)
    void theQuickFunctionsAgreeWithTheJdks(
            @ForAll @DoubleRange(min = -600, max = 600) @net.jqwik.api.constraints.Scale(9) double x,
            @ForAll @DoubleRange(min = -600, max = 600) @net.jqwik.api.constraints.Scale(9) double y) {
        assertThat(Trig.sin(x)).isCloseTo(Math.sin(x), within(1e-10));
        assertThat(Trig.cos(x)).isCloseTo(Math.cos(x), within(1e-10));
        assertThat(Logs.exp(x)).isCloseTo(Math.exp(x), withinPercentage(1e-8));
        assertThat(Logs.log(Math.exp(y))).isCloseTo(y, within(1e-10));
        if (x != 0 || y != 0) {
            assertThat(Trig.atan2(y, x)).isCloseTo(Math.atan2(y, x), within(1e-10));
        }
    }

    @Property(seed = "19", tries = 2000)
    void soDoThoseForWholeArrays(
            @ForAll @DoubleRange(min = -60, max = 60) @net.jqwik.api.constraints.Scale(9) double x,
            @ForAll @DoubleRange(min = -60, max = 60) @net.jqwik.api.constraints.Scale(9) double y) {
        double[] angle = new double[1];
        double[] power = {x};
        double[] across = {3};
        double[] up = {0};

        ArrayMath.atan2(new double[] {y}, new double[] {x}, angle, 0, 1);
        ArrayMath.exp(power, 2, 0, 1);
        ArrayMath.turn(across, up, new double[] {10 * x}, 0, 1);

        if (x != 0 || y != 0) {
            assertThat(angle[0]).isCloseTo(Math.atan2(y, x), within(1e-10));
        }
        assertThat(power[0]).isCloseTo(2 * Math.exp(x), withinPercentage(1e-8));
        assertThat(new double[] {across[0], up[0]})
                .containsExactly(new double[] {3 * Math.cos(10 * x), 3 * Math.sin(10 * x)}, within(1e-10));
    }

    @Test
    void aMapIsPickedAsOftenAsItsWeightSays() {
        double[] weights = {3, 0, 0.01, 1, 5.99};
        AliasTable table = new AliasTable(weights);
        VariationInput dice = new VariationInput(7);
        double[] shares = new double[weights.length];

        IntStream.range(0, 1_000_000).forEach(i -> shares[table.pick(dice.bits())] += 1e-5);

        for (int i = 0; i < weights.length; i++) {
            assertThat(shares[i]).isCloseTo(weights[i], within(0.013 * Math.sqrt(weights[i])));
        }
    }
}
