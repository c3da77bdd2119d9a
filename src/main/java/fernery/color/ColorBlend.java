package fernery.color;

import java.util.ArrayList;
import java.util.List;

/**
 * The way from one colour to another in Oklch, the polar form of {@link Oklab}. The hue goes round the colour wheel,
 * and not through its grey centre.
 */
public final class ColorBlend {
    /** The chroma added halfway from black to white. Two nearly neutral colours would otherwise meet in grey. */
    private static final double MIDDLE_CHROMA = 0.08;

    /** Two colours whose chromas add up to less than this are so neutral that they get less of the added chroma. */
    private static final double NEUTRAL = 0.02;

    /** The most that a hue turns, in radians, in order to go the same way round as its neighbour in a palette. */
    private static final double LONGEST_TURN = 1.4 * Math.PI;

    private final int from;
    private final int to;
    private final Oklab start;
    private final Oklab end;
    private final double turn;

    /** Creates the blend of two ARGB colours whose hue takes the shorter way round. */
    public ColorBlend(int from, int to) {
        this(from, to, 0);
    }

    private ColorBlend(int from, int to, double neighboursTurn) {
        this.from = from;
        this.to = to;
        // A transparent colour has no hue or lightness of its own.
        start = Oklab.of(Colors.alpha(from) == 0 ? to : from);
        end = Oklab.of(Colors.alpha(to) == 0 ? from : to);
        double difference = end.hue() - start.hue();
        double likeNeighbour = neighboursTurn + Math.IEEEremainder(difference - neighboursTurn, 2 * Math.PI);
        turn = Math.abs(likeNeighbour) < LONGEST_TURN ? likeNeighbour : Math.IEEEremainder(difference, 2 * Math.PI);
    }

    /** Blends two equally long lists of colours. Neighbours turn the same way round, so that a gradient stays smooth. */
    public static Palette palette(List<Integer> from, List<Integer> to, double fraction) {
        List<Integer> colors = new ArrayList<>();
        double turn = 0;
        for (int i = 0; i < from.size(); i++) {
            ColorBlend blend = new ColorBlend(from.get(i), to.get(i), turn);
            colors.add(blend.at(fraction));
            turn = blend.turn;
        }
        return Palette.of(colors);
    }

    /** Returns the ARGB colour at a fraction of the way, from 0 to 1. */
    public int at(double fraction) {
        if (fraction <= 0 || fraction >= 1 || from == to) {
            return fraction <= 0 ? from : to;
        }
        double lighter = end.lightness() - start.lightness();
        double chroma = start.chroma() + fraction * (end.chroma() - start.chroma());
        // The more colourful end has more say in the hue, since a grey's hue means nothing.
        double hue = start.hue() + turn * fraction * end.chroma() / Math.max(1e-9, chroma);
        double added = MIDDLE_CHROMA * Math.abs(lighter) * Math.min(1, (start.chroma() + end.chroma()) / NEUTRAL);
        return Oklab.polar(start.lightness() + fraction * lighter, chroma + 4 * fraction * (1 - fraction) * added, hue)
                .argb(Colors.alpha(Colors.mix(from, to, fraction)));
    }
}
