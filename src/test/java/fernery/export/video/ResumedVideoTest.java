package fernery.export.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.concurrent.Progress;
import fernery.export.Decoded;
import fernery.export.Notices;
import fernery.export.folder.UnfinishedVideo;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumedVideoTest {
    private static final Size SIZE = new Size(160, 16);
    private static final Recording RECORDING =
            Notices.recording(Fixtures.preset("koch-island"), "colors", 160, 16, 520, 30_000.0 / 1001);

    @TempDir
    Path folder;

    private final Notices notices = new Notices();
    private final Set<Integer> rendered = ConcurrentHashMap.newKeySet();

    /**
     * Each frame shows its number in binary, as ten black or white squares. The frame {@code failing} cannot be made.
     */
    private FrameSupplier numbers(int failing) {
        return new FrameSupplier() {
            @Override
            public Frame frame(Recording recording, int index, Renderer renderer) throws IOException {
                if (index == failing) {
                    throw new IOException("the power failed");
                }
                rendered.add(index);
                return new Frame(
                        SIZE,
                        IntStream.range(0, SIZE.pixels())
                                .map(i -> (index >> (i % 160 / 16) & 1) == 1 ? Colors.WHITE : Colors.BLACK)
                                .toArray());
            }
        };
    }

    private static int number(int[] pixels) {
        return IntStream.range(0, 10)
                .map(bit -> Colors.luma(pixels[8 * 160 + 16 * bit + 8]) > 0.5 ? 1 << bit : 0)
                .sum();
    }

    private static Video video(VideoFormat format, boolean external) throws IOException {
        Fixtures.assumeInstalled("ffmpeg");
        return Video.of(format, Optional.empty(), external ? Ffmpeg.installed() : Stream.empty());
    }

    private void interrupt(Video video, Recording recording, Path file, int frame) {
        assertThatThrownBy(() -> video.write(recording, numbers(frame), file, true, Progress.NONE))
                .hasMessageContaining("power");
        rendered.clear();
    }

    @ParameterizedTest
    @CsvSource({
        "MP4, true, a.mp4",
        "MP4, false, a.mp4",
        "MOV, true, a.mov",
        "WEBM, true, what? #1 '%d'.webm",
        "WEBP, true, a.webp"
    })
    void goesOnFromItsLastPartAndHasEveryFrameOnceAndOnTime(VideoFormat format, boolean external, String name)
            throws Exception {
        Video video = video(format, external);
        Path file = folder.resolve(File.separatorChar == '/' ? name : name.replace("?", ""));
        interrupt(video, RECORDING, file, 260);
        interrupt(video, RECORDING, file, 510);
        video.write(RECORDING, numbers(-1), file, true, notices);
        assertThat(rendered).isNotEmpty().allMatch(frame -> frame >= 500);
        assertThat(notices.said).singleElement().asString().containsPattern("kept 5\\d\\d of the 520");
        assertThat(notices.shares.get(0)).isGreaterThan(0.95);
        assertThat(Fixtures.names(folder)).containsExactly(file.getFileName().toString());
        assertThat(Decoded.of(file, SIZE).frames().stream()
                        .mapToInt(ResumedVideoTest::number)
                        .toArray())
                .isEqualTo(RECORDING.allFrames());
        if (format != VideoFormat.WEBP) {
            double[] times = Decoded.probe(file, "packet=pts_time")
                    .lines()
                    .filter(line -> !line.isBlank())
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[0]))
                    .sorted()
                    .toArray();
            // WebM counts whole milliseconds.
            assertThat(times)
                    .containsExactly(
                            IntStream.range(0, 520)
                                    .mapToDouble(frame -> frame * 1.001 / 30)
                                    .toArray(),
                            within(format == VideoFormat.WEBM ? 1.1e-3 : 2e-6));
        }
    }

    @Test
    void aDamagedPartIsWrittenAgain() throws Exception {
        Path file = folder.resolve("a.mp4");
        interrupt(video(VideoFormat.MP4, true), RECORDING, file, 510);
        Path part = folder.resolve("a.mp4.unfinished/recording/libx264-30000-in-1001-from-250.done");
        Files.write(part, Arrays.copyOf(Files.readAllBytes(part), 999));
        video(VideoFormat.MP4, true).write(RECORDING, numbers(-1), file, true, notices);
        assertThat(rendered).contains(250).doesNotContain(249);
        assertThat(Decoded.of(file, SIZE).frames()).hasSize(520);
    }

    @Test
    void otherSettingsNeitherUseNorLoseTheWorkAndNorDoesAPreview() throws Exception {
        Path file = folder.resolve("a.mp4");
        Video video = video(VideoFormat.MP4, false);
        interrupt(video, RECORDING, file, 260);
        assertThatThrownBy(() -> video.write(RECORDING.withShutter(0.5), numbers(5), file, true, notices))
                .hasMessageContaining("power");
        assertThat(rendered).contains(0);
        assertThat(notices.said).singleElement().asString().contains("begun with other settings");
        video.write(RECORDING.withFps(1), numbers(-1), file, false, Progress.NONE);
        rendered.clear();
        video.write(RECORDING, numbers(-1), file, true, Progress.NONE);
        assertThat(rendered).doesNotContain(249);
        assertThat(Fixtures.names(folder)).containsExactly("a.mp4");
    }

    @Test
    void aBounceThatIsResumedOnItsWayBackRendersWhatItWouldHaveRepeated() throws Exception {
        Path file = folder.resolve("a.mp4");
        Recording bounce = Notices.recording(
                Fixtures.preset("koch-island", "animation.colors.repeat=bounce"), "colors", 160, 16, 520, 30);
        interrupt(video(VideoFormat.MP4, false), bounce, file, 255);
        video(VideoFormat.MP4, false).write(bounce, numbers(-1), file, true, notices);
        int[] shown = Decoded.of(file, SIZE).frames().stream()
                .mapToInt(ResumedVideoTest::number)
                .map(frame -> Math.min(frame, 520 - frame))
                .toArray();
        assertThat(shown)
                .isEqualTo(IntStream.range(0, 520)
                        .map(frame -> Math.min(frame, 520 - frame))
                        .toArray());
    }

    @Test
    void aSlowFrameIsKeptUnlessItsFileIsDamaged() throws IOException {
        SavedFrames saved = new SavedFrames(folder);
        FramePipeline.Maker<byte[]> slow = saved.around(frame -> {
            long started = System.nanoTime();
            Fixtures.await("the frame has been slow", () -> System.nanoTime() - started > 30_000_000);
            return new byte[] {1, (byte) frame};
        });
        slow.make(7);
        slow.make(8);
        Files.write(folder.resolve("frame-8.done"), new byte[10]);
        FramePipeline.Maker<byte[]> later = saved.around(frame -> new byte[] {2});
        assertThat(later.make(7)).containsExactly(1, 7);
        assertThat(later.make(8)).containsExactly(2);
    }

    @Test
    void twoRunsCannotWriteOneVideo() throws IOException {
        Path file = folder.resolve("a.mp4");
        try (UnfinishedVideo other = new UnfinishedVideo(file, true)) {
            Path own = other.open(RECORDING, notices);
            assertThatThrownBy(() -> video(VideoFormat.MP4, false).write(RECORDING, numbers(-1), file, true, notices))
                    .hasMessageContaining("already being recorded");
            assertThat(own).isDirectory();
        }
        assertThat(folder).isEmptyDirectory();
    }
}
