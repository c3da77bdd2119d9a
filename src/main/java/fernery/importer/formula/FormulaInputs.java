package fernery.importer.formula;

import fernery.formula.Complex;
import java.util.List;
import java.util.Set;

/**
 * What a Fractint parameter set gives to a formula.
 *
 * @param numbers the real and imaginary parts of p1, then those of p2, and so on
 * @param functions the names of the functions fn1 to fn4
 * @param builtIn whether the formula stands for one of Fractint's own types, whose defaults need no notice
 */
public record FormulaInputs(List<Double> numbers, List<String> functions, boolean builtIn) {
    static final FormulaInputs NONE = new FormulaInputs(List.of(), List.of(), false);

    private static final List<String> DEFAULT_FUNCTIONS = List.of("sin", "sqr", "sinh", "cosh");

    /** Returns p1 for the index 0, and so on. A number that is not given is 0, which is added to {@code assumed}. */
    Complex parameter(int index, Set<String> assumed) {
        if (2 * index >= numbers.size() && !builtIn) {
            assumed.add("that p" + (index + 1) + " is 0");
        }
        return new Complex(number(2 * index), number(2 * index + 1));
    }

    private double number(int index) {
        return index < numbers.size() ? numbers.get(index) : 0;
    }

    /** Returns the name of fn1 for the index 0, and so on. A default is added to {@code assumed}. */
    String function(int index, Set<String> assumed) {
        if (index < functions.size()) {
            return functions.get(index);
        }
        assumed.add("that fn" + (index + 1) + " is " + DEFAULT_FUNCTIONS.get(index));
        return DEFAULT_FUNCTIONS.get(index);
    }
}
