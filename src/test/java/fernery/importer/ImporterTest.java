package fernery.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Shapes;
import fernery.color.Palette;
import fernery.family.ifs.Ifs;
import fernery.family.lsystem.LSystem;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.library.LibraryWriter;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.WeightedMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImporterTest {
    private static final String MAPS = "0.5 0.1 -0.2 0.5 0 0 0.25\n0.5 0 0 0.5 1 2 0.75\n";
    private static final List<WeightedMap> EXPECTED = List.of(
            WeightedMap.of(new Affine(0.5, 0.1, -0.2, 0.5, 0, 0), OptionalDouble.of(0.25)),
            WeightedMap.of(new Affine(0.5, 0, 0, 0.5, 1, 2), OptionalDouble.of(0.75)));

    @TempDir
    Path folder;

    private ImportResult read(String name, String text) throws IOException {
        return read(name, text, ColumnOrder.USUAL);
    }

    private ImportResult read(String name, String text, ColumnOrder columns) throws IOException {
        return Importer.read(Files.writeString(folder.resolve(name), text), columns, new Library(folder));
    }

    private static Preset only(ImportResult result) {
        assertThat(result.failures()).isEmpty();
        assertThat(result.presets()).hasSize(1);
        return result.presets().get(0);
    }

    @Test
    void splitsAFileIntoEntriesAmongProseAndComments() throws IOException {
        ImportResult result = read("odd.L", """
                Some prose before it all. ; with a { in a comment
                { a block with no name }
                comment { axiom F
                }
                   Bits&Bobs(old) { Angle 4 ; by Nobody }
                  axiom f+f
                  ; second remark
                  f=ff }
                .Dot?{
                  angle=5
                  Angle\u00a03
                  Axiom G
                  axiom F+F
                }
                Late
                {
                  axiom D\\60D
                }
                """);

        assertThat(result.failures()).isEmpty();
        assertThat(result.presets()).extracting(Preset::name).containsExactly("Bits&Bobs", ".Dot?", "Late");
        assertThat(result.presets().get(0).metadata().credit()).isEqualTo("by Nobody }\nsecond remark");
        assertThat(result.presets().get(0).get(LSystem.RULES)).containsExactly("f=ff");
        assertThat(result.presets().get(1).get(LSystem.ANGLE)).isEqualTo(120);
        assertThat(result.presets().get(1).get(LSystem.AXIOM)).isEqualTo("F+F");
    }

    @Test
    void aBrokenEntryIsNamedAndTheOthersStillCome() throws IOException {
        ImportResult result = read(
                "mixed.l",
                "NoAxiom {\nangle 4\n}\nOpen {\naxiom F\nGood {\nangle 4\naxiom F\n}\nLost {\nangle 4\naxiom F[\n}\n");

        assertThat(result.presets()).extracting(Preset::name).containsExactly("Good");
        assertThat(result.failures())
                .map(failure -> failure.substring(failure.indexOf("mixed.l")))
                .containsExactly(
                        "mixed.l:1: \"NoAxiom\": it has no Axiom line",
                        "mixed.l:4: \"Open\": its { is never closed",
                        "mixed.l:10: \"Lost\": figure.axiom: a [ is never closed");
    }

    @Test
    void aCurveGetsADepthThatDrawsQuicklyAndABushStandsUp() throws IOException {
        Preset curve = only(read("c.l", "C {\nangle 6\naxiom F\nF=F+F--F+F\n}"));
        Preset bush = only(read("b.l", "B {\nangle 14\naxiom F\nF=FF[+F][-F]\n}"));
        Bounds bounds = Fixtures.drawing(bush).bounds();

        assertThat(Fixtures.drawing(curve).count()).isBetween(200.0, 10_000.0);
        assertThat(curve.get(LSystem.STEADY)).isTrue();
        assertThat(bounds.bottom()).isCloseTo(0, within(0.01 * bounds.height()));
        assertThat(bounds.center().x()).isCloseTo(0, within(0.01 * bounds.height()));
        assertThat(bush.animations()).extracting(Animation::name).contains("grow", "wind");
    }

    @Test
    void anIfsBodyIsAStreamOfNumbers() throws IOException {
        ImportResult result = read(
                "a.ifs",
                "wrapped { .5, .1, -.2\n .5 0 0 .25 .5 0 0\n.5 1 2 .75 }\nsolid (3D) {\n1 2 3 }\nminus {\n"
                        + MAPS.replace("0.25", "-1") + "}\nshort { 1 2 3 }");

        assertThat(result.presets().get(0).get(Ifs.MAPS)).isEqualTo(EXPECTED);
        assertThat(result.presets().get(1).get(Ifs.MAPS).get(0).weight()).hasValue(0);
        assertThat(result.notices())
                .hasSize(2)
                .anyMatch(notice -> notice.contains("\"solid\": skipped"))
                .anyMatch(notice -> notice.contains("taken as 0"));
        assertThat(result.failures()).singleElement().asString().contains("\"short\"", "3 numbers");
    }

    static List<String> tables() {
        return List.of(
                MAPS,
                MAPS.replace(' ', '\t'),
                MAPS.replace(" ", ", "),
                MAPS.replace(' ', ';').replace('.', ','),
                MAPS.replace(' ', '\t').replace('.', ',').replace('-', '−'),
                MAPS.replace('.', ',').replaceAll("([^ \n]+)", "\"$1\"").replace(' ', ','),
                "Two maps, 1998\n\n" + MAPS.replace("\n", " ; a remark\n\n"),
                "My table;;;;;;\n;;;;;;\nA;B;C;D;E;F;P\n" + MAPS.replace(' ', ';'),
                "name,a,c,b,d,e,f,weight\nleft,0.5,-0.2,0.1,0.5,0,0,0.25\nright,0.5,0,0,0.5,1,2,0.75\n");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableReadsTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(only(read("table.csv", text)).get(Ifs.MAPS)).isEqualTo(EXPECTED);
    }

    @Test
    void theOrderOfColumnsGoesByExtensionOptionOrEye() throws IOException {
        ToDoubleFunction<Preset> b = preset -> preset.get(Ifs.MAPS).get(0).map().b();

        assertThat(b.applyAsDouble(only(read("t.DAT", MAPS)))).isEqualTo(-0.2);
        assertThat(b.applyAsDouble(only(read("t.ifs", MAPS)))).isEqualTo(0.1);
        assertThat(b.applyAsDouble(only(read("t.dat", MAPS, ColumnOrder.ABCD)))).isEqualTo(0.1);
        assertThat(read("t.dat", MAPS).notices()).singleElement().asString().contains("as acbd", "--columns abcd");
        assertThat(read("t.dat", MAPS, ColumnOrder.BOTH).presets().stream().mapToDouble(b))
                .containsExactly(-0.2, 0.1);
        assertThat(read("t.dat", "0.5 0 0 0.5 0 0\n0.5 0 0 0.5 1 0\n").notices())
                .isEmpty();
    }

    @Test
    void readsBothKindsOfPalette() throws IOException {
        ImportResult map = read("fire.MAP", "0 1 2 version 3, 1990\n\n255 254 253\n" + "9 9 9\n".repeat(300));
        ImportResult gimp =
                read("unknown.bin", "GIMP Palette\nName: Mine 2\nColumns: 3\n# 1 2 3\n 10  20  30\tBlue 1\n");

        assertThat(map.palettes().get(0).colors()).hasSize(256).startsWith(0xff000102, 0xfffffefd);
        assertThat(map.notices()).singleElement().asString().contains("256 of its 302");
        assertThat(gimp.palettes()).containsExactly(new Palette("Mine 2", List.of(0xff0a141e)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n1,-1\n2,0.5\n3,4\n",
                "My dots\n\n\"\";\"Y\";\"X\"\n\"a\";-1;1\n;;\n\"b\";0,5;2\n\"c\";4;3",
                "1 -1\n2 .5\n3 4\n",
                "X <-\n1:3\nY <-\nc(-1L, 5e-01,\n4)\n",
                "# dump\n`Y` <- c(-1, 0.5, 4); x <- c(1:2, 3L)"
            })
    void readsPointsFromTablesAndDumps(String text) throws IOException {
        Preset preset = only(read("dots.txt", text));
        Files.delete(folder.resolve("dots.txt"));
        Path saved = LibraryWriter.in(folder.resolve("kept")).add(preset, notice -> {});

        assertThat(Shapes.of(new Library(folder).open(saved).preset()).dots)
                .containsExactly(new Point(1, -1), new Point(2, 0.5), new Point(3, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.csv | x,y~1,2~3,NaN                       | a.csv:3: "NaN" is not a finite number
            a.csv | x,y~#DIV/0!,2~3,4                   | a.csv:2: "#DIV/0!" is not a finite number
            a.csv | NA,2~3,4                            | a.csv:1: "NA" is not a finite number
            a.csv | x;y~1.200,5;2                       | thousands separator
            a.csv | #N/A,0,0,.5,0,0~.5,0,0,.5,1,0       | a.csv:1: "#N/A" is not a finite number
            a.csv | x,y~1,5,2,5                         | commas cannot be both
            a.csv | 0,5,0,0,0,5,1,1,0,5                 | commas cannot be both
            a.dat | .5 0 0 .5 0 0 1~.5 0 0 NaN 0 0 1    | a.dat:2
            a.dat | .5 0 0 .5 0                         | six or seven
            a.dat | 2 0 0 2 1 1                         | infinity
            a.dmp | X <- system("date")                 | a.dmp:1: expected a finite number
            a.dmp | X <- 1:3~Y <- 1:2                   | 3 values of x and 2 of y
            a.dmp | X <- 1:2000000000                   | 20,000,000
            a.txt | Dear diary                          | found neither
            a.l   | ; nothing                           | nothing in it
            """)
    void refusesWithTheCause(String name, String text, String message) throws IOException {
        ImportResult result = read(name, text.replace('~', '\n'));

        assertThat(result.isEmpty()).isTrue();
        assertThat(result.failures()).singleElement().asString().contains(message);
    }

    @Test
    void refusesHugeAndBinaryFiles() throws IOException {
        assertThat(read("huge.l", "; remark\n".repeat(2_000_000)).failures())
                .singleElement()
                .asString()
                .contains("16 MB");
        assertThat(read("noise.ifs", "\0\1\2").failures())
                .singleElement()
                .asString()
                .contains("binary");
    }
}
