package fernery.cli;

import fernery.formula.Complex;
import fernery.sound.Melody;
import fernery.sound.Wav;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sound} command, which writes an orbit's melody to a WAV file. */
@Command(
        description = "Write the orbit of a number under z² + c as notes.",
        footer = {"  fernery sound -1 -o siren.wav", "  fernery sound -0.75+0.01i --notes 400 -o divergence.wav"})
final class SoundCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NUMBER", description = "The complex number c, such as -0.1528+1.0397i.")
    private String number = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.wav",
            description = "16-bit mono at 44.1 kHz.")
    private Path output = Path.of("");

    @Option(names = "--notes", paramLabel = "N", description = "Iterates to play; 20 by default.")
    private int notes = 20;

    @Option(names = "--seconds", paramLabel = "S", description = "The total length in seconds; 10 by default.")
    private double seconds = 10;

    @Override
    public Integer call() throws IOException {
        Complex c;
        try {
            c = Complex.parse(number);
        } catch (InputException e) {
            throw e.at("NUMBER " + Spelling.quote(number));
        }
        Wav.write(new Melody(c.re(), c.im(), notes, seconds), output);
        return 0;
    }
}
