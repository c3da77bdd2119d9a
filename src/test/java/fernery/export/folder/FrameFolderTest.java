package fernery.export.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fernery.Fixtures;
import fernery.export.Notices;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import fernery.model.Preset;
import fernery.model.Track;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameFolderTest {
    private static final Recording RECORDING = Notices.recording(Fixtures.preset("acacia"), "wind", 61, 31, 6, 30);

    @TempDir
    Path folder;

    private Notices record(Recording recording, boolean force) throws IOException {
        Notices notices = new Notices();
        FrameFolder frames = new FrameFolder(folder, recording);
        frames.fill(frames.all(), force, notices);
        return notices;
    }

    @Test
    void resumingWritesOnlyWhatIsMissingOrTorn() throws IOException {
        record(RECORDING, false);
        Files.delete(folder.resolve("frame-00001.png"));
        byte[] whole = Files.readAllBytes(folder.resolve("frame-00004.png"));
        Files.write(folder.resolve("frame-00004.png"), Arrays.copyOf(whole, whole.length - 20));
        Files.writeString(folder.resolve(".frame-00001.png.1f.fernery-part"), "half");

        assertThat(record(RECORDING, false).total).isEqualTo(2);
        assertThat(Fixtures.names(folder)).hasSize(7).startsWith(Manifest.NAME, "frame-00000.png");
        for (int i = 0; i < 6; i++) {
            assertThat(Fixtures.pixels(folder.resolve("frame-0000" + i + ".png")))
                    .isEqualTo(Notices.frame(RECORDING, i));
        }
    }

    @Test
    void aDifferentRecordingNeedsForceWhichSparesOtherFiles() throws IOException {
        record(RECORDING, false);
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        Path lookalike = Files.writeString(folder.resolve("frame-00099.png"), "mine");
        Recording other = Notices.recording(Fixtures.preset("koch-island"), "grow", 20, 20, 2, 30);

        assertThatThrownBy(() -> record(other, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--force");
        assertThat(Fixtures.names(folder)).hasSize(9);
        record(other, true);
        assertThat(Fixtures.names(folder))
                .containsExactly(Manifest.NAME, "frame-00000.png", "frame-00001.png", "frame-00099.png", "notes.txt");
        assertThat(List.of(notes, lookalike))
                .allSatisfy(file -> assertThat(file).hasContent("mine"));
    }

    @Test
    void someoneElsesFileInAFramesPlaceStopsEvenForce() throws IOException {
        Path theirs = Files.writeString(folder.resolve("frame-00002.png"), "a holiday");

        assertThatThrownBy(() -> record(RECORDING, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("frame-00002.png is in the way");
        assertThat(theirs).hasContent("a holiday");
        assertThat(Fixtures.names(folder)).hasSize(1);
    }

    @Test
    void aRecordingThatWouldHitALimitIsRefusedBeforeItsFirstFrame() {
        Preset mandala = Fixtures.preset("mandala");
        Preset preset = mandala.with(
                mandala.animation("grow").withTracks(List.of(Track.through(mandala.growth(), List.of(0.0, 9.0)))));

        assertThatThrownBy(() -> record(Notices.recording(preset, "grow", 20, 20, 900, 30), false))
                .hasMessageContaining("would fit");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void correctingAPresetsWordsDoesNotMakeItADifferentRecording() throws IOException {
        record(RECORDING, false);
        Files.delete(folder.resolve("frame-00001.png"));
        Preset corrected = Fixtures.preset("acacia", "about=Other words", "credit=Someone", "tags=other");

        assertThat(record(Notices.recording(corrected, "wind", 61, 31, 6, 30), false).total)
                .isOne();
        assertThatThrownBy(() ->
                        record(Notices.recording(Fixtures.preset("acacia", "seed=2"), "wind", 61, 31, 6, 30), false))
                .hasMessageContaining("a different recording");
    }

    @Test
    void aSecondRecorderLeavesAFrameThatIsBeingWrittenToItsWriter() throws IOException {
        Notices second = new Notices() {
            @Override
            public void advanced(long done, long all) {
                total = Fixtures.names(folder).stream()
                        .filter(name -> name.endsWith(Disk.TEMPORARY_SUFFIX) && name.contains("00005"))
                        .count();
                assertThat(total)
                        .as("the other writer's file, while there is no frame 5")
                        .isPositive();
            }
        };
        Files.writeString(folder.resolve(".frame-00005.png.1f.fernery-part"), "half");

        new FrameFolder(folder, RECORDING).fill(new FrameFolder.Range(0, 5), false, second);

        assertThat(second.total).isPositive();
        assertThat(Fixtures.names(folder))
                .as("once frame 5 is there, nothing else is left")
                .hasSize(7);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 60})
    void aFrameThatWasCutBeforeItsLabelIsWrittenAgain(int length) throws IOException {
        record(RECORDING, false);
        Path frame = folder.resolve("frame-00002.png");
        byte[] whole = Files.readAllBytes(frame);
        Files.write(frame, Arrays.copyOf(whole, length));

        record(RECORDING, false);

        assertThat(frame).hasBinaryContent(whole);
    }
}
