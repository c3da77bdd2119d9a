package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders that release 2 began, of animations that have changed since. Each holds frames 0 and 1, and beside it is
 * frame 2 as release 2 wrote it. Never make them again.
 */
class EarlierRecordingsTest {
    private static final Path STORED = Path.of("src/test/resources/release-2");

    @TempDir
    Path folder;

    private void copy(String name, String target) throws IOException {
        Files.createDirectories(folder.resolve(target));
        for (String file : Fixtures.names(STORED.resolve(name))) {
            Files.copy(
                    STORED.resolve(name).resolve(file), folder.resolve(target).resolve(file));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        growth | crozier --frames 7
        cycle  | douady-rabbit --frames 7 --set animation.grow.repeat=once --set animation.grow.hold=0
        wind   | leafy-bush --frames 7
        breeze | river-weed --animation wind --frames 7
        flame  | chameleon-tail --animation grow --frames 7
        tracks | julia-exp --fps 1 --set animation.grow.seconds=7
        length | googol-whirlpool --fps 0.05
        """)
    void isFinishedAsItWasBegunBothWays(String name, String words) throws IOException {
        copy(name, "by-command");
        copy(name, "by-folder");

        Run again = Run.of(folder, "record " + words + " --size 64x48 -o @by-command")
                .succeeded();
        Run alone = Run.of(folder, "record @by-folder").succeeded();
        Run.of(folder, "record " + words + " --size 64x48 --range 2 -o @afresh").succeeded();

        int[] expected = Fixtures.pixels(STORED.resolve(name + ".png"));
        assertThat(again.err()).contains("finished as it was begun", "kept the 2 frames");
        assertThat(alone.err()).contains("finished as it was begun", "kept the 2 frames");
        assertThat(Fixtures.names(folder.resolve("by-command"))).isEqualTo(Fixtures.names(folder.resolve("by-folder")));
        assertThat(Images.difference(frame("by-command"), expected)).isLessThan(0.0005);
        assertThat(Images.difference(frame("by-folder"), expected)).isLessThan(0.0005);
        assertThat(Images.difference(frame("afresh"), expected))
                .as("today's animation")
                .isGreaterThan(0.01);
    }

    private int[] frame(String name) throws IOException {
        return Fixtures.pixels(folder.resolve(name).resolve("frame-00002.png"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--frames 8",
                "--frames 7 --set depth=20",
                "--frames 7 --set animation.grow.seconds=9",
                "--frames 7 --set animation.grow.hold=1",
                "--frames 7 --set animation.grow.easing=linear",
                "--frames 7 --set animation.grow.pace=[0,0.2,1]",
                "--frames 7 --set animation.grow.tracks.figure.depth=[3,24]",
                "--frames 7 --set animation.grow.set.view.elevation=30",
                "--frames 7 --begin finished",
                "--frames 7 --animation wind"
            })
    void anotherRequestIsStillRefused(String words) throws IOException {
        copy("growth", "frames");

        Run run = Run.of(folder, "record crozier --size 64x48 -o @frames " + words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("holds a different recording");
    }

    /** Release 2 wrote frames 4 to 6, whose angles differ in their last digits from those of the way out. */
    @Test
    void theWayBackOfABounceIsKept() throws IOException {
        copy("way-back", "frames");

        assertThat(Run.of(folder, "record @frames").succeeded().err()).contains("kept the 3 frames");
    }

    @Test
    void forceStartsAgainWithTodaysAnimation() throws IOException {
        copy("growth", "frames");

        Run.of(folder, "record crozier --size 64x48 --frames 7 --force -o @frames")
                .succeeded();
        Run.of(folder, "render crozier --size 64x48 --frames 7 --frame 1 -o @one.png")
                .succeeded();

        assertThat(folder.resolve("frames/frame-00001.png")).hasSameBinaryContentAs(folder.resolve("one.png"));
    }

    @Test
    void todaysManifestHoldsThePaceAndTheBeginning() throws IOException {
        String record = "record seahorse-valley --animation grow --begin finished --size 64x48 --frames 7 -o @";
        Run.of(folder, record + "whole").succeeded();
        Run.of(folder, record + "half --range 0-1").succeeded();

        assertThat(Run.of(folder, "record @half").succeeded().err()).doesNotContain("release");
        assertThat(folder.resolve("half/fernery-recording.toml")).content().contains("pace = ", "begin = ");
        assertThat(folder.resolve("half/frame-00005.png"))
                .hasSameBinaryContentAs(folder.resolve("whole/frame-00005.png"));
        assertThat(Fixtures.pixels(folder.resolve("half/frame-00000.png")))
                .isEqualTo(Fixtures.pixels(Fixtures.preset("seahorse-valley"), 64, 48));
    }

    @Test
    void anAnimationThatPlaysOnceSaysThatItCannotBeginFinished() {
        assertThat(Run.of(
                                folder,
                                "record h-tree --begin finished --set animation.grow.repeat=once --size 16x16 --frames 2 -o @a")
                        .succeeded()
                        .err())
                .contains("plays once");
    }
}
