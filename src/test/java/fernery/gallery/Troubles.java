package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects JavaFX's warnings, and whatever any thread throws. */
final class Troubles {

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

    void assertNone() {
        JAVAFX.removeHandler(warnings);
        // The headless toolkit itself trips over the end of every drop.
        troubles.removeIf(trouble -> trouble.contains("MonocleView.notifyDragLeave"));
        assertThat(troubles).isEmpty();
    }
}
