package fernery.model;

import fernery.color.Colors;
import fernery.color.Oklab;
import fernery.color.Palette;
import fernery.color.Ramp;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A palette whose colours paint named parts of the figure, such as bark, leaf and petal. Several colours may share a
 * role, as its shades.
 *
 * @param names the role of each colour, in order; the colours past its end have none
 */
public record ColorRoles(Palette palette, List<String> names) {
    public static final String BARK = "bark";

    /** The roles that keep their colours when a named palette is applied. */
    private static final Set<String> KEPT = Set.of(BARK, "twig", "stem");

    /** The chroma, in Oklab, below which a colour is so nearly grey that its hue means little. */
    private static final double GREY = 0.02;

    /** Returns a preset's roles. It has none while its colours are reordered, as they then paint other parts. */
    public static ColorRoles of(Preset preset) {
        Palette palette = preset.get(Style.PALETTE);
        Ramp ramp = Style.ramp(preset.settings());
        List<Integer> used = ramp.palette().colors();
        List<String> names = preset.layout().colorRoles().isEmpty()
                ? preset.family().colorRoles(preset.settings())
                : preset.layout().colorRoles();
        boolean inOrder =
                ramp.offset() == 0 && palette.first(used.size()).colors().equals(used);
        return new ColorRoles(
                palette, inOrder ? names.stream().limit(used.size()).toList() : List.of());
    }

    /** Returns a preset in the whole of a named palette, as {@link #recolored(Palette)} applies it. */
    public static Preset recolored(Preset preset, Palette named) {
        Preset whole = preset.with(preset.settings().without(Style.COLORS));
        return whole.with(Style.PALETTE, of(whole).recolored(named));
    }

    /** Returns each role once, in the palette's order. */
    public List<String> distinct() {
        return names.stream().distinct().toList();
    }

    /** Returns the colour that stands for a role, which is its middle shade. */
    public int color(String role) {
        List<Integer> shades = indices(role::equals);
        return palette.colors().get(shades.get((shades.size() - 1) / 2));
    }

    /** Returns the palette with a role in another colour. Its shades keep their differences from the middle one. */
    public Palette with(String role, int color) {
        int old = color(role);
        List<Integer> colors = new ArrayList<>(palette.colors());
        indices(role::equals)
                .forEach(index ->
                        colors.set(index, colors.get(index) == old ? color : moved(colors.get(index), old, color)));
        return Palette.of(colors);
    }

    /** Moves a shade as the colour {@code from} moves to {@code to}, in lightness, chroma and hue. */
    private static int moved(int shade, int from, int to) {
        Oklab own = Oklab.of(shade);
        Oklab before = Oklab.of(from);
        Oklab after = Oklab.of(to);
        boolean hued = Math.min(own.chroma(), before.chroma()) > GREY;
        return Oklab.polar(
                        own.lightness() + after.lightness() - before.lightness(),
                        after.chroma() * Math.min(1.5, (own.chroma() + GREY) / (before.chroma() + GREY)),
                        after.hue() + (hued ? own.hue() - before.hue() : 0))
                .argb(Colors.alpha(to));
    }

    /**
     * Returns the palette to use when the user picks a named one. If the figure has bark, twigs or stems, they keep
     * their colours, and the named palette is spread over the other roles.
     */
    public Palette recolored(Palette named) {
        List<Integer> changing = indices(role -> !KEPT.contains(role.toLowerCase(Locale.ROOT)));
        return names.isEmpty() ? named : spread(named, changing.isEmpty() ? indices(role -> true) : changing);
    }

    /** Whether these are the colours that a named palette gives. A preset keeps those, but not the palette's name. */
    public boolean isFrom(Palette named) {
        return recolored(named).colors().equals(palette.colors());
    }

    private Palette spread(Palette named, List<Integer> indices) {
        List<Integer> colors = new ArrayList<>(palette.colors());
        // Sampling the middles of equal stretches avoids a palette's ends, which are often nearly black or white.
        for (int i = 0; i < indices.size(); i++) {
            colors.set(indices.get(i), named.blend((i + 0.5) / indices.size()));
        }
        return Palette.of(colors);
    }

    private List<Integer> indices(Predicate<String> role) {
        return IntStream.range(0, names.size())
                .filter(index -> role.test(names.get(index)))
                .boxed()
                .toList();
    }
}
