package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.export.folder.FrameFolder;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.Timeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reels as they were first stored, which every later release must open. Never make these files again. */
class StoredReelsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        StoredFilesTest.copy("reels", folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"home/presets/saved.toml", "home/drafts/reels/personal-saved.toml"})
    void aSavedReelAndADraftOpenWhole(String file) {
        Entry entry = new Library(folder.resolve("home")).open(folder.resolve(file));
        Reel reel = entry.reel().orElseThrow().complete();

        assertThat(entry.notices()).isEmpty();
        assertThat(reel.loops()).isTrue();
        assertThat(reel.clips())
                .extracting(Clip::label)
                .containsExactly(
                        "An edge", "Dragon Curve", "Barnsley Fern", "Maple Leaf", "Mandelbrot Set", "Seahorse Valley");
        assertThat(new Timeline(reel).seconds()).isEqualTo(6 + 6 * 2);
    }

    @Test
    void anUnfinishedRecordingKeepsItsFramesAndIsFinished() {
        assertThat(Run.of(folder, "record @frames").succeeded().err()).contains("kept the 5 frames");
        assertThat(FrameFolder.count(folder.resolve("frames"))).isEqualTo(18);
    }

    /** These are a curve that bends, particles, blended maps, particles into a field, and a flight. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 8, 11, 14})
    void aFrameOfAMorphRendersAgainAsItWas(int frame) throws IOException {
        String name = String.format(Locale.ROOT, "frames/frame-%05d.png", frame);

        Run.of(folder, "render @" + name + " -o @again.png").succeeded();

        assertThat(Images.difference(
                        Fixtures.pixels(folder.resolve("again.png")), Fixtures.pixels(folder.resolve(name))))
                .isLessThan(0.0005);
    }
}
