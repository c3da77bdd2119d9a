package fernery.pacing;

import fernery.compose.Composition;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Timing;
import fernery.render.Renderer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The frames of an animation's way out, and measures of how they move. It shares no code with the pacing. */
record Motion(List<int[]> frames, Size size) {
    private static final int[] CHANNELS = {0, 8, 16};

    /** A flash is a swing of a tenth of a channel's range, and back. */
    private static final int SWING = 26;

    static Motion of(Preset preset, Animation animation, int count, Size size) {
        Renderer renderer = new Renderer();
        Timing timing = animation.timing();
        return new Motion(
                IntStream.range(0, count)
                        .mapToObj(i -> preset.at(animation, timing.timeAt(1) * i / (count - 1)))
                        .map(frame ->
                                Composition.of(frame, size).render(renderer).pixels())
                        .toList(),
                size);
    }

    /** The number of frames of one flat colour. */
    long blank() {
        return frames.stream()
                .filter(frame -> Arrays.stream(CHANNELS)
                        .mapToObj(shift -> Arrays.stream(frame)
                                .map(pixel -> pixel >> shift & 255)
                                .summaryStatistics())
                        .allMatch(levels -> levels.getMax() - levels.getMin() < 12))
                .count();
    }

    /** The least share of the time that holds nine tenths of the change. A perfectly even motion has 0.9. */
    double busy() {
        long[] changes = IntStream.range(1, frames.size())
                .mapToLong(i -> change(frames.get(i - 1), frames.get(i)))
                .sorted()
                .toArray();
        long total = Arrays.stream(changes).sum();
        int steps = 0;
        for (long sum = 0; sum < 0.9 * total; steps++) {
            sum += changes[changes.length - 1 - steps];
        }
        return (double) steps / changes.length;
    }

    private static long change(int[] one, int[] other) {
        long sum = 0;
        for (int i = 0; i < one.length; i++) {
            for (int shift : CHANNELS) {
                sum += Math.abs((one[i] >> shift & 255) - (other[i] >> shift & 255));
            }
        }
        return sum;
    }

    /**
     * The share of the picture, in blocks of 6 pixels, that swings {@code swings} times within {@code window} frames.
     */
    double flashing(int swings, int window) {
        int columns = size.width() / 6;
        int blocks = columns * (size.height() / 6);
        return (double) IntStream.range(0, blocks)
                        .filter(block -> Arrays.stream(CHANNELS).anyMatch(shift -> {
                            int[] turns = swings(6 * (block / columns * size.width() + block % columns), shift);
                            return IntStream.rangeClosed(swings, turns.length)
                                    .anyMatch(end -> turns[end - 1] - turns[end - swings] < window);
                        }))
                        .count()
                / blocks;
    }

    /** The frames at which a block's level completes a swing that is opposite to the last. */
    private int[] swings(int corner, int shift) {
        IntStream.Builder turns = IntStream.builder();
        double low = 255;
        double high = 0;
        int direction = 0;
        for (int i = 0; i < frames.size(); i++) {
            int[] frame = frames.get(i);
            double level = IntStream.range(0, 36)
                    .map(at -> frame[corner + at / 6 * size.width() + at % 6] >> shift & 255)
                    .average()
                    .orElseThrow();
            low = Math.min(low, level);
            high = Math.max(high, level);
            int now = direction <= 0 && level - low > SWING ? 1 : direction >= 0 && high - level > SWING ? -1 : 0;
            if (now != 0) {
                turns.add(i);
                direction = now;
                low = level;
                high = level;
            }
        }
        return turns.build().toArray();
    }
}
