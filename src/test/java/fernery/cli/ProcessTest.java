package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.export.Decoded;
import fernery.io.Disk;
import fernery.model.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only whole processes can show: kills, signals, several at once, and which classes get loaded. */
@Tag("slow")
class ProcessTest {
    private static final String RECORD = "record acacia --frames 90 --size 700x350 -o @";

    @TempDir
    Path folder;

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private void assertSameFiles(String one, String other) {
        assertThat(Fixtures.names(folder.resolve(one))).hasSize(91).isEqualTo(Fixtures.names(folder.resolve(other)));
        Fixtures.names(folder.resolve(one))
                .forEach(name -> assertThat(folder.resolve(one).resolve(name))
                        .hasSameBinaryContentAs(folder.resolve(other).resolve(name)));
    }

    @Test
    void aRecordingThatIsKilledAndResumedEqualsOneMadeInASingleRun() throws Exception {
        Process process = Run.start(folder, RECORD + "killed");
        Fixtures.await("some frames are written", () -> Files.exists(folder.resolve("killed/frame-00003.png")));
        process.destroyForcibly().waitFor();
        List<Path> survivors = Disk.list(folder.resolve("killed"), "png");
        assertThat(survivors).hasSizeLessThan(90);
        for (Path frame : survivors) {
            assertThat(Fixtures.pixels(frame)).hasSize(700 * 350);
        }

        assertThat(Run.of(folder, RECORD + "killed").succeeded().err())
                .contains("kept the " + survivors.size() + " frames");

        Run.of(folder, RECORD + "single").succeeded();
        assertSameFiles("killed", "single");
    }

    @Test
    void aVideoThatIsKilledTwiceAndFinishedHasEveryFrameOnce() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        String command = "record koch-island --set depth=1 --animation trace --frames 3100 --size 48x48 -o @";
        for (int first : new int[] {250, 1000}) {
            Process process = Run.start(folder, command + "killed.mp4");
            Path part = folder.resolve("killed.mp4.unfinished/recording/libx264-30-in-1-from-" + first + ".done");
            Fixtures.await("another part is written", () -> Files.exists(part));
            process.destroyForcibly().waitFor();
            assertThat(folder.resolve("killed.mp4")).doesNotExist();
        }
        assertThat(Run.of(folder, command + "killed.mp4").succeeded().err())
                .containsPattern("kept [12],\\d{3} of the 3,100");
        assertThat(Fixtures.names(folder)).containsExactly("killed.mp4");
        Run.of(folder, command + "single.mp4").succeeded();
        assertThat(folder.resolve("killed.mp4")).hasSameBinaryContentAs(folder.resolve("single.mp4"));
        assertThat(Decoded.of(folder.resolve("killed.mp4"), new Size(48, 48)).frames())
                .hasSize(3100);
    }

    @Test
    void twoRangesAtOnceEqualASingleRun() throws Exception {
        List<Process> halves = List.of(
                Run.start(folder, RECORD + "split --range 0-44"), Run.start(folder, RECORD + "split --range 45-89"));
        for (Process half : halves) {
            assertThat(output(half)).isEmpty();
            assertThat(half.waitFor()).isZero();
        }

        Run.of(folder, RECORD + "single").succeeded();
        assertSameFiles("split", "single");
    }

    private static void signal(Process process, String name) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aTaskThatIsStartedTwiceDoesNoHarm() throws Exception {
        Process first = Run.start(folder, RECORD + "twice");
        BooleanSupplier inAFrame =
                () -> Fixtures.names(folder.resolve("twice")).stream().anyMatch(name -> name.startsWith(".frame"));
        try {
            do {
                signal(first, "CONT");
                Fixtures.await("it is in the middle of a frame", inAFrame);
                signal(first, "STOP");
            } while (!inAFrame.getAsBoolean());

            Run.of(folder, RECORD + "twice --range 0-60").succeeded();
        } finally {
            signal(first, "CONT");
        }

        assertThat(output(first)).isEmpty();
        assertThat(first.waitFor()).isZero();
        Run.of(folder, RECORD + "single").succeeded();
        assertSameFiles("twice", "single");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.mp4"})
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aSignalToStopKeepsTheOlderFileAndOnlyWorkThatCanBeResumed(String name) throws Exception {
        Path older = Files.writeString(folder.resolve(name), "old");
        Process process = Run.start(folder, "record acacia --frames 100000 --size 200x100 -o @" + name);
        Fixtures.await("it is writing", () -> Fixtures.names(folder).size() > 1);

        // The same hook serves Ctrl-C, which a build that runs in the background would have told its children to
        // ignore.
        process.destroy();

        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertThat(older).hasContent("old");
        assertThat(Fixtures.names(folder)).isSubsetOf(name, "a.mp4.unfinished");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheGallerySaysWhatToDoInstead() throws Exception {
        Process process = Run.start(folder, "");

        assertThat(output(process)).hasLineCount(1).contains("no display", "fernery record");
        assertThat(process.waitFor()).isOne();
    }

    @Test
    void noOtherCommandLoadsJavaFx() throws Exception {
        assertThat(output(Run.start(folder, "record acacia --frames 2 --size 20x10 -o @a.gif", "-verbose:class")))
                .contains("fernery.export.gif.Gif")
                .doesNotContain(" javafx.");
    }
}
