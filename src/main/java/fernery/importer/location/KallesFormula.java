package fernery.importer.location;

/**
 * The first ten formulas of Kalles Fraktaler, in the order of their {@code FractalType}. In the templates, n is the
 * power, and ± is + unless the picture is mirrored in the real axis.
 */
enum KallesFormula {
    MANDELBROT("Mandelbrot set", 100, "z^n + c"),
    BURNING_SHIP("Burning Ship", 5, "(abs(re(z)) ± i*abs(im(z)))^n + c"),
    BUFFALO("Buffalo", 5, "abs(re(z^n)) ± i*abs(im(z^n)) + c"),
    CELTIC("Celtic", 5, "abs(re(z^n)) + i*im(z^n) + c"),
    MANDELBAR("Mandelbar", 4, "(-conj(z))^n + c"),
    MANDELBAR_CELTIC("Mandelbar Celtic", 2, "abs(re(z^2)) - i*im(z^2) + c"),
    PERPENDICULAR_MANDELBROT("Perpendicular Mandelbrot", 2, "(abs(re(z)) - i*im(z))^2 + c"),
    PERPENDICULAR_BURNING_SHIP("Perpendicular Burning Ship", 2, "conj(re(z) ± i*abs(im(z)))^2 + c"),
    PERPENDICULAR_CELTIC("Perpendicular Celtic", 2, "abs(re(z^2)) - 2i*abs(re(z))*im(z) + c"),
    PERPENDICULAR_BUFFALO("Perpendicular Buffalo", 2, "conj(abs(re(z^2)) ± 2i*re(z)*abs(im(z))) + c");

    final String title;
    final int highestPower;
    private final String template;

    KallesFormula(String title, int highestPower, String template) {
        this.title = title;
        this.highestPower = highestPower;
        this.template = template;
    }

    /** Returns the formula f or, if {@code mirrored}, conj f(conj z, conj c), whose picture is f's upside down. */
    String text(int power, boolean mirrored) {
        return template.replace("^n", "^" + power).replace("±", mirrored ? "-" : "+");
    }
}
