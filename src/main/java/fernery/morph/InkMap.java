package fernery.morph;

import fernery.color.Colors;
import fernery.model.Size;
import java.util.Arrays;

/**
 * How much of each pixel of a still is ink, and in what colour. A figure's ink is whatever differs from its backdrop.
 * A field has no backdrop, so its ink is its detail: the pixels that are lighter or darker than their neighbours.
 */
final class InkMap {
    /** A difference from the backdrop of up to this many levels of 255 is not ink. */
    private static final int NOISE = 3;

    /** The share of the ink's contrast that comes from pixels which count as only partly covered. */
    private static final double PARTLY_COVERED = 0.5;

    /** The most of a field's picture that counts as ink. */
    private static final double FIELD_COVERAGE = 0.15;

    final Size size;

    /** The area of the ink, in pixels. */
    final double area;

    private final int[] picture;
    private final int[] backdrop;
    private final float[] coverage;
    private final boolean field;

    InkMap(Still still) {
        size = still.size;
        field = still.isField();
        picture = Still.RENDERER.whole(still.picture(), size).pixels();
        backdrop = Still.RENDERER.whole(still.backdrop(), size).pixels();
        coverage = new float[picture.length];
        double[] contrasts = new double[256];
        for (int i = 0; i < picture.length; i++) {
            int contrast = field ? detail(i) : picture[i] == backdrop[i] ? 0 : contrast(picture[i], backdrop[i]);
            coverage[i] = contrast > NOISE ? contrast : 0;
            contrasts[contrast] += coverage[i];
        }
        float full = fullContrast(contrasts);
        double sum = 0;
        for (int i = 0; i < picture.length; i++) {
            coverage[i] = Math.min(1, coverage[i] / full);
            coverage[i] *= field ? coverage[i] : 1;
            sum += coverage[i];
        }
        area = sum;
    }

    /** Returns the largest difference between two pixels in any channel. */
    private static int contrast(int one, int other) {
        int largest = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            largest = Math.max(largest, Math.abs(((one >>> shift) & 255) - ((other >>> shift) & 255)));
        }
        return largest;
    }

    private int detail(int pixel) {
        int right = (pixel + 1) % size.width() == 0 ? pixel : pixel + 1;
        int below = pixel + size.width() < picture.length ? pixel + size.width() : pixel;
        return Math.max(contrast(picture[pixel], picture[right]), contrast(picture[pixel], picture[below]));
    }

    /** Returns the contrast from which a pixel counts as wholly covered, given the sum of each contrast's pixels. */
    private static int fullContrast(double[] sums) {
        double left = PARTLY_COVERED * Arrays.stream(sums).sum();
        int contrast = 0;
        while (contrast < sums.length - 1 && left >= 0) {
            left -= sums[++contrast];
        }
        return contrast;
    }

    /** Returns the area that the ink's particles cover together, in pixels. */
    double shownArea() {
        return field ? Math.min(area, FIELD_COVERAGE * size.pixels()) : area;
    }

    float coverage(int pixel) {
        return coverage[pixel];
    }

    /** Returns the opaque colour that gives a pixel's own when it covers that much of the backdrop. */
    int color(int pixel) {
        int own = picture[pixel];
        if (field || Colors.alpha(backdrop[pixel]) < 255) {
            return Colors.unpremultiplied(own) | Colors.BLACK;
        }
        int color = Colors.BLACK;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int behind = (backdrop[pixel] >> shift) & 255;
            int channel = Math.round(behind + (((own >> shift) & 255) - behind) / coverage[pixel]);
            color |= Math.max(0, Math.min(255, channel)) << shift;
        }
        return color;
    }
}
