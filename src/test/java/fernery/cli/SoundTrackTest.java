package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.export.Decoded;
import fernery.model.Size;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundTrackTest {
    private static final String RECORD = "record koch-island --set depth=1 --size 32x32 --frames 40 --fps 10 ";

    @TempDir
    Path folder;

    /** Returns a video's sound, as 8,000 samples a second. */
    private short[] samples(String name) throws Exception {
        ByteBuffer bytes = ByteBuffer.wrap(
                Fixtures.run("ffmpeg -v error -i FILE -ac 1 -ar 8000 -f s16be -", folder.resolve(name)));
        short[] samples = new short[bytes.remaining() / 2];
        bytes.asShortBuffer().get(samples);
        return samples;
    }

    private static double loudness(short[] samples, double from, double to) {
        return IntStream.range((int) (8000 * from), (int) (8000 * to))
                .map(i -> Math.abs(samples[i]))
                .average()
                .orElseThrow();
    }

    private static double hertz(short[] samples, double from, double to) {
        return IntStream.range((int) (8000 * from), (int) (8000 * to))
                        .filter(i -> samples[i] < 0 && samples[i + 1] >= 0)
                        .count()
                / (to - from);
    }

    private void tone(String name, int seconds) throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Fixtures.run("ffmpeg -v error -f lavfi -i sine=440:d=" + seconds + " FILE", folder.resolve("tone.wav"));
        Files.move(folder.resolve("tone.wav"), folder.resolve(name));
    }

    @ParameterizedTest
    @CsvSource({"mp4, aac", "mov, pcm_s16le", "webm, opus"})
    void aFileOfAnyNameIsCutToTheVideoAndFadedOut(String format, String codec) throws Exception {
        String name = File.separatorChar == '/' ? "concat:-$(é)|%d'.txt" : "-$(é)%d'.txt";
        tone(name, 9);
        assertThat(Run.of(folder, RECORD + "--audio @" + name + " -o @a." + format)
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(Decoded.probe(folder.resolve("a." + format), "stream=codec_name"))
                .endsWith(codec);
        short[] samples = samples("a." + format);
        assertThat(samples.length / 8000.0).isCloseTo(4, within(0.03));
        assertThat(hertz(samples, 1, 2)).isCloseTo(440, within(2.0));
        // The fade is linear over the last second.
        assertThat(loudness(samples, 3.45, 3.55) / loudness(samples, 1, 2)).isCloseTo(0.5, within(0.05));
        assertThat(Decoded.of(folder.resolve("a." + format), new Size(32, 32)).frames())
                .hasSize(40);
    }

    @Test
    void aShortFileIsPaddedWithSilenceAlsoWhenFramesAreJoined() throws Exception {
        tone("short.wav", 1);
        Run.of(folder, RECORD + "-o @frames").succeeded();
        Run.of(folder, "record @frames --audio @short.wav -o @a.mov").succeeded();
        assertThat(samples("a.mov")).hasSize(32_000);
        assertThat(loudness(samples("a.mov"), 1.1, 4)).isZero();
    }

    @Test
    void aFilesChaptersDoNotLengthenTheVideo() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Path chapters = Files.writeString(
                folder.resolve("chapters.txt"), ";FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=9\ntitle=One\n");
        assertThat(new ProcessBuilder(
                                "ffmpeg",
                                "-v",
                                "error",
                                "-f",
                                "lavfi",
                                "-i",
                                "sine=d=9",
                                "-i",
                                chapters.toString(),
                                folder.resolve("b.m4a").toString())
                        .start()
                        .waitFor())
                .isZero();
        Run.of(folder, RECORD + "--audio @b.m4a -o @a.mov").succeeded();
        assertThat(Decoded.probe(folder.resolve("a.mov"), "stream=codec_type:format=duration")
                        .lines())
                .containsExactly("video", "audio", "4.000000");
    }

    @Test
    void anOrbitsNotesCanBeTheTrack() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        Run.of(folder, RECORD + "--orbit -1 -o @a.mov").succeeded();
        // The orbit is -1, 0, -1 and so on, and a note has 1046 - 383 |z| hertz.
        assertThat(hertz(samples("a.mov"), 0.025, 0.225)).isCloseTo(663, within(10.0));
        assertThat(hertz(samples("a.mov"), 0.275, 0.475)).isCloseTo(1046, within(10.0));
        assertThat(Fixtures.names(folder)).containsExactly("a.mov");
    }

    @Test
    void aPlaylistCannotMakeFfmpegOpenAnAddress() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "http://127.0.0.1:" + server.getLocalPort() + "/a.ts";
            Files.writeString(
                    folder.resolve("a.m3u8"),
                    "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n" + address + "\n#EXT-X-ENDLIST\n");
            assertThat(Run.of(folder, RECORD + "--audio @a.m3u8 -o @a.mp4").err())
                    .contains("no sound that ffmpeg can read");
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--audio @none.mp3 -o @a.mp4, there is no file",
        "--audio @none.mp3 -o @a.gif, cannot hold sound",
        "--orbit -1 -o @frames, cannot hold sound",
        "--orbit -1 --audio @b.wav -o @a.mp4, do not go together",
        "--orbit x -o @a.mp4, --orbit"
    })
    void aTrackThatCannotBeUsedIsRefusedBeforeAnythingIsWritten(String options, String error) {
        Fixtures.assumeInstalled("ffmpeg");
        Run run = Run.of(folder, RECORD + options);
        assertThat(run.status()).isEqualTo(Fernery.BAD_INPUT);
        assertThat(run.err()).contains(error);
        assertThat(folder).isEmptyDirectory();
    }
}
