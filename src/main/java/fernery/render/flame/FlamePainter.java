package fernery.render.flame;

import fernery.concurrent.ParallelFor;
import fernery.figure.FlameFigure;
import fernery.geometry.Affine;
import fernery.memory.MemoryBudget;
import fernery.model.Style;
import fernery.render.frame.Block;
import fernery.render.frame.FramedFigure;
import fernery.render.frame.Painter;
import fernery.text.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Paints a flame: it accumulates the points in a histogram, smooths them where they are sparse, and tone-maps their
 * density. See Scott Draves and Erik Reckase, <i>The Fractal Flame Algorithm</i>.
 */
public final class FlamePainter implements Painter {
    /** The most bins in a histogram. A larger picture is painted in parts, and generates its points again for each. */
    private static final int MAX_BINS =
            (int) Math.min(12_000_000, MemoryBudget.HEAP.largestBuffer() / ColorHistogram.BIN_BYTES);

    /** A picture is refused if even one row and its margin for smoothing need more bins than this. */
    private static final int BIN_LIMIT = 18_000_000;

    private static final int TILE_WIDTH = 384;
    private static final int TILE_HEIGHT = 128;

    /** The points per pixel before the first progressive picture. Each later one has {@link #GROWTH} times as many. */
    private static final int FIRST_SHOWN = 8;

    private static final int GROWTH = 2;

    /** The share of the reported progress that is for smoothing and tone mapping. */
    private static final double SHADING_WORK = 0.15;

    private final FramedFigure framed;
    private final int samples;
    private final int width;
    private final int height;
    private final FlameFigure cloud;
    private final ParallelFor workers;
    private final SmoothingLevels levels;
    private final long points;
    private final int batch;
    private @Nullable ColorHistogram held;

    /** Creates a painter whose output is {@code samples} times as wide and as high as the framed picture. */
    public FlamePainter(FramedFigure framed, FlameFigure cloud, int samples, ParallelFor workers) {
        this.framed = framed;
        this.samples = samples;
        width = framed.size().width() * samples;
        height = framed.size().height() * samples;
        this.cloud = cloud;
        this.workers = workers;
        levels = new SmoothingLevels(cloud.exposure(), samples);
        points = cloud.points(framed.size().pixels());
        batch = cloud.batch(points);
        if (area(0).area() > BIN_LIMIT) {
            throw new InputException(
                    "at " + framed.size() + " the smoothing and the samples would not fit in memory; lower either");
        }
    }

    /**
     * Returns a function from a row number to the unsmoothed number of points in each of its pixels, weighted by
     * opacity. It is fastest when rows are requested in order, and is not thread-safe.
     */
    public static IntFunction<double[]> counts(FramedFigure framed, FlameFigure cloud) {
        FlamePainter painter = new FlamePainter(framed, cloud, 1, new ParallelFor(ParallelFor.cores()));
        int width = framed.size().width();
        long[][] totals = new long[ColorHistogram.CHANNELS][width];
        return row -> {
            painter.histogram(row).read(0, row, width, totals);
            return Arrays.stream(totals[ColorHistogram.CHANNELS - 1])
                    .mapToDouble(weight -> (double) weight / ColorHistogram.POINT)
                    .toArray();
        };
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        for (int row = top; row < top + rows; ) {
            int end = Math.min(top + rows, histogram(row).area.bottom() - levels.apron());
            shade(histogram(row), row, end, pixels, top);
            row = end;
        }
    }

    /** Returns the bytes needed for the histogram, and for each thread's sorter and smoother. */
    public long bytes() {
        return (long) ColorHistogram.BIN_BYTES * area(0).area()
                + workers.threads() * (StripeSorter.BYTES + DensitySmoother.bytes(levels, TILE_WIDTH, TILE_HEIGHT));
    }

    /** Returns the number of histograms that the picture takes. Each needs all the points, however few its rows. */
    public int histograms() {
        return (int) Math.ceil((double) height / (area(0).height() - 2 * levels.apron()));
    }

    /** Returns whether one histogram can hold the whole picture. */
    public boolean holdsAll() {
        return histograms() == 1;
    }

    /**
     * Accumulates all the points in stages, and after each stage but the last passes the listener a painter of the
     * picture so far. Does nothing unless {@link #holdsAll} is true.
     */
    public void accumulate(Consumer<Painter> listener) {
        if (!holdsAll()) {
            return;
        }
        ColorHistogram histogram = empty(0);
        long batches = 1 + (long) FIRST_SHOWN * framed.size().pixels() / batch;
        for (; batches * batch < points; batches *= GROWTH) {
            histogram.gather(batches * batch, batch);
            listener.accept((top, rows, pixels) -> shade(histogram, top, top + rows, pixels, top));
        }
        histogram.gather(points, batch);
        held = histogram;
    }

    /** Returns the area of a histogram that starts at row {@code top}: as many rows as fit, plus the apron. */
    private Block area(int top) {
        int apron = levels.apron();
        int rows = Math.min(height - top, Math.max(1, MAX_BINS / (width + 2 * apron) - 2 * apron));
        return new Block(-apron, top - apron, width + 2 * apron, rows + 2 * apron);
    }

    private ColorHistogram empty(int top) {
        Affine toBin = framed.viewport().figureToPixel().then(Affine.scale(samples, samples));
        return new ColorHistogram(cloud, toBin, area(top), workers.forShare((1 - SHADING_WORK) / histograms()));
    }

    private ColorHistogram histogram(int row) {
        if (held == null || row < held.area.top() + levels.apron() || row >= held.area.bottom() - levels.apron()) {
            // Release the old histogram first, since the heap may not have room for both.
            held = null;
            ColorHistogram fresh = empty(row);
            fresh.gather(points, batch);
            held = fresh;
        }
        return held;
    }

    private void shade(ColorHistogram histogram, int from, int to, int[] pixels, int top) {
        double pixel = framed.viewport().pixel() / samples;
        ToneMap tones = new ToneMap(
                cloud.exposure(),
                histogram.points(),
                pixel * pixel,
                framed.settings().get(Style.BACKGROUND));
        List<Block> tiles = new Block(0, from, width, to - from).tiles(TILE_WIDTH, TILE_HEIGHT);
        int apron = levels.apron();
        Queue<DensitySmoother> idle = new ConcurrentLinkedQueue<>();
        workers.run(tiles.size(), number -> {
            Block tile = tiles.get(number);
            DensitySmoother smoother = Objects.requireNonNullElseGet(
                    idle.poll(),
                    () -> new DensitySmoother(levels, Math.min(width, TILE_WIDTH), Math.min(to - from, TILE_HEIGHT)));
            float[][][] sums = smoother.smooth(histogram, tile);
            for (int row = 0; row < tile.height(); row++) {
                tones.color(
                        sums, apron + row, apron, tile.width(), pixels, (tile.top() + row - top) * width + tile.left());
            }
            idle.add(smoother);
            workers.report(SHADING_WORK * tile.area() / width / height);
        });
    }
}
