package fernery.export.estimate;

import fernery.text.Quantities;

/** The time that an export takes, in seconds, and the bytes that it writes. */
public record Cost(double seconds, double bytes) {
    static double secondsSince(long nanoTime) {
        return (double) (System.nanoTime() - nanoTime) / 1e9;
    }

    /** Returns text such as "about 12 min and 48 MB". */
    @Override
    public String toString() {
        return "about " + Quantities.duration(seconds) + " and " + Quantities.bytes(bytes, 2);
    }
}
