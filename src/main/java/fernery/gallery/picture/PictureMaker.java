package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.figure.ColorCloud;
import fernery.figure.Field;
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
    private final DynamicResolution resolution = new DynamicResolution();
    private final MovingField moving = new MovingField(renderer);

    /** In shares of the picture's sides. */
    volatile Point pointer = new Point(0.5, 0.5);

    /** The same picture at a smaller size, and as its family makes a draft. */
    static Composition rough(Composition full, Size size) {
        return (hasDraft(full.preset()) ? Composition.of(draft(full.preset()), full.size()) : full).resampled(size);
    }

    private static boolean hasDraft(Preset preset) {
        return !draft(preset).equals(preset);
    }

    private static Preset draft(Preset preset) {
        return preset.with(preset.family().draft(preset.settings()));
    }

    /** As good a picture as keeps it moving, which may be the finished one. The listener is that of {@link #prepare}. */
    RenderResult quick(PictureRequest request, Consumer<OptionalDouble> listener) {
        long began = System.nanoTime();
        Composition full = Composition.of(request.preset(), request.size());
        prepare(full, listener);
        boolean moves = moving.follows(full);
        boolean field = full.figure() instanceof Field;
        if (field && request.edit() && renderer.onlyColors(full.exact())) {
            return render(request.preset(), full, true);
        } else if (moves) {
            return moving.render(request.preset(), full);
        }
        Size size = resolution.coarseSize(full);
        boolean exact = !field && size.equals(request.size()) && !hasDraft(request.preset());
        RenderResult result = render(request.preset(), exact ? full : rough(full, size), exact);
        resolution.took((double) (System.nanoTime() - began) / 1e9, request.interval(), full);
        return result;
    }

    /** A quicker preset's picture, to show until the wanted one's comes. It is safe beside the other methods. */
    RenderResult standIn(PictureRequest request, Preset quick) {
        Composition full = Composition.of(quick, request.size());
        return render(
                request.preset(), rough(full, full.size().scaled(full.figure() instanceof Field ? 0.125 : 1)), false);
    }

    /**
     * Hands on better and better pictures, and last the finished one.
     *
     * @param coarse the size of the quick picture that shows
     * @param onPart is shown parts of the next picture, on any thread
     */
    void finish(
            PictureRequest request, Size coarse, Consumer<RenderResult> onResult, Consumer<RenderResult.Layer> onPart) {
        Composition full = Composition.of(request.preset(), request.size());
        if (full.figure() instanceof ColorCloud cloud) {
            onResult.accept(clear(request.preset(), full, cloud, onResult));
            return;
        }
        // Where even a small picture was slow, the finished one is far off.
        if (full.figure() instanceof Field && coarse.width() < request.size().width() / 3) {
            onResult.accept(spread(request.preset(), rough(full, request.size().scaled(0.5)), false, onPart));
        }
        onResult.accept(spread(request.preset(), full, true, onPart));
    }

    /** A flame's picture. The listener is shown it on this thread, each time that it is clearer. */
    private RenderResult clear(
            Preset wanted, Composition composition, ColorCloud cloud, Consumer<RenderResult> listener) {
        Throttle throttle = new Throttle(GLIMPSE_MILLIS, GLIMPSE_MILLIS);
        Frame frame = renderer.clearing(composition.forPixels(), cloud, soFar -> {
            if (throttle.isDue()) {
                listener.accept(RenderResult.of(wanted, composition, soFar.get(), false));
            }
        });
        return RenderResult.of(wanted, composition, frame, true);
    }

    /** If it is slow, the listener hears its progress, and then nothing for its end. */
    private void prepare(Composition full, Consumer<OptionalDouble> listener) {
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

    private RenderResult render(Preset wanted, Composition composition, boolean finished) {
        return RenderResult.of(wanted, composition, composition.render(renderer), finished);
    }

    /** The same, from the pointer outward. */
    private RenderResult spread(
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
