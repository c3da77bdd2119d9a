package fernery.export.video;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A program that stands in for ffmpeg, complains, and then behaves as its first argument says. */
public final class FaultyFfmpeg {
    enum Fault {
        EXITS_WITH_AN_ERROR,
        CUTS_THE_FILE_SHORT,
        WRITES_NOTHING,
        ONLY_COMPLAINS
    }

    private FaultyFfmpeg() {}

    static Ffmpeg that(Fault fault) throws Exception {
        Path classes = Path.of(FaultyFfmpeg.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Ffmpeg(
                List.of(java, "-cp", classes.toString(), FaultyFfmpeg.class.getName(), fault.name()),
                Ffmpeg.installed().findFirst().orElseThrow().encoders());
    }

    public static void main(String[] arguments) throws Exception {
        System.err.println("A warning");
        System.err.println("No space left on device");
        Fault fault = Fault.valueOf(arguments[0]);
        if (fault == Fault.EXITS_WITH_AN_ERROR) {
            System.exit(1);
        } else if (fault == Fault.WRITES_NOTHING) {
            System.in.readAllBytes();
            return;
        }
        arguments[0] = "ffmpeg";
        new ProcessBuilder(arguments).inheritIO().start().waitFor();
        if (fault == Fault.CUTS_THE_FILE_SHORT) {
            Path output = Path.of(arguments[arguments.length - 1].substring("file:".length()));
            try (FileChannel file = FileChannel.open(output, StandardOpenOption.WRITE)) {
                file.truncate(file.size() - 9);
            }
        }
    }
}
