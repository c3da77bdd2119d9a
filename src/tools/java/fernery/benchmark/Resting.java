package fernery.benchmark;

import fernery.concurrent.ParallelFor;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.state.ReelPlayback;
import fernery.library.BundledPresets;
import fernery.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Benchmarks the real window when left alone: its CPU use while paused, and its heap after a long slideshow. */
public final class Resting {
    private Resting() {}

    /** Returns the case with this name, which is "paused" or "slideshow". */
    static Case row(String name) {
        return new Case(name, () -> DrivenWindow.rows(Resting.class, name, 1).get(0));
    }

    /** Runs in the child JVM. The argument is "paused" or "slideshow". */
    public static void main(String[] arguments) throws IOException {
        DrivenWindow.launch(window -> List.of(arguments[0].equals("paused") ? paused(window) : slideshow(window)));
    }

    /**
     * Compares a paused window's CPU use with an empty window's over the same period. The baseline is needed because
     * JavaFX's timer ticks even in an idle window.
     */
    private static Row paused(DrivenWindow window) {
        Process empty = emptyWindow();
        DrivenWindow.waitSeconds(Effort.of(10, 0));
        window.pause();
        DrivenWindow.waitSeconds(Effort.of(20, 5));
        int seconds = Effort.of(40, 4);
        double ours = -cpuSeconds(ProcessHandle.current());
        double theirs = -cpuSeconds(empty.toHandle());
        DrivenWindow.waitSeconds(seconds);
        ours = 100 * (ours + cpuSeconds(ProcessHandle.current())) / seconds;
        theirs = 100 * (theirs + cpuSeconds(empty.toHandle())) / seconds;
        empty.destroy();
        // In hundredths of a point, so that equal shares differ by 0 and not by a rounding error such as 1e-15.
        double excess = Numbers.roundToPlaces(ours - theirs, 2);
        return Row.of(
                "A paused window's share of one core, against an empty window's",
                ParallelFor.cores(),
                Numbers.rounded(ours, 2) + "%",
                Numbers.rounded(theirs, 2) + "%",
                Numbers.rounded(excess, 2) + " points more",
                "none, within half a point",
                ours - theirs < 0.5);
    }

    private static Process emptyWindow() {
        try {
            return Child.java(Starts.EmptyWindow.class).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double cpuSeconds(ProcessHandle process) {
        return (double) process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    /**
     * Compares the live heap before and after a slideshow, with the same preset shown both times. It first skips through
     * the presets, so that whatever they load once is already counted.
     */
    private static Row slideshow(DrivenWindow window) {
        Slideshow slideshow = window.gallery().slideshow();
        DrivenWindow.onWindow(() -> slideshow.running.set(true));
        for (int i = 0; i < Effort.of(BundledPresets.all().size(), 8); i++) {
            DrivenWindow.onWindow(() -> slideshow.skip(1));
            DrivenWindow.waitSeconds(0.4);
        }
        double before = liveHeap(window);
        int seconds = Effort.of(600, 8);
        DrivenWindow.waitSeconds(seconds);
        String work =
                "Live heap after " + seconds + " seconds of slideshow, against before, with the soft caches forced out";
        return Row.noGrowth(work, ParallelFor.cores(), liveHeap(window), before);
    }

    /** Returns the live heap in megabytes, with the slideshow paused on its first slide, and soft references cleared. */
    private static double liveHeap(DrivenWindow window) {
        ReelPlayback playback = window.gallery().slideshow().playback;
        DrivenWindow.onWindow(() -> playback.goTo(0));
        window.pause();
        DrivenWindow.waitSeconds(Effort.of(2, 1));
        try {
            // Force an OutOfMemoryError: the JVM clears every soft reference before throwing one.
            return new long[(int) (Runtime.getRuntime().maxMemory() / Long.BYTES) - 100_000].length;
        } catch (OutOfMemoryError expected) {
            double heap = Measure.liveHeap();
            DrivenWindow.onWindow(playback::play);
            return heap;
        }
    }
}
