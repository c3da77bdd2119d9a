package fernery.morph;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Small frames of one morph, and what a viewer would notice in them. */
final class MorphFrames {
    static final Size SIZE = new Size(128, 80);

    /** The side of the blocks that are averaged, so that a flame's or a cloud's noise does not count as change. */
    private static final int BLOCK = 4;

    /** A change that is too small to be worth narrowing down, in levels of 255. */
    private static final double UNSEEN = 1;

    private static final Renderer RENDERER = new Renderer();

    private final Preset from;
    private final Preset to;
    private final Map<Double, int[]> frames = new HashMap<>();

    MorphFrames(Preset from, Preset to) {
        this.from = from;
        this.to = to;
    }

    /** Renders the transition's own frame, even at its very ends, where a reel would show the preset itself. */
    int[] at(double progress) {
        return frames.computeIfAbsent(
                progress,
                absent -> Composition.of(
                                TransitionFamily.frame(from, to, Transition.MORPH, 0.5)
                                        .with(TransitionFamily.PROGRESS, progress),
                                SIZE)
                        .render(RENDERER)
                        .pixels());
    }

    /** Returns the mean difference between two frames' blocks, in levels of 255. */
    double change(double one, double other) {
        return difference(at(one), at(other));
    }

    static double difference(int[] one, int[] other) {
        double[] first = blocks(one);
        double[] second = blocks(other);
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(first[i] - second[i]))
                .average()
                .orElseThrow();
    }

    private static double[] blocks(int[] pixels) {
        double[] means = new double[3 * pixels.length / BLOCK / BLOCK];
        for (int i = 0; i < pixels.length; i++) {
            int block = i / SIZE.width() / BLOCK * (SIZE.width() / BLOCK) + i % SIZE.width() / BLOCK;
            for (int channel = 0; channel < 3; channel++) {
                means[3 * block + channel] += ((pixels[i] >> 8 * channel) & 255) / (double) (BLOCK * BLOCK);
            }
        }
        return means;
    }

    /**
     * Finds the largest change among so many even steps, and halves that step again and again, keeping the half that
     * changes more. Motion vanishes from so short a step, while a jump stays as large as it was.
     */
    double largestJump(int steps, int halvings) {
        int worst = IntStream.range(0, steps)
                .boxed()
                .max(Comparator.comparingDouble(i -> change((double) i / steps, (i + 1.0) / steps)))
                .orElseThrow();
        double low = (double) worst / steps;
        double high = (worst + 1.0) / steps;
        for (int i = 0; i < halvings && change(low, high) > UNSEEN; i++) {
            double middle = (low + high) / 2;
            if (change(low, middle) > change(middle, high)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return change(low, high);
    }

    /** Returns the share of the pixels that stand out from their row's first, so that a sky's gradient is not ink. */
    double ink(double progress) {
        int[] pixels = at(progress);
        return IntStream.range(0, pixels.length)
                        .filter(i -> Colors.squaredDistance(pixels[i], pixels[i - i % SIZE.width()]) > 16 * 16)
                        .count()
                / (double) pixels.length;
    }
}
