package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.export.Decoded;
import fernery.export.folder.FrameFolder;
import fernery.model.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Unfinished recordings as they were first stored, which every later release must finish. Never make these files again.
 */
class StoredRecordingsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        StoredFilesTest.copy("recordings", folder);
    }

    @Test
    void aVideoGoesOnFromItsPartAndItsSavedFrames() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");

        assertThat(Run.of(
                                folder,
                                "record koch-island --set depth=1 --animation colors --size 32x32 --frames 260 -o @koch.mp4")
                        .succeeded()
                        .err())
                .contains("kept 252 of the 260 frames");
        assertThat(Decoded.of(folder.resolve("koch.mp4"), new Size(32, 32)).frames())
                .hasSize(260);
        assertThat(Fixtures.names(folder)).containsExactly("blurred", "koch.mp4");
    }

    @Test
    void aVideoIsFinishedFromItsFolderAloneWithItsSound() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        assertThat(Run.of(folder, "record @koch.mp4.unfinished --fps 5").err()).contains("--fps cannot change");
        assertThat(Run.of(folder, "record @koch.mp4.unfinished").succeeded().err())
                .contains("kept 252 of the 260 frames");
        assertThat(Decoded.probe(folder.resolve("koch.mp4"), "stream=codec_name")
                        .lines())
                .containsExactly("h264", "aac");
        assertThat(Fixtures.names(folder)).containsExactly("blurred", "koch.mp4");
    }

    @Test
    void aBlurredAndFramedFolderIsFinishedAsItWasBegun() throws IOException {
        Path last = folder.resolve("blurred/frame-00002.png");
        int[] stored = Fixtures.pixels(last);
        Files.delete(last);
        assertThat(Run.of(folder, "record @blurred").succeeded().err()).contains("kept the 2 frames");
        assertThat(FrameFolder.count(folder.resolve("blurred"))).isEqualTo(6);
        assertThat(Images.difference(Fixtures.pixels(last), stored)).isLessThan(0.0005);
    }
}
