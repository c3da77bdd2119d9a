package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.figure.ColorCloud;
import fernery.figure.Point;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Frame;
import fernery.render.Renderer;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Makes the window's pictures on the caller's thread, and tells of slow ones as they go. */
final class PictureMaker {
    /** Enough for the levels of a 4K window at four samples a pixel. */
    private static final long CACHE_BYTES = 200L << 20;

    /** Milliseconds between two looks at a picture that is being finished, or at a reference orbit. */
    private static final long GLIMPSE_MILLIS = 100;

    private final Renderer renderer = new Renderer(Renderer.cores(), CACHE_BYTES);

    /** In shares of the picture's sides. */
    volatile Point pointer = new Point(0.5, 0.5);

    /** The same picture at a smaller size, and as its family makes a draft. */
    static Composition rough(Composition full, Size size) {
        return (hasDraft(full.preset()) ? Composition.of(draft(full.preset()), full.size()) : full).resampled(size);
    }

    static boolean hasDraft(Preset preset) {
        return !draft(preset).equals(preset);
    }

    private static Preset draft(Preset preset) {
        return preset.with(preset.family().draft(preset.settings()));
    }

    /** A flame's picture. The listener is shown it on this thread, each time that it is clearer. */
    RenderResult clear(Preset wanted, Composition composition, ColorCloud cloud, Consumer<RenderResult> listener) {
        Throttle throttle = new Throttle(GLIMPSE_MILLIS, GLIMPSE_MILLIS);
        Frame frame = renderer.clearing(composition.forPixels(), cloud, soFar -> {
            if (throttle.isDue()) {
                listener.accept(RenderResult.of(wanted, composition, soFar.get(), false));
            }
        });
        return RenderResult.of(wanted, composition, frame, true);
    }

    /** If it is slow, the listener hears its progress, and then nothing for its end. */
    void prepare(Composition full, Consumer<OptionalDouble> listener) {
        Throttle throttle = new Throttle(3 * GLIMPSE_MILLIS, GLIMPSE_MILLIS);
        AtomicBoolean told = new AtomicBoolean();
        try {
            full.prepare(share -> {
                if (throttle.isDue()) {
                    told.set(true);
                    listener.accept(OptionalDouble.of(share));
                }
            });
        } finally {
            if (told.get()) {
                listener.accept(OptionalDouble.empty());
            }
        }
    }

    boolean onlyColors(Composition full) {
        return renderer.onlyColors(full.exact());
    }

    RenderResult render(Preset wanted, Composition composition, boolean finished) {
        return RenderResult.of(wanted, composition, composition.render(renderer), finished);
    }

    /** The same, from the pointer outward. The listener is shown the parts, on any thread. */
    RenderResult spread(
            Preset wanted, Composition composition, boolean finished, Consumer<RenderResult.Layer> listener) {
        Point from = new Point(
                pointer.x() * composition.size().width(),
                pointer.y() * composition.size().height());
        Throttle throttle = new Throttle(GLIMPSE_MILLIS, GLIMPSE_MILLIS);
        Frame frame = renderer.render(
                composition.forPixels(),
                Comparator.comparingDouble(tile -> tile.center().distance(from)),
                soFar -> {
                    if (RetainedPictures.canOverlap(wanted) && throttle.isDue()) {
                        listener.accept(RenderResult.Layer.of(composition, soFar.get(), false));
                    }
                });
        return RenderResult.of(wanted, composition, frame, finished);
    }
}
