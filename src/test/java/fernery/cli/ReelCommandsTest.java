package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.export.folder.FrameFolder;
import fernery.export.folder.Manifest;
import fernery.library.PresetWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReelCommandsTest {
    private static final String REEL = """
            name = "Pair"
            [[clip]]
            preset = "koch-curve"
            animation = "grow"
            seconds = 1
            transition-seconds = 1
            [[clip]]
            preset = "mine.toml"
            seconds = 1
            """;

    private static final String SMALL = " --size 64x40 --fps 4";

    @TempDir
    Path folder;

    @BeforeEach
    void writeReel() throws IOException {
        Files.writeString(folder.resolve("reel.toml"), REEL);
        Files.writeString(folder.resolve("mine.toml"), PresetWriter.toml(Fixtures.preset("sierpinski-gasket")));
    }

    private Run run(String words) {
        return Run.of(folder, words);
    }

    private void assertSameFiles(String one, String other) {
        assertThat(Fixtures.names(folder.resolve(one))).hasSize(14).isEqualTo(Fixtures.names(folder.resolve(other)));
        Fixtures.names(folder.resolve(one))
                .forEach(name -> assertThat(folder.resolve(one).resolve(name))
                        .hasSameBinaryContentAs(folder.resolve(other).resolve(name)));
    }

    @Test
    void rangesAndTheManifestAloneGiveTheFramesOfOneRun() throws IOException {
        run("record @reel.toml -o @whole" + SMALL).succeeded();
        run("record @reel.toml -o @split --range 6-8" + SMALL).succeeded();
        run("record @reel.toml -o @split --range 0-4" + SMALL).succeeded();
        Files.delete(folder.resolve("mine.toml"));

        assertThat(run("record @split").succeeded().err()).contains("kept the 8 frames");
        assertSameFiles("whole", "split");
        run("record @split -o @joined.gif").succeeded();
        assertThat(folder.resolve("joined.gif")).isNotEmptyFile();
    }

    @Test
    void aFrameOfAMorphIsRenderedAloneAndReopensAsItself() {
        run("record @reel.toml -o @frames" + SMALL).succeeded();
        run("render @reel.toml --frame 5 -o @one.png" + SMALL).succeeded();
        run("render @one.png -o @again.png").succeeded();

        assertThat(run("show @one.png").out()).contains("family = \"transition\"");
        assertThat(folder.resolve("one.png"))
                .hasSameBinaryContentAs(folder.resolve("frames/frame-00005.png"))
                .hasSameBinaryContentAs(folder.resolve("again.png"));
    }

    @Test
    void anotherReelOrAPresetDoesNotOverwriteTheFrames() {
        run("record @reel.toml -o @frames" + SMALL).succeeded();

        assertThat(run("record @reel.toml --transition fade -o @frames" + SMALL).err())
                .contains("different recording");
        assertThat(run("record rug --frames 12 -o @frames" + SMALL).err()).contains("different recording");
        assertThat(run("record @reel.toml --set about=New -o @frames" + SMALL).err())
                .contains("kept the 12 frames");
    }

    @Test
    void aFolderFromAnotherReleaseIsFinishedWithTheAnimationsThatItWasBegunWith() throws IOException {
        run("record @reel.toml -o @old --range 0-2 --set animation.grow.easing=linear" + SMALL)
                .succeeded();
        run("record @reel.toml -o @whole --set animation.grow.easing=linear" + SMALL)
                .succeeded();
        Path manifest = folder.resolve("old/" + Manifest.NAME);
        String text = Files.readString(manifest);
        Files.writeString(manifest, text.replaceFirst("release = .*", "release = \"0.1\""));

        assertThat(run("record @reel.toml -o @old" + SMALL).succeeded().err()).contains("finished as it was begun");
        Files.writeString(manifest, text);
        assertSameFiles("old", "whole");
    }

    @Test
    void aMissingClipIsRefusedBeforeAnythingIsWritten() throws IOException {
        Files.delete(folder.resolve("mine.toml"));

        Run run = run("record @reel.toml -o @frames");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("reel.toml:8: clip 2: preset", "mine.toml")
                .hasLineCount(1);
        assertThat(folder.resolve("frames")).doesNotExist();
    }

    @Test
    void severalPresetsMakeTheReelThatShowPrints() throws IOException {
        String shown = run("show koch-curve @mine.toml --transition fade --set seconds=0.5")
                .succeeded()
                .out();
        Files.writeString(folder.resolve("shown.toml"), shown);

        run("record koch-curve @mine.toml --transition fade --set seconds=0.5 -o @direct" + SMALL)
                .succeeded();
        run("record @shown.toml -o @indirect" + SMALL).succeeded();

        assertThat(shown).contains("preset = \"koch-curve\"", "[clip.preset.figure]", "transition = \"fade\"");
        assertSameFiles("direct", "indirect");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            render @reel.toml -o @a.png                          | say which with --frame, from 0 to 89
            render @reel.toml --frame 45 -o @a.svg               | use .png
            render @reel.toml --frame 45 -o @a.csv               | has no data
            measure @reel.toml                                   | is a reel
            record rug @reel.toml -o @a.gif                      | a reel cannot be a clip
            record rug acacia --transition fad -o @a.gif         | did you mean "fade"?
            record rug acacia --set angle=3 -o @a.gif            | clip 1, Rug: --set: unknown key "angle"
            record rug acacia --animation wind -o @a.gif         | clip 1, Rug
            record @reel.toml --set audio=@none.mp3 -o @a.mp4    | there is no file
            """)
    void misuseIsExplained(String words, String message) {
        Run run = run(words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(Fixtures.names(folder)).containsExactly("mine.toml", "reel.toml");
    }

    @Test
    void aKeyThatHasNoEffectOnAClipGetsANotice() throws IOException {
        Files.writeString(folder.resolve("idle.toml"), "[[clip]]\npreset = \"koch-curve\"\nset = { seed = 2 }");

        assertThat(run("show @idle.toml").succeeded().err()).contains("idle.toml:3: clip 1: figure.seed has no effect");
        assertThat(run("show koch-curve chance-herb --set seed=2 --set animation=still")
                        .succeeded()
                        .err())
                .contains("clip 1, Koch Curve: figure.seed has no effect")
                .hasLineCount(1);
    }

    @Test
    void aFlightThatIsTooFastGetsANotice() throws IOException {
        Files.writeString(
                folder.resolve("fast.toml"),
                run("show mandelbrot lily-pond --set transition-seconds=2").out());

        assertThat(run("render @fast.toml --frame 0 --size 8x8 -o @a.png")
                        .succeeded()
                        .err())
                .contains("clip 1: the flight", "about 18");
        assertThat(run("show mandelbrot lily-pond").out()).contains("transition-seconds = 18");
    }

    @Test
    void reelsAreListedOnlyWhenAskedForAndCanBeImported() {
        run("import @reel.toml").succeeded();

        assertThat(run("list").out()).doesNotContain("garden", "pair");
        assertThat(run("list --reels").out()).contains("garden", "pair").doesNotContain("acacia");
        assertThat(Fixtures.text(folder.resolve("home/presets/pair.toml"))).contains("family = \"ifs\"");
    }

    @Test
    void aVideoGetsItsSoundTrackCutToLength() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Fixtures.run("ffmpeg -v error -f lavfi -i sine=duration=10 FILE", folder.resolve("-a tune.wav"));
        Files.writeString(folder.resolve("reel.toml"), "audio = \"-a tune.wav\"\n" + REEL);

        run("record @reel.toml -o @a.mp4" + SMALL).succeeded();

        ShortBuffer samples = ByteBuffer.wrap(
                        Fixtures.run("ffmpeg -v error -i FILE -ar 1000 -f s16be -", folder.resolve("a.mp4")))
                .asShortBuffer();
        assertThat(samples.limit()).isCloseTo(3000, within(50));
        IntUnaryOperator loudest = from -> IntStream.range(from, from + 50)
                .map(i -> Math.abs(samples.get(i)))
                .max()
                .orElseThrow();
        assertThat(loudest.applyAsInt(1000)).isGreaterThan(5 * loudest.applyAsInt(2930));
        assertThat(run("record @reel.toml --set audio=@mine.toml -o @b.mp4" + SMALL)
                        .err())
                .contains("audio:", "has no sound");
        assertThat(run("record @reel.toml -o @a.gif" + SMALL).succeeded().err()).contains("a GIF has no sound");
    }

    @Test
    @Tag("slow")
    void aKilledRecordingResumesToTheSameFrames() throws Exception {
        String record = "record @reel.toml --size 640x400 --fps 40 -o @";
        Process process = Run.start(folder, record + "killed");
        Fixtures.await("it is in the morph", () -> Files.exists(folder.resolve("killed/frame-00045.png")));
        process.destroyForcibly().waitFor();
        assertThat(FrameFolder.count(folder.resolve("killed"))).isLessThan(120);

        assertThat(run(record + "killed").succeeded().err()).contains("already there");
        run(record + "single").succeeded();

        assertThat(Fixtures.names(folder.resolve("killed")))
                .hasSize(122)
                .allSatisfy(name -> assertThat(folder.resolve("killed").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("single").resolve(name)));
    }
}
