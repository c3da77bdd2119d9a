package fernery.formula;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Iterates z = f(z, c) in place over arrays of points. Each instruction runs over all the points before the next, which
 * spreads the cost of interpreting it and lets the loops vectorise. Not thread-safe.
 */
public final class Evaluator {
    public final ComplexArray z;
    public final ComplexArray c;

    private final Instruction[] steps;
    /** The output buffer of each instruction. */
    private final ComplexArray[] results;

    private final boolean quadratic;

    public Evaluator(Formula formula, ComplexArray z, ComplexArray c) {
        this.z = z;
        this.c = c;
        quadratic = formula.isQuadratic();
        steps = formula.steps().toArray(Instruction[]::new);
        results = new ComplexArray[steps.length];
        int[] lastUses = new int[steps.length];
        for (int i = 0; i < steps.length; i++) {
            if (steps[i].operation().hasOperands()) {
                lastUses[steps[i].left()] = i;
                lastUses[steps[i].right()] = i;
            }
        }
        // Reuse a buffer after the last use of its value, so that the working set stays in the CPU cache.
        Deque<ComplexArray> spare = new ArrayDeque<>();
        for (int i = 0; i < steps.length; i++) {
            Instruction step = steps[i];
            for (int operand :
                    step.left() == step.right() ? new int[] {step.left()} : new int[] {step.left(), step.right()}) {
                if (step.operation().hasOperands()
                        && steps[operand].operation().hasOperands()
                        && lastUses[operand] == i) {
                    spare.push(results[operand]);
                }
            }
            results[i] = switch (step.operation()) {
                case Z -> z;
                case C -> c;
                case CONSTANT -> ComplexArray.filled(z.size(), step.constant());
                default -> i == steps.length - 1 ? z : spare.isEmpty() ? new ComplexArray(z.size()) : spare.pop();
            };
        }
    }

    /** Runs {@code times} iterations of the formula on the first {@code count} points, updating {@link #z} in place. */
    public void iterate(int count, int times) {
        int left = times;
        for (; quadratic && left >= 2; left -= 2) {
            Kernels.quadraticTwice(z.re, z.im, c.re, c.im, count);
        }
        for (; left > 0; left--) {
            for (int i = 0; i < steps.length; i++) {
                if (steps[i].operation() == Operation.ABS
                        && steps[steps[i].left()].operation().isReal()) {
                    Kernels.absolute(results[steps[i].left()].re, results[i], count);
                } else if (steps[i].operation().hasOperands()) {
                    Kernels.run(steps[i], results[steps[i].left()], results[steps[i].right()], results[i], count);
                }
            }
            if (!steps[steps.length - 1].operation().hasOperands()) {
                z.copy(results[steps.length - 1], count);
            }
        }
    }
}
