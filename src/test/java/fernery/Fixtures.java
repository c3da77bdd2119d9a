package fernery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.StillExporter;
import fernery.figure.Field;
import fernery.figure.VectorFigure;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Overrides;
import fernery.library.PresetReader;
import fernery.library.ReadResult;
import fernery.library.SearchPath;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.field.LevelGrid;
import fernery.render.frame.Block;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;

/** Presets, pictures and measurements that many tests need. */
public final class Fixtures {
    private Fixtures() {}

    /** A bundled preset with some keys set. */
    public static Preset preset(String id, String... assignments) {
        return with(BundledPresets.find(id).orElseThrow().preset(), assignments);
    }

    public static Preset with(Preset preset, String... assignments) {
        return whole(
                Overrides.apply(new Entry("test", preset, Entry.Origin.LOOSE), List.of(assignments), SearchPath.NONE));
    }

    /** A preset of this family, from the lines that follow {@code [figure]}. */
    public static Preset figure(String family, String... lines) {
        return toml("family = \"" + family + "\"\n[figure]\n" + String.join("\n", lines));
    }

    public static Preset toml(String text) {
        return whole(new PresetReader(SearchPath.NONE).read("test.toml", "test", text));
    }

    private static Preset whole(ReadResult read) {
        assertThat(read.notices()).isEmpty();
        return read.preset();
    }

    /** Returns the seconds that an animation takes to reach the end of its tracks. */
    public static double secondsOut(Animation animation) {
        return animation.timing().timeAt(1) * animation.timing().seconds();
    }

    public static VectorFigure drawing(Preset preset) {
        return preset.figure().shapes().orElseThrow();
    }

    public static int[] pixels(Preset preset, int width, int height) {
        return Composition.of(preset, new Size(width, height))
                .render(new Renderer())
                .pixels();
    }

    /** A field's level at each pixel's centre. */
    public static double[] levels(Preset preset, int width, int height) {
        Composition composition = Composition.of(preset, new Size(width, height));
        return LevelGrid.of(((Field) composition.withoutSplats().figure()).source(), composition.viewport(), 1)
                .levels(new Block(0, 0, width, height));
    }

    /** The lines of the CSV that a preset is exported as. */
    public static List<String> csv(Preset preset, Size size, Path folder) throws IOException {
        StillExporter.write(Composition.of(preset, size), folder.resolve("out.csv"), new Renderer(), Progress.NONE);
        return Files.readAllLines(folder.resolve("out.csv"));
    }

    public static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    public static int[] pixels(Path picture) throws IOException {
        return pixels(ImageIO.read(picture.toFile()));
    }

    /** Waits until a condition holds, for half a minute at most. */
    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("the time to wait until " + what).isLessThan(deadline);
            java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
        }
    }

    public static List<String> names(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted()
                .toList();
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a program that must succeed, and returns what it printed. In the words, FILE stands for the file. */
    public static byte[] run(String words, Path file) throws IOException, InterruptedException {
        List<String> command = Stream.of(words.split(" "))
                .map(word -> word.equals("FILE") ? file.toString() : word)
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        byte[] output = process.getInputStream().readAllBytes();
        assertThat(process.waitFor())
                .as(() -> new String(output, StandardCharsets.UTF_8))
                .isZero();
        return output;
    }

    /** Skips a test that needs a program which is not installed, except in CI, where it then fails. */
    public static void assumeInstalled(String program) {
        Assumptions.assumeTrue(
                System.getenv("CI") != null
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(folder -> new File(folder, program).canExecute()),
                program + " is not installed");
    }
}
