package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Collects JavaFX's warnings, and whatever any thread throws. */
final class Troubles implements TestExecutionExceptionHandler {

    private static final Logger JAVAFX = Logger.getLogger("javafx");

    final List<String> troubles = new CopyOnWriteArrayList<>();

    private final Handler warnings = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                troubles.add(entry.getMessage());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    void listen() {
        JAVAFX.addHandler(warnings);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> troubles.add(failure + " at " + Arrays.toString(failure.getStackTrace())));
    }

    /** Puts the first trouble at the head of a failed test's report, since the failure is often only its consequence. */
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Throwable {
        List<String> earlier = ours();
        throw earlier.isEmpty() ? failure : new AssertionError("Before the test failed: " + earlier.get(0), failure);
    }

    void assertNone() {
        JAVAFX.removeHandler(warnings);
        assertThat(ours()).isEmpty();
    }

    private List<String> ours() {
        // The headless toolkit itself trips over the end of every drop.
        return troubles.stream()
                .filter(trouble -> !trouble.contains("MonocleView.notifyDragLeave"))
                .toList();
    }
}
