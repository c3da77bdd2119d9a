package fernery.render;

import fernery.color.Colors;
import fernery.model.Style;
import java.util.Arrays;
import java.util.function.Consumer;

/** Paints a drawing: background, scenery, then its ink, in bands that the workers share. */
final class LayerPainter implements Painter {
    /** A layer takes 16 bytes a pixel. */
    private static final int BAND_PIXELS = 1 << 19;

    private final Scene scene;
    private final Workers workers;
    private final Consumer<Layer> figure;

    /** The figure is whatever inks one band's layer. */
    LayerPainter(Scene scene, Workers workers, Consumer<Layer> figure) {
        this.scene = scene;
        this.workers = workers;
        this.figure = figure;
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        int width = scene.size().width();
        // Two bands a thread even out the load; more would repeat too much of a drawing that cannot skip parts.
        int shares = workers.threads() == 1 ? 1 : 2 * workers.threads();
        int height = Math.max(1, Math.min((rows + shares - 1) / shares, BAND_PIXELS / width));
        int background = Colors.premultiplied(scene.preset().get(Style.BACKGROUND));
        workers.run((rows + height - 1) / height, band -> {
            Layer layer = new Layer(width, top + band * height, Math.min(height, rows - band * height));
            int offset = band * height * width;
            Arrays.fill(pixels, offset, (layer.bottom - top) * width, background);
            Scenery.draw(scene, new RasterPen(scene.viewport(), layer, 1));
            layer.flush(pixels, offset);
            figure.accept(layer);
            layer.flush(pixels, offset);
            layer.release();
        });
    }
}
