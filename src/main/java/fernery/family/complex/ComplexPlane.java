package fernery.family.complex;

import fernery.color.Colors;
import fernery.color.Palettes;
import fernery.figure.Field;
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
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Shading;
import fernery.model.Stride;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import fernery.model.ViewKeys;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The family of escape-time fractals, such as Julia sets and the Mandelbrot set. A formula in z and c is iterated from
 * every point of the complex plane.
 */
public final class ComplexPlane implements Family {
    public static final Parameter<String> FORMULA = Parameter.of(
                    "formula", new Types.Text(true), "z^2 + c", "What z becomes in each iteration")
            .required();
    public static final Parameter<String> PLANE =
            Parameter.choice("plane", "Each point is the first z (Julia), or is c (Mandelbrot)", "z", "c");
    public static final Parameter<Complex> C = Parameter.of(
                    "c", new Types.ComplexNumber(), new Complex(-0.8, 0.156), "The constant of a Julia set")
            .when(settings -> !isParameterPlane(settings), "on the plane c, each point is its own c");
    public static final Parameter<Complex> START = Parameter.of(
                    "start",
                    new Types.ComplexNumber(),
                    Complex.ZERO,
                    "The first z; a critical point of the formula is best")
            .when(ComplexPlane::isParameterPlane, "on the plane z, each point is its own first z");
    static final Parameter<Double> DEPTH = Shading.iterations(200, 2000, Limits.DEEP_ITERATIONS);
    static final Parameter<String> VALUE = Parameter.choice(
            "value",
            "What is shown: iterations to escape, exp(-|z|) at the end, or iterations before overflow",
            "escape",
            "modulus",
            "survival");
    private static final Condition ESCAPE = new Condition(ComplexPlane::countsEscape, "it is only for escape counts");
    private static final Condition NOT_ESCAPE = new Condition(ESCAPE.test().negate(), "it is not for escape counts");

    static final Parameter<Integer> INSIDE = Parameter.of(
                    "style.inside", new Types.Color(), 0xff05060c, "The colour of points that never escape")
            .when(ESCAPE);
    public static final Parameter<String> PRECISION = Parameter.choice(
                    "precision",
                    "Perturbation takes over before doubles show their errors or, with double, only where they end",
                    "auto",
                    "double")
            .when(settings -> settings.keys().contains("figure.precision"), "only a preset from format 1 has it");

    /**
     * The view width at which perturbation takes over when {@link #PRECISION} is {@code double}. This is a quarter of
     * the narrowest width that {@code Framing} allows without deep zoom.
     */
    private static final double LAST_DOUBLES = 0.8 / Limits.ZOOM;

    private final Cache<String, ParsedFormula> formulas = new Cache<>(4, (text, parsed) -> ParsedFormula.bytes(text));
    private final EscapeFields escapes = new EscapeFields();

    private static boolean countsEscape(Settings settings) {
        return settings.get(VALUE).equals("escape");
    }

    /** Returns whether each point is a value of c, as in the Mandelbrot set, and not a first z, as in a Julia set. */
    public static boolean isParameterPlane(Settings settings) {
        return settings.get(PLANE).equals("c");
    }

    @Override
    public String id() {
        return "complex";
    }

    @Override
    public String title() {
        return "Complex plane";
    }

    @Override
    public String about() {
        return "A formula in z and c is iterated from every point of the plane, which is coloured by what becomes of it.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FORMULA,
                DEPTH,
                PLANE,
                C,
                START,
                VALUE,
                PRECISION,
                Stride.LENGTH.when(NOT_ESCAPE),
                Stride.FROM.when(NOT_ESCAPE),
                Shading.MAPPING,
                Shading.CYCLES,
                Shading.BANDS,
                INSIDE,
                Shading.RELIEF.when(ESCAPE),
                Style.SAMPLES,
                Shading.SAMPLING,
                ViewKeys.DETAIL.when(ESCAPE));
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of();
    }

    @Override
    public void check(Settings settings) {
        formula(settings);
        if (!zoomsDeep(settings)) {
            DEPTH.attributingErrors(() -> NumberType.real(0, Limits.ITERATIONS).read(settings.get(DEPTH)));
        }
    }

    /** Returns true only for escape counts of the standard Mandelbrot set, the one case that perturbation handles. */
    @Override
    public boolean zoomsDeep(Settings settings) {
        return isParameterPlane(settings)
                && countsEscape(settings)
                && settings.get(START).abs() == 0
                && InputException.attempt(() -> formula(settings))
                        .filter(Formula::isQuadratic)
                        .isPresent();
    }

    @Override
    public List<Notice> notices(Settings settings) {
        ParsedFormula parsed = parsed(settings);
        List<Notice> notices =
                new ArrayList<>(parsed.notices().stream().map(FORMULA::notice).toList());
        if (parsed.equatesToZero()) {
            notices.add(FORMULA.notice("\"= 0\" is not used; the family \"newton\" looks for roots"));
        }
        if (parsed.namesPixel() && !isParameterPlane(settings)) {
            notices.add(FORMULA.notice("\"pixel\" is read as c, which is a constant unless plane = \"c\""));
        }
        FlatPicture.explain(Preset.of("", this, settings), parsed.formula()).ifPresent(notices::add);
        return notices;
    }

    @Override
    public List<Notice> interpretations(Settings settings) {
        return List.of(FORMULA.notice(parsed(settings).reading()));
    }

    /** Returns a starting z whose orbit depends on c, preferring 0. */
    public static Complex startFor(Formula formula) {
        return FlatPicture.whyStuck(formula, Complex.ZERO).isEmpty() ? Complex.ZERO : FlatPicture.betterStart(formula);
    }

    private ParsedFormula parsed(Settings settings) {
        return FORMULA.attributingErrors(() -> formulas.get(settings.get(FORMULA), ParsedFormula::of));
    }

    private Formula formula(Settings settings) {
        return parsed(settings).formula();
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markFitIf(true);
        unused.markIf(!formula(settings).usesC(), "the formula has no c", C);
        Style.markCovered(
                !settings.get(VALUE).equals("modulus") && Colors.alpha(settings.get(INSIDE)) == 255, settings, unused);
    }

    @Override
    public Field figure(Settings settings, LevelOfDetail detail) {
        Formula formula = formula(settings);
        Optional<Complex> c = isParameterPlane(settings) ? Optional.empty() : Optional.of(settings.get(C));
        String value = settings.get(VALUE);
        double depth = Math.max(1, settings.get(DEPTH));
        Iteration iteration = new Iteration(formula, c, settings.get(START));
        IntFunction<Field.Source> sources = whole -> iteration.source(value, whole);
        Bounds bounds = c.isEmpty() && formula.isQuadratic()
                ? new Bounds(-2.3, -1.25, 0.9, 1.25)
                : new Bounds(-1.9, -1.4, 1.9, 1.4);
        if (countsEscape(settings)) {
            double handover =
                    settings.get(PRECISION).equals("auto") ? Math.scalb(1.0, EscapeFields.HANDOVER) : LAST_DOUBLES;
            return escapes.field(
                    settings,
                    detail,
                    sources,
                    bounds,
                    new EscapeFields.Traits(zoomsDeep(settings) ? handover : -1, formula.isQuadratic()));
        }
        Shading shading = value.equals("modulus")
                ? Shading.ofLogarithms(settings)
                : new Shading(settings, level -> level, level -> level / depth, level -> level / 10, 0);
        return Stride.applied(
                new IteratedField(sources, settings.get(DEPTH), bounds, shading::value, shading::coloring), settings);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return formula(settings).usesC()
                ? List.of(FORMULA, DEPTH, C, Shading.CYCLES)
                : List.of(FORMULA, DEPTH, Shading.CYCLES);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        // Nothing passes the bailout in the first few iterations.
        double first = countsEscape(settings) ? 5 : 1;
        return zoomsDeep(settings) && ViewKeys.isDeep(settings)
                ? List.of(
                        Animations.grow(DEPTH, first, settings),
                        Animations.dive("zoom", settings),
                        Animations.colors(settings))
                : Animations.ofField(DEPTH, first, settings);
    }

    @Override
    public List<Settings> previews(Settings settings) {
        // With fewer iterations, nothing in a deep view would escape.
        return ViewKeys.roughWidth(settings).log2() < EscapeFields.HANDOVER || ViewKeys.followsZoom(settings)
                ? List.of()
                : Shading.previews(DEPTH, settings);
    }

    @Override
    public Settings motionPreview(Settings settings) {
        return settings.with(Style.SAMPLES, 1.0);
    }

    @Override
    public Settings template() {
        return Family.super.template().with(Shading.MAPPING, "cyclic").with(Style.PALETTE, Palettes.parse("Abyss"));
    }

    /** Replaces a cyclic mapping with a linear one, because in black on white it would cover the page in grey rings. */
    @Override
    public Settings inked(Settings settings) {
        return settings.get(Shading.MAPPING).equals("cyclic") ? settings.with(Shading.MAPPING, "linear") : settings;
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        return Mutations.of(settings, parsed(settings), mutator);
    }

    /**
     * Returns settings that show the whole Julia set of {@code c}, with the formula and colours of {@code settings}.
     * The depth is capped at {@link Limits#ITERATIONS}.
     */
    public static Settings julia(Settings settings, Complex c) {
        Settings julia = ViewKeys.fitted(settings).with(PLANE, "z").with(C, c);
        return julia.get(DEPTH) > Limits.ITERATIONS ? julia.with(DEPTH, Limits.ITERATIONS) : julia;
    }
}
