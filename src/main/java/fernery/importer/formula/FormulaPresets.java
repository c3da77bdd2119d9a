package fernery.importer.formula;

import fernery.family.Families;
import fernery.family.complex.ComplexPlane;
import fernery.family.newton.Newton;
import fernery.figure.Field;
import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.formula.ParsedFormula;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds presets for imported formulas. */
public final class FormulaPresets {
    /** The search for points that stay bounded covers this distance from the origin along each axis. */
    private static final double REACH = 6;

    /** The number of points along each side of the search grid. */
    private static final int GRID = 120;

    /** The highest {@link Formula#cost} at which the search is quick enough to run. */
    private static final int QUICK_FORMULA = 300;

    private FormulaPresets() {}

    /** Returns a preset in which each point is the first z. {@code c} is used if the formula has it. */
    public static Preset julia(String formula, Optional<Complex> c) {
        Preset preset = iterated(formula);
        return c.filter(given -> Formula.parse(formula).usesC())
                .map(given -> preset.with(ComplexPlane.C, given))
                .orElse(preset);
    }

    /** Returns a preset in which each point is c. */
    public static Preset mandelbrot(String formula, Complex start) {
        Preset preset = iterated(formula).with(ComplexPlane.PLANE, "c");
        return start.abs() == 0 ? preset : preset.with(ComplexPlane.START, start);
    }

    private static Preset iterated(String formula) {
        Family family = Families.named("complex");
        return Preset.of("", family, family.template().with(ComplexPlane.FORMULA, formula));
    }

    public static Preset newton(String formula) {
        Family family = Families.named("newton");
        return Preset.of("", family, family.template().with(Newton.FORMULA, formula))
                .checked();
    }

    /** Returns a formula without the brackets that it does not need. */
    public static String tidied(String formula) {
        return ParsedFormula.of(formula).reading().replace('·', '*');
    }

    /** Returns whether two formulas have the same value at z = 0, judging by a few values of c. */
    static boolean agree(Formula one, Formula other) {
        return Stream.of(new Complex(0.37, -0.61), new Complex(-1.13, 0.29), new Complex(0.83, 1.41))
                .allMatch(c -> {
                    List<Complex> values = Stream.of(one, other)
                            .flatMap(formula -> formula.orbit(Complex.ZERO, c, 1).stream())
                            .toList();
                    return values.size() == 2
                            && Math.hypot(
                                            values.get(0).re() - values.get(1).re(),
                                            values.get(0).im() - values.get(1).im())
                                    < 1e-12;
                });
    }

    /**
     * Returns the preset with a view of all the points that stay bounded. The view is left alone if it already shows
     * them, if none are found, if they span nearly the whole search area, or if the formula is slow.
     */
    public static Preset framed(Preset preset) {
        if (!(preset.family() instanceof ComplexPlane plane)
                || Formula.parse(preset.get(ComplexPlane.FORMULA)).cost() > QUICK_FORMULA) {
            return preset;
        }
        Field field = plane.figure(preset.with("depth", 40L).settings(), preset.levelOfDetail());
        double[] x = IntStream.range(0, GRID * GRID)
                .mapToDouble(i -> coordinate(i % GRID))
                .toArray();
        double[] y = IntStream.range(0, GRID * GRID)
                .mapToDouble(i -> coordinate(i / GRID))
                .toArray();
        double[] levels = new double[x.length];
        field.source().levels(x, y, levels);
        Bounds inside = IntStream.range(0, x.length)
                .filter(i -> levels[i] == Double.POSITIVE_INFINITY)
                .mapToObj(i -> Bounds.around(new Point(x[i], y[i]), 0, 0))
                .reduce(Bounds.EMPTY, Bounds::union);
        if (inside.isEmpty() || field.bounds().union(inside).equals(field.bounds()) || inside.extent() > 1.9 * REACH) {
            return preset;
        }
        double width = Math.ceil(2 * Math.max(inside.width(), 1.4 * inside.height()) * 1.25) / 2;
        Point center = new Point(
                Numbers.roundToPlaces(inside.center().x(), 1),
                Numbers.roundToPlaces(inside.center().y(), 1));
        return preset.with("view.center", List.of(center.x(), center.y()))
                .with("view.width", width)
                .with("view.aspect", 1.4);
    }

    private static double coordinate(int index) {
        return REACH * (2.0 * index / GRID - 1);
    }
}
