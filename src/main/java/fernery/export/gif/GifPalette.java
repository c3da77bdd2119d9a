package fernery.export.gif;

import static fernery.color.Colors.squaredDistance;

import fernery.export.frames.BandedRows;
import fernery.render.frame.Frame;

/**
 * The palette of up to 255 colours that all frames of a GIF share. Colours between two entries get ordered dithering,
 * which reduces banding in gradients. The pattern is fixed to the pixel grid, so still regions do not flicker.
 *
 * <p>See B. E. Bayer, "An optimum method for two-level rendition of continuous-tone pictures", 1973.
 */
final class GifPalette {
    /** The transparent index, which leaves a pixel as it was in the previous frame. */
    static final int UNCHANGED = 255;

    static final int MOST_COLORS = 255;

    /** The squared RGB distance from which two entries are not mixed, because the dither pattern would be visible. */
    private static final int FARTHEST_BLEND = 48 * 48;

    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private final int[] colors;
    /** Caches the nearest entry's index, plus 1, for each {@link ColorQuantizer} cell. 0 means not yet computed. */
    private final byte[] nearest = new byte[ColorQuantizer.CELLS];

    /** Creates a palette. The first colour must be the background, which is never dithered. */
    GifPalette(int[] colors) {
        this.colors = colors.clone();
    }

    /** Returns the GIF colour table: 256 entries of red, green and blue bytes. */
    byte[] table() {
        byte[] table = new byte[3 * 256];
        for (int i = 0; i < 3 * colors.length; i++) {
            table[i] = (byte) ColorQuantizer.channel(colors[i / 3], i % 3);
        }
        return table;
    }

    byte[] indexes(Frame frame) {
        int width = frame.size().width();
        int[] pixels = frame.pixels();
        byte[] indexes = new byte[pixels.length];
        for (int row = 0, i = 0; i < pixels.length; row++) {
            for (int column = 0; column < width; column++, i++) {
                int color = BandedRows.onWhite(pixels[i]);
                indexes[i] = color == colors[0] ? 0 : (byte) dither(color, BAYER[(row & 3) * 4 + (column & 3)]);
            }
        }
        return indexes;
    }

    /** Chooses between the nearest entry and one on the colour's other side, given a Bayer threshold from 0 to 15. */
    private int dither(int color, int threshold) {
        int near = nearest(color);
        int beyond = 0;
        for (int channel = 0; channel < 3; channel++) {
            int wanted = ColorQuantizer.channel(color, channel);
            int error = wanted - ColorQuantizer.channel(colors[near], channel);
            beyond = (beyond << 8) | Math.max(0, Math.min(255, wanted + 3 * error));
        }
        int far = nearest(beyond);
        int gap = squaredDistance(colors[near], colors[far]);
        // By the law of cosines, along / gap is twice the colour's fraction of the way from near to far.
        int along = squaredDistance(color, colors[near]) + gap - squaredDistance(color, colors[far]);
        return gap < FARTHEST_BLEND && 16 * along > (2 * threshold + 1) * gap ? far : near;
    }

    /**
     * Returns the index of the entry nearest the centre of the colour's cell. Threads may race to fill the cache, which
     * is harmless because they all store the same value.
     */
    private int nearest(int color) {
        int cell = ColorQuantizer.cell(color);
        int known = nearest[cell] & 255;
        if (known == 0) {
            int middle = (color & 0xfcfcfc) | 0x020202;
            for (int i = 1; i < colors.length; i++) {
                known = squaredDistance(middle, colors[i]) < squaredDistance(middle, colors[known]) ? i : known;
            }
            nearest[cell] = (byte) ++known;
        }
        return known - 1;
    }
}
