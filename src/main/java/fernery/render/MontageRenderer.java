package fernery.render;

import fernery.figure.Montage;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;

/** Renders a montage, which paints itself from other pictures. */
record MontageRenderer(Montage figure) implements FigureRenderer {
    @Override
    public long bytes(FramedFigure framed, int threads) {
        return figure.bytes(framed.size().width(), framed.size().height(), threads);
    }

    @Override
    public Painter painter(FramedFigure framed, RenderContext context) {
        return figure.at(framed.size().width(), framed.size().height(), context.workers())::paint;
    }

    /** Takes the policy of the figure that is redrawn. No two of a montage's pictures can be laid over one another. */
    @Override
    public PreviewPolicy previewPolicy() {
        return figure.redrawn()
                .map(redrawn -> FigureRenderer.of(redrawn).previewPolicy())
                .map(own -> new PreviewPolicy(own.firstHalvings(), own.maxHalvings(), own.seconds(), false))
                .orElse(PreviewPolicy.SHAPES);
    }
}
