package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.Families;
import fernery.io.Disk;
import fernery.library.PngLabel;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.model.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fernery promises to work within a heap of 512 MB, on any number of cores and whatever it has drawn before. */
@Tag("slow")
class SmallHeapTest {
    private static final int FRAMES = 6;

    /** The settings at which each family keeps the most in memory, over those of its template. */
    private static final Map<String, List<String>> LARGEST = Map.ofEntries(
            Map.entry("l-system", List.of("depth=40")),
            Map.entry("plant", List.of("depth=12")),
            Map.entry("tree", List.of("depth=20")),
            Map.entry("h-tree", List.of("depth=20")),
            Map.entry("pythagoras", List.of("depth=18")),
            Map.entry("ifs", List.of("points=20000000")),
            Map.entry("kronecker", List.of("depth=15")),
            Map.entry(
                    "hilbert",
                    IntStream.rangeClosed(1, 12)
                            .mapToObj(start -> "depth=10 start=" + start)
                            .toList()),
            Map.entry(
                    "mandala",
                    IntStream.range(0, 4)
                            .mapToObj(i -> "depth=5 points=9 ratio=1.5" + i)
                            .toList()),
            Map.entry("brownian", List.of("particles=2000000")),
            Map.entry("points", List.of("style.dot-size=4")),
            Map.entry("complex", List.of("formula=z^2+c plane=c view.center=0,1 view.width=1e-3000 depth=20000")),
            Map.entry("newton", List.of("style.samples=8")),
            Map.entry("flame", List.of("quality=2000 style.samples=4")));

    @TempDir
    Path folder;

    /** One of each kind of figure: a drawing, a dot cloud, a solid, a field and a flame. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "hilbert-curve --animation colors --set depth=10",
                "barnsley-fern --animation wind --set points=10000000",
                "spruce --animation wind --set style.samples=4",
                "seahorse-valley --animation colors",
                "glass-nautilus --set quality=1"
            })
    void aHeavyRecordingHasTheSamePixelsOnAnyNumberOfCores(String words) throws Exception {
        for (int cores : new int[] {1, 4, 16}) {
            Process process = Run.start(
                    folder,
                    "record " + words + " --size 1920x1080 --frames " + FRAMES + " -o @" + cores,
                    "-XX:ActiveProcessorCount=" + cores);
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as("on %d cores: %s", cores, output).isZero();
        }

        assertThat(Disk.list(folder.resolve("1"), "png"))
                .hasSize(FRAMES)
                .allSatisfy(frame -> Stream.of("4", "16")
                        .forEach(cores -> assertThat(folder.resolve(cores).resolve(frame.getFileName()))
                                .hasSameBinaryContentAs(frame)));
    }

    @Test
    @Timeout(240)
    void aFlamePosterFitsAfterTheLargestFigureOfEveryFamily() throws IOException {
        assertThat(LARGEST)
                .containsOnlyKeys(Families.all().stream().map(Family::id).toList());
        for (Family family : Families.all()) {
            for (String settings : LARGEST.get(family.id())) {
                Fixtures.pixels(
                        Fixtures.with(Preset.of("large", family, family.template()), settings.split(" ")), 64, 48);
            }
        }

        Run.of(folder, "render glass-nautilus --size 6000x4000 --set quality=0.02 --set style.samples=1 -o @poster.png")
                .succeeded();

        assertThat(PngLabel.hasSize(folder.resolve("poster.png"), new Size(6000, 4000)))
                .isTrue();
    }
}
