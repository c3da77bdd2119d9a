package fernery.export.video;

import fernery.concurrent.Threads;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;

/** One run of ffmpeg. Closing it stops the program if that is still running. */
final class FfmpegProcess implements Closeable {
    /** How many of ffmpeg's last output lines are reported to the user. They are the ones that say why it stopped. */
    private static final int LINES_TOLD = 2;

    private final Process process;
    private final FutureTask<String> output;

    FfmpegProcess(List<String> command, Optional<Path> folder) throws IOException {
        process = new ProcessBuilder(command)
                .directory(folder.map(Path::toFile).orElse(null))
                .redirectErrorStream(true)
                .start();
        output = new FutureTask<>(this::readOutput);
        Threads.named("fernery-ffmpeg").newThread(output).start();
    }

    private String readOutput() throws IOException {
        try (InputStream in = process.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Writes to the program's standard input. */
    void write(byte[] bytes) throws IOException {
        try {
            process.getOutputStream().write(bytes);
            process.getOutputStream().flush();
        } catch (IOException closedPipe) {
            throw failure();
        }
    }

    /** Ends the input, waits for the program to end, and returns whether it reported success. */
    boolean succeeds() throws IOException {
        process.getOutputStream().close();
        return Threads.await(process.onExit()).exitValue() == 0;
    }

    /** Waits for the program to end, and returns all that it printed. */
    String output() {
        return Threads.await(output);
    }

    IOException failure() {
        return new IOException("ffmpeg failed: " + lastLines().orElse("it gave no reason"));
    }

    Optional<String> lastLines() {
        List<String> lines = output().lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
        return lines.stream().skip(Math.max(0, lines.size() - LINES_TOLD)).reduce((one, other) -> one + "; " + other);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
