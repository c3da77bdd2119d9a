package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.concurrent.Progress;
import fernery.export.Decoded;
import fernery.export.Notices;
import fernery.export.frames.FrameRate;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.gif.Gif;
import fernery.family.flame.FlameKeys;
import fernery.io.Disk;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import fernery.text.Quantities;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shutter, a GIF's size, previews, estimates and fractional rates on the command line. */
class RecordingOptionsTest {
    private static final String ACACIA = "record acacia --size 120x60 --frames 6 ";
    private static final String NEWTON = "record newton-basins --animation colors --size 320x200 --frames 30 ";

    @TempDir
    Path folder;

    private void assertSameFrames(String one, String other) throws IOException {
        assertThat(Disk.list(folder.resolve(one), "png"))
                .hasSize(6)
                .allSatisfy(frame -> assertThat(frame)
                        .hasSameBinaryContentAs(folder.resolve(other).resolve(frame.getFileName())));
    }

    @Test
    void blurredFramesAreTheSameWholeInRangesFromTheManifestAndAlone() throws IOException {
        Run.of(folder, ACACIA + "--shutter 0.5 -o @whole").succeeded();
        Run.of(folder, ACACIA + "--shutter 1/2 -o @parts --range 2-3").succeeded();
        assertThat(Run.of(folder, "record @parts").succeeded().err()).contains("kept the 2 frames");
        assertSameFrames("parts", "whole");
        Run.of(folder, ACACIA.replace("record", "render") + "--shutter 0.5 --frame 5 -o @five.png")
                .succeeded();
        assertThat(folder.resolve("five.png")).hasSameBinaryContentAs(folder.resolve("whole/frame-00005.png"));
        assertThat(Run.of(folder, "show @five.png").succeeded().out()).contains("Acacia");
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "0.5, 0", "0.5, 1"})
    void anotherShutterIsAnotherRecording(double before, double after) throws IOException {
        Run.of(folder, ACACIA + "-o @frames --shutter " + before).succeeded();
        assertThat(Run.of(folder, ACACIA + "-o @frames --shutter " + after).err())
                .contains("different recording");
        assertThat(Run.of(folder, ACACIA + "-o @frames --force --shutter " + after)
                        .succeeded()
                        .err())
                .isEmpty();
        Run.of(folder, ACACIA + "-o @fresh --shutter " + after).succeeded();
        assertSameFrames("frames", "fresh");
    }

    @ParameterizedTest
    @CsvSource({
        "1.3, with nothing given up, 320x200, 30",
        "0.9, '\\d+ colours instead of 255$', 320x200, 30",
        "0.4, 'fps instead of 30$', 320x200, 0",
        "0.15, 64 colours.* 10 fps .* pixels instead of 320x200, , 10"
    })
    void aGifGivesUpColoursThenRateThenPixels(double share, String notice, String size, int frames) throws Exception {
        Run.of(folder, NEWTON + "-o @full.gif").succeeded();
        long limit = Math.round(share * Files.size(folder.resolve("full.gif")));
        assertThat(Run.of(folder, NEWTON + "-o @a.gif --max-size " + limit)
                        .succeeded()
                        .err()
                        .strip())
                .containsPattern(notice);
        assertThat(Files.size(folder.resolve("a.gif"))).isBetween(Math.round(0.7 * limit), limit);
        String[] found = Decoded.probe(folder.resolve("a.gif"), "stream=width,height,duration,nb_frames")
                .split(",");
        assertThat((found[0] + "x" + found[1]).equals("320x200")).isEqualTo(size != null);
        assertThat(Double.parseDouble(found[0]) / Double.parseDouble(found[1])).isCloseTo(1.6, within(0.01));
        assertThat(Double.parseDouble(found[2])).isCloseTo(1, within(0.01));
        assertThat(Integer.parseInt(found[3])).isBetween(Math.max(10, frames), frames > 0 ? frames : 29);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ifNothingFitsItSaysWhatWouldAndThatDoes(boolean joined) throws IOException {
        if (joined) {
            Run.of(folder, NEWTON + "-o @frames").succeeded();
        }
        String command = (joined ? "record @frames " : NEWTON) + "-o @a.gif --max-size ";
        Path older = Files.writeString(folder.resolve("a.gif"), "old");
        Run refused = Run.of(folder, command + "1kB");
        assertThat(refused.status()).isEqualTo(Fernery.BAD_INPUT);
        assertThat(older).hasContent("old");
        String enough = refused.err().replaceAll("(?s).*; (\\d+) kB would fit.*", "$1");
        assertThat(Run.of(folder, command + enough + "kB").succeeded().err()).contains("pixels instead of");
        assertThat(Files.size(older)).isLessThanOrEqualTo(1000 * Long.parseLong(enough));
        assertThat(ImageIO.read(older.toFile()).getWidth()).isBetween(160, 175);
    }

    @Test
    void aGifThatTurnsOutLargerThanItsTrialFramesIsWrittenAgain() throws IOException {
        Recording recording = Notices.recording(Fixtures.preset("koch-island"), "colors", 320, 200, 300, 30);
        // Only frames 2 to 7 are busy, and the first trial frame comes after them.
        FrameSupplier burst = new FrameSupplier() {
            @Override
            public Frame frame(Recording own, int index, Renderer renderer) {
                boolean busy = index / own.fps() > 0.05 && index / own.fps() < 0.25;
                Random random = new Random(index);
                return new Frame(
                        own.size(),
                        IntStream.generate(() -> Colors.BLACK | (busy ? random.nextInt() : 0))
                                .limit(own.size().pixels())
                                .toArray());
            }
        };
        Gif.write(recording, burst, folder.resolve("a.gif"), OptionalLong.of(200_000), Progress.NONE);
        assertThat(Files.size(folder.resolve("a.gif"))).isBetween(20_000L, 200_000L);
    }

    @Test
    void anEstimateDoesNotPromiseThatAGifWillFit() {
        assertThat(Run.of(folder, ACACIA + "-o @a.gif --estimate --max-size 1kB")
                        .succeeded()
                        .out())
                .contains("before it is fitted into 1 kB");
    }

    @Test
    void aFolderThatIsNamedLikeAVideoGetsANotice() throws IOException {
        Files.createDirectory(folder.resolve("a.mp4"));
        assertThat(Run.of(folder, ACACIA + "-o @a.mp4").succeeded().err()).contains("is a folder");
    }

    @Test
    void aPreviewIsSmallAndHasTheSameFramingAndTiming() throws Exception {
        String command = "record koch-island --frames 5 --fps 7 ";
        Run.of(folder, command + "--size 1920x1080 --shutter 1 --preview -o @rough.apng")
                .succeeded();
        Run.of(folder, command + "--size 480x270 -o @small.apng").succeeded();
        assertThat(folder.resolve("rough.apng")).hasSameBinaryContentAs(folder.resolve("small.apng"));
        Recording flame = Notices.recording(Fixtures.preset("glass-nautilus"), "spin", 800, 600, 9, 30);
        assertThat(flame.preview().frame(3).get(FlameKeys.QUALITY))
                .isLessThan(flame.frame(3).get(FlameKeys.QUALITY) / 4);
    }

    /** How near the estimated time comes is measured in the benchmark. */
    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.apng", "a.mp4", "frames"})
    void anEstimateWritesNothingAndKnowsTheSize(String name) throws IOException {
        String command = "record acacia --size 240x120 -o @" + name;
        String estimate =
                Run.of(folder, command + " --estimate").succeeded().out().strip();
        assertThat(estimate).matches("about \\d+ s and [\\d.]+ [kM]B");
        assertThat(folder).isEmptyDirectory();
        Run.of(folder, command).succeeded();
        try (Stream<Path> files = Files.walk(folder)) {
            double real = files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
            assertThat(Quantities.parseBytes(estimate.replaceAll(".* and ", "")) / real)
                    .isBetween(0.5, 2.0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "29.97002997002997, 30000/1001",
        "29.97, 2997/100",
        "30, 30/1",
        "0.01, 1/100",
        "12.5, 25/2",
        "1000, 1000/1"
    })
    void aRateIsStoredAsItsFraction(double fps, String fraction) {
        assertThat(FrameRate.of(fps)).hasToString(fraction);
        assertThat(FrameRate.of(fps, 65_535)).hasToString(fraction);
    }

    @ParameterizedTest
    @CsvSource({
        "record acacia -o @a.gif --shutter 180, '--shutter must be from 0 to 1, not 180'",
        "record acacia -o @a.gif --shutter NaN, --shutter must be a number",
        "record acacia -o @a.gif --fps 30/0, --fps must be a number",
        "record acacia -o @a.gif --max-size big, --max-size must read like 10MB",
        "record acacia -o @a.mp4 --max-size 1MB, only a .gif",
        "record acacia -o @a.avi, '.mov, .webm, .webp or .apng'",
        "render acacia -o @a.svg --frame 1 --shutter 0.5, needs a .png"
    })
    void badOptionsAreRefused(String command, String error) {
        Run run = Run.of(folder, command);
        assertThat(run.status()).isEqualTo(Fernery.BAD_INPUT);
        assertThat(run.err()).contains(error);
        assertThat(folder).isEmptyDirectory();
    }
}
