package fernery.export.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fernery.Fixtures;
import fernery.export.Decoded;
import fernery.export.Notices;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.formula.Complex;
import fernery.model.Size;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens when ffmpeg is missing, lacks an encoder, or fails. */
class FfmpegTest {
    private static final Optional<SoundTrack> SOUND = Optional.of(new SoundTrack.OfOrbit(new Complex(-1, 0)));

    @TempDir
    Path folder;

    private final Notices notices = new Notices();

    private void write(VideoFormat format, FaultyFfmpeg.Fault fault, Path file) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Recording island = Notices.recording(Fixtures.preset("koch-island", "depth=1"), "grow", 400, 400, 3, 30);
        Video.of(format, Optional.empty(), Stream.of(FaultyFfmpeg.that(fault)))
                .write(island, FrameSupplier.RENDERED, file, false, notices);
    }

    /** Some versions of ffmpeg report a full disk and still exit with 0. */
    @ParameterizedTest
    @CsvSource({
        "MP4, EXITS_WITH_AN_ERROR",
        "MP4, WRITES_NOTHING",
        "MP4, CUTS_THE_FILE_SHORT",
        "MOV, CUTS_THE_FILE_SHORT",
        "WEBM, CUTS_THE_FILE_SHORT",
        "WEBP, CUTS_THE_FILE_SHORT"
    })
    void anEncoderThatFailsLeavesTheOlderFile(VideoFormat format, FaultyFfmpeg.Fault fault) throws IOException {
        Fixtures.assumeInstalled("ffmpeg");
        Path file = Files.writeString(folder.resolve("video"), "old");
        assertThatThrownBy(() -> write(format, fault, file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(Fixtures.names(folder)).containsExactly("video");
    }

    @Test
    void aWarningIsPassedOnOnceAndTheFileIsKept() throws Exception {
        Path file = folder.resolve("a.mp4");
        write(VideoFormat.MP4, FaultyFfmpeg.Fault.ONLY_COMPLAINS, file);
        assertThat(Decoded.of(file, new Size(400, 400)).frames()).hasSize(3);
        assertThat(notices.said).singleElement().asString().contains("wrote the file", "No space left");
    }

    @ParameterizedTest
    @CsvSource({"MOV, prores_ks", "WEBM, libvpx-vp9", "WEBP, libwebp"})
    void aMissingProgramOrEncoderIsNamedWithHowToGetItAndWhatWorksWithout(VideoFormat format, String encoder)
            throws IOException {
        Ffmpeg lean = new Ffmpeg(List.of("lean"), Set.of("libx264"));
        assertThatThrownBy(() -> Video.of(format, Optional.empty(), Stream.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("not installed", "ffmpeg.org", ".apng");
        assertThatThrownBy(() -> Video.of(format, Optional.empty(), Stream.of(lean)))
                .hasMessageContainingAll(encoder, "ffmpeg.org", ".apng");
        Ffmpeg full = new Ffmpeg(List.of("full"), Set.of(encoder));
        assertThat(Video.of(format, Optional.empty(), Stream.of(lean, full)).ffmpeg())
                .contains(full);
    }

    @Test
    void soundThatWasAskedForIsNeverLeftOut() {
        assertThatThrownBy(() -> Video.of(VideoFormat.MP4, SOUND, Stream.empty()))
                .hasMessageContainingAll("sound needs ffmpeg", "no sound");
        assertThatThrownBy(() ->
                        Video.of(VideoFormat.WEBM, SOUND, Stream.of(new Ffmpeg(List.of("lean"), Set.of("libvpx-vp9")))))
                .hasMessageContaining("libopus");
    }
}
