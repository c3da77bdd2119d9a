package fernery.color;

import fernery.text.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A non-empty list of ARGB colours.
 *
 * @param name the palette's name, or empty if it was given as a list of colours
 */
public record Palette(String name, List<Integer> colors) {
    public Palette {
        if (colors.isEmpty()) {
            throw new InputException("a palette needs at least one colour");
        }
        colors = List.copyOf(colors);
    }

    public static Palette of(List<Integer> colors) {
        return new Palette("", colors);
    }

    /** Returns a palette of the first {@code count} colours, or of all of them if there are fewer. */
    public Palette first(int count) {
        return of(colors.subList(0, Math.min(count, colors.size())));
    }

    /** Returns a palette in which the colour at an index is replaced. */
    public Palette with(int index, int color) {
        List<Integer> changed = new ArrayList<>(colors);
        changed.set(index, color);
        return of(changed);
    }

    public Palette shuffled(long seed) {
        List<Integer> order = new ArrayList<>(colors);
        Collections.shuffle(order, new Random(seed));
        return of(order);
    }

    public Palette reversed() {
        List<Integer> order = new ArrayList<>(colors);
        Collections.reverse(order);
        return of(order);
    }

    /** Samples the palette as a linear gradient, from the first colour at 0 to the last at 1. */
    public int blend(double fraction) {
        double position = fraction * (colors.size() - 1);
        int index = (int) position;
        return Colors.mix(colors.get(index), colors.get(Math.min(index + 1, colors.size() - 1)), position - index);
    }
}
