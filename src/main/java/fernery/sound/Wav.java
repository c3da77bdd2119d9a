package fernery.sound;

import fernery.io.Disk;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;

/** Writes a melody as a WAV file. */
public final class Wav {
    private Wav() {}

    public static void write(Melody melody, Path file) throws IOException {
        if (!Disk.extension(file).equals("wav")) {
            throw new InputException(file + ": a sound's name must end in .wav");
        }
        Disk.write(file, out -> AudioSystem.write(melody.audio(), AudioFileFormat.Type.WAVE, out));
    }
}
