package fernery.formula;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.random.RandomGenerator;

/**
 * A random formula: its text, and its value worked out one number at a time from the textbook definitions. It shares
 * nothing with the parser or the kernels.
 */
public record PlainFormula(String text, BinaryOperator<Complex> value) {
    private static final Complex I = new Complex(0, 1);

    public static Complex plus(Complex a, Complex b) {
        return new Complex(a.re() + b.re(), a.im() + b.im());
    }

    public static Complex times(Complex a, Complex b) {
        return new Complex(a.re() * b.re() - a.im() * b.im(), a.re() * b.im() + a.im() * b.re());
    }

    static Complex minus(Complex a, Complex b) {
        return plus(a, times(new Complex(-1, 0), b));
    }

    static Complex over(Complex a, Complex b) {
        double norm = b.re() * b.re() + b.im() * b.im();
        return times(a, new Complex(b.re() / norm, -b.im() / norm));
    }

    private static Complex exp(Complex a) {
        return new Complex(Math.exp(a.re()) * Math.cos(a.im()), Math.exp(a.re()) * Math.sin(a.im()));
    }

    private static Complex log(Complex a) {
        return new Complex(Math.log(a.abs()), Math.atan2(a.im(), a.re()));
    }

    private static Complex call(String name, Complex a) {
        Complex two = new Complex(2, 0);
        return switch (name) {
            case "exp" -> exp(a);
            case "log" -> log(a);
            case "sqrt" -> exp(over(log(a), two));
            case "sinh" -> over(minus(exp(a), exp(minus(Complex.ZERO, a))), two);
            case "cosh" -> over(plus(exp(a), exp(minus(Complex.ZERO, a))), two);
            case "tanh" -> over(call("sinh", a), call("cosh", a));
            case "sin" -> over(call("sinh", times(I, a)), I);
            case "cos" -> call("cosh", times(I, a));
            case "tan" -> over(call("sin", a), call("cos", a));
            case "conj" -> new Complex(a.re(), -a.im());
            case "abs" -> new Complex(a.abs(), 0);
            default -> new Complex(name.equals("re") ? a.re() : a.im(), 0);
        };
    }

    static PlainFormula random(RandomGenerator random, int depth, List<String> functions) {
        if (depth == 0) {
            // Every leaf varies with z or c, so that no value lies exactly on a branch cut.
            int scale = random.nextInt(1, 4);
            boolean ofZ = random.nextInt(3) > 0;
            return new PlainFormula(
                    "(" + scale + (ofZ ? "z" : "c") + "/4+0.3i)",
                    (z, c) -> plus(times(new Complex(scale / 4.0, 0), ofZ ? z : c), new Complex(0, 0.3)));
        }
        PlainFormula a = random(random, depth - 1, functions);
        PlainFormula b = random(random, random.nextInt(depth), functions);
        String function = functions.get(random.nextInt(functions.size()));
        int power = random.nextInt(-2, 6);
        return switch (random.nextInt(9)) {
            case 0 -> a.join("+", b, PlainFormula::plus);
            case 1 -> a.join("-0.7*", b, (x, y) -> minus(x, times(new Complex(0.7, 0), y)));
            case 2 -> a.join("", b, PlainFormula::times);
            case 3 -> a.join("/", b, PlainFormula::over);
            case 4 -> a.offCut().join("^", b, (x, y) -> exp(times(y, log(x))));
            case 5 ->
                new PlainFormula(
                        "(" + a.text + "^" + power + ")",
                        (z, c) -> exp(times(new Complex(power, 0), log(a.value.apply(z, c)))));
            default ->
                new PlainFormula(
                        "(" + function + a.offCut().text + ")",
                        (z, c) -> call(function, a.offCut().value.apply(z, c)));
        };
    }

    private PlainFormula offCut() {
        return new PlainFormula("(" + text + "+0.01i)", (z, c) -> plus(value.apply(z, c), new Complex(0, 0.01)));
    }

    private PlainFormula join(String sign, PlainFormula other, BinaryOperator<Complex> operation) {
        return new PlainFormula(
                "(" + text + sign + other.text + ")",
                (z, c) -> operation.apply(value.apply(z, c), other.value.apply(z, c)));
    }
}
