package fernery.export.frames;

import fernery.color.Colors;
import fernery.compose.Page;
import fernery.concurrent.ParallelFor;
import fernery.concurrent.WorkMeter;
import fernery.memory.BufferPool;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Painter;
import java.util.function.Function;

/**
 * Gives access to a picture's rows by painting one horizontal band at a time, on demand, so that memory use does not
 * grow with the picture. Not thread-safe.
 */
public final class BandedRows {
    private static final int BAND_PIXELS = 1 << 22;
    private static final BufferPool<int[]> POOL = BufferPool.ofInts();

    private final Painter painter;
    private final ParallelFor workers;
    private final Size size;
    private final WorkMeter.Step progress;
    private final int height;
    private final int[] band;
    private int top = -1;

    public BandedRows(Page page, Renderer renderer, WorkMeter.Step progress) {
        this(page::painter, page.size().pixels(), renderer, progress);
    }

    /** Creates the rows of the picture that {@code picture} paints with the renderer that it is given. */
    public BandedRows(Function<Renderer, Painter> picture, Size size, Renderer renderer, WorkMeter.Step progress) {
        painter = picture.apply(renderer.reportingTo(progress::advance));
        this.size = size;
        this.progress = progress;
        workers = renderer.workers();
        height = Math.min(size.height(), BAND_PIXELS / size.width());
        band = POOL.take(idle -> idle.length == height * size.width(), () -> new int[height * size.width()]);
    }

    /** Returns the band's buffer to a pool for reuse. The rows must not be read afterwards. */
    public void release() {
        POOL.release(band);
    }

    /** Returns the threads that paint the bands. They are idle between bands, so the caller may use them. */
    public ParallelFor workers() {
        return workers;
    }

    /** Returns the number of rows in a band. The last band may have fewer. */
    public int height() {
        return height;
    }

    /** Returns the current band's premultiplied ARGB pixels. The array is reused for the next band. */
    public int[] pixels() {
        return band;
    }

    /** Returns the index in {@link #pixels} at which a row starts, first painting the row's band if necessary. */
    public int loadRow(int row) {
        if (top < 0 || row < top || row >= top + height) {

            top = row - row % height;
            painter.paint(top, Math.min(height, size.height() - top), band);
            progress.reach((double) (top + height) / size.height());
        }
        return (row - top) * size.width();
    }

    /** Composites a premultiplied pixel over white, for formats that have no transparency. */
    public static int onWhite(int pixel) {
        return pixel + (255 - Colors.alpha(pixel)) * 0x01010101;
    }

    /** Returns the notice for a transparent picture in a format that shows it {@link #onWhite}. */
    public static String laidOnWhite(String format) {
        return format + " has no soft transparency, so the figure is laid on white";
    }
}
