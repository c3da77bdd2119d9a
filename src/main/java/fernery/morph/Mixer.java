package fernery.morph;

import fernery.color.ColorBlend;
import fernery.color.Colors;
import fernery.concurrent.ParallelFor;
import fernery.memory.BufferPool;
import fernery.render.frame.Painter;
import fernery.render.raster.BandPainter;
import fernery.render.raster.Layer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Combines the pictures of two painters, pixel by pixel. */
record Mixer(int width, ParallelFor workers) {
    private static final BufferPool<int[]> POOL = BufferPool.ofInts();
    private static final int CHUNK = 1 << 16;

    /** Combines a run of the second picture's premultiplied pixels into the first picture's. */
    interface Blend {
        void apply(int[] first, int[] second, int from, int to);
    }

    /** Returns a painter of one ARGB colour. */
    static Painter flat(int color, int width) {
        return (top, rows, pixels) -> Arrays.fill(pixels, 0, rows * width, Colors.premultiplied(color));
    }

    Painter combined(Painter first, Painter second, Blend blend) {
        return (top, rows, pixels) -> {
            int count = rows * width;
            int[] others = POOL.take(idle -> idle.length == count, () -> new int[count]);
            first.paint(top, rows, pixels);
            second.paint(top, rows, others);
            workers.run(
                    (count + CHUNK - 1) / CHUNK,
                    chunk -> blend.apply(pixels, others, chunk * CHUNK, Math.min(count, (chunk + 1) * CHUNK)));
            POOL.release(others);
        };
    }

    /** Returns the plain cross-fade that has this share of the second picture. */
    Painter mixed(Painter first, Painter second, double share) {
        return combined(first, second, (pixels, others, from, to) -> {
            for (int i = from; i < to; i++) {
                pixels[i] = Colors.mix(pixels[i], others[i], share);
            }
        });
    }

    /**
     * Returns a cross-fade in which two backgrounds meet as a {@link ColorBlend} has them. The whole picture is tinted
     * by the difference from their plain mix, which is far quicker than blending each pixel and leaves no seams.
     */
    Painter faded(Painter first, int firstColor, Painter second, int secondColor, double share) {
        int wanted = new ColorBlend(firstColor, secondColor).at(share);
        int plain = Colors.mix(firstColor, secondColor, share);
        if (wanted == plain || Colors.alpha(firstColor & secondColor) < 255) {
            return mixed(first, second, share);
        }
        int[] red = tint(wanted, plain, 16);
        int[] green = tint(wanted, plain, 8);
        int[] blue = tint(wanted, plain, 0);
        return combined(first, second, (pixels, others, from, to) -> {
            for (int i = from; i < to; i++) {
                int mix = Colors.mix(pixels[i], others[i], share);
                pixels[i] = (mix & Colors.BLACK) | red[(mix >> 16) & 255] | green[(mix >> 8) & 255] | blue[mix & 255];
            }
        });
    }

    /** Returns the lookup table for the channel at this bit position. */
    private static int[] tint(int wanted, int plain, int shift) {
        int added = ((wanted >> shift) & 255) - ((plain >> shift) & 255);
        return IntStream.range(0, 256)
                .map(value -> Math.max(0, Math.min(255, value + added)) << shift)
                .toArray();
    }

    /** Returns the blend of two stills' backdrops, with the shapes that {@code ink} draws over it. */
    Painter inked(Still from, Still to, double share, Consumer<Layer> ink) {
        Painter backdrop = from.hasScenery() || to.hasScenery()
                ? faded(from.backdrop(), from.background(), to.backdrop(), to.background(), share)
                : flat(new ColorBlend(from.background(), to.background()).at(share), width);
        Painter shapes = new BandPainter(from.size, workers, (layer, pixels, offset) -> {}, ink);
        return (top, rows, pixels) -> {
            backdrop.paint(top, rows, pixels);
            shapes.paint(top, rows, pixels);
        };
    }
}
