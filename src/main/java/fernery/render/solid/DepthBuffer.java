package fernery.render.solid;

import fernery.color.Colors;
import fernery.memory.BufferPool;
import fernery.render.raster.Layer;
import java.util.Arrays;

/**
 * A multisampled z-buffer for a band of a picture's rows. Each sample holds the depth and colour of the nearest facet,
 * and a greater depth is nearer. A pixel's samples lie in an n-rooks pattern: no two share an x or a y. Each row of
 * pixels therefore has one scanline, here called a line, for each sample of a pixel. A pixel's samples are adjacent in
 * memory.
 */
final class DepthBuffer {
    /** The bytes in one sample: a depth and a colour. */
    static final int SAMPLE_BYTES = Float.BYTES + Integer.BYTES;

    /** The pool of sample arrays. {@link #resolve} clears them before it returns them here. */
    private static final BufferPool<Samples> POOL =
            new BufferPool<>(samples -> (long) SAMPLE_BYTES * samples.colors.length);

    private static final float FAR = Float.NEGATIVE_INFINITY;

    final int width;
    final int top;
    final int bottom;
    /** The number of lines in a row of pixels, which is also the step between the indexes of one line's samples. */
    final int lines;

    /** For each line, its y in the picture. {@link #offsets} holds the x offset of its samples within their pixels. */
    final double[] heights;

    final double[] offsets;
    /** For each line, the index of its first sample. */
    private final int[] starts;

    private final Samples storage;
    private final float[] depths;

    /** Premultiplied ARGB. */
    private final int[] colors;

    /** For each pixel row, the first column that may have been drawn on. {@link #last} holds the last. */
    private final int[] first;

    private final int[] last;

    private static final class Samples {
        final int[] colors;
        final float[] depths;

        Samples(int count) {
            colors = new int[count];
            depths = new float[count];
            Arrays.fill(depths, FAR);
        }
    }

    /** Creates an empty buffer with {@code samples * samples} samples in each pixel. */
    DepthBuffer(int width, int top, int rows, int samples) {
        this.width = width;
        this.top = top;
        bottom = top + rows;
        lines = samples * samples;
        heights = new double[rows * lines];
        offsets = new double[heights.length];
        starts = new int[heights.length];
        for (int line = 0; line < heights.length; line++) {
            int own = line % lines;
            starts[line] = (line - own) * width + own;
            heights[line] = (top * (double) lines + line + 0.5) / lines;
            offsets[line] = (own % samples * samples + (samples - 1 - own / samples) + 0.5) / lines;
        }
        int count = width * rows * lines;
        storage = POOL.take(idle -> idle.colors.length >= count, () -> new Samples(count));
        colors = storage.colors;
        depths = storage.depths;
        first = new int[rows];
        last = new int[rows];
        Arrays.fill(first, width);
    }

    /**
     * Marks columns {@code [least, most)} of lines {@code [from, to)} as dirty, so that {@link #resolve} reads them.
     */
    void touchLines(int from, int to, int least, int most) {
        for (int row = from / lines; row * lines < to && least < most; row++) {
            touch(top + row, least, most - 1);
        }
    }

    /** Writes one depth and colour to a run of samples along a line, wherever the depth test passes. */
    void fill(int index, int count, float depth, int color) {
        for (int i = index; i < index + count * lines; i += lines) {
            if (depth > depths[i]) {
                depths[i] = depth;
                colors[i] = color;
            }
        }
    }

    int index(int line, int column) {
        return starts[line] + column * lines;
    }

    boolean isBehind(int index, float depth) {
        return depth > depths[index];
    }

    void set(int index, float depth, int color) {
        depths[index] = depth;
        colors[index] = color;
    }

    /**
     * Returns whether no sample is behind a depth, in the pixels of columns {@code [least, most)} and lines {@code
     * [from, to)}.
     */
    boolean hides(int from, int to, int least, int most, float depth) {
        for (int line = from - from % lines; line < to; line += lines) {
            for (int i = index(line, least), end = index(line, most); i < end; i++) {
                if (depth > depths[i]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the index of the first line at or below the pixel coordinate {@code y}, clamped to this buffer. */
    int firstLine(double y) {
        return y <= top ? 0 : y >= bottom ? heights.length : (int) Math.ceil(y * lines - 0.5) - top * lines;
    }

    /** Returns {@code x} rounded up to a column, clamped to the range from 0 to the width. */
    int firstSample(double x) {
        return width - Math.max(0, Math.min(width, (int) (width - x)));
    }

    private void touch(int row, int start, int end) {
        first[row - top] = Math.min(first[row - top], start);
        last[row - top] = Math.max(last[row - top], end);
    }

    /** Blends a colour into those samples of a pixel that lie behind {@code depth}, without changing their depths. */
    void blend(int column, int row, float depth, int color, double coverage) {
        if (column >= 0 && column < width && row >= top && row < bottom) {
            touch(row, column, column);
            for (int line = 0, index = index((row - top) * lines, column); line < lines; line++, index++) {
                if (depth > depths[index]) {
                    colors[index] = Colors.mix(colors[index], color, coverage);
                }
            }
        }
    }

    /**
     * Composites the mean of each pixel's samples over a layer. It then clears the arrays and returns them to the pool,
     * so this buffer must not be used again.
     */
    void resolve(Layer layer) {
        for (int row = top; row < bottom; row++) {
            int start = first[row - top];
            int end = last[row - top] + 1;
            int base = (row - top) * lines * width;
            int pixel = start < end ? layer.markDirty(row, start, end - 1) : 0;
            for (int column = start; column < end; column++, pixel++) {
                int alphaGreen = 0;
                int redBlue = 0;
                for (int index = base + column * lines; index < base + (column + 1) * lines; index++) {
                    alphaGreen += (colors[index] >>> 8) & 0xff00ff;
                    redBlue += colors[index] & 0xff00ff;
                }
                if (alphaGreen != 0) {
                    float share = 1f / lines;
                    layer.over(
                            pixel,
                            (redBlue >>> 16) * share,
                            (alphaGreen & 0xffff) * share,
                            (redBlue & 0xffff) * share,
                            (alphaGreen >>> 16) * share / 255);
                }
            }
            if (start < end) {
                Arrays.fill(colors, base + start * lines, base + end * lines, 0);
                Arrays.fill(depths, base + start * lines, base + end * lines, FAR);
            }
        }
        POOL.release(storage);
    }
}
