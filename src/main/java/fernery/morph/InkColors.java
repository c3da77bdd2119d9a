package fernery.morph;

import fernery.color.ColorBlend;
import fernery.color.Colors;
import java.util.function.IntUnaryOperator;

/**
 * The colours of many pieces of ink, each on its way from one colour to another. Two colours near the middle are worked
 * out with {@link ColorBlend} and {@link Contrast}. The rest are plain mixes, which are quick enough for every frame.
 */
final class InkColors {
    /** How much of its own timing a piece keeps if it must cross the background's lightness in step with that. */
    private static final double OWN_TIMING = 0.3;

    private final int[] from;
    private final int[] early;
    private final int[] late;
    private final int[] to;
    private final boolean inverts;
    private final double margin;

    InkColors(int[] from, int[] to, Contrast contrast) {
        this.from = from;
        this.to = to;
        inverts = contrast.inverts();
        margin = inverts ? Contrast.CROSSING_START : 0.5;
        early = blended(margin, contrast);
        late = inverts ? blended(1 - margin, contrast) : early;
    }

    private int[] blended(double fraction, Contrast contrast) {
        IntUnaryOperator visible = contrast.at(fraction, 0);
        int[] colors = new int[from.length];
        for (int i = 0; i < colors.length; i++) {
            boolean repeats = i > 0 && from[i] == from[i - 1] && to[i] == to[i - 1];
            colors[i] = repeats ? colors[i - 1] : visible.applyAsInt(new ColorBlend(from[i], to[i]).at(fraction));
        }
        return colors;
    }

    /** Returns a piece's colour when it has come the fraction {@code own} of its way, and the background {@code shared}. */
    int at(int piece, double own, double shared) {
        double fraction = inverts ? shared + OWN_TIMING * (own - shared) : own;
        if (fraction <= margin) {
            return Colors.mix(from[piece], early[piece], fraction / margin);
        }
        return fraction >= 1 - margin
                ? Colors.mix(to[piece], late[piece], (1 - fraction) / margin)
                : Colors.mix(early[piece], late[piece], (fraction - margin) / (1 - 2 * margin));
    }
}
