package fernery.morph;

import fernery.color.ColorBlend;
import fernery.color.Colors;

/**
 * The colours of many pieces of ink, each on its way from one colour to another. The middle colour is a
 * {@link ColorBlend}'s. The two halves of the way are plain mixes, which are quick enough for every frame.
 */
final class InkColors {
    private final int[] from;
    private final int[] middle;
    private final int[] to;

    InkColors(int[] from, int[] to, Contrast contrast) {
        this.from = from;
        this.to = to;
        middle = new int[from.length];
        for (int i = 0; i < middle.length; i++) {
            boolean repeats = i > 0 && from[i] == from[i - 1] && to[i] == to[i - 1];
            middle[i] = repeats ? middle[i - 1] : contrast.applied(new ColorBlend(from[i], to[i]).at(0.5), 1);
        }
    }

    int at(int piece, double fraction) {
        return fraction < 0.5
                ? Colors.mix(from[piece], middle[piece], 2 * fraction)
                : Colors.mix(middle[piece], to[piece], 2 * fraction - 1);
    }
}
