package fernery.family.complex;

import fernery.figure.IteratedSource;
import fernery.formula.ComplexArray;
import java.util.Arrays;

/** Computes the level -|z| after {@code depth} steps, which is NaN if the orbit has overflowed. */
record FinalModuli(Iteration iteration, int depth) implements IteratedSource.Resumable {
    @Override
    public ComplexArray start(double[] x, double[] y) {
        return iteration.start(x, y);
    }

    @Override
    public void resume(double[] x, double[] y, ComplexArray z, int done, double[] levels) {
        iteration.untilOverflow(x, y, z, depth - done);
        Arrays.setAll(levels, i -> -z.modulus(i));
    }

    @Override
    public FinalModuli atDepth(int other) {
        return new FinalModuli(iteration, other);
    }
}
