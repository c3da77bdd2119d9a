package fernery.render;

import fernery.concurrent.ParallelFor;
import fernery.figure.Figure;
import fernery.figure.FlameFigure;
import fernery.geometry.Point;
import fernery.model.Limits;
import fernery.model.Parameter;
import fernery.model.Size;
import fernery.model.Viewport;
import fernery.render.flame.BlurredFlame;
import fernery.render.flame.FlamePainter;
import fernery.render.frame.Downsampler;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/**
 * Renders a flame. Its points are accumulated in a supersampled histogram, which is tone-mapped and then scaled down to
 * the picture's size.
 */
record FlameRenderer(FlameFigure figure) implements FigureRenderer {
    /** A flame's point count is proportional to its pixels, so its previews start at a quarter of the pixels. */
    private static final PreviewPolicy PREVIEW = new PreviewPolicy(2, 3, 0.07, false);

    @Override
    public void check(Size size, Parameter<Double> workload) {
        if (figure.quality() * size.pixels() > Limits.FLAME_POINTS) {
            throw workload.fault("at " + size + " that is past the limit of " + Numbers.count(Limits.FLAME_POINTS)
                    + " points; " + Numbers.count(Math.floor(Limits.FLAME_POINTS / size.pixels())) + " would fit");
        }
    }

    @Override
    public long bytes(FramedFigure framed, int threads) {
        return figure.bytes(threads)
                + fine(framed, new ParallelFor(threads)).bytes()
                + Downsampler.bytes(framed.size(), figure.samples());
    }

    @Override
    public int passes(FramedFigure framed) {
        return fine(framed, new ParallelFor(1)).histograms();
    }

    @Override
    public Painter painter(FramedFigure framed, RenderContext context) {
        return scaledDown(fine(framed, context.workers()), framed, context);
    }

    /** Passes the listener pictures of the whole flame as its points accumulate. The focus is ignored. */
    @Override
    public Painter progressivePainter(
            FramedFigure framed, RenderContext context, Point focus, Consumer<Painter> listener) {
        FlamePainter fine = fine(framed, context.workers());
        if (fine.holdsAll()) {
            fine.accumulate(soFar -> listener.accept(scaledDown(soFar, framed, context)));
        } else {
            // The supersampled histogram does not fit in memory at once, so preview with one bin per pixel.
            new FlamePainter(framed, figure, 1, context.workers()).accumulate(listener);
        }
        return scaledDown(fine, framed, context);
    }

    @Override
    public Optional<Figure> blurred(FramedFigure framed, DoubleFunction<FramedFigure> moments) {
        int count = BlurredFlame.moments(figure, framed.size());
        List<FlameFigure> flames = new ArrayList<>();
        List<Viewport> viewports = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            FramedFigure moment = moments.apply((i + 0.5) / count);

            if (!(FigureRenderer.of(moment.figure()) instanceof FlameRenderer flame)) {
                return Optional.empty();
            }
            flames.add(flame.figure);
            viewports.add(moment.viewport());
        }
        return Optional.of(new BlurredFlame(flames, viewports, framed.viewport()));
    }

    private FlamePainter fine(FramedFigure framed, ParallelFor workers) {
        return new FlamePainter(framed, figure, figure.samples(), workers);
    }

    private Painter scaledDown(Painter fine, FramedFigure framed, RenderContext context) {
        return new Downsampler(fine, framed.size().width(), figure.samples(), context.workers());
    }

    @Override
    public PreviewPolicy previewPolicy() {
        return PREVIEW;
    }
}
