package fernery.gallery.state;

import fernery.color.Colors;
import fernery.color.Palettes;
import fernery.model.Animation;
import fernery.model.AnimationCheck;
import fernery.model.ColorRoles;
import fernery.model.Metadata;
import fernery.model.Mutator;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Shading;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Varies a preset's figure and colours at random, within what tends to look good. */
public final class Mutation {
    /** Colour schemes, each the name of a bright palette and a dark background of a related hue. */
    private static final List<String> COLOR_SCHEMES = List.of(
            "Aurora #0a1128",
            "Ember #1c0b14",
            "Frond #08170f",
            "Lagoon #061a20",
            "Bloom #170f26",
            "Sunset #120c24",
            "Glacier #081430",
            "Gilt #15110e",
            "Blossom #141026",
            "Reef #090b1c",
            "Prism #10141c");

    /** Colour schemes for shaded figures, such as the Mandelbrot set, whose palettes must run from dark to light. */
    private static final List<String> FIELD_SCHEMES =
            List.of("Abyss #050818", "Nebula #07051a", "Peacock #061826", "Spectral #10141c");

    private static final String NAME = "Mutation";

    /** What a mutation's draft file names as its generator. Stored drafts have this word, so it must not change. */
    private static final String GENERATOR = "surprise";

    private static final int MAX_TRIES = 20;

    private Mutation() {}

    /** Opens a mutation as a new preset, replacing the previous one unless the user has edited it. */
    public static void open(OpenPreset open, Preset mutation) {
        open.openGenerated(GENERATOR, taken -> mutation.named(Spelling.numbered(NAME, taken)));
    }

    /** Returns a valid mutation of a preset. This may be slow. */
    public static Preset of(Preset preset, Mutator mutator, boolean keepsColors) {
        // A shaded figure fills the picture in any view, so it keeps its view. Other figures are refitted.
        boolean shaded = preset.family().parameters().stream().anyMatch(Shading.MAPPING::hasKeyOf);
        Settings own = shaded ? preset.settings() : ViewKeys.fitted(preset.settings());
        Preset varied = Stream.generate(() -> InputException.attempt(
                        () -> preset.with(preset.family().mutated(own, mutator)).checked()))
                .limit(MAX_TRIES)
                .flatMap(Optional::stream)
                .filter(other -> !other.settings().equals(own))
                .findFirst()
                .orElse(preset);
        // The colours are drawn last, so that keeping them leaves the same figure.
        Preset colored = keepsColors
                ? varied
                : recolored(varied, preset.honours(Shading.MAPPING) ? FIELD_SCHEMES : COLOR_SCHEMES, mutator.random());

        // Drop the metadata and the keyframes, which describe the original figure.
        String about =
                preset.name().startsWith(NAME) ? preset.metadata().about() : "A mutation of " + preset.name() + ".";
        Preset mutation = colored.with(new Metadata(NAME, about, "", List.of()))
                .withoutAnimations(preset.declared().stream()
                        .map(Animation::name)
                        .filter(preset::hasOwnTracks)
                        .toList());
        return mutation.withoutAnimations(AnimationCheck.faults(mutation).keySet());
    }

    private static Preset recolored(Preset preset, List<String> schemes, RandomGenerator random) {
        String[] scheme = schemes.get(random.nextInt(schemes.size())).split(" ", -1);
        Preset painted = ColorRoles.recolored(preset, Palettes.parse(scheme[0]));
        // A scene's background is the haze between its sky and its ground, and dark bark needs a light one.
        boolean scene = preset.settings().has(Style.SKY)
                || !ColorRoles.of(preset).names().isEmpty();
        return scene ? painted : painted.with(Style.BACKGROUND, Colors.parse(scheme[1]));
    }
}
