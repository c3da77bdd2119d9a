package fernery.family.newton;

import fernery.color.Colors;
import fernery.color.Ramp;
import fernery.concurrent.Lazy;
import fernery.figure.Field;
import fernery.figure.Figure;
import fernery.formula.Complex;
import fernery.formula.Formula;
import fernery.formula.ParsedFormula;
import fernery.geometry.Bounds;
import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Capability;
import fernery.model.Condition;
import fernery.model.Family;
import fernery.model.IteratedField;
import fernery.model.LevelOfDetail;
import fernery.model.Limits;
import fernery.model.Mutator;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Shading;
import fernery.model.Stride;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The family of Newton fractals, in which Newton's method searches for a root from every point of the complex plane.
 */
public final class Newton implements Family {
    public static final Parameter<String> FORMULA = Parameter.of(
                    "formula", new Types.Text(true), "z^3 - 1", "The function of z whose roots are sought")
            .required();
    static final Parameter<Double> DEPTH = Shading.iterations(5, 60, Limits.ITERATIONS);
    static final Parameter<String> VALUE = Parameter.choice(
            "value", "What is shown: exp(-|f(z)|) at the end, or the root that is reached", "residual", "root");

    private static final Condition RESIDUAL = new Condition(Newton::isResidual, "each root has a colour of its own");

    private static final Bounds BOUNDS = new Bounds(-2, -2, 2, 2);

    private final Cache<String, Method> methods = new Cache<>(4, (text, method) -> ParsedFormula.bytes(text));

    private record Method(Formula function, Formula step, Lazy<List<Complex>> roots) {
        static Method of(String text) {
            Formula function = Formula.parse(text);
            if (function.usesC() || !function.usesZ()) {
                throw new InputException("Newton's method needs a formula in z, and in z alone");
            }
            Formula step = function.newtonStep();
            return new Method(function, step, new Lazy<>(() -> Basins.findRoots(step)));
        }
    }

    @Override
    public String id() {
        return "newton";
    }

    @Override
    public String title() {
        return "Newton";
    }

    @Override
    public String about() {
        return "Newton's method hunts for a root from every point, and the roots' territories meet in a fractal border.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FORMULA,
                DEPTH,
                VALUE,
                Stride.LENGTH.when(RESIDUAL),
                Stride.FROM.when(RESIDUAL),
                Shading.MAPPING.when(RESIDUAL),
                Shading.CYCLES.when(RESIDUAL),
                Shading.BANDS.when(RESIDUAL),
                Style.SAMPLES,
                Shading.SAMPLING);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of();
    }

    @Override
    public void check(Settings settings) {
        method(settings);
    }

    @Override
    public List<Notice> notices(Settings settings) {
        ParsedFormula parsed = ParsedFormula.of(settings.get(FORMULA));
        Stream<String> assignment = parsed.assigns()
                ? Stream.of("the leading \"z =\" is not used: what follows it is the function whose roots are sought")
                : Stream.empty();
        return Stream.concat(parsed.notices().stream(), assignment)
                .map(FORMULA::notice)
                .toList();
    }

    @Override
    public List<Notice> interpretations(Settings settings) {
        return List.of(FORMULA.notice(ParsedFormula.of(settings.get(FORMULA)).reading()));
    }

    private Method method(Settings settings) {
        return FORMULA.attributingErrors(() -> methods.get(settings.get(FORMULA), Method::of));
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markFitIf(true);
        // Newton's method overflows on no polynomial, so every point has a residual.
        Style.markCovered(
                isResidual(settings) && method(settings).function().degree().isPresent(), settings, unused);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        Method method = method(settings);
        if (isResidual(settings)) {
            Shading shading = Shading.ofLogarithms(settings);
            return Stride.applied(
                    new IteratedField(
                            depth -> new Residuals(method.function(), method.step(), depth),
                            settings.get(DEPTH),
                            BOUNDS,
                            shading::value,
                            shading::coloring),
                    settings);
        }
        List<Complex> roots = method.roots().get();
        return new IteratedField(
                depth -> new Basins(method.step(), roots, depth),
                settings.get(DEPTH),
                BOUNDS,
                level -> level,
                probe -> basinColors(settings, roots.size()));
    }

    private static Field.Coloring basinColors(Settings settings, int roots) {
        Ramp ramp = Style.ramp(settings);
        int background = settings.get(Style.BACKGROUND);
        return (levels, colors) -> {
            for (int i = 0; i < levels.length; i++) {
                int root = (int) levels[i];
                colors[i] = Double.isNaN(levels[i])
                        ? background
                        : Colors.mix(background, ramp.part(root, roots), levels[i] - root);
            }
        };
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(FORMULA, DEPTH, VALUE);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return Animations.ofField(DEPTH, isResidual(settings) ? 0 : 2, settings);
    }

    @Override
    public Settings motionPreview(Settings settings) {
        return settings.with(Style.SAMPLES, 1.0);
    }

    @Override
    public List<Settings> previews(Settings settings) {
        return Shading.previews(DEPTH, settings);
    }

    @Override
    public Settings template() {
        return Family.super.template().with(VALUE, "root").with(DEPTH, 40.0);
    }

    /** Adds a small term to the formula or, in a leap, replaces the formula by a random polynomial. */
    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        RandomGenerator random = mutator.random();
        if (mutator.leaps()) {
            int degree = random.nextInt(4, 9);
            String middle =
                    (random.nextBoolean() ? " + " : " - ") + random.nextInt(2, 5) + "z^" + random.nextInt(2, degree);
            return settings.with(FORMULA, "z^" + degree + middle + " - 1");
        }
        double factor = mutator.offset(2);
        String term = (factor < 0 ? " - " : " + ")
                + Numbers.rounded(Math.abs(factor), 2)
                + (random.nextBoolean() ? "*i" : "")
                + (random.nextBoolean() ? "*z" : "*z^2");
        return settings.with(FORMULA, ParsedFormula.of(settings.get(FORMULA)).reading() + term);
    }

    private static boolean isResidual(Settings settings) {
        return settings.get(VALUE).equals("residual");
    }
}
