package fernery.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MelodyTest {
    @TempDir
    Path folder;

    private short[] decode(Melody melody) throws IOException, UnsupportedAudioFileException {
        Wav.write(melody, folder.resolve("orbit.wav"));
        try (AudioInputStream audio =
                AudioSystem.getAudioInputStream(folder.resolve("orbit.wav").toFile())) {
            assertThat(audio.getFormat().matches(new AudioFormat(44_100, 16, 1, true, false)))
                    .isTrue();
            short[] samples = new short[(int) audio.getFrameLength()];
            ByteBuffer.wrap(audio.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer()
                    .get(samples);
            return samples;
        }
    }

    /** Upward zero crossings a second, in one of so many notes. */
    private static double hertz(short[] samples, int note, int notes) {
        int length = samples.length / notes;
        return IntStream.range(note * length + 1, (note + 1) * length)
                        .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
                        .count()
                * 44_100.0
                / length;
    }

    @Test
    void theSirenAlternates() throws Exception {
        short[] samples = decode(Melody.EXAMPLES.get(0).getValue());

        assertThat(samples).hasSize(441_000);
        for (int note = 0; note < 20; note++) {
            assertThat(hertz(samples, note, 20)).isCloseTo(note % 2 == 0 ? 663 : 1046, within(3.0));
        }
    }

    @Test
    void anOrbitThatHasEscapedStaysLow() throws Exception {
        // 0.5, 0.75, 1.0625, 1.63, 3.15, and on to overflow.
        short[] samples = decode(new Melody(0.5, 0, 20, 10));

        assertThat(hertz(samples, 1, 20)).isCloseTo(1046 - 383 * 0.75, within(3.0));
        assertThat(IntStream.range(4, 20)).allMatch(note -> Math.abs(hertz(samples, note, 20) - 280) <= 3);
    }

    @Test
    void thereIsNoClickBetweenNotesOrAtTheEnds() throws Exception {
        short[] samples = decode(Melody.EXAMPLES.get(2).getValue());
        int peak = IntStream.range(0, samples.length).map(i -> samples[i]).max().orElseThrow();

        // No step is steeper than the highest note's sine.
        assertThat(IntStream.range(1, samples.length)
                        .map(i -> Math.abs(samples[i] - samples[i - 1]))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo((int) (peak * 2 * Math.PI * 1046 / 44_100) + 2);
        assertThat(new short[] {samples[0], samples[samples.length - 1]}).containsOnly(0);
    }
}
