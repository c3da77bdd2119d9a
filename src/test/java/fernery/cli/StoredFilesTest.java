package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.color.Palette;
import fernery.export.folder.Manifest;
import fernery.family.lsystem.LSystem;
import fernery.gallery.state.FakeDesktop;
import fernery.gallery.state.GalleryState;
import fernery.io.Disk;
import fernery.library.PngLabel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files as releases wrote them, which every later one must open. Never make them again: a new format gets a
 * folder of its own beside this one. The pictures also guard against unintended changes to the renderer.
 */
class StoredFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        copy("format-1", folder);
        copy("format-2", folder.resolve("2"));
    }

    static void copy(String format, Path target) throws IOException {
        Path stored = Path.of("src/test/resources", format);
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(stored.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plant",
                "fern",
                "night",
                "carpet",
                "mask",
                "julia",
                "dots",
                "2/rules",
                "2/literal",
                "2/formula",
                "2/location",
                "2/lattice",
                "2/flame",
                "deep/last"
            })
    void aPictureRendersAgainAsItWas(String name) throws IOException {
        Run.of(folder, "render @" + name + ".png -o @again.png").succeeded();

        assertThat(Images.difference(
                        Fixtures.pixels(folder.resolve("again.png")), Fixtures.pixels(folder.resolve(name + ".png"))))
                .isLessThan(0.0005);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-rules-semicolon",
                "two-rules-lines",
                "digit-symbols",
                "weight-after",
                "label",
                "comment",
                "fractint-semicolon",
                "sin-2z",
                "log10",
                "cabs",
                "centre-and-zoom"
            })
    void aMisreadPictureStaysWhatItShowsAndSaysSo(String name) throws IOException {
        Path stored = folder.resolve("misread/" + name + ".png");

        Run migration =
                Run.of(folder, "render @misread/" + name + ".png -o @again.png").succeeded();
        Run reopening = Run.of(folder, "render @again.png -o @once-more.png").succeeded();

        assertThat(migration.err()).contains("as in format 1");
        assertThat(reopening.err()).doesNotContain("format 1");
        assertThat(PngLabel.read(folder.resolve("again.png")).orElseThrow().toml())
                .startsWith("format = 2\n");
        assertThat(Images.difference(Fixtures.pixels(folder.resolve("once-more.png")), Fixtures.pixels(stored)))
                .isLessThan(0.0005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        formula-frames | src/test/resources/pasted/sin-2z.toml --animation colors
        zoom-frames    | src/test/resources/pasted/sin-2z.toml --set formula=z^3+c --animation zoom
        view-frames    | seahorse-valley --set view.center=[-0.74,0.15] --set view.zoom=3 --animation colors
        """)
    void aRecordingResumesByItsCommandThoughThatIsNowReadOtherwise(String frames, String words) {
        String record = "record " + words + " --frames 4 --size 48x32 -o @misread/" + frames;

        assertThat(Run.of(folder, record).succeeded().err()).contains("kept the 2 frames");
        assertThat(Run.of(folder, record).succeeded().err()).contains("kept the 4 frames");
    }

    @Test
    void theUsersFolderOpensWhole() {
        GalleryState state = GalleryState.load(FakeDesktop.services(folder.resolve("home")), Optional.empty());
        state.libraryModel().load();

        assertThat(state.messages().shown()).isEmpty();
        assertThat(state.preferences().lightTheme.get()).isTrue();
        assertThat(state.preferences().favorites).containsExactly("personal-dots");
        assertThat(state.open().entry().get().preset().animation("swing").tracks())
                .hasSize(2);
        assertThat(state.open().get().get(LSystem.ANGLE)).as("the unsaved edit").isEqualTo(70);
        assertThat(state.libraryModel().palettes()).contains(new Palette("Sea Glass", List.of(0xff0a6464, 0xffc8f0dc)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frames",
                "bundled-frames",
                "broken-animation/frames",
                "misread/formula-frames",
                "misread/zoom-frames",
                "misread/view-frames"
            })
    void aRecordingIsFinishedFromItsManifestAndJoined(String frames) {
        assertThat(Run.of(folder, "record @" + frames).succeeded().err()).containsPattern("kept the [23] frames");
        assertThat(Run.of(folder, "record @" + frames + " -o @a.gif")
                        .succeeded()
                        .err())
                .contains("30 frames a second");
    }

    @Test
    void aRecordingInFormat2KeepsItsRate() {
        assertThat(Run.of(folder, "record @2/frames").succeeded().err()).contains("kept the 2 frames");
        assertThat(Run.of(folder, "record @2/frames -o @a.gif").succeeded().err())
                .isEmpty();
        assertThat(Manifest.read(folder.resolve("2/frames")).orElseThrow().fps())
                .hasValue(12.5);
    }

    @Test
    void aZoomToTheLastDoublesIsFinishedWithItsOwnDigitsAndSamples() throws IOException {
        assertThat(Run.of(folder, "record @deep/dive.toml --frames 4 --size 48x32 -o @deep/frames")
                        .succeeded()
                        .err())
                .contains("kept the 2 frames");

        assertThat(Fixtures.pixels(folder.resolve("deep/frames/frame-00003.png")))
                .isEqualTo(Fixtures.pixels(folder.resolve("deep/last.png")));
    }

    @Test
    void anUnfinishedRecordingResumes() {
        assertThat(Run.of(folder, "record swing --frames 4 --size 48x32 -o @frames")
                        .succeeded()
                        .err())
                .contains("kept the 2 frames");
        assertThat(Fixtures.names(folder.resolve("frames"))).hasSize(5);
    }

    @Test
    void anUnfinishedRecordingOfABundledPresetResumes() throws IOException {
        String record = "record seahorse-valley --frames 6 --size 48x32 -o @";
        assertThat(Run.of(folder, record + "bundled-frames").succeeded().err()).contains("kept the 3 frames");
        Run.of(folder, record + "afresh --set style.sampling=pixels").succeeded();

        assertThat(Fixtures.names(folder.resolve("bundled-frames"))).hasSize(7);
        for (Path frame : Disk.list(folder.resolve("afresh"), "png")) {
            Path resumed = folder.resolve("bundled-frames").resolve(frame.getFileName());
            assertThat(Images.difference(Fixtures.pixels(frame), Fixtures.pixels(resumed)))
                    .isLessThan(0.0005);
        }
    }

    @Test
    void soDoesOneWhosePresetHasAnAnimationThatCannotBePlayed() {
        Run run = Run.of(
                folder,
                "record @broken-animation/bush.toml --animation swing --frames 4 --size 48x32 -o @broken-animation/frames");

        assertThat(run.succeeded().err()).contains("left out the animation \"unclosed\"", "kept the 2 frames");
    }
}
