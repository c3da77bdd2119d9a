package fernery.render.raster;

import fernery.concurrent.ParallelFor;
import fernery.model.Size;
import fernery.render.frame.Painter;
import java.util.function.Consumer;

/** Paints a backdrop and then a figure over it, in horizontal bands that are shared among the worker threads. */
public final class BandPainter implements Painter {
    /** The most pixels in one band. */
    private static final int BAND_PIXELS = 1 << 19;

    private final Size size;
    private final Backdrop backdrop;
    private final ParallelFor workers;
    private final Consumer<Layer> figure;
    private final int extraBands;

    /** Paints what lies behind the figure. */
    public interface Backdrop {
        /**
         * Writes the backdrop for the layer's rows into {@code pixels}, starting at {@code offset}. It may use the
         * layer as scratch space, but must leave it empty.
         */
        void fill(Layer layer, int[] pixels, int offset);
    }

    /** Creates a painter that calls {@code figure} once for each band, on any thread, to draw onto the band's layer. */
    public BandPainter(Size size, ParallelFor workers, Backdrop backdrop, Consumer<Layer> figure) {
        this(size, workers, backdrop, figure, 0);
    }

    /** Creates a painter with more bands than usual, for a figure that is culled well but whose work is uneven. */
    public BandPainter(Size size, ParallelFor workers, Backdrop backdrop, Consumer<Layer> figure, int extraBands) {
        this.extraBands = extraBands;
        this.size = size;
        this.backdrop = backdrop;
        this.workers = workers;
        this.figure = figure;
    }

    /** Returns the bytes needed for the layers when {@code threads} threads paint a picture. */
    public static long bytes(Size size, int threads) {
        return 4L * Float.BYTES * threads * size.width() * bandHeight(size.width(), size.height(), threads);
    }

    /**
     * Returns the height of a band in rows. It aims at two bands per thread, which balances the load. More bands would
     * waste work on a drawing that cannot be culled, since each band draws all of it.
     */
    public static int bandHeight(int width, int rows, int threads) {
        return bandHeight(width, rows, threads, 0);
    }

    private static int bandHeight(int width, int rows, int threads, int extraBands) {
        int bands = threads == 1 ? 1 : 2 * threads + extraBands;
        return Math.max(1, Math.min((rows + bands - 1) / bands, BAND_PIXELS / width));
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        int width = size.width();
        int height = bandHeight(width, rows, workers.threads(), extraBands);

        workers.run((rows + height - 1) / height, band -> {
            Layer layer = new Layer(width, top + band * height, Math.min(height, rows - band * height));
            int offset = band * height * width;
            backdrop.fill(layer, pixels, offset);
            figure.accept(layer);
            layer.flush(pixels, offset);
            workers.report((double) layer.pixels() / size.pixels());
            layer.release();
        });
    }
}
