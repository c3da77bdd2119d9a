package fernery.export.video;

import fernery.text.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An installed ffmpeg program. It is started with an argument list, never through a shell.
 *
 * @param command the words that start it
 * @param encoders the names of the encoders that it was built with
 */
public record Ffmpeg(List<String> command, Set<String> encoders) {
    /** Returns the programs on the PATH, in order. Each is run to list its encoders only when the stream reaches it. */
    public static Stream<Ffmpeg> installed() {
        return in(Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    /** Returns the programs in some folders, which are given in the form of the PATH environment variable. */
    static Stream<Ffmpeg> in(String path) {
        return Arrays.stream(path.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
                .filter(program -> program.isFile() && program.canExecute())
                .map(File::getAbsolutePath)
                .map(program -> new Ffmpeg(List.of(program), encodersOf(program)));
    }

    /** Each line of the list has a column of flags, and then a name. */
    private static Set<String> encodersOf(String program) {
        try (FfmpegProcess listing =
                new FfmpegProcess(List.of(program, "-hide_banner", "-encoders"), Optional.empty())) {
            return listing.output()
                    .lines()
                    .map(line -> words(line.strip()))
                    .filter(columns -> columns.size() > 1)
                    .map(columns -> columns.get(1))
                    .collect(Collectors.toSet());
        } catch (IOException | UncheckedIOException broken) {
            return Set.of();
        }
    }

    /** Splits Fernery's own arguments at their spaces. A user's text must never be passed through this. */
    static List<String> words(String arguments) {
        return List.of(arguments.split(" +", -1));
    }

    /**
     * Starts the program, in a working folder if one is given. It reports only errors, and may overwrite its output.
     */
    FfmpegProcess start(List<String> arguments, Optional<Path> folder) throws IOException {
        return new FfmpegProcess(
                Stream.of(command, words("-v error -nostdin -y"), arguments)
                        .flatMap(List::stream)
                        .toList(),
                folder);
    }

    /** Returns the argument for a file, which ffmpeg cannot take for an option or an address whatever its name. */
    static String local(Path file) {
        return "file:" + file.toAbsolutePath();
    }

    /** Returns the error for something that cannot be done without ffmpeg or one of its encoders. */
    static InputException missing(String wanted, String encoder, boolean installed, String alternative) {
        String system = System.getProperty("os.name", "");
        String command = system.startsWith("Windows")
                ? "winget install Gyan.FFmpeg"
                : system.startsWith("Mac") ? "brew install ffmpeg" : "sudo apt install ffmpeg";
        return new InputException(wanted + " needs ffmpeg"
                + (installed
                        ? " with the encoder " + encoder + ", which the installed one lacks"
                        : ", which is not installed")
                + "; get " + (installed ? "a full build" : "it") + " with \"" + command + "\" or from ffmpeg.org.\n"
                + alternative);
    }
}
