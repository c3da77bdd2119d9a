package fernery.family.flame;

import static fernery.family.flame.Trig.cos;
import static fernery.family.flame.Trig.sin;
import static fernery.family.flame.VariationTable.entry;

import java.util.List;

/**
 * The variations of flam3 that are elementary functions of z = x + iy. The hyperbolic ones are the circular ones with x
 * and y swapped.
 */
final class ComplexVariations {
    static final List<Variation> ALL = List.of(
            entry("exp", p -> p.exp(p.x, p.y)),
            entry("sin", p -> p.to(sin(p.x) * cosh(p.y), cos(p.x) * sinh(p.y))),
            entry("cos", p -> p.to(cos(p.x) * cosh(p.y), -sin(p.x) * sinh(p.y))),
            entry("tan", p -> p.quotient(sin(2 * p.x), sinh(2 * p.y), cosh(2 * p.y) + cos(2 * p.x), 0)),
            entry("sec", p -> p.quotient(1, 0, cos(p.x) * cosh(p.y), -sin(p.x) * sinh(p.y))),
            entry("csc", p -> p.quotient(1, 0, sin(p.x) * cosh(p.y), cos(p.x) * sinh(p.y))),
            entry("cot", p -> p.quotient(sin(2 * p.x), -sinh(2 * p.y), cosh(2 * p.y) - cos(2 * p.x), 0)),
            entry("sinh", p -> p.to(sinh(p.x) * cos(p.y), cosh(p.x) * sin(p.y))),
            entry("cosh", p -> p.to(cosh(p.x) * cos(p.y), sinh(p.x) * sin(p.y))),
            entry("tanh", p -> p.quotient(sinh(2 * p.x), sin(2 * p.y), cosh(2 * p.x) + cos(2 * p.y), 0)),
            entry("sech", p -> p.quotient(1, 0, cosh(p.x) * cos(p.y), sinh(p.x) * sin(p.y))),
            entry("csch", p -> p.quotient(1, 0, sinh(p.x) * cos(p.y), cosh(p.x) * sin(p.y))),
            // In flam3 this is the conjugate of coth z.
            entry("coth", p -> p.quotient(sinh(2 * p.x), sin(2 * p.y), cosh(2 * p.x) - cos(2 * p.y), 0)),
            // The conjugate of coth(z/2)
            entry("foci", p -> p.quotient(sinh(p.x), sin(p.y), cosh(p.x) - cos(p.y), 0)));

    private ComplexVariations() {}

    private static double cosh(double value) {
        double exp = Logs.exp(value);
        return (exp + 1 / exp) / 2;
    }

    private static double sinh(double value) {
        double exp = Logs.exp(value);
        return (exp - 1 / exp) / 2;
    }
}
