package fernery.compose;

import fernery.figure.Figure;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.FigureRenderer;
import fernery.render.Renderer;
import fernery.render.blur.Displacement;
import fernery.render.blur.LinearAverage;
import fernery.render.frame.Frame;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Lettering;
import fernery.render.frame.Painter;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * What a frame sees while its shutter is open. The shutter opens at the frame's own time. The title and the caption
 * are those of that time, and stay sharp.
 *
 * @param moments gives the still preset at a share of the exposure, from 0 to 1
 */
public record MotionBlur(DoubleFunction<Preset> moments) {
    /** The share of the exposure over which the motion is measured. */
    private static final double PROBE_STEP = 1.0 / 32;

    /** The motion in a larger picture is measured at this many pixels. */
    private static final double PROBE_PIXELS = 1 << 21;

    /**
     * The most that anything should be measured to move from one moment to the next, in pixels. The measurement is low
     * by up to half, since edges that lie along the motion do not change, and a step of over a pixel leaves ripples.
     */
    private static final double LONGEST_STEP = 0.5;

    private static final int FEWEST_MOMENTS = 4;

    /** Returns the bytes that blurring needs, beyond those for painting one moment. */
    public static long bytes(Size size) {
        return LinearAverage.bytes(size);
    }

    /** Returns a painter of the blurred frame, given the sharp one. This may be slow. */
    Painter painter(FramedFigure sharp, Renderer renderer) {
        return inOneFigure(sharp)
                .map(figure -> renderer.painter(sharp.with(figure)))
                .orElseGet(() -> Lettering.over(
                        averaged(sharp.size(), renderer), sharp.size().width(), sharp.lettering()));
    }

    /** Returns how many pictures {@link #painter} paints. */
    int pictures(FramedFigure sharp, Renderer renderer) {
        return inOneFigure(sharp).isPresent() ? 1 : momentsNeeded(sharp.size(), renderer);
    }

    private Optional<Figure> inOneFigure(FramedFigure sharp) {
        return FigureRenderer.of(sharp.figure())
                .blurred(
                        sharp,
                        share -> Composition.of(moments.apply(share), sharp.size())
                                .forPixels());
    }

    private Painter averaged(Size size, Renderer renderer) {
        int count = momentsNeeded(size, renderer.forShare(0));
        Renderer each = renderer.forShare(1.0 / count);
        return new LinearAverage(
                i -> each.painter(draft((i + 0.5) / count, size)), count, size.width(), renderer.workers());
    }

    private int momentsNeeded(Size size, Renderer renderer) {
        Size probe = size.within(PROBE_PIXELS);
        // A growth comes to rest at each whole depth, so one look could miss its motion.
        double step = Math.max(displacement(0.25, probe, renderer), displacement(0.7, probe, renderer));
        double streak = step * size.width() / probe.width() / PROBE_STEP;
        return (int) Math.max(FEWEST_MOMENTS, Math.min(LinearAverage.MOST, Math.ceil(streak / LONGEST_STEP)));
    }

    private double displacement(double share, Size size, Renderer renderer) {
        Frame before = renderer.render(draft(share, size));
        Frame after = renderer.render(draft(share + PROBE_STEP, size));
        double step = Displacement.between(before, after);
        renderer.recycle(before);
        renderer.recycle(after);
        return step;
    }

    /** Returns a moment without its text. A draft will do, because the mean of several has less noise than each. */
    private FramedFigure draft(double share, Size size) {
        Preset moment = moments.apply(share);
        return Composition.of(moment.with(moment.family().draft(moment.settings())), size)
                .forPixels()
                .unlettered();
    }
}
