package fernery.family.flame;

import fernery.geometry.Affine;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A map of a flame (an "xform" in a {@code .flame} file): an affine map, then a weighted sum of variations, then a
 * second affine map. The y axis points down.
 *
 * @param weight the relative probability of picking this map
 * @param spin the number of whole turns that the first affine map makes during the animation {@code spin}
 * @param chaos factors, by map index, that multiply the weights for the pick after this map; missing factors are 1
 */
public record FlameMap(
        Affine affine, List<Term> terms, Affine post, double weight, Tint tint, double spin, List<Double> chaos) {

    /**
     * Describes how a map colours points. A point's tone is its position in the palette, from 0 to 1.
     *
     * @param color the tone toward which the map moves each point's tone
     * @param speed the fraction of the way that the tone moves
     * @param opacity from 0 to 1: the visibility of the map's points or, for the final map, the fraction of the points
     *     to which it is applied
     */
    public record Tint(double color, double speed, double opacity) {}

    /** A variation in a map's sum, with its weight ({@code amount}) and a value for each of its settings. */
    public record Term(Variation variation, double amount, List<Double> values) {
        /** Returns a term with the variation's default settings. */
        public static Term of(Variation variation, double amount) {
            return new Term(
                    variation,
                    amount,
                    variation.settings().stream()
                            .map(Variation.Setting::presetDefault)
                            .toList());
        }
    }

    /** Returns a purely affine map, whose only variation is {@code linear}. */
    public static FlameMap linear(Affine affine, double weight, Tint tint, double spin) {
        return new FlameMap(
                affine, List.of(Term.of(Variation.named("linear"), 1)), Affine.IDENTITY, weight, tint, spin, List.of());
    }

    /** Converts an affine map between coordinates with y pointing up and coordinates with y pointing down. */
    public static Affine flipped(Affine map) {
        return Affine.scale(1, -1).then(map).then(Affine.scale(1, -1));
    }

    /** Returns a copy with a different first affine map. */
    public FlameMap with(Affine other) {
        return new FlameMap(other, terms, post, weight, tint, spin, chaos);
    }

    public FlameMap withTerms(List<Term> others) {
        return new FlameMap(affine, others, post, weight, tint, spin, chaos);
    }

    public FlameMap withOpacity(double opacity) {
        return new FlameMap(affine, terms, post, weight, new Tint(tint.color, tint.speed, opacity), spin, chaos);
    }

    /** Returns the opacity at which each of a map's points counts as {@code share} of a point: share^(log₁₀ 2). */
    public static double opacityFor(double share) {
        return share <= 0 ? share : Math.pow(share, Math.log10(2));
    }

    FlameMap withWeight(double other) {
        return new FlameMap(affine, terms, post, other, tint, spin, chaos);
    }

    FlameMap withChaos(List<Double> others) {
        return new FlameMap(affine, terms, post, weight, tint, spin, others);
    }

    /** Returns the names of the map's variations, separated by spaces. */
    public String names() {
        return terms.stream().map(term -> term.variation().name()).collect(Collectors.joining(" "));
    }

    /** Returns a copy that first rotates each point by {@code spin} times {@code degrees}. */
    FlameMap spun(double degrees) {
        return with(Affine.rotation(spin * degrees).then(affine));
    }
}
