package fernery.sound;

import fernery.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;

/**
 * Turns the orbit of c = re + im·i under z² + c into notes of equal length. The nearer an iterate is to 0, the higher
 * its pitch.
 */
public record Melody(double re, double im, int notes, double seconds) {
    public static final int SAMPLE_RATE = 44_100;

    /** The built-in example melodies, with their display names. */
    public static final List<Map.Entry<String, Melody>> EXAMPLES = List.of(
            Map.entry("The siren", new Melody(-1, 0, 20, 10)),
            Map.entry("A Feigenbaum point", new Melody(-0.1528, 1.0397, 30, 10)),
            Map.entry("The slow divergence", new Melody(-0.75, 0.01, 400, 10)));

    private static final double HIGHEST = 1046;
    private static final double HERTZ_PER_UNIT = 383;
    private static final double ESCAPED_HERTZ = 280;
    public static final double LONGEST_SECONDS = 3600;

    public Melody {
        if (!(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw new InputException("the sound must last more than 0 and at most 3,600 seconds");
        }
        if (notes < 1 || notes > seconds * SAMPLE_RATE / 10) {
            throw new InputException("there must be at least 1 note, and at most 4,410 to a second");
        }
    }

    /** Returns each note's pitch in hertz. */
    public PrimitiveIterator.OfDouble pitches() {
        return Stream.iterate(new double[] {re, im}, z ->
                        new double[] {z[0] * z[0] - z[1] * z[1] + re, 2 * z[0] * z[1] + im})
                .limit(notes)
                .mapToDouble(z -> Math.hypot(z[0], z[1]))
                .map(modulus -> modulus <= 2 ? HIGHEST - HERTZ_PER_UNIT * modulus : ESCAPED_HERTZ)
                .iterator();
    }

    public long samples() {
        return Math.round(seconds * SAMPLE_RATE);
    }

    /** Returns the zero-based index of the note that is playing at the given sample. */
    public int noteAt(long sample) {
        return (int) Math.min(notes - 1, sample * notes / samples());
    }

    /** Returns the sound as 16-bit mono PCM, synthesised as it is read. */
    public AudioInputStream audio() {
        return new AudioInputStream(new Tones(this), new AudioFormat(SAMPLE_RATE, 16, 1, true, false), samples());
    }
}
