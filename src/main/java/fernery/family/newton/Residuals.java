package fernery.family.newton;

import fernery.concurrent.Cancellation;
import fernery.figure.IteratedSource;
import fernery.formula.ComplexArray;
import fernery.formula.Evaluator;
import fernery.formula.Formula;
import java.util.Arrays;

/** Computes the level -|f(z)|, the negated residual after {@code depth} steps of Newton's method. */
record Residuals(Formula function, Formula step, int depth) implements IteratedSource.Resumable {
    @Override
    public ComplexArray start(double[] x, double[] y) {
        return new ComplexArray(x.clone(), y.clone());
    }

    @Override
    public void resume(double[] x, double[] y, ComplexArray z, int done, double[] levels) {
        Evaluator stepper = new Evaluator(step, z, z);
        for (int i = done; i < depth; i++) {
            Cancellation.check();
            stepper.iterate(levels.length, 1);
        }
        ComplexArray residuals = z.duplicate();
        new Evaluator(function, residuals, residuals).iterate(levels.length, 1);
        Arrays.setAll(levels, i -> -residuals.modulus(i));
    }

    @Override
    public Residuals atDepth(int other) {
        return new Residuals(function, step, other);
    }
}
