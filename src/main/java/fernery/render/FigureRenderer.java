package fernery.render;

import fernery.figure.FieldView;
import fernery.figure.Figure;
import fernery.geometry.Point;
import fernery.model.Parameter;
import fernery.model.Size;
import fernery.model.Viewport;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;

/**
 * Estimates the cost of one kind of figure, paints it, and says how to preview it. Each kind has one implementation,
 * which {@link #of} selects.
 */
public sealed interface FigureRenderer
        permits DrawingRenderer, DotRenderer, SolidRenderer, FieldRenderer, FlameRenderer, MontageRenderer {
    static FigureRenderer of(Figure figure) {
        return figure.match(new Figure.Cases<>(
                DrawingRenderer::new,
                DotRenderer::new,
                SolidRenderer::new,
                FieldRenderer::new,
                FlameRenderer::new,
                MontageRenderer::new));
    }

    Figure figure();

    /** Does the slow work that must come before a view's first pixel, reporting its progress from 0 to 1. */
    default Figure prepared(FieldView view, DoubleConsumer progress) {
        return figure();
    }

    /** Throws an input error about the parameter {@code workload} if a picture of this size would be too much work. */
    default void check(Size size, Parameter<Double> workload) {}

    /**
     * Returns the coarseness, as {@link fernery.render.frame.ViewportCuller} defines it, that keeps the picture within
     * the limit on work, or empty if none does.
     */
    default OptionalDouble coarseness(Viewport viewport) {
        return OptionalDouble.of(1);
    }

    /** Estimates the bytes needed to paint on {@code threads} threads, excluding the output pixels and the caches. */
    long bytes(FramedFigure framed, int threads);

    /** Returns how many times the whole figure is generated for one picture, because it is painted in parts. */
    default int passes(FramedFigure framed) {
        return 1;
    }

    /** Returns a painter of the figure and its background, without the title or the caption. */
    Painter painter(FramedFigure framed, RenderContext context);

    /**
     * Returns a painter of the same pixels as {@link #painter} gives. For a kind of figure that is slow to paint, this
     * method does the work before it returns, and meanwhile passes painters of the unfinished picture to the listener,
     * on any thread.
     *
     * @param focus the pixel whose surroundings should be painted first
     */
    default Painter progressivePainter(
            FramedFigure framed, RenderContext context, Point focus, Consumer<Painter> listener) {
        return painter(framed, context);
    }

    /**
     * Returns one figure that shows the motion blur of this one, if its kind can be blurred without painting each
     * moment.
     *
     * @param moments gives the framed figure at a share of the exposure, from 0 to 1
     */
    default Optional<Figure> blurred(FramedFigure framed, DoubleFunction<FramedFigure> moments) {
        return Optional.empty();
    }

    /** Prepares to share work between this figure, a deeper one in the same view, and those between them. */
    default void expectGrowth(FigureRenderer deepest, RenderContext context) {}

    /** Returns whether the picture's samples are all cached, so that only colouring is left to do. */
    default boolean onlyColors(FramedFigure framed, RenderContext context) {
        return false;
    }

    PreviewPolicy previewPolicy();
}
