package fernery.export.video;

import static fernery.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.export.Notices;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.model.Preset;
import fernery.model.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both encoders, checked by ffprobe and ffmpeg. Without those, only what needs no decoder is checked. */
class Mp4Test {
    private static final Optional<Ffmpeg> FFMPEG = Ffmpeg.installed().findFirst();

    @TempDir
    Path folder;

    private final Notices notices = new Notices();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void isH264WithTheRightFramesTimeAndColours(boolean external) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Recording recording = Notices.recording(
                Fixtures.preset("sierpinski-carpet", "depth=1", "style.background=#d03020"), "colors", 161, 99, 40, 25);
        Path file = folder.resolve("-a $(b) é:c.mp4");

        write(recording, file, external ? Optional.of(FFMPEG.orElseThrow()) : Optional.empty());

        String entries = "stream=codec_name,profile,width,height,pix_fmt,color_space,duration,nb_read_frames";
        assertThat(new String(
                                run(
                                        "ffprobe -v error -count_frames -show_entries " + entries + " -of csv=p=0 FILE",
                                        file),
                                StandardCharsets.UTF_8)
                        .strip())
                .isEqualTo(
                        "h264," + (external ? "High" : "Constrained Baseline") + ",162,100,yuv420p,bt709,1.600000,40");
        assertThat(notices.said).singleElement().asString().contains("162x100");
        ByteBuffer video = ByteBuffer.wrap(run(
                "ffmpeg -v error -i FILE -sws_flags accurate_rnd+full_chroma_int -f rawvideo -pix_fmt argb -", file));
        for (int index : new int[] {0, 17, 39}) {
            int[] decoded = new int[162 * 100];
            video.asIntBuffer().get(index * decoded.length, decoded);
            int[] exact = Notices.frame(recording.withSize(new Size(162, 100)), index);
            // Colour is stored at half size, so only the pixels well inside a cell or the background can be exact.
            int[] inside = IntStream.range(4 * 163, exact.length - 4 * 163)
                    .filter(i -> IntStream.of(-163, -161, 161, 163).allMatch(step -> exact[i + 4 * step] == exact[i]))
                    .toArray();
            assertThat(inside).hasSizeGreaterThan(8000);
            assertThat(Images.difference(
                            IntStream.of(inside).map(i -> decoded[i]).toArray(),
                            IntStream.of(inside).map(i -> exact[i]).toArray()))
                    .isLessThan(0.03);
        }
    }

    @Test
    void withoutFfmpegOnThePathJcodecWritesItHoweverNoisy() throws Exception {
        Preset noise = Fixtures.preset(
                "seahorse-valley",
                "style.cycles=1000",
                "style.samples=1",
                "style.palette=[black, white, red, lime, blue]");
        Path file = folder.resolve("a.mp4");
        write(
                Notices.recording(noise, "zoom", 64, 48, 6, 29.97),
                file,
                Ffmpeg.in(folder.toString()).findFirst());

        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .contains("ftyp", "avc1", "moov")
                .doesNotContain("x264");
        if (FFMPEG.isPresent()) {
            assertThat(run("ffmpeg -v error -i FILE -f rawvideo -pix_fmt gray -", file))
                    .hasSize(6 * 64 * 48);
        }
    }

    private void write(Recording recording, Path file, Optional<Ffmpeg> ffmpeg) throws IOException {
        Video.of(VideoFormat.MP4, Optional.empty(), ffmpeg.stream())
                .write(recording, FrameSupplier.RENDERED, file, true, notices);
    }

    private static Recording island(int width, int height, int frames, double fps) {
        return Notices.recording(Fixtures.preset("koch-island", "depth=1"), "grow", width, height, frames, fps);
    }

    /** The levels are those of table A-1 in H.264, from 4.2 up. */
    @ParameterizedTest
    @CsvSource({
        "1920, 1080, 60, 42",
        "1920, 1080, 120, 51",
        "3840, 2160, 30, 51",
        "3840, 2160, 60, 52",
        "4400, 16, 30, 50",
        "64, 8000, 30, 51",
        "64, 64, 240, 60"
    })
    void jcodecStatesItsLevelAndPutsItsIndexFirst(int width, int height, double fps, int level) throws Exception {
        Fixtures.assumeInstalled("ffprobe");
        Path file = folder.resolve("a.mp4");

        write(island(width, height, 1, fps), file, Optional.empty());

        assertThat(run(
                        "ffprobe -v error -count_frames -show_entries stream=level,nb_read_frames -of csv=p=0 FILE",
                        file))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(level + ",1\n");
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).containsSubsequence("ftyp", "moov", "mdat");
        assertThat(notices.said.toString().contains("5.1")).isEqualTo(level > 51);
    }
}
