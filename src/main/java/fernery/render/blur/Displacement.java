package fernery.render.blur;

import fernery.color.Colors;
import fernery.render.frame.Block;
import fernery.render.frame.Frame;

/**
 * Estimates how far the quickest part of a picture has moved between two frames. By the brightness constancy equation
 * of optical flow (Horn and Schunck, 1981), a small step changes each pixel by its length times the gradient. So the
 * ratio of change to gradient in a block of pixels gives the step, up to about the width of the finest detail.
 */
public final class Displacement {
    private static final int BLOCK = 16;

    /** Is added to each block's sum of gradients, so that a rounding error in a flat block is not taken for motion. */
    private static final double NOISE = BLOCK * BLOCK;

    private Displacement() {}

    /** Returns the largest step in pixels. The frames have the same size. */
    public static double between(Frame before, Frame after) {
        return new Block(0, 0, before.size().width(), before.size().height())
                .tiles(BLOCK, BLOCK).stream()
                        .mapToDouble(block -> within(block, before, after))
                        .max()
                        .orElse(0);
    }

    private static double within(Block block, Frame before, Frame after) {
        int width = before.size().width();
        long change = 0;
        long gradient = 0;
        for (int row = block.top(); row < block.bottom(); row++) {
            for (int column = block.left(); column < block.left() + block.width(); column++) {
                int at = row * width + column;
                change += Colors.channelDistance(before.pixels()[at], after.pixels()[at]);
                gradient += gradient(before.pixels(), at, column > 0, width)
                        + gradient(after.pixels(), at, column > 0, width);
            }
        }
        return (double) change / ((double) gradient / 2 + NOISE);
    }

    private static int gradient(int[] pixels, int at, boolean hasLeft, int width) {
        return Math.max(
                hasLeft ? Colors.channelDistance(pixels[at], pixels[at - 1]) : 0,
                at >= width ? Colors.channelDistance(pixels[at], pixels[at - width]) : 0);
    }
}
