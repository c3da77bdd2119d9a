package fernery.gallery.inspector;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Labels;
import fernery.model.ColorRoles;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.model.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One of the colours that the top of the inspector offers.
 *
 * @param name its accessible name, which is unique among a preset's chips
 * @param labelled whether the name is shown too. A palette's colours that have no role are told apart by their order
 * @param change gives the parameter's value once the chip has another colour
 */
public record ColorChip<T>(String name, boolean labelled, int color, Parameter<T> parameter, IntFunction<T> change) {
    /** The most colours of a palette that get a chip each. They fill one row. */
    private static final int MAX_UNNAMED = 8;

    /** Returns the chips for a preset: its roles, the rest of its palette, and then its other colours that show. */
    public static List<ColorChip<?>> of(Preset preset, Predicate<Parameter<?>> inUse) {
        ColorRoles roles = ColorRoles.of(preset);
        List<Integer> colors = roles.palette().colors();
        List<ColorChip<?>> chips = new ArrayList<>();
        for (String role : roles.distinct()) {
            chips.add(new ColorChip<>(
                    Controls.sentence(role), true, roles.color(role), Style.PALETTE, color -> roles.with(role, color)));
        }
        int shown = preset.settings().has(Style.COLORS)
                ? Math.min(colors.size(), preset.settings().whole(Style.COLORS))
                : colors.size();
        // A family gives a role to every colour that the figure uses, but a preset's own list may stop short.
        boolean restShows = chips.isEmpty() || !preset.layout().colorRoles().isEmpty();
        if (restShows && shown - roles.names().size() <= MAX_UNNAMED) {
            IntStream.range(roles.names().size(), shown)
                    .forEach(index -> chips.add(new ColorChip<>(
                            "Colour " + (index + 1),
                            false,
                            colors.get(index),
                            Style.PALETTE,
                            color -> roles.palette().with(index, color))));
        }
        for (Parameter<?> key : preset.family().allParameters()) {
            boolean given = preset.settings().has(key) || key.presence() != Parameter.Presence.OPTIONAL;
            if (key.type() instanceof Types.Color type
                    && given
                    && key.appliesTo(preset.settings())
                    && inUse.test(key)) {
                Parameter<Integer> color = key.as(type);
                chips.add(new ColorChip<>(Labels.of(preset, key), true, preset.get(color), color, picked -> picked));
            }
        }
        return chips;
    }
}
