package fernery.importer.format;

import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** Chooses a palette for an imported figure that has no colours of its own. */
public final class DefaultPalettes {
    private static final List<String> PALETTES =
            List.of("Aurora", "Sunset", "Lagoon", "Ember", "Bloom", "Gilt", "Reef", "Glacier");

    private DefaultPalettes() {}

    /**
     * Picks a palette by the hash of the figure's name, so that a collection is varied but an import is repeatable.
     * Names that suggest a plant get green.
     */
    public static Palette palette(String name) {
        String folded = Spelling.fold(name);
        boolean green = Stream.of("fern", "leaf", "tree", "plant", "bush").anyMatch(folded::contains);
        return Palettes.parse(green ? "Frond" : PALETTES.get(Math.floorMod(folded.hashCode(), PALETTES.size())));
    }
}
