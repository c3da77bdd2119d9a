package fernery.family.flame;

import fernery.geometry.Affine;
import fernery.geometry.AffineBlend;
import fernery.math.Pairing;
import fernery.model.MapBlend;
import fernery.model.Scale;
import fernery.model.Settings;
import fernery.model.WeightedMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The way from one flame to another, after flam3's interpolation. Like maps are paired, and the amounts of their
 * variations are blended. A map with no partner stays as it is, and fades in or out by weight.
 */
final class GenomeBlend implements MapBlend {
    /** What a pair of maps costs if they share no variation, in the units of {@link AffineBlend#distance}. */
    private static final double UNLIKE_VARIATIONS = 3;

    private static final double UNLIKE_WEIGHTS = 4;

    private static final int CHECKS = 12;

    /** A flame that covers less than this share of what the sparser end does has collapsed. */
    private static final double COLLAPSED = 0.12;

    private final Settings start;
    private final Settings end;
    private final Genome from;
    private final Genome to;
    private final List<Pairing.Pair> pairs;

    private GenomeBlend(Settings start, Settings end) {
        this.start = start;
        this.end = end;
        from = normalised(Genome.withSpinAndSymmetry(start));
        to = normalised(Genome.withSpinAndSymmetry(end));
        pairs = Pairing.of(from.maps(), to.maps(), GenomeBlend::cost);
    }

    /** Returns the blend of two flames, unless they have the same maps or cannot be blended without collapsing. */
    static Optional<MapBlend> of(Settings start, Settings end) {
        if (Genome.of(start).equals(Genome.of(end)) && start.agreeOn(FlameKeys.SYMMETRY, end)) {
            return Optional.empty();
        }
        GenomeBlend blend = new GenomeBlend(start, end);
        boolean possible = FlameMapBlend.isPossible(finalMap(blend.from), finalMap(blend.to));
        return possible && blend.pairs.size() <= WeightedMap.MAX_MAPS && !blend.collapses()
                ? Optional.of(blend)
                : Optional.empty();
    }

    /** Returns whether the flame shrinks to a few specks on the way, as one that is a single chaotic orbit may. */
    private boolean collapses() {
        double ends = Math.min(coverage(start), coverage(end));
        return IntStream.range(1, CHECKS)
                .anyMatch(i -> coverage(at((double) i / CHECKS, start, true)) < COLLAPSED * ends);
    }

    private static double coverage(Settings settings) {
        return new ChaosGameFlame(settings).sample().coverage();
    }

    /** Returns the final map, or one that changes nothing if there is none. */
    private static FlameMap finalMap(Genome genome) {
        return genome.finalMap().orElseGet(() -> FlameMap.linear(Affine.IDENTITY, 1, new FlameMap.Tint(0, 0, 1), 0));
    }

    private static Genome normalised(Genome genome) {
        double total = genome.maps().stream().mapToDouble(FlameMap::weight).sum();
        return new Genome(
                genome.maps().stream()
                        .map(map -> map.withWeight(map.weight() / total))
                        .toList(),
                genome.finalMap());
    }

    private static double cost(FlameMap one, FlameMap other) {
        // A rotation that gives a flame its symmetry would smear it into rings at any other angle.
        boolean symmetry = FlameMapBlend.isSymmetry(one) || FlameMapBlend.isSymmetry(other);
        double moved =
                AffineBlend.distance(one.affine(), other.affine()) + AffineBlend.distance(one.post(), other.post());
        return !FlameMapBlend.isPossible(one, other) || (symmetry && moved > 1e-6)
                ? Double.POSITIVE_INFINITY
                : moved
                        + UNLIKE_VARIATIONS * (1 - FlameMapBlend.sharedVariations(one, other))
                        + UNLIKE_WEIGHTS * Math.abs(one.weight() - other.weight());
    }

    @Override
    public Settings at(double fraction, Settings look, boolean ofStart) {
        List<FlameMap> maps =
                pairs.stream().map(pair -> blended(pair, fraction)).toList();
        Optional<FlameMap> finalMap =
                from.finalMap().or(to::finalMap).map(any -> FlameMapBlend.of(finalMap(from), finalMap(to), fraction));
        // Both ends' looks get the same values for the keys that barely show, so that one picture serves for both.
        double samples = Math.max(start.get(FlameKeys.SAMPLES), end.get(FlameKeys.SAMPLES));
        Settings plain = look.copying(
                        List.of(FlameKeys.SPIN, FlameKeys.SYMMETRY, FlameKeys.SEED, FlameKeys.PALETTE_MODE),
                        Settings.NONE)
                .with(FlameKeys.RETRY, start.get(FlameKeys.RETRY) || end.get(FlameKeys.RETRY))
                .with(FlameKeys.SAMPLES, Math.min(samples, FlameKeys.mostSamples(look)));
        return new Genome(maps, finalMap).writeTo(plain);
    }

    private FlameMap blended(Pairing.Pair pair, double fraction) {
        FlameMap first = pair.from() == Pairing.NONE ? to.get(pair.to()) : from.get(pair.from());
        FlameMap last = pair.to() == Pairing.NONE ? first : to.get(pair.to());
        // Brightness goes by the logarithm of the density, so a map that fades in by its square does not flare up.
        double weight = pair.from() == Pairing.NONE
                ? last.weight() * fraction * fraction
                : pair.to() == Pairing.NONE
                        ? first.weight() * (1 - fraction) * (1 - fraction)
                        : Scale.LINEAR.between(first.weight(), last.weight(), fraction);
        List<Double> chaos = pairs.stream()
                .map(next -> Scale.LINEAR.between(
                        chaos(from, pair.from(), next.from()), chaos(to, pair.to(), next.to()), fraction))
                .toList();
        return FlameMapBlend.of(first, last, fraction)
                .withWeight(weight)
                .withChaos(chaos.stream().allMatch(factor -> factor == 1) ? List.of() : chaos);
    }

    private static double chaos(Genome genome, int map, int next) {
        List<Double> factors = map == Pairing.NONE ? List.of() : genome.get(map).chaos();
        return next == Pairing.NONE || next >= factors.size() ? 1 : factors.get(next);
    }
}
