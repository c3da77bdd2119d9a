package fernery.expression;

import fernery.math.HashRandom;

/** A parsed real-valued expression, ready to evaluate. Conditions yield 1 for true and 0 for false. */
public interface Expression {
    double value(Scope scope);

    /**
     * The context in which an expression is evaluated: the arguments that an L-system rule has matched, and the state
     * of its random numbers. One instance is reused for every module.
     */
    final class Scope {
        /** The most parameters that a rule may have, counting its module and both contexts. */
        public static final int MAX_PARAMETERS = 64;

        public final double[] arguments = new double[MAX_PARAMETERS];
        private long key;
        private int drawn;

        /** Restarts the sequence of random numbers from the given seed. */
        public void seed(long other) {
            key = other;
            drawn = 0;
        }

        /** Returns the next random number, uniform in [0, 1). */
        double random() {
            return HashRandom.unit(HashRandom.key(~key, drawn++));
        }

        /** Returns a random number with the standard normal distribution, by the Box-Muller transform. */
        double normal() {
            return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
        }
    }
}
