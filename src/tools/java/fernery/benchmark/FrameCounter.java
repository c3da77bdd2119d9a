package fernery.benchmark;

import fernery.gallery.GalleryWindow;
import fernery.gallery.picture.RenderResult;
import fernery.model.Preset;
import fernery.model.Size;
import java.util.Optional;

/**
 * Measures the window's frame rate. Only time in which a new picture was due is counted, so an animation's pauses do
 * not lower the rate.
 */
final class FrameCounter {
    private final GalleryWindow gallery;
    private final Size full;
    private Optional<RenderResult> last = Optional.empty();
    private Optional<Preset> wanted = Optional.empty();
    private double seconds;
    private int pictures;
    private int finished;
    private int previews;

    /** The sum, over all pictures, of each one's fraction of the full pixel count. */
    private double shares;

    FrameCounter(DrivenWindow window) {
        gallery = window.gallery();
        full = window.picture();
    }

    /** Watches the window for {@code duration} seconds, and adds what it shows to the totals. */
    void count(double duration) {
        DrivenWindow.onWindow(() -> {
            last = gallery.result().get();
            wanted = Optional.empty();
        });
        DrivenWindow.watch(duration, this::pulse);
        // Release the picture: there is a counter for every preset, and their pictures would fill the heap.
        last = Optional.empty();
    }

    private void pulse(double elapsed) {
        Optional<RenderResult> shown = gallery.result().get();
        Optional<Preset> before = last.map(RenderResult::wanted);
        if (shown.isPresent() && !shown.map(RenderResult::wanted).equals(before)) {
            pictures++;
            finished += shown.get().finished() || shown.get().quality() == RenderResult.Quality.CACHED ? 1 : 0;
            previews += shown.get().quality() == RenderResult.Quality.PREVIEW ? 1 : 0;
            shares += (double) shown.get().frame().size().pixels() / full.pixels();
            seconds += elapsed;
        } else if (wanted.isPresent() && !wanted.equals(before)) {
            seconds += elapsed;
        }
        last = shown;
        wanted = Optional.of(gallery.state().screen().frame().get());
    }

    /** Returns the pictures per second, including previews. */
    double rate() {
        return seconds == 0 ? 0 : pictures / seconds;
    }

    /** Returns the finished pictures per second: those with every pixel and sample. */
    double fullRate() {
        return seconds == 0 ? 0 : finished / seconds;
    }

    /** Returns the pictures per second that have every pixel, even if from fewer samples or points. */
    double everyPixelRate() {
        return seconds == 0 ? 0 : (pictures - previews) / seconds;
    }

    /** Returns whether most of the pictures were previews. */
    boolean mostlyPreviews() {
        return 2 * finished < pictures;
    }

    /** Returns text such as "40 fps with 25% of the pixels". */
    static String describe(double rate, double pixels) {
        return Math.round(rate) + " fps with " + Math.round(100 * pixels) + "% of the pixels";
    }

    /** Returns the mean pixel count of the pictures, as a fraction of a full-size picture's. */
    double pixels() {
        return shares / Math.max(1, pictures);
    }
}
