package fernery.render;

import fernery.figure.ColorCloud;
import fernery.model.Size;
import fernery.model.Style;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Paints a flame: it adds up its points, smooths them where they are sparse, and maps their density to light. */
public final class ColorCloudPainter implements Painter {
    /** Pixels whose sums are held at once, at 16 bytes each. A larger picture plays its points again for each part. */
    private static final int MOST_BINS = 12_000_000;

    private static final int TILE_WIDTH = 384;
    private static final int TILE_HEIGHT = 128;

    /** Points for each pixel before a picture that is clearing is first shown, and their growth from then on. */
    private static final int FIRST_SHOWN = 8;

    private static final int GROWTH = 2;

    private final FramedFigure framed;
    private final ColorCloud cloud;
    private final ParallelFor workers;
    private final SmoothingLevels levels;
    private final long points;
    private @Nullable ColorHistogram held;

    ColorCloudPainter(FramedFigure framed, ColorCloud cloud, ParallelFor workers) {
        this.framed = framed;
        this.cloud = cloud;
        this.workers = workers;
        levels = new SmoothingLevels(cloud.exposure());
        points = cloud.points(framed.size().pixels());
    }

    /** Gives each row's points in each pixel, unsmoothed. Rows are quickest in order. */
    public static IntFunction<double[]> counts(FramedFigure framed, ColorCloud cloud) {
        ColorCloudPainter painter = new ColorCloudPainter(framed, cloud, new ParallelFor(Renderer.cores()));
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

    /** Shows the whole picture with ever more of its points, unless it is too large to hold. */
    void clear(Consumer<Supplier<Frame>> listener) {
        Size size = framed.size();
        if (area(0).height() < size.height() + 2 * levels.apron()) {
            return;
        }
        ColorHistogram histogram = new ColorHistogram(cloud, framed.viewport(), area(0), workers);
        long batches = 1 + (long) FIRST_SHOWN * size.pixels() / ColorCloud.BATCH;
        for (; batches * ColorCloud.BATCH < points; batches *= GROWTH) {
            histogram.gather(batches * ColorCloud.BATCH);
            listener.accept(() -> {
                int[] pixels = new int[size.pixels()];
                shade(histogram, 0, size.height(), pixels, 0);
                return new Frame(size, pixels);
            });
        }
        histogram.gather(points);
        held = histogram;
    }

    /** The rows from this one that can be held, with their apron. */
    private Block area(int top) {
        int apron = levels.apron();
        int width = framed.size().width() + 2 * apron;
        int rows = Math.min(framed.size().height() - top, Math.max(1, MOST_BINS / width - 2 * apron));
        return new Block(-apron, top - apron, width, rows + 2 * apron);
    }

    private ColorHistogram histogram(int row) {
        if (held == null || row < held.area.top() + levels.apron() || row >= held.area.bottom() - levels.apron()) {
            // The heap has no room for both.
            held = null;
            ColorHistogram fresh = new ColorHistogram(cloud, framed.viewport(), area(row), workers);
            fresh.gather(points);
            held = fresh;
        }
        return held;
    }

    private void shade(ColorHistogram histogram, int from, int to, int[] pixels, int top) {
        int width = framed.size().width();
        double pixel = framed.viewport().pixel();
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
        });
    }
}
