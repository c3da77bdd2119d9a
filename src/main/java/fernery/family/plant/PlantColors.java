package fernery.family.plant;

import fernery.color.Colors;
import fernery.color.Ramp;
import fernery.model.ColorRoles;
import fernery.model.Settings;
import fernery.model.Style;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maps the turtle's colour index to a palette colour.
 *
 * @param offset how far the palette is rotated, as a fraction of its length
 * @param automatic whether the grammar never sets a colour, in which case stems, leaves and flowers take the first
 *     three colours of the palette
 */
record PlantColors(List<Integer> colors, double offset, boolean automatic) {
    static PlantColors of(Settings settings, Grammar grammar) {
        Ramp ramp = Style.ramp(settings);
        return new PlantColors(ramp.palette().colors(), ramp.offset(), !grammar.uses(Op.COLOR));
    }

    /** Returns the part that each of a palette's colours paints, leaving out any at its end that paint nothing. */
    static List<String> roles(Grammar grammar, int colors) {
        if (!grammar.uses(Op.STEM, Op.STEM_EDGE)) {
            return List.of();
        } else if (grammar.uses(Op.COLOR)) {
            // The turtle starts with the first colour, and only the grammar's author knows what the others are for.
            return IntStream.range(0, colors)
                    .mapToObj(index -> index == 0 ? ColorRoles.BARK : "foliage")
                    .toList();
        }
        boolean flowers = grammar.uses(Op.BALL)
                || grammar.commands()
                        .anyMatch(command ->
                                command.op() == Op.ORGAN && command.organ().isFlower());
        return flowers ? List.of(ColorRoles.BARK, "leaf", "petal") : List.of(ColorRoles.BARK, "leaf");
    }

    /** Returns the ARGB colour at an index, clamped to the palette. A fractional index blends two neighbours. */
    int at(double index) {
        int count = colors.size();
        double place = (Math.max(0, Math.min(count - 1, index)) + offset * count) % count;
        return Colors.mix(colors.get((int) place), colors.get(((int) place + 1) % count), place % 1);
    }

    int leaf(int picked) {
        return automatic ? at(1) : picked;
    }

    int flower(int picked) {
        return automatic ? at(2) : picked;
    }
}
