package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.concurrent.Throttle;
import fernery.geometry.Point;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.playback.CachedFrame;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Renders the window's previews and finished pictures on the calling thread, and reports progress on slow ones. */
final class PictureMaker {

    /** The interval between progress updates, for a partly rendered picture or for a reference orbit. */
    private static final long UPDATE_INTERVAL_MILLIS = 100;

    /** If preparing a view takes longer than this, it is put off where possible until the user stops moving. */
    private static final double SLOW_SECONDS = 0.04;

    private final Renderer renderer = new Renderer();
    private final DynamicResolution resolution = new DynamicResolution();
    private final MovingField moving = new MovingField(renderer);

    private final Consumer<OptionalDouble> onProgress;

    /** The longest recent time taken to prepare a view, in seconds. It decays by a tenth with each view. */
    private double preparing;

    /** The mouse position, as fractions of the picture's width and height. */
    volatile Point pointer = new Point(0.5, 0.5);

    /**
     * Creates a picture maker.
     *
     * @param onProgress receives the progress, from 0 to 1, of a view that is slow to prepare, and then an empty value
     *     when the preparation ends
     */
    PictureMaker(Consumer<OptionalDouble> onProgress) {
        this.onProgress = onProgress;
    }

    /** Returns the composition at a smaller size, with its family's cheaper settings for a moving picture. */
    static Composition reduced(Composition full, Size size) {
        return (hasMotionPreview(full.preset()) ? Composition.of(motionPreview(full.preset()), full.size()) : full)
                .resampled(size);
    }

    private static boolean hasMotionPreview(Preset preset) {
        return !motionPreview(preset).equals(preset);
    }

    private static Preset motionPreview(Preset preset) {
        return preset.with(preset.family().motionPreview(preset.settings()));
    }

    /**
     * Releases the pixel buffer of a result that the window has finished with, for reuse. A live field's buffer is not
     * released, because it may still be shown under the next picture.
     */
    void recycle(RenderResult result) {
        if (result.isCached() || !result.info().perPixel()) {
            renderer.recycle(result.frame());
        }
    }

    RenderResult decoded(PictureRequest request, CachedFrame cached) {
        return RenderResult.of(
                request.preset(),
                cached.preset(),
                cached.info(),
                cached.decode(renderer),
                cached.draft() ? RenderResult.Quality.CACHED_DRAFT : RenderResult.Quality.CACHED);
    }

    /** Renders the finished picture with none before it, for when the one on screen is already sharp. */
    RenderResult exact(PictureRequest request) {
        Composition full = request.compose();
        moving.next(full);
        prepare(full);
        RenderResult finished = render(request.preset(), full, true);
        moving.finished(full);
        return finished;
    }

    /** Renders the best picture that keeps up the frame rate: usually a preview, but sometimes the finished picture. */
    RenderResult quick(PictureRequest request, DynamicResolution.Steadiness steadiness) {
        long began = System.nanoTime();
        Composition full = request.compose();
        moving.next(full);
        Optional<RenderResult> unprepared =
                request.edit() && preparing > SLOW_SECONDS ? moving.unprepared(request, full) : Optional.empty();
        if (unprepared.isPresent()) {
            return unprepared.get();
        }
        prepare(full);
        boolean perPixel = full.previewPolicy().perPixel();
        if (perPixel && request.edit() && renderer.onlyColors(full.withoutSplats())) {
            moving.finished(full);
            return render(request.preset(), full, true);
        } else if (moving.isMoving()) {
            return moving.preview(request, full);
        }
        Size size = resolution.coarseSize(full);
        boolean exact = !perPixel && size.equals(request.size()) && !hasMotionPreview(request.preset());
        RenderResult result = render(request.preset(), exact ? full : reduced(full, size), exact);
        resolution.took((double) (System.nanoTime() - began) / 1e9, request.interval(), full, steadiness);
        return result;
    }

    /**
     * Renders each of {@link Preset#previews} in turn and passes it to {@code onResult}. Does nothing while a field is
     * only panned or zoomed, since the previous picture is then a better preview. May run concurrently with the other
     * methods.
     */
    void previews(PictureRequest request, Consumer<RenderResult> onResult) {
        if (!moving.isMoving()) {
            request.preset().previews().forEach(quick -> onResult.accept(preview(request, quick)));
        }
    }

    private RenderResult preview(PictureRequest request, Preset quick) {
        Composition full = Composition.of(quick, request.size());
        return render(
                request.preset(),
                reduced(full, full.size().scaled(full.previewPolicy().perPixel() ? 0.125 : 1)),
                false);
    }

    /**
     * Passes successively better pictures to {@code onResult}, ending with the finished one.
     *
     * @param coarse the size of the preview that is on screen
     * @param onPart receives partly rendered pictures, transparent where tiles are missing, on any thread
     */
    void finish(
            PictureRequest request,
            Size coarse,
            Consumer<RenderResult> onResult,
            Consumer<RenderResult.PlacedFrame> onPart) {
        Composition full = request.compose();

        prepare(full);
        if (moving.isMoving()) {
            onResult.accept(moving.resting(request, full));
        } else if (full.previewPolicy().perPixel()
                && coarse.width() < request.size().width() / 3) {
            // The preview had to be very small, so the finished picture will be slow. Show a half-size one first.
            onResult.accept(renderProgressively(
                    request.preset(), reduced(full, request.size().scaled(0.5)), false, onResult, onPart));
        }
        RenderResult finished = renderProgressively(request.preset(), full, true, onResult, onPart);
        moving.finished(full);
        onResult.accept(finished);
    }

    private void prepare(Composition full) {
        long began = System.nanoTime();
        Throttle throttle = new Throttle(3 * UPDATE_INTERVAL_MILLIS, UPDATE_INTERVAL_MILLIS);
        AtomicBoolean told = new AtomicBoolean();
        try {
            full.prepare(share -> {
                if (throttle.isDue()) {
                    told.set(true);
                    onProgress.accept(OptionalDouble.of(share));
                }
            });
        } finally {
            preparing = Math.max(0.9 * preparing, (double) (System.nanoTime() - began) / 1e9);
            if (told.get()) {
                onProgress.accept(OptionalDouble.empty());
            }
        }
    }

    private RenderResult render(Preset wanted, Composition composition, boolean finished) {
        return RenderResult.of(wanted, composition, composition.render(renderer), finished);
    }

    /**
     * Renders a picture, starting nearest the pointer, and reports the unfinished picture at intervals: to
     * {@code onPart} if it has missing tiles, and to {@code onResult} if it is complete but noisy.
     */
    private RenderResult renderProgressively(
            Preset wanted,
            Composition composition,
            boolean finished,
            Consumer<RenderResult> onResult,
            Consumer<RenderResult.PlacedFrame> onPart) {
        Point focus = new Point(
                pointer.x() * composition.size().width(),
                pointer.y() * composition.size().height());
        boolean hasHoles = composition.previewPolicy().perPixel();
        Throttle throttle = new Throttle(UPDATE_INTERVAL_MILLIS, UPDATE_INTERVAL_MILLIS);
        Frame frame = renderer.renderProgressively(composition.forPixels(), focus, soFar -> {
            if (!hasHoles && throttle.isDue()) {
                onResult.accept(RenderResult.of(wanted, composition, soFar.get(), false));
            } else if (hasHoles && RetainedPictures.canOverlap(wanted) && throttle.isDue()) {
                onPart.accept(
                        RenderResult.PlacedFrame.of(composition.preset(), composition.viewport(), soFar.get(), false));
            }
        });
        return RenderResult.of(wanted, composition, frame, finished);
    }
}
