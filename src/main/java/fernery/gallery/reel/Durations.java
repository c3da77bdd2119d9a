package fernery.gallery.reel;

import fernery.text.Numbers;
import java.util.Locale;

/** Writes lengths of time for the reel's controls. */
final class Durations {
    private Durations() {}

    /** Returns text such as "2.5 s". */
    static String seconds(double seconds) {
        return Numbers.readable(seconds, 3) + " s";
    }

    /** Returns minutes and whole seconds, such as "1:05". */
    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}
