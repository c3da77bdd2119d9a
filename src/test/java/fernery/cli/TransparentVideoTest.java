package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.export.Decoded;
import fernery.io.Disk;
import fernery.model.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each format that has alpha, as another program decodes it, against the PNG frames. */
class TransparentVideoTest {
    private static final Size SIZE = new Size(161, 121);
    private static final String RECORD =
            "record hexagonal-gosper --set depth=1 --set style.line-width=70 --animation trace"
                    + " --set style.palette=[#ff8040,#40c0ff] --frames 12 --fps 30000/1001 --size 161x121 ";

    @TempDir
    Path folder;

    /** Returns one channel of a pixel with straight alpha, over a grey. */
    private static double over(int pixel, int shift, int grey) {
        return grey + (((pixel >> shift) & 255) - grey) * Colors.alpha(pixel) / 255.0;
    }

    /** Returns the signed errors, in all three channels, of the chosen pixels over a grey. */
    private static DoubleStream errors(int[] actual, int[] exact, int grey, IntPredicate alphas) {
        return IntStream.range(0, 3 * exact.length)
                .filter(i -> alphas.test(Colors.alpha(exact[i / 3])))
                .mapToDouble(i -> over(actual[i / 3], 8 * (i % 3), grey) - over(exact[i / 3], 8 * (i % 3), grey));
    }

    /** The bounds are mean errors out of 255. Black behind the edges, or premultiplied colours, would give over 10. */
    @ParameterizedTest
    @CsvSource({"apng, 0, 0", "mov, 1, 1.5", "webm, 12, 3", "webp, 0, 4"})
    void hasThePngFramesColoursAndAlphaWithNoFringe(String format, int alphaError, double colorError) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Run.of(folder, RECORD + "--transparent -o @frames").succeeded();
        assertThat(Run.of(folder, RECORD + "--transparent -o @a." + format)
                        .succeeded()
                        .err())
                .isEmpty();
        List<int[]> frames = Decoded.of(folder.resolve("a." + format), SIZE).frames();
        List<Path> pngs = Disk.list(folder.resolve("frames"), "png");
        assertThat(frames).hasSize(12).hasSameSizeAs(pngs);
        for (int frame = 0; frame < 12; frame++) {
            int[] exact = Fixtures.pixels(pngs.get(frame));
            int[] actual = frames.get(frame);
            assertThat(exact[0]).isEqualTo(Colors.TRANSPARENT);
            assertThat(IntStream.range(0, exact.length)
                            .map(i -> Math.abs(Colors.alpha(actual[i]) - Colors.alpha(exact[i])))
                            .filter(error -> error > alphaError)
                            .count())
                    .isLessThanOrEqualTo(format.equals("webm") ? exact.length / 100 : 0);
            for (int grey : new int[] {0, 255}) {
                assertThat(errors(actual, exact, grey, alpha -> alpha == 255)
                                .map(Math::abs)
                                .average()
                                .orElse(0))
                        .isLessThanOrEqualTo(colorError);
                assertThat(errors(actual, exact, grey, alpha -> alpha > 0 && alpha < 255)
                                .average()
                                .orElse(0))
                        .isCloseTo(0, within(colorError));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"apng, apng", "mov, 'prores,4444'", "webm, 'vp9,Profile 0'"})
    void statesItsCodecAndItsExactRate(String format, String codec) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Run.of(folder, RECORD + "-o @a." + format).succeeded();
        assertThat(Decoded.probe(folder.resolve("a." + format), "stream=codec_name,profile,avg_frame_rate"))
                .startsWith(codec)
                .endsWith(",30000/1001");
    }

    @Test
    void aWebpKeepsTimeAndHeldFramesAndSaysWhetherItRepeats() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Fixtures.assumeInstalled("webpmux");
        Run.of(
                        folder,
                        RECORD
                                + "--transparent --set animation.trace.repeat=once --set animation.trace.seconds=2 --set animation.trace.hold=1 -o @a.webp")
                .succeeded();
        String info = new String(Fixtures.run("webpmux -info FILE", folder.resolve("a.webp")), StandardCharsets.UTF_8);
        assertThat(info).contains("Loop Count : 1");
        List<String[]> rows = info.lines()
                .filter(line -> line.matches(" *\\d+: .*"))
                .map(line -> line.strip().split(" +"))
                .toList();
        // Twelve frames of 1001/30 ms.
        assertThat(rows.stream().mapToInt(row -> Integer.parseInt(row[6])).sum())
                .isEqualTo(400);
        assertThat(rows.get(11)[1]).as("the width of a held frame").isEqualTo("1");
        List<int[]> frames = Decoded.of(folder.resolve("a.webp"), SIZE).frames();
        assertThat(frames.get(11)).isEqualTo(frames.get(6)).isNotEqualTo(frames.get(3));
    }

    @Test
    void aRetouchedFrameKeepsItsAlphaInAWebmWhichIsTheSameEachTime() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Run.of(folder, RECORD + "-o @frames").succeeded();
        ImageIO.write(
                new BufferedImage(161, 121, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("frames/frame-00002.png").toFile());
        Run.of(folder, "record @frames -o @a.webm").succeeded();
        Run.of(folder, "record @frames -o @b.webm").succeeded();
        assertThat(Colors.alpha(
                        Decoded.of(folder.resolve("a.webm"), SIZE).frames().get(2)[0]))
                .isLessThan(5);
        assertThat(folder.resolve("a.webm")).hasSameBinaryContentAs(folder.resolve("b.webm"));
    }

    @Test
    void aFolderIsJoinedIntoTheSameApng() {
        Run.of(folder, RECORD + "-o @frames").succeeded();
        Run.of(folder, "record @frames -o @joined.apng").succeeded();
        Run.of(folder, RECORD + "-o @direct.apng").succeeded();
        assertThat(folder.resolve("joined.apng")).hasSameBinaryContentAs(folder.resolve("direct.apng"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"acacia", "spruce", "glass-nautilus", "acacia spruce --frames 9 --frame 4"})
    void noSkyGroundOrStarIsLeft(String what) throws IOException {
        Run.of(folder, "render " + what + " --transparent --size 240x60 -o @a.png")
                .succeeded();
        int[] pixels = Fixtures.pixels(folder.resolve("a.png"));
        assertThat(IntStream.range(0, pixels.length).filter(i -> i % 240 < 40).map(i -> Colors.alpha(pixels[i])))
                .containsOnly(0);
        assertThat(Arrays.stream(pixels).map(Colors::alpha).max().orElseThrow()).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({
        "record acacia --frames 2 -o @a.gif, laid on white",
        "record acacia --frames 2 -o @a.mp4, .webm",
        "render acacia -o @a.jpg, laid on white",
        "render acacia -o @a.pdf, laid on white",
        "render koch-curve -o @a.csv, no effect on data",
        "render seahorse-valley -o @a.png, covers the whole picture",
        "render acacia --set style.background=red -o @a.png, overridden by --transparent"
    })
    void transparencyThatCannotShowGetsANotice(String command, String notice) {
        assertThat(Run.of(folder, command + " --transparent --size 32x20")
                        .succeeded()
                        .err())
                .contains(notice);
    }
}
