package fernery.export.estimate;

import fernery.text.Quantities;
import java.io.IOException;

/** The time that an export takes, in seconds, and the bytes that it writes. */
public record Cost(double seconds, double bytes) {
    /** Work that writes something, and returns how many bytes that was. */
    interface Trial {
        long run() throws IOException;
    }

    static Cost measure(Trial trial) throws IOException {
        long started = System.nanoTime();
        long bytes = trial.run();
        return new Cost((double) (System.nanoTime() - started) / 1e9, (double) bytes);
    }

    /** Returns text such as "about 12 min and 48 MB". */
    @Override
    public String toString() {
        return "about " + Quantities.duration(seconds) + " and " + Quantities.bytes(bytes, 2);
    }
}
