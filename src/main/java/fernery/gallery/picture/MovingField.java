package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.compose.PictureInfo;
import fernery.figure.Field;
import fernery.geometry.Point;
import fernery.model.Settings;
import fernery.model.View;
import fernery.model.ViewKeys;
import fernery.render.Renderer;
import fernery.render.field.MovingSamples;
import fernery.render.frame.Frame;
import fernery.render.frame.FramedFigure;
import java.util.Optional;

/**
 * Renders previews of a {@link Field} while it is only panned or zoomed. Each preview reuses the samples of the
 * previous one, through {@link MovingSamples}, and computes as many new samples as the frame rate allows.
 */
final class MovingField {
    /**
     * The pixel count that sets the sample spacing while the user pans or zooms. A larger picture gets less than one
     * sample per pixel. The window shifts the previous picture while it waits for a preview.
     */
    private static final double INTERACTIVE_PIXELS = 600_000;

    /**
     * The most samples to reuse from a finished picture. Copying all those of a large window might exhaust the heap.
     */
    private static final int MAX_ADOPTED = 4_000_000;

    /**
     * The distance between samples, as a multiple of the usual spacing, that sets the sample budget for the preview
     * shown under the finished picture while that renders.
     */
    private static final double RESTING_SPACING = 2.5;

    /**
     * How far the view may zoom out, in doublings of its width, and still use a field prepared for an earlier view.
     * Zooming in uncovers no new area, so it can wait for the field to be prepared again.
     */
    private static final double OCTAVES_OUT = 10;

    /** How far the view may pan, in view widths, and still use a field prepared for an earlier view. */
    private static final double WIDTHS = 4;

    private final Renderer renderer;
    private final MovingSamples samples;

    /** The budget for newly computed samples in each preview. */
    private final SampleAllowance computed = new SampleAllowance(10_000, 1000, 0.016, 1.2);

    /** The budget for samples to colour in each preview of an animation. */
    private final SampleAllowance painted = new SampleAllowance(500_000, 50_000, 0.01, 1.04);

    /** The previous picture's settings, without those for the view. */
    private Settings settingsWithoutView = Settings.NONE;

    private double rotation;
    private volatile boolean moving;

    /** The field as last prepared, with the view that it was prepared for. */
    private Optional<FramedFigure> ready = Optional.empty();

    /** Whether {@link #ready} was rendered as a finished picture, whose samples the next preview should reuse. */
    private boolean finished;

    MovingField(Renderer renderer) {
        this.renderer = renderer;
        samples = renderer.movingSamples();
    }

    /**
     * Compares the next picture with the previous one, and discards the samples unless it was only panned or zoomed.
     */
    void next(Composition full) {
        Settings next = ViewKeys.withNavigationOf(full.preset().settings(), Settings.NONE);
        moving = full.figure() instanceof Field field
                && field.fraction() == 0
                && next.equals(settingsWithoutView)
                && full.viewport().rotation() == rotation;
        if (!moving) {
            samples.clear();
            computed.reset();
            ready = Optional.empty();
        }
        settingsWithoutView = next;
        rotation = full.viewport().rotation();
    }

    /**
     * Returns whether the picture last passed to {@link #next} shows the same field as the one before, apart from
     * panning and zooming. This is the only method that may be called on any thread.
     */
    boolean isMoving() {
        return moving;
    }

    /** Records that the picture is rendered in full, so that the next preview can start from its samples. */
    void finished(Composition full) {
        ready = Optional.of(full.withoutSplats());
        finished = true;
    }

    /**
     * Renders a preview with the colours and iteration limit prepared for an earlier view, which avoids preparing the
     * field again. Returns empty if there is no such view, or if it is too far from this one.
     */
    Optional<RenderResult> unprepared(PictureRequest request, Composition full) {
        return ready.filter(
                        last -> isNear(last.viewport().view(), full.viewport().view()))
                .map(last -> preview(request, full, last));
    }

    private static boolean isNear(View last, View now) {
        double octavesOut = now.exactWidth().log2() - last.exactWidth().log2();
        return octavesOut >= 0
                && octavesOut < OCTAVES_OUT
                && now.offsetOf(last.exactCenter()).distance(Point.ORIGIN) < WIDTHS;
    }

    RenderResult preview(PictureRequest request, Composition full) {
        return preview(request, full, full.withoutSplats());
    }

    private RenderResult preview(PictureRequest request, Composition full, FramedFigure framed) {
        double spacing = spacing(full, request.edit() ? INTERACTIVE_PIXELS : painted.samples());
        long began = System.nanoTime();
        computed.took(moveTo(full, framed, spacing, computed.samples()), System.nanoTime() - began);
        long moved = System.nanoTime();
        RenderResult result = paint(request, full, framed);
        if (!request.edit()) {
            painted.took(samples.count(), System.nanoTime() - moved);
        }
        return result;
    }

    /**
     * Renders a denser preview with the colours of the current view, once the view has stopped moving. The finished
     * picture is then drawn over it tile by tile.
     */
    RenderResult resting(PictureRequest request, Composition full) {
        FramedFigure framed = full.withoutSplats();
        double spacing = spacing(full, INTERACTIVE_PIXELS);
        moveTo(full, framed, spacing, full.size().pixels() / Math.pow(RESTING_SPACING * spacing, 2));
        return paint(request, full, framed);
    }

    /** Returns the pixels between samples, at least 1, at which the picture has about {@code held} samples. */
    private static double spacing(Composition full, double held) {
        return Math.max(1, Math.sqrt(full.size().pixels() / held));
    }

    private int moveTo(Composition full, FramedFigure framed, double spacing, double affordable) {
        ready.filter(last -> finished).ifPresent(last -> samples.adopt(last, field(last), MAX_ADOPTED));
        finished = false;
        ready = Optional.of(framed);
        return samples.moveTo(field(framed).source(), full.viewport(), spacing, affordable);
    }

    /**
     * Paints the samples at the smallest size that resolves their densest region. Sizes go in steps of √2, because each
     * change of size makes the window allocate a new texture.
     */
    private RenderResult paint(PictureRequest request, Composition full, FramedFigure framed) {
        double halvings = Math.floor(Math.log(samples.usualGap()) / Math.log(2) * 2);
        Composition shown = PictureMaker.reduced(full, full.size().scaled(Math.pow(2, -Math.max(0, halvings) / 2)));
        Field field = field(framed);
        FramedFigure seen = framed.seenIn(shown.viewport());
        Frame frame = renderer.render(seen, samples.painter(seen, field));
        return RenderResult.of(
                request.preset(),
                shown.preset(),
                PictureInfo.of(shown, field.iterations()),
                frame,
                RenderResult.Quality.PREVIEW);
    }

    /** Returns the figure as a field. The cast is safe, since only a field is ever {@linkplain #isMoving moving}. */
    private static Field field(FramedFigure framed) {
        return (Field) framed.figure();
    }
}
