package fernery.importer;

import static fernery.importer.PastedLSystemTest.only;
import static fernery.importer.PastedLSystemTest.paste;
import static fernery.importer.PastedLSystemTest.sample;
import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.RandomRules;
import fernery.Shapes;
import fernery.color.Palette;
import fernery.compose.Composition;
import fernery.geometry.ExactPoint;
import fernery.geometry.Point;
import fernery.importer.format.ImportResult;
import fernery.library.Library;
import fernery.library.LibraryWriter;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas, points and palettes, as other programs write them. */
class PastedOthersTest {

    private static final List<Integer> COLORS = List.of(0xffc80a0a, 0xff0ac80a, 0xff0a0ac8);

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            zₙ₊₁ = zₙ² + c                                        § complex § plane = "c"      § Mandelbrot
            z^3 + c, c = (0.4, 0.1)                               § complex § c = "0.4+0.1i"   § Julia
            z^2 + c; c = -0.4 + i0.6; zoom 4 § complex § c = "-0.4+0.6i" § "zoom 4"
            \\bar{z}_n^2 + c~cx = -0.7~cy = 0.2~iterations: 50 § complex § depth = 50 § Julia
            f(z) = z² − 1                                         § complex § z² − 1           § Julia
            c z (1 - z)                                           § complex § start = "0.5"    § starts at 0.5
            Twin (XAXIS) {~ z = 1:~ z = sqr(z) + pixel,~ |z| <= 4 } § complex § start = "1"    § "|z| <= 4"
            z^3 - 2z + 2 = 0                                      § newton  § z^3 - 2z + 2     § Newton
            """)
    void aFormulaBecomesAPicture(String text, String family, String key, String notice) {
        ImportResult result = paste(text);

        assertThat(only(result).family().id()).isEqualTo(family);
        assertThat(PresetWriter.toml(only(result))).contains(key);
        assertThat(only(result).notices()).isEmpty();
        assertThat(result.notices()).anyMatch(said -> said.contains(notice));
    }

    @Test
    void aSetThatLiesElsewhereIsShownWhole() {
        Viewport view =
                Composition.of(only(paste("c z (1 - z)")), new Size(140, 100)).viewport();

        assertThat(List.of(new Point(-2, 0), new Point(4, 0)))
                .map(ExactPoint::of)
                .allMatch(view::shows);
    }

    @Test
    void aFormulaWithASlipIsRefusedAsAFormula() {
        assertThat(paste("z = z^2 + k").failures()).singleElement().asString().contains("unknown name \"k\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"x\" \"y\"~\"1\" 0 0~\"2\" 1 0.5~\"3\" 2 2~\"4\" 3 4.5",
                "V1 V2~1 0 0~2 1 0.5~3 2 2~4 3 4.5",
                "# y x~0,0~0.5,1~2,2~4.5,3 # last",
                "(0, 0),~(1, 0.5),~(2, 2),~(3, 4.5)"
            })
    void pointsFromNumPyAndR(String text) {
        List<Point> points = List.of(Point.ORIGIN, new Point(1, 0.5), new Point(2, 2), new Point(3, 4.5));

        assertThat(Shapes.of(only(sample("numpy-header.txt"))).dots).isEqualTo(points);
        assertThat(Shapes.of(only(paste(text))).dots).isEqualTo(points);
    }

    @Test
    void aColumnThatIsLeftIsNamed() {
        assertThat(paste("x y z~1 2 3~4 5 6").notices())
                .singleElement()
                .asString()
                .contains("not \"z\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#c80a0a~#0AC80A~#0a0ac8",
                "c80a0a~0ac80a~0a0ac8",
                "rgb(200,10,10)~rgb(10, 200, 10)~RGB(10,10,200)",
                "[\"#c80a0a\", \"#0ac80a\", \"#00000000\", \"#0a0ac8\"]",
                "; Paint.NET~FFC80A0A~FF0AC80A~FF0A0AC8",
                "--red: #c80a0a;~--green: #0ac80a;~--blue: #0a0ac8;"
            })
    void aPaletteFromJascOrFromHex(String text) {
        assertThat(sample("jasc.pal").palettes().get(0).colors()).isEqualTo(COLORS);
        assertThat(paste(text).palettes().get(0).colors()).isEqualTo(COLORS);
    }

    @Test
    void aColourThatLacksAChannelDoesNotMakePointsOfAPalette() {
        ImportResult result = paste("rgb(255,0,0)~rgb(10,20)~rgb(0,0,255)");

        assertThat(result.presets()).isEmpty();
        assertThat(result.palettes().get(0).colors()).containsExactly(0xffff0000, 0xff0000ff);
        assertThat(result.notices()).singleElement().asString().contains("10 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¤', textBlock = """
            east north~a 1 2~b 3 4 § "east" and "north" as x and y
            1 2 3~4 5~6 7          § "1 2 3"
            """)
    void whatIsGuessedOrLeftOutOfPointsIsTold(String text, String notice) {
        ImportResult result = paste(text);

        assertThat(Shapes.of(only(result)).dots).hasSize(2);
        assertThat(result.notices()).singleElement().asString().contains(notice);
    }

    @Test
    void transparentIsLeftOut() {
        ImportResult result = sample("alpha.gpl");

        assertThat(result.palettes().get(0).colors()).containsExactly(0xfffac828, 0xfff0781e);
        assertThat(result.notices()).singleElement().asString().contains("transparent colours, on line 4");
    }

    @Test
    void aLongRampIsSampledEvenly() {
        assertThat(sample("long-ramp.gpl").palettes().get(0).colors())
                .isEqualTo(IntStream.range(0, 256)
                        .mapToObj(grey -> 0xff000000 | grey * 0x010101)
                        .toList());
    }

    @Test
    void aChannelOfACssColourIsClampedToo() {
        ImportResult result = paste("rgb(256, -1, 0)~rgb(0 0 9)");

        assertThat(result.palettes().get(0).colors()).containsExactly(0xffff0000, 0xff000009);
        assertThat(result.notices()).singleElement().asString().contains("0 to 255");
    }

    @Test
    void aChannelPastItsEndIsClampedAndAStrayLineIsTold() {
        ImportResult result = paste("GIMP Palette~256 0 0~stray~0 0 9");

        assertThat(result.palettes().get(0).colors()).containsExactly(0xffff0000, 0xff000009);
        assertThat(result.notices())
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("0 to 255", "line 2"),
                        notice -> assertThat(notice).contains("not a colour", "line 3"));
    }

    @Test
    void anImportThatTakesAnotherNameSaysSo(@TempDir Path home) throws IOException {
        List<String> notices = new ArrayList<>();
        LibraryWriter writer = new Library(home).writer();

        writer.add(new Palette("Ember", COLORS), notices::add);
        for (String name : List.of("Acacia", "Папоротник", "Café au lait")) {
            writer.add(Fixtures.preset("acacia").named(name), notices::add);
        }

        assertThat(notices)
                .map(notice -> notice.replaceAll(".* as ", ""))
                .containsExactly("\"ember-2\"", "\"acacia-2\"", "\"fractal\"");
    }

    /** Long runs are what make a pattern overflow the stack, or take for ever. */
    @ParameterizedTest
    @ValueSource(strings = {"", "axiom: F~F -> ", "axiom: F~F -> F~angle: ", "a b c d e f~", "x' = ", "z = ", "#fff "})
    void aLongRunOfAnythingGivesAFigureOrOurOwnError(String start) {
        for (String run :
                List.of("1", "F", " ", "(", "F=", "0.5 ", "~", "a~", "; ", "\"", "z ", "|", "x=", "{", "F->F,", "\t")) {
            ImportResult result = paste(start + run.repeat(25_000 / run.length()));

            assertThat(result.isEmpty() && result.failures().isEmpty()).isFalse();
        }
    }

    @Property(seed = "4", tries = 3000)
    void anyMutationGivesAFigureOrOurOwnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path folder = Path.of("src/test/resources/pasted");
        List<String> names = Fixtures.names(folder);
        StringBuilder text = new StringBuilder(Files.readString(folder.resolve(RandomRules.pick(random, names))));
        String other = Files.readString(folder.resolve(RandomRules.pick(random, names))) + "|()[]{}°π/%ₗ→:;,#\"\t\n";
        for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int from = random.nextInt(other.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    other.substring(from, Math.min(other.length(), from + random.nextInt(4))));
        }

        ImportResult result = paste(text.toString());

        assertThat(result.isEmpty() && result.failures().isEmpty()).isFalse();
        for (Preset preset : result.presets()) {
            assertThat(preset.notices())
                    .allMatch(notice -> preset.parameter(notice.key()).key().equals(notice.key()));
            if (!preset.family().id().equals("points")) {
                assertThat(Fixtures.toml(PresetWriter.toml(preset)))
                        .as(text.toString())
                        .isEqualTo(preset);
            }
        }
    }
}
