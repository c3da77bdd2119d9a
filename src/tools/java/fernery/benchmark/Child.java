package fernery.benchmark;

import fernery.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds and runs child processes: the launcher script, other programs, and benchmark classes in a separate JVM. */
final class Child {
    private Child() {}

    /** Returns a command that runs a main class in a new JVM with a 512 MB heap. */
    static ProcessBuilder java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Deffort=" + Effort.NAME,
                "-cp",
                "target/launcher/fernery.jar" + File.pathSeparator + "target/test-classes",
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    /**
     * Returns a command that runs the launcher with these space-separated arguments, in a new empty folder that is also
     * its {@code FERNERY_HOME}.
     */
    static ProcessBuilder fernery(String words) throws IOException {
        ProcessBuilder command = program(Measure.scratch(), words);
        command.command().add(0, Path.of("fernery").toAbsolutePath().toString());
        command.environment().put("FERNERY_HOME", command.directory().toString());
        command.environment().put("JAVA_OPTS", "-Xmx512m");
        return command;
    }

    static ProcessBuilder program(Path folder, String words) {
        return new ProcessBuilder(words.isEmpty() ? new String[0] : words.split(" ", -1))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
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

    /** Runs the launcher once, so that it builds the jar that the child processes use. */
    static void build() throws IOException, InterruptedException {
        output(fernery("--version").redirectError(ProcessBuilder.Redirect.INHERIT));
    }

    static boolean hasDisplay() {
        return !java.awt.GraphicsEnvironment.isHeadless();
    }

    /** Runs a child process and returns the rows that it prints with {@link #report}. */
    static List<Row> rows(ProcessBuilder command) throws IOException, InterruptedException {
        return output(command.redirectError(ProcessBuilder.Redirect.INHERIT))
                .lines()
                .map(Row::new)
                .toList();
    }

    /** Runs a child process and returns the number that it prints with {@link #report(double)}. */
    static double number(ProcessBuilder command) throws IOException, InterruptedException {
        return Numbers.parse(output(command).strip()).orElseThrow();
    }

    static void report(double number) {
        report(List.of(new Row(Numbers.exact(number))));
    }

    /** Prints the rows for the parent process to read, and halts this JVM. Call it only in a child process. */
    static void report(List<Row> rows) {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        rows.forEach(row -> out.println(row.line()));
        Runtime.getRuntime().halt(0);
    }
}
