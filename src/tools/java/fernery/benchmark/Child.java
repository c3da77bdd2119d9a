package fernery.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of the benchmark in a JVM of its own. */
final class Child {
    private Child() {}

    static ProcessBuilder java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                "target/launcher/fernery.jar" + File.pathSeparator + "target/test-classes",
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    /** Runs a command to its end, and returns what it printed. */
    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed");
        }
        return output;
    }

    /** Has the launcher build its jar, which the children run from. */
    static void build() throws IOException, InterruptedException {
        output(new ProcessBuilder("./fernery", "--version"));
    }

    static boolean hasDisplay() {
        return !java.awt.GraphicsEnvironment.isHeadless();
    }

    /** The rows that a child with a window prints. */
    static List<Row> rows(Class<?> main, String part) throws IOException, InterruptedException {
        if (!hasDisplay()) {
            return List.of(Row.skipped("The window: " + part, "no display"));
        }
        build();
        return output(java(main, part).redirectError(ProcessBuilder.Redirect.INHERIT))
                .lines()
                .map(Row::new)
                .toList();
    }
}
