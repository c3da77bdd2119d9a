package fernery.cli;

import fernery.concurrent.Countdown;
import fernery.concurrent.Progress;
import fernery.concurrent.Throttle;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/**
 * Writes results to standard output and messages to standard error. It draws a progress bar only when standard error is
 * a terminal.
 */
final class Terminal implements Progress {
    private static final int BAR = 30;
    private static final long REDRAW_MILLIS = 100;

    final PrintWriter out;
    final PrintWriter err;

    private final boolean interactive;
    private final Countdown countdown = new Countdown(System::nanoTime);
    private final Throttle redraws = new Throttle(REDRAW_MILLIS, REDRAW_MILLIS);
    private int barLength;

    Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new PrintWriter(out, true);
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    static Terminal system() {
        return new Terminal(
                new OutputStreamWriter(System.out, charset(System.getProperties(), "stdout")),
                new OutputStreamWriter(System.err, charset(System.getProperties(), "stderr")),
                errorGoesToTerminal());
    }

    /**
     * Returns the charset for {@code "stdout"} or {@code "stderr"}: the code page for a Windows console, and otherwise
     * UTF-8, so that redirected TOML can be read back.
     */
    static Charset charset(Properties system, String stream) {
        // Java 17 reports a stream's encoding only for a console. Later versions also report the native encoding for a
        // file or a pipe.
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding", ""));
        boolean console = system.getProperty("os.name", "").startsWith("Windows")
                && name.matches("\\w[-\\w]*")
                && !name.equals(system.getProperty("native.encoding"));
        return console && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    /**
     * Returns whether standard error is a terminal. It uses the launcher script's {@code fernery.terminal} property, or
     * else {@code /proc} on Linux, or else whether Java has a console at all.
     */
    private static boolean errorGoesToTerminal() {
        String known = System.getProperty("fernery.terminal");
        if (known != null) {
            return Boolean.parseBoolean(known);
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.ofNullable(System.console()).isPresent();
        }
    }

    @Override
    public synchronized void began(String stage) {
        countdown.begin(stage);
    }

    @Override
    public void counted(long frames, long total) {
        countdown.count(frames, total);
    }

    @Override
    public synchronized void advanced(long done, long total) {
        countdown.advance(done, total);
        if (interactive && (redraws.isDue() || done == total)) {
            int filled = (int) (BAR * countdown.share());
            draw("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + countdown.describe("  "));
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, barLength - line.length())) + "\r");
        err.flush();
        barLength = line.length();
    }

    synchronized void clearBar() {
        if (barLength > 0) {
            draw("");
        }
    }

    /**
     * Prints a warning or error. Control characters are replaced by spaces, so that the user's text cannot send escape
     * sequences to the terminal.
     */
    @Override
    public synchronized void notice(String message) {
        clearBar();
        err.println(message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    }
}
