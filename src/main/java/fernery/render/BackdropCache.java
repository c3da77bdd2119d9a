package fernery.render;

import fernery.color.Colors;
import fernery.figure.LruCache;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.Viewport;
import java.util.Arrays;

/** Paints what lies behind a drawing. Scenery keeps still while the figure moves, so the last backdrop is kept. */
final class BackdropCache {
    private static final int MOST_PIXELS = 1 << 22;

    private final ParallelFor workers;
    private final LruCache<Key, int[]> kept = new LruCache<>(1);

    private record Key(Viewport viewport, int background, Scenery scenery) {}

    /** Fills some rows, which start at {@code offset} in the pixels, using their layer as scratch. */
    interface Backdrop {
        void fill(Layer layer, int[] pixels, int offset);
    }

    BackdropCache(ParallelFor workers) {
        this.workers = workers;
    }

    Backdrop of(FramedFigure framed) {
        Key key = new Key(
                framed.viewport(), Colors.premultiplied(framed.settings().get(Style.BACKGROUND)), Scenery.of(framed));
        Size size = framed.size();
        Backdrop afresh = (layer, pixels, offset) -> {
            Arrays.fill(pixels, offset, offset + layer.pixels(), key.background());
            key.scenery().draw(key.viewport(), new RasterPen(key.viewport(), layer));
            layer.flush(pixels, offset);
        };
        if (key.scenery().isEmpty() || size.pixels() > MOST_PIXELS) {
            return afresh;
        }
        int[] whole = kept.get(key, absent -> {
            int[] pixels = new int[size.pixels()];
            new BandPainter(size, workers, afresh, layer -> {}).paint(0, size.height(), pixels);
            return pixels;
        });
        return (layer, pixels, offset) ->
                System.arraycopy(whole, layer.top * size.width(), pixels, offset, layer.pixels());
    }
}
