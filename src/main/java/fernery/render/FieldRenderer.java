package fernery.render;

import fernery.figure.Field;
import fernery.figure.FieldView;
import fernery.figure.Figure;
import fernery.geometry.Point;
import fernery.model.Shading;
import fernery.render.field.FieldPainter;
import fernery.render.field.LatticePainter;
import fernery.render.frame.Block;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Renders a field tile by tile. The samples lie either evenly within each pixel, or on a lattice that the frames of a
 * zoom share.
 */
record FieldRenderer(Field figure) implements FigureRenderer {
    /** A field's render time is proportional to its pixels, so shrinking it can sustain a high frame rate. */
    private static final PreviewPolicy PREVIEW = new PreviewPolicy(3, 6, 0.024, true);

    @Override
    public Figure prepared(FieldView view, DoubleConsumer progress) {
        return figure.preparedFor(view, progress);
    }

    @Override
    public long bytes(FramedFigure framed, int threads) {
        return figure.bytes(threads) + threads * FieldPainter.tileBytes(framed);
    }

    @Override
    public Painter painter(FramedFigure framed, RenderContext context) {
        return usesLattice(framed)
                ? new LatticePainter(framed, figure, context.workers(), context.levels(), context.lattices())
                : new FieldPainter(framed, figure, context.workers(), context.levels());
    }

    /**
     * Returns whether to sample on a lattice. A fractional depth never does, because no other frame would have the same
     * levels to share.
     */
    private boolean usesLattice(FramedFigure framed) {
        return framed.settings().get(Shading.SAMPLING).equals("lattice") && figure.fraction() == 0;
    }

    /**
     * Paints the tiles nearest the focus first, and calls the listener after each. The unfinished picture is
     * transparent where it is not yet painted. A field that is sampled on a lattice reports no unfinished pictures.
     */
    @Override
    public Painter progressivePainter(
            FramedFigure framed, RenderContext context, Point focus, Consumer<Painter> listener) {
        if (usesLattice(framed)) {
            return painter(framed, context);
        }
        FieldPainter painter = new FieldPainter(framed, figure, context.workers(), context.levels());
        List<Block> tiles = FieldPainter.tiles(framed.size()).stream()
                .sorted(Comparator.comparingDouble(tile -> tile.center().distance(focus)))
                .toList();
        int width = framed.size().width();
        int[] painted = new int[framed.size().pixels()];
        Painter copier = (top, rows, pixels) -> System.arraycopy(painted, top * width, pixels, 0, rows * width);
        context.workers().run(tiles.size(), i -> {
            painter.paint(tiles.get(i), painted, 0);
            listener.accept(copier);
        });
        return copier;
    }

    @Override
    public void expectGrowth(FigureRenderer deepest, RenderContext context) {
        if (deepest instanceof FieldRenderer last) {
            context.levels().expectGrowth(figure, last.figure);
        }
    }

    @Override
    public boolean onlyColors(FramedFigure framed, RenderContext context) {
        return context.levels().holds(framed, figure);
    }

    @Override
    public PreviewPolicy previewPolicy() {
        return PREVIEW;
    }
}
