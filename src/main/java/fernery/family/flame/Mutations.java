package fernery.family.flame;

import fernery.concurrent.Cancellation;
import fernery.geometry.Affine;
import fernery.model.Mutator;
import fernery.model.Settings;
import fernery.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Makes random changes to a flame that keep some resemblance to the original. */
final class Mutations {
    private static final int MAX_TRIES = 60;
    private static final int MAX_MAPS = 6;

    /** The variations that mutations choose from, which tend to give clear shapes and not haze. */
    private static final List<String> SHAPELY = List.of(
            "linear",
            "spherical",
            "swirl",
            "horseshoe",
            "polar",
            "disc",
            "julia",
            "julian",
            "juliascope",
            "eyefish",
            "bubble",
            "cylinder",
            "curl",
            "sinusoidal",
            "rings2",
            "ngon",
            "bipolar",
            "elliptic",
            "loonie",
            "mobius",
            "splits",
            "waves2",
            "polar2");

    private final Mutator mutator;
    private final RandomGenerator random;

    private Mutations(Mutator mutator) {
        this.mutator = mutator;
        random = mutator.random();
    }

    /**
     * Returns a mutation of {@code settings} that is not {@linkplain PointSample#dullness dull}, with its exposure
     * adjusted. If none is found, mutates the maps of {@code other} instead, and as a last resort returns
     * {@code other}.
     */
    static Settings of(Settings settings, Settings other, Mutator mutator) {
        Mutations mutations = new Mutations(mutator);
        for (int tries = 0; tries < 2 * MAX_TRIES; tries++) {
            Cancellation.check();
            Settings parent =
                    tries < MAX_TRIES ? settings : Genome.of(other).writeTo(settings.without(FlameKeys.SYMMETRY));
            // A dull flame is not mended by small changes, so the later tries always replace a part.
            boolean leaps = tries >= MAX_TRIES / 2 || mutator.random().nextDouble() < mutator.strength();
            Settings mutated = leaps
                    ? mutations.mutate(parent)
                    : mutations.shaken(Genome.of(parent)).writeTo(parent);
            mutated = leaps && mutator.leaps() ? mutations.mutate(mutated) : mutated;
            PointSample sample = new ChaosGameFlame(mutated).sample();
            if (sample.dullness().isEmpty()) {
                return leaps ? exposed(mutated, sample) : mutated;
            }
        }
        return other;
    }

    /**
     * Returns the settings with a brightness that suits the flame's density, which depends on its size. Also sets the
     * gamma, its threshold, the highlight power and the vibrancy to standard values.
     */
    static Settings exposed(Settings settings, PointSample sample) {
        double brightness = 0.55 / Math.log1p(sample.typicalDensity());
        return settings.with(
                        FlameKeys.BRIGHTNESS,
                        Numbers.parse(Numbers.rounded(Math.min(1e5, brightness), 2))
                                .orElse(4))
                .with(FlameKeys.GAMMA, 2.4)
                .with(FlameKeys.THRESHOLD, 0.03)
                .with(FlameKeys.HIGHLIGHT, 0.6)
                .without(FlameKeys.VIBRANCY);
    }

    private Settings mutate(Settings settings) {
        Genome genome = Genome.of(settings);
        // Half the time, pick the map by weight, because a change to a rarely used map hardly shows.
        int index = random.nextBoolean()
                ? random.nextInt(genome.maps().size())
                : new AliasTable(genome.weights(List.of())).pick(random.nextLong());
        FlameMap map = genome.get(index);
        Genome changed = switch (random.nextInt(7)) {
            case 0, 1 -> genome.with(index, map.withTerms(List.of(term(random.nextDouble(0.6, 1.2)))));
            case 2 -> genome.with(index, blended(map));
            case 3 ->
                genome.maps().size() < MAX_MAPS ? genome.plus(fresh(0.5, 1).with(affine())) : genome.without(index);
            case 4 ->
                new Genome(
                        genome.maps(),
                        genome.finalMap().isPresent() && random.nextBoolean()
                                ? Optional.empty()
                                : Optional.of(fresh(0, 0)));
            default -> genome.with(index, map.with(affine()));
        };
        Genome shaken = shaken(changed);
        Settings mutated = shaken.writeTo(settings.without(FlameKeys.SPIN));
        boolean weighs = Arrays.stream(shaken.weights(List.of())).sum() > 0;
        return weighs ? mutated : settings;
    }

    private FlameMap blended(FlameMap map) {
        FlameMap.Term added = term(random.nextDouble(0.1, 0.4));
        return map.withTerms(Stream.concat(
                        map.terms().stream()
                                .filter(term -> !term.variation().equals(added.variation()))
                                .limit(2),
                        Stream.of(added))
                .toList());
    }

    private FlameMap fresh(double speed, double spin) {
        return FlameMap.linear(Affine.IDENTITY, 0.5, new FlameMap.Tint(rounded(random.nextDouble()), speed, 1), spin)
                .withTerms(List.of(term(1)));
    }

    private FlameMap.Term term(double amount) {
        Variation variation = Variation.named(SHAPELY.get(random.nextInt(SHAPELY.size())));
        return variation.name().startsWith("julia") && !variation.settings().isEmpty()
                ? new FlameMap.Term(
                        variation,
                        rounded(amount),
                        List.of((double) random.nextInt(2, 9), random.nextBoolean() ? 1.0 : -1.0))
                : FlameMap.Term.of(variation, rounded(amount));
    }

    /** Returns a random similarity transform. A similarity keeps detail, whereas a shear would smear it. */
    private Affine affine() {
        double scale = random.nextDouble(0.4, 1.1);
        return Affine.rotation(random.nextDouble(360))
                .then(Affine.scale(scale, scale))
                .then(Affine.shift(random.nextDouble(-0.9, 0.9), random.nextDouble(-0.9, 0.9)));
    }

    /** Turns each map's affine part by a small random angle. */
    private Genome shaken(Genome genome) {
        return new Genome(
                genome.maps().stream()
                        .map(map -> map.with(Affine.rotation(mutator.offset(20))
                                .then(map.affine())
                                .rounded()))
                        .toList(),
                genome.finalMap());
    }

    private static double rounded(double value) {
        return Numbers.roundToPlaces(value, 2);
    }
}
