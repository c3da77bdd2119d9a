package fernery.figure;

import fernery.formula.ComplexArray;

/** A source of levels that iterates each point up to a depth, and can share that work with other depths. */
public sealed interface IteratedSource extends Field.Source {
    int depth();

    /** Returns the source that differs from this one only in its depth. */
    IteratedSource atDepth(int depth);

    /** A source whose levels say when each orbit ended, so that those of a greater depth give these too. */
    non-sealed interface Truncatable extends IteratedSource {
        /** Marks a point whose orbit ended too close to this depth to tell on which side, and must be iterated. */
        double UNDECIDED = Double.NEGATIVE_INFINITY;

        /** Returns whether {@link #truncate} is valid for this source's formula. */
        default boolean canTruncate() {
            return true;
        }

        /** Replaces each level of a greater depth with exactly the level of this one, or with {@link #UNDECIDED}. */
        void truncate(double[] levels);
    }

    /** A source whose levels say where each orbit has got to, so that a greater depth can carry on from there. */
    non-sealed interface Resumable extends IteratedSource {
        /** Returns the first z of each point, in a new array. */
        ComplexArray start(double[] x, double[] y);

        /** Iterates {@code z}, which has made {@code done} steps, in place up to this depth, and writes the levels. */
        void resume(double[] x, double[] y, ComplexArray z, int done, double[] levels);

        @Override
        default void levels(double[] x, double[] y, double[] levels) {
            resume(x, y, start(x, y), 0, levels);
        }
    }
}
