package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The notice that {@code --set} gives for a key that has no effect. */
class UnusedKeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            render honda-sympodial -o @a.png --size 16x16 --set depth=3 | angle=20             | figure.angle has no effect: every turn
            render koch-island -o @a.png --size 16x16                   | seed=2               | figure.seed has no effect: no symbol has more than one rule
            render koch-island -o @a.png --size 16x16                   | Style.Moon-Radius=2  | style.moon-radius has no effect: there is no moon
            render h-tree -o @a.png --size 16x16                        | wind.phase=0.5       | wind.phase has no effect: there is no wind
            record h-tree -o @a.gif --size 16x16 --frames 2 --animation colors | wind.mode=jitter | wind.mode has no effect: there is no wind
            render h-tree -o @a.png --size 16x16 --animation colors --frame 1 | view.fit=all   | view.fit has no effect: the figure is not growing
            show mandelbrot                                             | c=0.3                | figure.c has no effect: on the plane c
            measure koch-island --depths 0-1                            | seed=2               | figure.seed has no effect
            """)
    void isGivenOnceWithTheReason(String command, String assignment, String notice) {
        Run run = Run.of(folder, command + " --set " + assignment).succeeded();

        assertThat(run.err().lines().filter(line -> line.contains("no effect")))
                .singleElement()
                .asString()
                .contains("--set " + notice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render koch-island -o @a.png --size 16x16 --set angle=80",
                "render koch-island -o @a.png --size 16x16 --set style.moon-radius=2 --set style.moon=1,1",
                "record h-tree -o @a.gif --size 16x16 --frames 2 --animation wind --set wind.mode=jitter",
                "show h-tree --set wind.mode=jitter"
            })
    void isNotGivenIfAnotherKeyOrTheAnimationUsesTheKey(String command) {
        assertThat(Run.of(folder, command).succeeded().err()).doesNotContain("no effect");
    }

    @Test
    void doesNotRepeatTheFamilysOwnNotice() {
        Run run = Run.of(folder, "show barnsley-fern --set style.ghost=0.5").succeeded();

        assertThat(run.err().lines()).singleElement().asString().contains("the chaos game does not use it");
    }
}
