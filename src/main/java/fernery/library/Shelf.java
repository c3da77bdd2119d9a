package fernery.library;

import java.util.Comparator;
import java.util.List;

/** A themed collection of bundled presets or reels, ordered best first. */
public enum Shelf {
    CLASSICS("Classics", "What a first lesson needs", """
            koch-snowflake-filled dragon-curve barnsley-fern mandelbrot sierpinski-gasket hilbert-rounded pythagoras-tree
            sierpinski-carpet koch-snowflake koch-curve koch-island-filled dragon-rounded fern-from-a-leaf
            sierpinski-chaos hilbert-curve koch-island meadow-fern cantor-dust cantor-set
            """),
    PLANTS("Plants", "Trees, ferns and flowers that grow, and sway in the wind", """
            cherry-in-blossom tree-fern succulent-rosette sunflower weeping-willow crozier romanesco moonlit-acacia
            dandelion-clock wheat climbing-signal ternary-tree spruce ostrich-fern honda-sympodial lady-fern silver-birch
            leafy-bush meadow-flowers bracken maidenhair-fern honda-monopodial windswept-tree compound-leaf hogeweg-hesper
            moonlit-plum autumn-oak acacia winter-birch cherry-in-flower maple-leaf fiddlehead barnsley-fern
            """),
    CURVES("Curves", "Lines that fold again and again, some until they fill the plane", """
            hexagonal-gosper dragon-rounded hilbert-cube levy-curve hilbert-rounded terdragon peano-rounded dragon-curve
            quadratic-gosper koch-antisnowflake hilbert-iris cesaro-square pentigree gosper-island islands-and-lakes
            sierpinski-arrowhead sierpinski-curve peano-curve hilbert-curve koch-island quadratic-snowflake koch-curve
            """),
    DEEP_DIVES("Deep dives", "Places far down in the Mandelbrot set; press Play for the way there", """
            googol-whirlpool lily-pond ammonite-bed leaf-mosaic needle-rose frost-flower lone-minibrot compass-rose
            seahorse-valley elephant-valley
            """),
    FLAMES("Flames", "Millions of points of light, folded by curved maps", """
            two-storms glass-nautilus grand-julian peony-nebula elliptic-mask spiral-chain cathedral-glass night-moth
            hoarfrost-star locket smoke-rings gnarled-knot silk-scarf chameleon-tail burning-fern clockwork-disc
            """),
    REELS("Reels", "Figures in a row, each morphing into the next", """
            one-minute-of-fernery first-lesson space-filling-curves garden flame-loop mandelbrot-flight shapeshifter
            """);

    private final String title;
    private final String about;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> ids;

    Shelf(String title, String about, String ids) {
        this.title = title;
        this.about = about;
        this.ids = List.of(ids.strip().split("\\s+", -1));
    }

    public String title() {
        return title;
    }

    public String about() {
        return about;
    }

    public List<String> ids() {
        return ids;
    }

    boolean holds(Entry entry) {
        return entry.origin() == Entry.Origin.BUNDLED && ids.contains(entry.id());
    }

    /** Returns the entries that belong to this shelf, in the shelf's order. */
    public List<Entry> select(List<Entry> entries) {
        return entries.stream()
                .filter(this::holds)
                .sorted(Comparator.comparingInt(entry -> ids.indexOf(entry.id())))
                .toList();
    }
}
