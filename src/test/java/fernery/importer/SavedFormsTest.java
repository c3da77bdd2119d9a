package fernery.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.StillExporter;
import fernery.importer.format.ImportResult;
import fernery.importer.ifs.ColumnOrder;
import fernery.library.Library;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of file that Fernery reads, in other encodings, and then damaged at random. */
class SavedFormsTest {
    private static final Map<String, String> SAMPLES = new TreeMap<>(Map.of(
            "a.txt",
            "Fougère\nn=3, delta=25.7\naxiom: X\nrules: (X -> F[+X]-X), F = FF : 0.5; F = F # stems\n",
            "b.txt",
            "Fougère\nz = sin 2z + |z|^2 + c\nc = (0.1, 0.2)\n",
            "a.toml",
            "name = \"Fougère\"\nfamily = \"l-system\"\n\n[figure]\naxiom = \"F\"\nrules = [\"F (0.5) -> F[+F]\", \"F -> F-F\"]\nangle = 22.5\n"
                    + "[style]\npalette = [\"red\"]\n[animation.a]\ntracks = { depth = [{at = 0.5, value = 2}] }\n",
            "b.toml",
            "family = \"ifs\"\n[figure]\npoints = 500\nmaps = [\"rotate 45, scale 0.5, shift 1 0\", [0.5, 0, 0, 0.5, 0, 1, 0.3]]\n",
            "a.l",
            "Fougère { ; née ici\n  Angle 8\n  Axiom C3F\n  F=F[+@IQ2!F]\\20D\n}\n",
            "a.ifs",
            "Fougère { ; née ici\n .5 .1 0 .5 0 0 .5\n .5 0 0 .5 1 0 .5\n}\n",
            "a.dat",
            "Fougère\n.5\t.1\t0\t.5\t0\t0\n.5\t0\t0\t.5\t1\t0\n",
            "a.csv",
            "Fougère\nx;y\n1,5;2\n3;4\n",
            "a.dmp",
            "X <-\nc(1L, 2.5)\nY <-\n3:4\n",
            "a.gpl",
            "GIMP Palette\nName: Fougère\n1 2 3 one\n4 5 6\n"));

    private static ImportResult read(Path folder, String name, byte[] bytes) throws IOException {
        return Importer.read(Files.write(folder.resolve(name), bytes), ColumnOrder.USUAL, new Library(folder));
    }

    static Set<String> names() {
        return SAMPLES.keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyEncodingAndLineEndGivesTheSame(String name, @TempDir Path folder) throws IOException {
        String text = SAMPLES.get(name);
        ImportResult clean = read(folder, name, text.getBytes(StandardCharsets.UTF_8));
        assertThat(clean.failures()).isEmpty();

        for (String end : List.of("\n", "\r\n", "\r", "\n\n")) {
            String lines = text.replace("\n", end);
            for (byte[] bytes : List.of(
                    ("\ufeff" + lines).getBytes(StandardCharsets.UTF_8),
                    ("\ufeff" + lines).getBytes(StandardCharsets.UTF_16LE),
                    ("\ufeff" + lines).getBytes(StandardCharsets.UTF_16BE),
                    (lines + "\u001a\u001a").getBytes(StandardCharsets.UTF_8))) {
                assertThat(read(folder, name, bytes)).isEqualTo(clean);
            }
            ImportResult dos = read(folder, name, (lines + "\u001a{ rubbish").getBytes("windows-1252"));
            assertThat(dos.notices().removeIf(notice -> notice.contains("Windows-1252")))
                    .isEqualTo(text.contains("è"));
            assertThat(dos.notices().removeIf(notice -> notice.contains("Ctrl-Z")))
                    .isTrue();
            assertThat(dos).isEqualTo(clean);
        }
    }

    @Test
    void aPresetsKeysAndWordsMayBeInAnyCase() {
        assertThat(Fixtures.toml("FAMILY = 'TREE'\n[Figure]\nDepth = 3\n[STYLE]\nColor-By = 'ORDER'\nPalette = 'REDS'"))
                .isEqualTo(Fixtures.figure("tree", "depth = 3", "[style]", "color-by = 'order'", "palette = 'Reds'"));
    }

    @Property(seed = "10", tries = 2500)
    void aDamagedFileGivesAPictureOrOurOwnError(@ForAll long seed) throws IOException {
        RandomGenerator random = new SplittableRandom(seed);
        String name = List.copyOf(SAMPLES.keySet()).get(random.nextInt(SAMPLES.size()));
        StringBuilder text = new StringBuilder(SAMPLES.get(name));
        String[] pieces = "{ } [ ] ( ) \" ; , : = - . \n \0 \\ @ 0 9 e308 1e999 NaN é \ud800 # |".split(" ");
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), random.nextBoolean() ? pieces[random.nextInt(pieces.length)] : "");
        }
        Path folder = Files.createDirectories(Path.of("target", "damaged"));

        ImportResult result = read(folder, name, text.toString().getBytes(StandardCharsets.UTF_8));

        assertThat(result.isEmpty() && result.failures().isEmpty()).isFalse();
        for (Preset preset : result.presets()) {
            Preset quick = preset.family().id().equals("ifs")
                    ? preset.with("points", 500L)
                    : preset.with(preset.growth(), 1.0);
            Throwable failure =
                    catchThrowable(() -> Composition.of(quick, new Size(8, 8)).render(new Renderer(1)));
            assertThat(failure == null || failure instanceof InputException)
                    .as("%s from %s", failure, text)
                    .isTrue();
        }
    }

    @Property(seed = "11", tries = 300)
    void aDamagedPngGivesAPresetOrOurOwnError(
            @ForAll @IntRange(max = 420) int at, @ForAll byte value, @ForAll boolean cut) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "damaged"));
        StillExporter.write(
                Composition.of(Fixtures.preset("h-tree"), new Size(8, 8)),
                folder.resolve("a.png"),
                new Renderer(1),
                Progress.NONE);
        byte[] bytes = Files.readAllBytes(folder.resolve("a.png"));
        bytes[at] = value;

        ImportResult result = read(folder, "a.png", cut ? Arrays.copyOf(bytes, at) : bytes);

        assertThat(result.presets().size() + result.failures().size()).isEqualTo(1);
    }
}
