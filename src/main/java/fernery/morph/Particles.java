package fernery.morph;

import fernery.math.HashRandom;

/**
 * A picture's ink as particles of equal area. Positions are in picture widths from the centre, with y pointing up.
 *
 * @param area the area of one particle, in square picture widths
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Particles(float[] x, float[] y, int[] colors, double area) {
    /**
     * Places particles by systematic sampling: one for each equal share of the ink, met in Morton order (the Z curve),
     * which spreads them evenly without forming rows.
     */
    static Particles of(InkMap ink, int count) {
        int width = ink.size.width();
        int height = ink.size.height();
        Particles all = new Particles(
                new float[count], new float[count], new int[count], ink.shownArea() / count / width / width);
        int[] pixels = new Sampler(ink, count).pixels;
        for (int i = 0; i < count; i++) {
            int row = pixels[i] / width;
            all.x[i] = (float) ((pixels[i] % width + HashRandom.unit(HashRandom.key(1, i))) / width - 0.5);
            all.y[i] = (float) ((height / 2.0 - row - HashRandom.unit(HashRandom.key(2, i))) / width);
            all.colors[i] = ink.color(pixels[i]);
        }
        return all;
    }

    int count() {
        return colors.length;
    }

    /** Returns the particles with these indices, in this order. */
    Particles reordered(int[] order) {
        Particles moved = new Particles(new float[count()], new float[count()], new int[count()], area);
        for (int i = 0; i < order.length; i++) {
            moved.x[i] = x[order[i]];
            moved.y[i] = y[order[i]];
            moved.colors[i] = colors[order[i]];
        }
        return moved;
    }

    private static final class Sampler {
        final int[] pixels;

        private final InkMap ink;
        private double met;
        private int placed;

        Sampler(InkMap ink, int count) {
            this.ink = ink;
            pixels = new int[count];
            visit(0, 0, Integer.highestOneBit(2 * Math.max(ink.size.width(), ink.size.height())));
        }

        private void visit(int left, int top, int side) {
            if (left >= ink.size.width() || top >= ink.size.height()) {
                return;
            }
            if (side > 1) {
                for (int quarter = 0; quarter < 4; quarter++) {
                    visit(left + quarter % 2 * (side / 2), top + quarter / 2 * (side / 2), side / 2);
                }
                return;
            }
            int pixel = top * ink.size.width() + left;
            met += ink.coverage(pixel);
            while (placed < pixels.length && (placed + 0.5) * ink.area < met * pixels.length) {
                pixels[placed++] = pixel;
            }
        }
    }
}
