package fernery.render;

import fernery.figure.ColorCloud;
import java.util.Arrays;

/**
 * Spreads each pixel's points the wider the fewer they are. A pixel's sums are shared between the two nearest of a few
 * blurs, in the ratio that gives the wanted variance. The blurs are the à trous cascade of B₃ splines, so all of them
 * together cost a few passes, whatever the radius. No point is lost, so a picture is as bright with few as with many.
 */
final class DensitySmoother {
    /** A radius is so many standard deviations. */
    private static final double DEVIATIONS = 2.3;

    /** Counts whose blur is looked up. */
    private static final int TABULATED = 4096;

    private final ColorCloud.Exposure exposure;
    private final int passes;
    private final float[] levels = new float[TABULATED];

    DensitySmoother(ColorCloud.Exposure exposure) {
        this.exposure = exposure;
        passes = (int) Math.ceil(level(1));
        for (int count = 0; count < TABULATED; count++) {
            levels[count] = level(Math.max(1, count));
        }
    }

    /** Pixels that a point can reach. */
    int apron() {
        return (2 << passes) - 2;
    }

    /** The passes that a pixel of so many points takes, with a fraction. Pass k adds the variance 4^k. */
    private float level(double count) {
        double variance = Math.pow(exposure.radius() / DEVIATIONS / Math.pow(count, exposure.curve()), 2);
        int whole = 0;
        for (; variance >= (1 << (2 * whole)); whole++) {
            variance -= (1 << (2 * whole));
        }
        return (float) (whole + variance / (1 << (2 * whole)));
    }

    /** A tile's smoothed sums in points, by channel, row and column. The tile begins at the apron in both. */
    float[][][] smooth(ColorHistogram histogram, Block tile) {
        int width = tile.width() + 2 * apron();
        int height = tile.height() + 2 * apron();
        float[][][] sums = new float[ColorHistogram.CHANNELS][height][width];
        float[][] wanted = new float[height][width];
        long[] totals = new long[ColorHistogram.CHANNELS * width];
        for (int row = 0; row < height; row++) {
            histogram.read(tile.left() - apron(), tile.top() - apron() + row, totals);
            for (int i = 0; i < totals.length; i++) {
                sums[i % ColorHistogram.CHANNELS][row][i / ColorHistogram.CHANNELS] =
                        (float) ((double) totals[i] * (1 / ColorHistogram.POINT));
            }
            for (int column = 0; column < width; column++) {
                float count = sums[ColorHistogram.CHANNELS - 1][row][column];
                wanted[row][column] = count < TABULATED ? levels[(int) count] : level(count);
            }
        }
        if (passes > 0) {
            Arrays.setAll(sums, channel -> cascade(sums[channel], wanted));
        }
        return sums;
    }

    private float[][] cascade(float[][] source, float[][] wanted) {
        float[][] image = new float[source.length][source[0].length];
        float[][] across = new float[source.length][source[0].length];
        for (int level = passes; level >= 0; level--) {
            for (int row = 0; row < image.length; row++) {
                addShare(source[row], wanted[row], level, image[row]);
            }
            if (level > 0) {
                blur(image, across, 1 << (level - 1));
            }
        }
        return image;
    }

    private static void addShare(float[] source, float[] wanted, float level, float[] image) {
        for (int i = 0; i < image.length; i++) {
            float nearness = 1 - Math.abs(wanted[i] - level);
            // The greater of that and 0, in a form that vectorises.
            image[i] += source[i] * ((nearness + Math.abs(nearness)) * 0.5f);
        }
    }

    /** By 1, 4, 6, 4, 1 at this spacing. The edges come out wrong, but only within the apron. */
    private static void blur(float[][] image, float[][] across, int spacing) {
        int width = image[0].length;
        float[][] shifted = new float[4][width];
        for (int row = 0; row < image.length; row++) {
            System.arraycopy(image[row], 0, shifted[0], 2 * spacing, width - 2 * spacing);
            System.arraycopy(image[row], 0, shifted[1], spacing, width - spacing);
            System.arraycopy(image[row], spacing, shifted[2], 0, width - spacing);
            System.arraycopy(image[row], 2 * spacing, shifted[3], 0, width - 2 * spacing);
            mix(shifted[0], shifted[1], image[row], shifted[2], shifted[3], across[row]);
        }
        for (int row = 2 * spacing; row < image.length - 2 * spacing; row++) {
            mix(
                    across[row - 2 * spacing],
                    across[row - spacing],
                    across[row],
                    across[row + spacing],
                    across[row + 2 * spacing],
                    image[row]);
        }
    }

    private static void mix(float[] a, float[] b, float[] c, float[] d, float[] e, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = (a[i] + e[i]) * 0.0625f + (b[i] + d[i]) * 0.25f + c[i] * 0.375f;
        }
    }
}
