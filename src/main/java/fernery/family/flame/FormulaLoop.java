package fernery.family.flame;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Applies a formula to a run of points. The JIT inlines a call only where it has seen one or two targets, and inlining
 * doubles a variation's speed. So each formula gets its own copy of the loop, as a hidden class.
 */
interface FormulaLoop {
    void run(Variation.Formula formula, VariationInput input, int from, int to);

    /** The loop that is copied. */
    final class Original implements FormulaLoop {
        @Override
        public void run(Variation.Formula formula, VariationInput input, int from, int to) {
            for (int i = from; i < to; i++) {
                input.moveTo(i);
                formula.apply(input);
            }
        }
    }

    static FormulaLoop copy() {
        try (InputStream code =
                Objects.requireNonNull(FormulaLoop.class.getResourceAsStream("FormulaLoop$Original.class"))) {
            return MethodHandles.lookup()
                    .defineHiddenClass(code.readAllBytes(), true)
                    .lookupClass()
                    .asSubclass(FormulaLoop.class)
                    .getConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
