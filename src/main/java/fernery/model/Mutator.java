package fernery.model;

import fernery.text.Numbers;
import java.util.random.RandomGenerator;

/**
 * The random changes that a family makes to mutate a figure.
 *
 * @param strength from 0, which changes the figure least, to 1, which may replace it with another of its family
 */
public record Mutator(RandomGenerator random, double strength) {
    /** Returns a random number within {@code reach} times the strength of 0, but not so near 0 that it would not show. */
    public double offset(double reach) {
        return (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.25, 1) * reach * strength;
    }

    /** Decides whether to make a change that cannot be small, such as a new seed. Its chance is the strength squared. */
    public boolean leaps() {
        return random.nextDouble() < strength * strength;
    }

    /** Moves a number toward a random one from {@code low} to {@code high}, by the strength as a fraction of the way. */
    public Settings moved(Settings settings, Parameter<Double> key, double low, double high) {
        return with(settings, key, key.type().between(settings.get(key), random.nextDouble(low, high), strength));
    }

    /** Multiplies a number by a random factor, which is within {@code share} of 1 at full strength. */
    public Settings scaled(Settings settings, Parameter<Double> key, double share) {
        return with(settings, key, settings.get(key) * (1 + offset(share)));
    }

    /** Picks another seed. */
    public Settings reseeded(Settings settings) {
        return settings.with(Parameter.seed(), (double) random.nextInt(1000));
    }

    /** Sets a number, rounded so that it is easy to read and kept within its limits. */
    private static Settings with(Settings settings, Parameter<Double> key, double value) {
        NumberType type = (NumberType) key.type();
        double round = type.whole()
                ? Math.rint(value)
                : Numbers.parse(Numbers.rounded(value, 3)).orElse(value);
        return settings.with(key, Math.max(type.min(), Math.min(type.max(), round)));
    }
}
