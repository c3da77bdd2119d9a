package fernery.export.estimate;

import fernery.text.Quantities;
import java.util.OptionalLong;

/**
 * The time that an export takes, in seconds, and the bytes that it writes.
 *
 * @param limit the size into which a GIF is to be fitted, which the time and the bytes do not allow for
 */
public record Cost(double seconds, double bytes, OptionalLong limit) {
    Cost(double seconds, double bytes) {
        this(seconds, bytes, OptionalLong.empty());
    }

    static double secondsSince(long nanoTime) {
        return (double) (System.nanoTime() - nanoTime) / 1e9;
    }

    /** Returns text such as "about 12 min and 48 MB". */
    @Override
    public String toString() {
        return "about " + Quantities.duration(seconds) + " and " + Quantities.bytes(bytes, 2)
                + (bytes > (double) limit.orElse(Long.MAX_VALUE)
                        ? ", before it is fitted into " + Quantities.bytes((double) limit.getAsLong(), 6)
                                + " if it can be"
                        : "");
    }
}
