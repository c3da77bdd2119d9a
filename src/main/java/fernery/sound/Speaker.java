package fernery.sound;

import java.io.IOException;
import java.util.function.IntConsumer;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Plays a melody. */
public interface Speaker {
    /**
     * Plays until the end or until the thread is interrupted, telling which note is sounding.
     *
     * @throws IOException if there is no audio device
     */
    void play(Melody melody, IntConsumer sounding) throws IOException;

    /** The machine's own speaker. */
    static Speaker system() {
        return (melody, sounding) -> {
            try (AudioInputStream audio = melody.audio();
                    SourceDataLine line = AudioSystem.getSourceDataLine(audio.getFormat())) {
                // A tenth of a second, written in fifths, so that stopping is prompt.
                byte[] chunk = new byte[Melody.SAMPLE_RATE / 25];
                line.open(audio.getFormat(), 5 * chunk.length);
                line.start();
                for (int count = audio.read(chunk); count > 0; count = audio.read(chunk)) {
                    if (Thread.currentThread().isInterrupted()) {
                        return;
                    }
                    line.write(chunk, 0, count);
                    sounding.accept(melody.noteAt(line.getLongFramePosition()));
                }
                line.drain();
            } catch (LineUnavailableException | IllegalArgumentException e) {
                throw new IOException("no audio device was found", e);
            }
        };
    }
}
