package fernery.color;

import java.util.List;

/**
 * A palette spread over the tones from 0 to 1 and tabulated. An offset slides the colours along. They run to the end of
 * the palette and back, so there is no seam, and offsets 0 and 1 are the same.
 */
public final class Ramp {
    private static final int STEPS = 1024;

    private final Palette palette;
    private final double offset;
    private final int[] table = new int[STEPS + 1];

    public Ramp(Palette palette, double offset) {
        this.palette = palette;
        this.offset = offset - Math.floor(offset);
        for (int i = 0; i <= STEPS; i++) {
            double position = ((double) i / STEPS + 2 * this.offset) % 2;
            table[i] = palette.blend(position <= 1 ? position : 2 - position);
        }
    }

    /** The colour of a tone. Tones beyond 0 and 1 take the colour at that end. */
    public int at(double tone) {
        return table[Math.max(0, Math.min(STEPS, (int) (tone * STEPS + 0.5)))];
    }

    /** The colour so far round the palette when its last colour is joined to its first. */
    public int around(double turn) {
        List<Integer> colors = palette.colors();
        double position = (turn + offset) % 1 * colors.size();
        return Colors.mix(colors.get((int) position), colors.get(((int) position + 1) % colors.size()), position % 1);
    }

    /** The colour of one of several parts, spread evenly along the ramp. */
    public int part(int index, int parts) {
        return at(parts < 2 ? 0.5 : (double) index / (parts - 1));
    }

    public Palette palette() {
        return palette;
    }

    /** From 0 up to 1. */
    public double offset() {
        return offset;
    }
}
