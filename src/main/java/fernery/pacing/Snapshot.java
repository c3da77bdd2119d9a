package fernery.pacing;

import fernery.model.Size;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A small, opaque picture of one stage of growth, for comparing with other stages. */
final class Snapshot {
    static final Size SIZE = new Size(96, 72);

    /**
     * The side in pixels of the blocks that are compared. Averaging them keeps a flame's grain from counting as change.
     */
    private static final int BLOCK = 3;

    private static final int COLUMNS = SIZE.width() / BLOCK;
    private static final int CHANNELS = 3;

    /** The difference in a channel, out of 255, by which a block counts as having changed colour. */
    private static final double OTHER_COLOR = 32;

    private final double[] blocks = new double[CHANNELS * COLUMNS * (SIZE.height() / BLOCK)];
    private final int contrast;
    private final double covered;

    /** How close a camera is that follows the figure, in octaves. */
    private final double octave;

    Snapshot(int[] pixels, double octave) {
        this.octave = octave;
        int[] levels = new int[pixels.length];
        int range = 0;
        long standingOut = 0;
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int i = 0; i < pixels.length; i++) {
                levels[i] = (pixels[i] >> (Byte.SIZE * channel)) & 255;
                int block = i / SIZE.width() / BLOCK * COLUMNS + i % SIZE.width() / BLOCK;
                blocks[CHANNELS * block + channel] += (double) levels[i] / (BLOCK * BLOCK);
            }
            Arrays.sort(levels);
            int median = levels[levels.length / 2];
            range = Math.max(range, levels[levels.length - 1] - levels[0]);
            standingOut = Math.max(
                    standingOut,
                    Arrays.stream(levels)
                            .filter(level -> Math.abs(level - median) > 3)
                            .count());
        }
        contrast = range;
        covered = (double) standingOut / pixels.length;
    }

    /** Returns the widest range of any channel, out of 255. */
    int contrast() {
        return contrast;
    }

    /** Returns the fraction of the pixels that differ from the prevailing colour. */
    double covered() {
        return covered;
    }

    /** Returns the mean difference from another snapshot, in levels of a channel. */
    double distance(Snapshot other) {
        double sum = 0;
        for (int i = 0; i < blocks.length; i++) {
            sum += Math.abs(blocks[i] - other.blocks[i]);
        }
        return sum / blocks.length;
    }

    /** Returns how far the camera zooms between this snapshot and another, in octaves. */
    double zoom(Snapshot other) {
        return Math.abs(octave - other.octave);
    }

    /** Returns the fraction of the picture that has a clearly different colour in another snapshot. */
    double recolored(Snapshot other) {
        long changed = IntStream.range(0, blocks.length)
                .filter(i -> Math.abs(blocks[i] - other.blocks[i]) > OTHER_COLOR)
                .map(i -> i / CHANNELS)
                .distinct()
                .count();
        return (double) CHANNELS * changed / blocks.length;
    }
}
