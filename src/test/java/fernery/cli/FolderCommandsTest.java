package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.io.Disk;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recording from a folder of frames, rather than from a preset. */
class FolderCommandsTest {

    private static final String RECORD =
            "record sierpinski-carpet --set depth=1 --set style.background=#20c040 --animation colors --frames 8 --fps 20 --size 91x61 -o @";

    @TempDir
    Path folder;

    private Run run(String words) {
        return Run.of(folder, words);
    }

    private String probe(String name) throws Exception {
        return new String(
                        Fixtures.run(
                                "ffprobe -v error -count_frames -show_entries stream=width,height,duration,nb_read_frames -of csv=p=0 FILE",
                                folder.resolve(name)),
                        StandardCharsets.UTF_8)
                .strip();
    }

    @Test
    void aFolderIsFinishedFromItsManifest() {
        run(RECORD + "begun --range 2-3").succeeded();
        run(RECORD + "whole").succeeded();

        run("record @begun --range 0-4").succeeded();
        assertThat(run("record @begun").succeeded().err()).contains("kept the 5 frames");

        assertThat(Fixtures.names(folder.resolve("whole")))
                .hasSize(9)
                .allSatisfy(name -> assertThat(folder.resolve("begun").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("whole").resolve(name)));
    }

    @Test
    void soIsOneOfImportedPointsWhoseLibraryIsGone() throws IOException {
        run("import src/test/resources/pasted/numpy-header.txt -o @points").succeeded();
        run("record @points/numpy-header.toml --frames 3 --size 20x20 --range 0 -o @frames")
                .succeeded();
        Files.move(folder.resolve("points"), folder.resolve("elsewhere"));

        run("record @frames").succeeded();

        assertThat(Disk.list(folder.resolve("frames"), "png")).hasSize(3);
    }

    @Test
    void aPresetMayHaveAManifestsName() throws IOException {
        Files.writeString(
                folder.resolve("fernery-recording.toml"), run("show vicsek").out());

        run("record @fernery-recording.toml --frames 2 --size 20x20 -o @frames").succeeded();

        assertThat(Disk.list(folder.resolve("frames"), "png")).hasSize(2);
    }

    @Test
    void itsFramesJoinIntoAnMp4WithTheirRateAndColours() throws Exception {
        Fixtures.assumeInstalled("ffprobe");
        run(RECORD + "frames").succeeded();

        assertThat(run("record @frames -o @a.mp4").succeeded().err()).contains("92x62");
        run("record @frames --fps 8 -o @slow.mp4").succeeded();

        assertThat(probe("a.mp4")).isEqualTo("92,62,0.400000,8");
        assertThat(probe("slow.mp4")).isEqualTo("92,62,1.000000,8");
        byte[] rgb = Fixtures.run(
                "ffmpeg -v error -i FILE -frames 1 -sws_flags accurate_rnd+full_chroma_int -f rawvideo -pix_fmt rgb24 -",
                folder.resolve("a.mp4"));
        int corner = 3 * (92 * 62 - 1);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(channel -> rgb[corner + channel] & 255)
                        .toArray())
                .containsExactly(new double[] {0x20, 0xc0, 0x40}, within(2.5));
    }

    @Test
    void aJoinedGifIsTheRecordedOneUnlessAFrameHasBeenRetouched() throws IOException {
        run(RECORD + "frames").succeeded();
        run(RECORD + "direct.gif").succeeded();

        run("record @frames -o @joined.gif").succeeded();
        ImageIO.write(
                new BufferedImage(91, 61, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("frames/frame-00000.png").toFile());
        run("record @frames -o @retouched.gif").succeeded();

        assertThat(folder.resolve("joined.gif")).hasSameBinaryContentAs(folder.resolve("direct.gif"));
        assertThat(Fixtures.pixels(folder.resolve("retouched.gif"))).containsOnly(0xff000000);
    }

    @ParameterizedTest
    @CsvSource({"gray, 64", "gray16be, 64", "ya8, 64", "ya16be, 64", "monob, 255"})
    void aFrameThatWasSavedAsGreyKeepsItsBrightness(String pixelFormat, int grey) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        run(RECORD + "frames").succeeded();
        Fixtures.run(
                "ffmpeg -v error -y -f lavfi -i color=0x" + Integer.toHexString(grey * 0x010101)
                        + ":92x62,format=rgb24,crop=91:61 -frames 1 -pix_fmt " + pixelFormat + " FILE",
                folder.resolve("frames/frame-00000.png"));

        run("record @frames -o @a.gif").succeeded();

        assertThat(Fixtures.pixels(folder.resolve("a.gif"))[0] & 255).isCloseTo(grey, within(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "an editor's trailer"})
    void aRetouchedFrameIsKeptWhenItsFolderIsFinished(String trailer) throws IOException {
        run(RECORD + "frames --range 0-3").succeeded();
        Path frame = folder.resolve("frames/frame-00001.png");
        ImageIO.write(new BufferedImage(91, 61, BufferedImage.TYPE_INT_RGB), "png", frame.toFile());
        byte[] retouched = Files.readAllBytes(Files.writeString(frame, trailer, StandardOpenOption.APPEND));

        assertThat(run("record @frames").succeeded().err()).contains("retouched", "frame-00001.png");

        assertThat(frame).hasBinaryContent(retouched);
        assertThat(Disk.list(folder.resolve("frames"), "png")).hasSize(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            record @frames -o @a.gif          | 6 of its 8 frames are missing
            record @frames --size 20x20       | --size cannot change
            record @frames --set depth=2      | --set cannot change
            record @frames --fps 60           | --fps cannot change
            record @frames -o @other          | .webp or .apng
            record @                          | it has no fernery-recording.toml
            record acacia                     | -o
            record @gone -o @a.gif            | there is no such folder or file
            record @frames/fernery-recording.toml -o @a.gif | give the folder
            record @frames -o @a.gif --fps 0  | --fps must be
            """)
    void whatCannotBeDoneIsRefused(String words, String message) {
        run(RECORD + "frames --range 0-1").succeeded();

        Run run = run(words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(Fixtures.names(folder)).containsExactly("frames");
    }
}
