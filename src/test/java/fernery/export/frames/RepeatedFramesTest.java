package fernery.export.frames;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.AnimatedPreset;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatedFramesTest {
    private final List<Integer> made = new ArrayList<>();

    @TempDir
    Path folder;

    /** Returns the originals of a ten-second bounce with a hold of two, at one frame a second. */
    private static int[] bounce(String... assignments) {
        Preset preset = Fixtures.with(Fixtures.preset("koch-island", "animation.grow.hold=2"), assignments);
        Animation grow = Animation.find(preset.animations(), "grow").orElseThrow();
        return FrameSupplier.RENDERED.originals(new Recording(new AnimatedPreset(preset, grow), new Size(8, 8), 10, 1));
    }

    private List<Integer> play(Path temporary) throws IOException {
        int[] originals = bounce();
        List<Integer> shown = new ArrayList<>();
        FramePipeline.Maker<byte[]> maker = frame -> {
            made.add(frame);
            return new byte[] {(byte) originals[frame]};
        };
        try (RepeatedFrames frames = new RepeatedFrames(originals, maker, temporary)) {
            for (int frame = 0; frame < originals.length; frame++) {
                shown.add((int) frames.get(frame)[0]);
            }
        }
        return shown;
    }

    @Test
    void theHoldAndTheWayBackAreNotMadeAgain() throws IOException {
        assertThat(play(folder)).containsExactly(0, 1, 2, 3, 4, 4, 4, 3, 2, 1);
        assertThat(made).containsExactly(0, 1, 2, 3, 4);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aBounceThatBeginsFinishedRetracesItsWayBack() {
        assertThat(bounce("animation.grow.begin=finished")).containsExactly(0, 0, 0, 3, 4, 5, 6, 5, 4, 3);
    }

    @Test
    void withNoTemporaryFolderEveryFrameIsMade() throws IOException {
        assertThat(play(folder.resolve("missing"))).containsExactly(0, 1, 2, 3, 4, 4, 4, 3, 2, 1);
        assertThat(made).hasSize(10);
    }
}
