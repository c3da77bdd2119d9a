package fernery.importer;

import static fernery.importer.PastedLSystemTest.only;
import static fernery.importer.PastedLSystemTest.paste;
import static fernery.importer.PastedLSystemTest.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.RandomRules;
import fernery.family.ifs.Ifs;
import fernery.geometry.Affine;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.library.TomlWriter;
import fernery.model.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** IFS tables, as pages print them. */
class PastedTableTest {

    private static final String FERN = "[[0, 0, 0, 0.2, 0, 0, 0.02], [0.82, 0.06, -0.06, 0.82, 0, 1.5, 0.8], "
            + "[0.22, -0.28, 0.21, 0.2, 0, 1.4, 0.09], [-0.17, 0.3, 0.27, 0.22, 0, 0.5, 0.09]]";
    private static final String PAIR = "[[0.5, 0.1, -0.2, 0.4, 1, 2, 0.25], [0.3, 0, 0, 0.5, 0, -1, 0.75]]";

    private static String maps(Preset preset) {
        return TomlWriter.value(preset.settings().plain(Ifs.MAPS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"w-column", "row-labels", "sideways", "other-letters", "running-totals"})
    void oneFernInManyLayouts(String name) {
        ImportResult result = sample(name + ".txt");

        assertThat(maps(only(result))).isEqualTo(FERN);
        assertThat(result.notices().toString().contains("running totals")).isEqualTo(name.equals("running-totals"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¤', textBlock = """
            | *w* | a | b | c | d | e | f | p |~|:-:|:-:|--|~| w<sub>1</sub> | .5 | .1 | −.2 | .4 | 1 | 2 | 25% |~| w2 | .3 | 0 | 0 | 1/2 | 0 | -1 | 75% |
            w & a & b & c & d & e & f & p \\\\ \\hline~1 & .5 & .1 & -.2 & .4 & 1 & 2 & ¼ \\\\~2 & .3 & 0 & 0 & ½ & 0 & -1 & ¾ \\\\
            let maps = [~  [0.5, 0.1, -0.2, 0.4, 1, 2, 0.25], // first~  [0.3, 0, 0, 0.5, 0, -1, 0.75],~];
            double m[2][7] = {{.5,.1,-.2,.4,1,2,.25},{.3,0,0,.5,0,-1,.75}};
            f(((.5, .1, -.2, .4, 1, 2), (.3, 0, 0, .5, 0, -1)), (.25, .75))
            # a c b d e f p~.5 -.2 .1 .4 1 2 .25~.3 0 0 .5 0 -1 .75
            a11 a12 b1 a21 a22 b2 prob~map 1 .5 .1 1 -.2 .4 2 .25~map 2 .3 0 0 0 .5 -1 .75
            a b c d e f~.5 .1 -.2 .4 1 2 .25~.3 0 0 .5 0 -1 .75
            w a b c d e f p~f1 .5 .1 -.2 .4 1 2 .25~f2 .3 0 0 .5 0 -1 .75~Total .8 .1 -.2 .9 1 1 1
            1. .5 .1 -.2 .4 1 2 .25~2. .3 0 0 .5 0 -1 .75
            a = [.5, .3]~b = [.1, 0]~c = [-.2, 0]~d = [.4, .5]~e = [1, 0]~f = [2, -1]~p = [.25, .75]
            f1 (25%)~xn + 1 = 0.5 xn + 0.1 yn + 1~yn + 1 = −0.2 xn + 0.4 yn + 2~f2 (75%)~xn + 1 = 0.3 xn~yn + 1 = y/2 - 1.
            w1(x, y) = (0.5x + 0.1y + 1, 2 - 0.2x + 0.4y), p = 0.25~w2(x, y) = (0.3*x, 0.5*y - 1), p = 3/4
            a b c d e f p~.5 .1 1 -.2 .4 2 .25~.3 0 0 0 .5 -1 .75~where x' = a_i*x + b_i*y + c_i, y' = d_i*x + e_i*y + f_i
            x' = .5x + .1y + 1, y' = -.2x + .4y + 2~x' = .3x, y' = .5y - 1~with p = 0.25, 0.75.
            .5 .1 – .2 .4 1 2 .25~.3 0 0 √1/2 0 -sqrt(1) .75
            xx = 0.5(x + 2) + y/10~yy = 0.2(2y - x + 10), p = 25%~xx = 0.3 x~yy = (y - 2)/2, p = 75%
            \\begin{bmatrix} .5 & .1 \\\\ -.2 & .4 \\end{bmatrix} \\begin{bmatrix} x \\\\ y \\end{bmatrix} + \\begin{bmatrix} 1 \\\\ 2 \\end{bmatrix} | .25~.3 0 0 .5 0 -1 .75
            x' = ax + cy + e, y' = bx + dy + f~.5 -.2 .1 .4 1 2 .25~.3 0 0 .5 0 -1 .75
            """)
    void twoMapsInManyLayouts(String text) {
        assertThat(maps(only(paste(text)))).isEqualTo(PAIR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fractions", "row-comments", "no-break-spaces"})
    void threeMapsAreThree(String name) {
        assertThat(only(sample(name + ".txt")).get(Ifs.MAPS)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = x/2; y = y/2~x = x/2 + 1; y = y/2", ".5 0 0 .5 0 0~.5 0 0 .5 1 0"})
    void linesBelowTheMapsAreTold(String maps) {
        assertThat(paste("Two halves~" + maps + "~chosen at random~in the ratio 3:1")
                        .notices())
                .anySatisfy(notice -> assertThat(notice).contains("at random", "3:1"))
                .noneSatisfy(notice -> assertThat(notice).contains("Two halves"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            with p = 0.6, 0.3, 0.1  § by area
            Start at x = 0, y = 0   § starting point
            Begin with x = 1, y = 0 § starting point
            """)
    void aSentenceBelowEquationsIsNeitherAPointNorAMap(String sentence, String notice) {
        ImportResult result = paste("x' = 0.5x, y' = 0.5y~x' = 0.5x + 1, y' = 0.5y~" + sentence);

        assertThat(maps(only(result))).isEqualTo("[[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 0]]");
        assertThat(result.notices()).anySatisfy(said -> assertThat(said).contains(notice));
    }

    @Test
    void scalesAndAnglesMakeAMatrix() {
        Affine turned = only(paste("r s θ φ e f~0.6 0.4 30 60° 1 2"))
                .get(Ifs.MAPS)
                .get(0)
                .map();

        assertThat(maps(only(sample("polar-header.txt")))).startsWith("[[0.45, 0, 0, 0.45, 0, 0], ");
        assertThat(new double[] {turned.a(), turned.b(), turned.c(), turned.d(), turned.e(), turned.f()})
                .containsExactly(new double[] {0.3 * Math.sqrt(3), -0.2 * Math.sqrt(3), 0.3, 0.2, 1, 2}, within(1e-12));
    }

    @Test
    void twoTablesAreTwoFiguresButAnEmptyRowPartsNothing() {
        assertThat(sample("two-tables.txt").presets())
                .map(preset -> preset.get(Ifs.MAPS).size())
                .containsExactly(4, 3);
        assertThat(only(paste(".5 0 0 .5 0 0 .25~.5 0 0 .5 1 0 .25~~.5 0 0 .5 0 1 .25~.5 0 0 .5 1 1 .25"))
                        .get(Ifs.MAPS))
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¤', textBlock = """
            xx xy yx yy x0 y0~.5 0 0 .5 0 0             § :1: the header "xx xy yx yy x0 y0" is not understood
            a b c d e g p~.5 0 0 .5 0 0 1               § is not understood
            .5 0 0 .5 0 0 .5~.5 0 0 .5 1 0 O.5          § :2: "O.5" is not a finite number
            .5 0 0 .5 0 0~.5 0                          § :2: a map is six or seven numbers
            a b c d e f p~.5 0 0 .5 0 0 1~.5 0 0 .5 0 0 § :3: this row has 6 cells
            .5 0 (0.1) .5 0 0                           § may or may not be negative
            x' = x*y + 1~y' = y/2                       § should read like
            """)
    void whatIsNotUnderstoodIsRefused(String text, String message) {
        ImportResult result = paste(text);

        assertThat(result.presets()).isEmpty();
        assertThat(result.failures()).singleElement().asString().contains(message);
    }

    @Property(seed = "3", tries = 600)
    void anyTableInAnyLayoutReadsBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int count = random.nextInt(2, 6);
        List<List<Double>> maps = Stream.generate(() -> Stream.concat(
                                Stream.generate(() -> random.nextInt(-40, 40) / 100.0)
                                        .limit(6),
                                Stream.of(1.0 / count))
                        .toList())
                .limit(count)
                .toList();
        List<String> letters = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f", "p"));
        Collections.shuffle(letters, random);
        List<List<String>> table = new ArrayList<>(List.of(letters));
        maps.forEach(map -> table.add(letters.stream()
                .map(letter -> letter.equals("p")
                        ? "1/" + count
                        : map.get("abcdef".indexOf(letter)).toString())
                .toList()));
        String layout = RandomRules.pick(random, List.of("header", "option", "sideways"));
        String separator = RandomRules.pick(random, List.of(" ", "\t", ",", ", ", ";", " | ", "\u00a0"));
        String label = layout.equals("sideways")
                ? ""
                : RandomRules.pick(random, List.of("", "f%d" + separator, "%d" + separator));
        String comment = RandomRules.pick(random, List.of("", " # map 7", " // left"));
        String text = IntStream.range(layout.equals("option") ? 1 : 0, layout.equals("sideways") ? 7 : count + 1)
                .mapToObj(i -> (i == 0 ? "" : label.formatted(i))
                        + String.join(
                                separator,
                                layout.equals("sideways")
                                        ? table.stream().map(row -> row.get(i)).toList()
                                        : table.get(i))
                        + comment)
                .collect(Collectors.joining("\n"));
        Path file = Files.writeString(
                Files.createDirectories(Path.of("target", "tables")).resolve("table.txt"), text);

        ImportResult result = Importer.read(
                file,
                layout.equals("option") ? ColumnOrder.parse(String.join("", letters)) : ColumnOrder.USUAL,
                new Library(file));

        assertThat(result.failures()).as(text).isEmpty();
        assertThat(maps(only(result))).as(text).isEqualTo(TomlWriter.value(maps));
    }
}
