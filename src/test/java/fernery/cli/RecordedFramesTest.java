package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames share their work in a recording, and must still be the pictures that {@code render --frame} makes alone. */
class RecordedFramesTest {
    private static final List<String> ANIMATED = List.of(
            "mandelbrot --animation grow --set depth=90",
            "burning-ship --animation grow",
            "newton-jewel --animation grow",
            "newton-jewel --animation grow --set value=residual --set depth=9",
            "douady-rabbit --animation grow",
            "mandelbrot --animation grow --set value=survival --set depth=30",
            "mandelbrot --animation grow --set formula=z^2/1000+300sin(1)c --set depth=40",
            "seahorse-valley --animation zoom",
            "koch-island --animation grow --set animation.grow.easing=steps",
            "dragon-curve --animation trace",
            "barnsley-fern --animation grow --set points=20000",
            "crozier --animation grow",
            "two-storms --animation iterate --set quality=2");

    @Property(seed = "29", tries = 40)
    void frameIOfAnyRangeHasThePixelsOfRenderFrameI(@ForAll long seed) throws IOException {
        RandomGenerator random = new SplittableRandom(seed);
        int frames = List.of(7, 12, 20).get(random.nextInt(3));
        int first = random.nextBoolean() ? 0 : random.nextInt(frames);
        int last = random.nextBoolean() ? frames - 1 : random.nextInt(first, frames);
        String words = ANIMATED.get(random.nextInt(ANIMATED.size())) + " --size 72x40 --frames " + frames
                + (random.nextBoolean() ? " --begin finished" : "");
        Path folder = Files.createTempDirectory(Path.of("target"), "recorded");

        Run.of(folder, "record " + words + " --range " + first + "-" + last + " -o @frames")
                .succeeded();

        assertFramesAreAsRendered(folder, words, first, last);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"1, 0", "3, 1", "32, 2", "5, 3", "32, 4"})
    void theNumberOfCoresChangesNoFrame(int cores, int which, @TempDir Path folder) throws Exception {
        String words = ANIMATED.get(which) + " --size 200x120 --frames 20";

        Process process = Run.start(folder, "record " + words + " -o @frames", "-XX:ActiveProcessorCount=" + cores);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertFramesAreAsRendered(folder, words, 0, 19);
    }

    private static void assertFramesAreAsRendered(Path folder, String words, int first, int last) {
        for (int frame = first; frame <= last; frame++) {
            Run.of(folder, "render " + words + " --frame " + frame + " -o @alone.png")
                    .succeeded();
            assertThat(folder.resolve(String.format(Locale.ROOT, "frames/frame-%05d.png", frame)))
                    .as("%s, frame %d of %d-%d", words, frame, first, last)
                    .hasSameBinaryContentAs(folder.resolve("alone.png"));
        }
    }

    /** Joining reads every frame from its own file, so it repeats nothing. */
    @Test
    void aVideoThatReusesItsWayOutEqualsOneJoinedFromFrames(@TempDir Path folder) {
        String record = "record burning-ship --animation grow --size 72x40 --frames 20 -o @";

        Run.of(folder, record + "direct.mp4").succeeded();
        Run.of(folder, record + "frames").succeeded();
        Run.of(folder, "record @frames -o @joined.mp4").succeeded();

        assertThat(folder.resolve("direct.mp4")).hasSameBinaryContentAs(folder.resolve("joined.mp4"));
    }
}
