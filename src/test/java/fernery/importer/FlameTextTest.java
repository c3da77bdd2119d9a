package fernery.importer;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.StillExporter;
import fernery.family.flame.FlameKeys;
import fernery.family.flame.FlameMap;
import fernery.family.flame.Genome;
import fernery.geometry.Point;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlameTextTest {
    private static final String PALETTE = "<palette count='256' format='RGB'>" + "FF8000".repeat(256) + "</palette>";

    @TempDir
    Path folder;

    private static String flame(String name, String xform) {
        return "<flame name=\"" + name + "\" size='40 30' scale='10' quality='50'>\n<xform weight='1' " + xform + "/>\n"
                + PALETTE + "</flame>\n";
    }

    private ImportResult paste(String text) {
        return Importer.paste(text, new Library(folder));
    }

    @Test
    void aDamagedFlameIsNamedWithItsLineAndTheOthersStillCome() {
        ImportResult result = paste("<flames>\n" + flame("Rock & roll", "linear='1'")
                + flame("Unquoted", "linear=1")
                + "<!-- " + flame("Commented", "linear='1'") + " -->"
                + flame("Foreign", "hexes='1' falloff2='0.5' falloff2_x0='1' wedge='0' wedge_angle='2'")
                + flame("Short", "linear='1' coefs='1 0 0'")
                + flame("Cut", "linear='1'").replace("</flame>", "")
                + flame("Last", "linear3D='1' flatten='1' var_color='1'"));

        assertThat(result.presets()).extracting(Preset::name).containsExactly("Rock & roll", "Last");
        assertThat(result.failures())
                .satisfiesExactly(
                        failure -> assertThat(failure).contains(":6: \"Unquoted\": its XML is damaged"),
                        failure -> assertThat(failure)
                                .endsWith(
                                        ":12: \"Foreign\": skipped, since Fernery lacks the variations \"hexes\" and \"falloff2\""),
                        failure -> assertThat(failure).endsWith(":15: \"Short\": coefs needs 6 numbers, not 3"),
                        failure -> assertThat(failure).contains("\"Cut\": its XML is damaged"));
    }

    @Test
    void otherProgramsSpellingsAndUnwrittenSettingsAreFlam3s() {
        Preset preset = paste(
                        flame(
                                "A",
                                "mobius='1' Re_A='2' Im_D='3' oscilloscope='0.5' oscope_damping='4' ngon='1' symmetry='0.6' coefs='1 2 3 4 5 6'"))
                .presets()
                .get(0);
        FlameMap map = Genome.of(preset.settings()).get(0);

        assertThat(map.terms())
                .extracting(FlameMap.Term::values)
                .containsExactly(
                        List.of(2.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0),
                        List.of(1.0, Math.PI, 1.0, 4.0),
                        List.of(5.0, 3.0, 1.0, 2.0));
        assertThat(map.affine().apply(new Point(10, 100))).isEqualTo(new Point(315, 426));
        assertThat(map.tint().speed()).isEqualTo(0.2);
        assertThat(map.spin()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "supersample='2', 2, 0",
        "oversample='3', 3, 0",
        "oversample='16', 4, 1",
        "supersample='3' estimator_radius='50', 2, 1"
    })
    void supersamplingIsKeptOrItsChangeIsTold(String attributes, double samples, int notices) {
        ImportResult result = paste(flame("A", "linear='1'").replace("quality=", attributes + " quality="));

        assertThat(result.presets().get(0).get(FlameKeys.SAMPLES)).isEqualTo(samples);
        assertThat(result.notices())
                .filteredOn(notice -> notice.contains("supersampling"))
                .hasSize(notices);
    }

    @Test
    void aPaletteMayBeElementsOrOnlyANumber() {
        String elements = IntStream.range(0, 256)
                .mapToObj(i -> "<color index='" + (255 - i) + "' rgb='" + i + " 0 9.6'/>")
                .collect(Collectors.joining());
        ImportResult numbered =
                paste(flame("A", "linear='1'").replace(PALETTE, "").replace("size=", "palette='15' size="));

        assertThat(paste(flame("A", "linear='1'").replace(PALETTE, elements))
                        .presets()
                        .get(0)
                        .get(Style.PALETTE)
                        .colors())
                .hasSize(256)
                .startsWith(0xffff000a)
                .endsWith(0xff00000a);
        assertThat(numbered.notices())
                .singleElement()
                .asString()
                .contains("its palette is only an index into flam3's list");
    }

    @Test
    void noEntityIsRead() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");

        ImportResult result =
                paste("<!DOCTYPE flame [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>" + flame("&e;", "linear='1'"));

        assertThat(result.presets()).isEmpty();
        assertThat(result.failures())
                .singleElement()
                .asString()
                .contains("damaged")
                .doesNotContain("hidden");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grand-julian", "hoarfrost-star", "elliptic-mask"})
    void whatIsWrittenComesBackAsTheSamePicture(String id) throws IOException {
        Preset preset = Fixtures.preset(
                id, "name=<A> & \"B\"", "spin=40", "view.rotation=30", "map-1.chaos=1,0.5", "quality=30");
        Path file = folder.resolve("a.flame");
        StillExporter.write(Composition.of(preset, new Size(60, 40)), file, new Renderer(), Progress.NONE);

        ImportResult read = Importer.read(file, ColumnOrder.USUAL, new Library(folder));

        assertThat(read.notices()).isEmpty();
        assertThat(read.presets().get(0).name()).isEqualTo(preset.name());
        assertThat(Images.difference(Fixtures.pixels(read.presets().get(0), 60, 40), Fixtures.pixels(preset, 60, 40)))
                .isLessThan(0.001);
    }

    @Test
    void aThousandMapsSurviveAPreset() {
        String xforms = IntStream.range(0, 1000)
                .mapToObj(i ->
                        "<xform weight='0.123456' color='0.654321' color_speed='0.25' linear='0.456789' spherical='0.0123456' coefs='0.123456 -0.234567 0.345678 0.456789 -0.567891 0.678912'"
                                + " post='0.923456 -0.234567 0.345678 0.956789 -0.567891 0.678912'/>")
                .collect(Collectors.joining("\n"))
                .replaceAll("(\\.[0-9]{6})", "$1123456789");
        String text = "<flame quality='50'>" + xforms + PALETTE + "</flame>";

        Preset preset = paste(text).presets().get(0);

        assertThat(Fixtures.toml(PresetWriter.toml(preset))).isEqualTo(preset);
        assertThat(paste(text.replace(PALETTE, "<xform weight='1'/>")).failures())
                .singleElement()
                .asString()
                .contains("1,000 maps, not 1,001");
    }
}
