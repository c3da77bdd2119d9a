package fernery.render.blur;

import fernery.color.Colors;
import fernery.color.Oklab;
import fernery.concurrent.ParallelFor;
import fernery.memory.BufferPool;
import fernery.model.Size;
import fernery.render.frame.Painter;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Paints the mean of several pictures in linear light, as a camera's sensor gathers it. A mean of sRGB values would
 * make a bright streak too dark. Each colour is weighted by its alpha, so transparent pixels darken nothing.
 *
 * @param pictures gives the painter of each picture. Only one is held at a time, and it is asked for again in each band
 */
public record LinearAverage(IntFunction<Painter> pictures, int count, int width, ParallelFor workers)
        implements Painter {
    /** The most pictures whose sums fit an int. */
    public static final int MOST = 64;

    private static final int BAND_PIXELS = 1 << 21;
    private static final int CHANNELS = 4;

    /** Linear light is a whole number up to this, which is fine enough to tell all 256 sRGB values apart. */
    private static final int FULL_LIGHT = 65_535;

    private static final int[] LIGHTS = IntStream.range(0, 256)
            .map(value -> (int) Math.round(FULL_LIGHT * Oklab.linear(value)))
            .toArray();
    private static final int[] VALUES = IntStream.rangeClosed(0, FULL_LIGHT)
            .map(light -> Oklab.channel((double) light / FULL_LIGHT))
            .toArray();
    private static final BufferPool<int[]> POOL = BufferPool.ofInts();

    /** Returns the bytes needed for the sums and for one picture's band. */
    public static long bytes(Size size) {
        return (CHANNELS + 1L) * Integer.BYTES * Math.min(BAND_PIXELS, size.pixels());
    }

    /** Returns the number of bands in which so many rows are painted. */
    private int bands(int rows) {
        return 1 + (rows - 1) / (BAND_PIXELS / width);
    }

    @Override
    public void paint(int top, int rows, int[] pixels) {
        for (int band = 0, bands = bands(rows); band < bands; band++) {
            int first = rows * band / bands;
            paintBand(top + first, rows * (band + 1) / bands - first, pixels, first * width);
        }
    }

    private void paintBand(int top, int rows, int[] pixels, int offset) {
        int area = rows * width;
        int[] picture = POOL.take(idle -> idle.length == area, () -> new int[area]);
        int[] sums = POOL.take(idle -> idle.length == CHANNELS * area, () -> new int[CHANNELS * area]);
        Arrays.fill(sums, 0);
        for (int i = 0; i < count; i++) {
            pictures.apply(i).paint(top, rows, picture);
            workers.run(rows, row -> add(picture, row * width, (row + 1) * width, sums));
        }
        workers.run(rows, row -> {
            for (int i = row * width; i < (row + 1) * width; i++) {
                pixels[offset + i] = mean(sums, CHANNELS * i);
            }
        });
        POOL.release(picture);
        POOL.release(sums);
    }

    private static void add(int[] picture, int from, int to, int[] sums) {
        for (int i = from; i < to; i++) {
            int alpha = Colors.alpha(picture[i]);
            int color = Colors.unpremultiplied(picture[i]);
            sums[CHANNELS * i] += alpha;
            sums[CHANNELS * i + 1] += alpha * LIGHTS[(color >> 16) & 255];
            sums[CHANNELS * i + 2] += alpha * LIGHTS[(color >> 8) & 255];
            sums[CHANNELS * i + 3] += alpha * LIGHTS[color & 255];
        }
    }

    private int mean(int[] sums, int at) {
        int alphas = sums[at];
        int color = (alphas + count / 2) / count;
        for (int channel = 1; channel < CHANNELS; channel++) {
            color = (color << 8) | VALUES[sums[at + channel] / Math.max(1, alphas)];
        }
        return Colors.premultiplied(color);
    }
}
