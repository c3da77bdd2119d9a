package fernery.importer.location;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The first ten formulas of Kalles Fraktaler. In the templates, n is the power, and ± is + unless the picture is
 * mirrored in the real axis.
 */
enum KallesFormula {
    MANDELBROT(0, "Mandelbrot set", 100, "z^n + c"),
    BURNING_SHIP(1, "Burning Ship", 5, "(abs(re(z)) ± i*abs(im(z)))^n + c"),
    BUFFALO(2, "Buffalo", 5, "abs(re(z^n)) ± i*abs(im(z^n)) + c"),
    CELTIC(3, "Celtic", 5, "abs(re(z^n)) + i*im(z^n) + c"),
    MANDELBAR(4, "Mandelbar", 4, "(-conj(z))^n + c"),
    MANDELBAR_CELTIC(5, "Mandelbar Celtic", 2, "abs(re(z^2)) - i*im(z^2) + c"),
    PERPENDICULAR_MANDELBROT(6, "Perpendicular Mandelbrot", 2, "(abs(re(z)) - i*im(z))^2 + c"),
    PERPENDICULAR_BURNING_SHIP(7, "Perpendicular Burning Ship", 2, "conj(re(z) ± i*abs(im(z)))^2 + c"),
    PERPENDICULAR_CELTIC(8, "Perpendicular Celtic", 2, "abs(re(z^2)) - 2i*abs(re(z))*im(z) + c"),
    PERPENDICULAR_BUFFALO(9, "Perpendicular Buffalo", 2, "conj(abs(re(z^2)) ± 2i*re(z)*abs(im(z))) + c");

    final String title;
    final int highestPower;
    private final int type;
    private final String template;

    KallesFormula(int type, String title, int highestPower, String template) {
        this.type = type;
        this.title = title;
        this.highestPower = highestPower;
        this.template = template;
    }

    /** Finds a formula by its {@code FractalType}. */
    static Optional<KallesFormula> numbered(double type) {
        return Stream.of(values()).filter(formula -> formula.type == type).findFirst();
    }

    /** Returns the formula f or, if {@code mirrored}, conj f(conj z, conj c), whose picture is f's upside down. */
    String text(int power, boolean mirrored) {
        return template.replace("^n", "^" + power).replace("±", mirrored ? "-" : "+");
    }
}
