package fernery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.library.Library;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What one command line printed and returned. */
record Run(int status, String out, String err) {
    /** Runs it in this JVM. In the words, which blanks separate, {@code @} stands for the folder. */
    static Run of(Path folder, String words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Fernery.run(
                new Terminal(out, err, false),
                new Library(folder.resolve("home")),
                arguments(folder, words).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    static List<String> arguments(Path folder, String words) {
        return Stream.of(words.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("@", folder + File.separator))
                .toList();
    }

    /** Starts it in a JVM of its own, with no display. */
    static Process start(Path folder, String words, String... jvmOptions) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments(folder, words));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("FERNERY_HOME", folder.resolve("home").toString());
        return builder.start();
    }

    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }
}
