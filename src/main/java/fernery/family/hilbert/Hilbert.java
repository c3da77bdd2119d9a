package fernery.family.hilbert;

import fernery.drawing.Depth;
import fernery.drawing.RuleDiagram;
import fernery.figure.Figure;
import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Family;
import fernery.model.Ink;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import java.util.List;

/**
 * The Hilbert family: the points of a grid are joined in the order given by an {@link OrderMatrix}. The default
 * settings give Hilbert's curve (Hilbert, "Über die stetige Abbildung einer Linie auf ein Flächenstück", 1891). The
 * variations follow Antonio Sánchez Chinchón's Fronkonstin blog.
 */
public final class Hilbert implements Family {
    static final Parameter<Double> DEPTH = Parameter.of(
                    "depth",
                    NumberType.real(0, 10).slider(0, 8),
                    5.0,
                    "Doublings of the grid; the points are stored, so polygons stop at 8 and polar figures at 7")
            .as(Parameter.Role.DEPTH);
    static final Parameter<Double> START = Parameter.of(
            "start", NumberType.real(-1e6, 1e6).slider(-20, 20), 1.0, "The first entry; 1 gives Hilbert's curve");
    static final Parameter<Double> EXPONENT = Parameter.of(
            "exponent",
            NumberType.real(-200, 200).slider(-3, 4),
            2.0,
            "The power in each step; 2 gives Hilbert's curve");
    static final Parameter<String> SHAPE =
            Parameter.choice("shape", "A polygon closes the path and fills it even-odd", "path", "polygon");
    static final Parameter<Boolean> POLAR =
            Parameter.flag("polar", false, "Wrap x around a circle, with y as the radius");
    static final Parameter<String> COLOR_BY = Style.colorBy("order", "radius");
    static final Parameter<Integer> FILL = Parameter.of(
                    "style.fill", new Types.Color(), 0xff3d4bb8, "The polygon's colour; by default the palette's first")
            .optional()
            .when(Hilbert::isPolygon, "only a polygon is filled");

    private final Cache<OrderMatrix, float[]> paths =
            new Cache<>(12, (matrix, path) -> (long) Float.BYTES * path.length);

    @Override
    public String id() {
        return "hilbert";
    }

    @Override
    public String title() {
        return "Hilbert";
    }

    @Override
    public String about() {
        return "The points of a grid are joined in the order of a matrix that doubles at each step.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DEPTH,
                START,
                EXPONENT,
                SHAPE,
                POLAR,
                COLOR_BY,
                FILL,
                Style.LINE_WIDTH,
                Style.ROUND,
                Style.TRACE,
                Style.GHOST);
    }

    @Override
    public void check(Settings settings) {
        int cap = settings.get(POLAR) ? 7 : isPolygon(settings) ? 8 : 10;
        if (settings.get(DEPTH) > cap) {
            throw DEPTH.fault("the edges of this shape are stored, so its limit is depth " + cap);
        }
        for (int step = 1; step <= Depth.of(settings.get(DEPTH)).ceiling(); step++) {
            if (!Double.isFinite(2 * numbering(settings, step).reflectionConstant(1 << step))) {
                throw EXPONENT.fault(
                        "the matrix's entries overflow in step " + step + "; depth " + (step - 1) + " would fit");
            }
        }
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markFitIf(true);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        Depth depth = Depth.of(settings.get(DEPTH));
        float[] coarse = paths.get(numbering(settings, depth.whole()), OrderMatrix::path);
        float[] fine = paths.get(numbering(settings, depth.ceiling()), OrderMatrix::path);
        return new HilbertDrawing(settings, depth, coarse, fine);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(DEPTH, START, EXPONENT, Style.LINE_WIDTH);
    }

    /** The points are joined in the order of their entries, which jumps whenever two of those pass each other. */
    @Override
    public boolean changesAbruptly(Parameter<?> key) {
        return key.hasKeyOf(START) || key.hasKeyOf(EXPONENT);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return List.of(
                Animations.grow(DEPTH, firstDepth(settings), settings),
                Animations.trace(),
                Animations.colors(settings));
    }

    @Override
    public int firstDepth(Settings settings) {
        return 1;
    }

    @Override
    public List<Settings> previews(Settings settings) {
        return settings.get(DEPTH) > 7 ? List.of(settings.with(DEPTH, 6.0)) : List.of();
    }

    /** Returns the diagram of the plain path. A polygon would hide the path, and its depth 0 is a single point. */
    @Override
    public List<RuleDiagram> diagrams(Settings settings) {
        return Family.super.diagrams(settings.without(SHAPE).without(POLAR));
    }

    @Override
    public Settings inked(Settings settings) {
        return isPolygon(settings) ? settings.with(FILL, Ink.TINT) : settings;
    }

    @Override
    public Settings template() {
        return Settings.NONE.with(Style.LINE_WIDTH, 6.0);
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Settings started = mutator.moved(settings, START, -12, 4);
        return mutator.leaps()
                ? started.with(
                                EXPONENT,
                                new double[] {2, 2, 1, 3}[mutator.random().nextInt(4)])
                        .with(DEPTH, isPolygon(settings) ? 4.0 : 5.0)
                : started;
    }

    static boolean isPolygon(Settings settings) {
        return settings.get(SHAPE).equals("polygon");
    }

    private static OrderMatrix numbering(Settings settings, int depth) {
        return new OrderMatrix(settings.get(START), settings.get(EXPONENT), depth);
    }
}
