package fernery.render;

import fernery.color.Colors;
import fernery.figure.Memo;
import fernery.model.Size;
import fernery.model.Style;
import java.util.Arrays;

/** Paints what lies behind a drawing. Scenery keeps still while the figure moves, so the last backdrop is kept. */
final class Backdrops {
    private static final int MOST_PIXELS = 1 << 22;

    private final Workers workers;
    private final Memo<Key, int[]> kept = new Memo<>(1);

    private record Key(Viewport viewport, int background, Scenery scenery) {}

    /** Fills some rows, which start at {@code offset} in the pixels, using their layer as scratch. */
    interface Backdrop {
        void fill(Layer layer, int[] pixels, int offset);
    }

    Backdrops(Workers workers) {
        this.workers = workers;
    }

    Backdrop of(Scene scene) {
        Key key = new Key(
                scene.viewport(), Colors.premultiplied(scene.preset().get(Style.BACKGROUND)), Scenery.of(scene));
        Size size = scene.size();
        Backdrop afresh = (layer, pixels, offset) -> {
            Arrays.fill(pixels, offset, offset + layer.pixels(), key.background());
            key.scenery().draw(key.viewport(), new RasterPen(key.viewport(), layer, 1));
            layer.flush(pixels, offset);
        };
        if (key.scenery().isEmpty() || size.pixels() > MOST_PIXELS) {
            return afresh;
        }
        int[] whole = kept.get(key, absent -> {
            int[] pixels = new int[size.pixels()];
            new LayerPainter(size, workers, afresh, layer -> {}).paint(0, size.height(), pixels);
            return pixels;
        });
        return (layer, pixels, offset) ->
                System.arraycopy(whole, layer.top * size.width(), pixels, offset, layer.pixels());
    }
}
