package fernery.export.gif;

import fernery.export.frames.BandedRows;
import fernery.render.frame.Frame;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Builds a colour histogram of some frames and chooses a palette by variance cut: the group of colours that varies most
 * along one channel is repeatedly split at its mean in that channel.
 */
final class ColorQuantizer {
    /** The number of histogram cells. Each channel is reduced to six bits. */
    static final int CELLS = 1 << 18;

    /** Four entries for each cell: its pixel count, then its sums of red, green and blue. */
    private final long[] tallies = new long[4 * CELLS];

    static int cell(int color) {
        return ((color >> 6) & 0x3f000) | ((color >> 4) & 0xfc0) | ((color >> 2) & 0x3f);
    }

    /** Extracts a channel from a colour: 0 for red, 1 for green or 2 for blue. */
    static int channel(int color, int channel) {
        return (color >> (16 - 8 * channel)) & 255;
    }

    void add(Frame frame) {
        for (int pixel : frame.pixels()) {
            int color = BandedRows.onWhite(pixel);
            int at = 4 * cell(color);
            tallies[at]++;
            for (int channel = 0; channel < 3; channel++) {
                tallies[at + 1 + channel] += channel(color, channel);
            }
        }
    }

    /** Returns a palette of at most so many colours, the first of which is the background. */
    GifPalette palette(int background, int colors) {
        PriorityQueue<Group> groups = new PriorityQueue<>(Comparator.comparingDouble(group -> -group.spread));
        groups.add(new Group(
                IntStream.range(0, CELLS).filter(cell -> tallies[4 * cell] > 0).toArray()));
        while (groups.size() < colors - 1 && groups.element().spread > 1e-6) {
            Group widest = groups.remove();
            groups.add(widest.side(true));
            groups.add(widest.side(false));
        }
        return new GifPalette(
                IntStream.concat(IntStream.of(background), groups.stream().mapToInt(Group::color))
                        .toArray());
    }

    private double value(int cell, int channel) {
        return (double) tallies[4 * cell + 1 + channel] / (double) tallies[4 * cell];
    }

    /**
     * Weights a cell by the square root of its pixel count, so that large flat areas leave palette entries for thin
     * lines.
     */
    private double weight(int cell) {
        return Math.sqrt((double) tallies[4 * cell]);
    }

    /** A set of histogram cells, with its weighted mean colour and the channel in which it varies most. */
    private final class Group {
        private final int[] cells;
        private final double[] means = new double[3];
        private int widest;
        private double spread;

        Group(int[] cells) {
            this.cells = cells;
            double total = Arrays.stream(cells)
                    .mapToDouble(ColorQuantizer.this::weight)
                    .sum();
            for (int i = 0; i < 3; i++) {
                int channel = i;
                means[i] = Arrays.stream(cells)
                                .mapToDouble(cell -> weight(cell) * value(cell, channel))
                                .sum()
                        / total;
                double squares = Arrays.stream(cells)
                        .mapToDouble(cell -> weight(cell) * Math.pow(value(cell, channel) - means[channel], 2))
                        .sum();
                widest = squares > spread ? i : widest;
                spread = Math.max(spread, squares);
            }
        }

        Group side(boolean lower) {
            return new Group(Arrays.stream(cells)
                    .filter(cell -> (value(cell, widest) < means[widest]) == lower)
                    .toArray());
        }

        int color() {
            return (int) (0xff000000L | Math.round(means[0]) << 16 | Math.round(means[1]) << 8 | Math.round(means[2]));
        }
    }
}
