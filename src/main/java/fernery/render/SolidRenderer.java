package fernery.render;

import fernery.figure.Solid;
import fernery.model.Viewport;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import fernery.render.raster.BandPainter;
import fernery.render.solid.SolidPainter;
import java.util.OptionalDouble;

/** Renders a solid in horizontal bands, each of which rasterises its facets with a depth buffer. */
record SolidRenderer(Solid figure) implements FigureRenderer {
    /** Without these, one of four bands can hold most of a crown, and one of two threads then stands idle. */
    private static final int EXTRA_BANDS = 2;

    @Override
    public OptionalDouble coarseness(Viewport viewport) {
        return CostEstimate.coarseness(viewport, figure);
    }

    @Override
    public long bytes(FramedFigure framed, int threads) {
        return figure.bytes(threads) + BandPainter.bytes(framed.size(), threads) + SolidPainter.bytes(framed, threads);
    }

    @Override
    public Painter painter(FramedFigure framed, RenderContext context) {
        SolidPainter solid =
                new SolidPainter(framed, figure.preparedFor(framed.viewport().window()));
        return new BandPainter(framed.size(), context.workers(), context.backdrop(framed), solid::paint, EXTRA_BANDS);
    }

    @Override
    public PreviewPolicy previewPolicy() {
        return PreviewPolicy.SHAPES;
    }
}
