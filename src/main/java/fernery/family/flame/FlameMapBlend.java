package fernery.family.flame;

import fernery.geometry.AffineBlend;
import fernery.model.Scale;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Blends two maps of a flame: their affine parts, the amounts and settings of their variations, and their colours. */
final class FlameMapBlend {
    private FlameMapBlend() {}

    /**
     * Returns whether the maps can be blended without collapsing. They must agree on being reflections, and on the
     * steps that replace the point, since those have no amount at which they do nothing.
     */
    static boolean isPossible(FlameMap one, FlameMap other) {
        return AffineBlend.isPossible(one.affine(), other.affine())
                && AffineBlend.isPossible(one.post(), other.post())
                && replacingSteps(one).equals(replacingSteps(other));
    }

    private static List<Variation> replacingSteps(FlameMap map) {
        return variations(map).filter(variation -> variation.stage().replaces()).toList();
    }

    private static Stream<Variation> variations(FlameMap map) {
        return map.terms().stream().map(FlameMap.Term::variation);
    }

    /** Returns whether a map only rotates or reflects the plane. */
    static boolean isSymmetry(FlameMap map) {
        return map.names().equals("linear")
                && Math.abs(map.terms().get(0).amount() * map.affine().stretch() - 1) < 1e-3
                && Math.abs(Math.abs(map.affine().determinant()) - 1) < 1e-3;
    }

    /** Returns the share of the two maps' variations that both have, from 0 to 1. */
    static double sharedVariations(FlameMap one, FlameMap other) {
        int all = one.terms().size() + other.terms().size();
        return 2.0
                * variations(one)
                        .filter(variation -> term(other, variation).isPresent())
                        .count()
                / Math.max(1, all);
    }

    private static Optional<FlameMap.Term> term(FlameMap map, Variation variation) {
        return map.terms().stream()
                .filter(term -> term.variation().equals(variation))
                .findFirst();
    }

    /** Returns the map at a fraction of the way, with the first one's weight and no chaos. */
    static FlameMap of(FlameMap from, FlameMap to, double fraction) {
        List<FlameMap.Term> terms = Stream.concat(variations(from), variations(to))
                .distinct()
                .map(variation -> blended(term(from, variation), term(to, variation), fraction))
                .toList();
        return new FlameMap(
                new AffineBlend(from.affine(), to.affine()).at(fraction),
                terms,
                new AffineBlend(from.post(), to.post()).at(fraction),
                from.weight(),
                new FlameMap.Tint(
                        Scale.LINEAR.between(from.tint().color(), to.tint().color(), fraction),
                        Scale.LINEAR.between(from.tint().speed(), to.tint().speed(), fraction),
                        Scale.LINEAR.between(from.tint().opacity(), to.tint().opacity(), fraction)),
                0,
                List.of());
    }

    /** Blends a variation that at least one of the maps has. In the other, its amount is 0. */
    private static FlameMap.Term blended(Optional<FlameMap.Term> from, Optional<FlameMap.Term> to, double fraction) {
        FlameMap.Term first = from.or(() -> to).orElseThrow();
        FlameMap.Term last = to.orElse(first);
        return new FlameMap.Term(
                first.variation(),
                Scale.LINEAR.between(
                        from.isPresent() ? first.amount() : 0, to.isPresent() ? last.amount() : 0, fraction),
                IntStream.range(0, first.values().size())
                        .mapToObj(i -> Scale.LINEAR.between(
                                first.values().get(i), last.values().get(i), fraction))
                        .toList());
    }
}
