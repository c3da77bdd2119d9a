package fernery.family.mandala;

import fernery.drawing.Depth;
import fernery.drawing.RuleDiagram;
import fernery.figure.Figure;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Condition;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The family of mandalas. Each step replaces every site by a ring of sites, and the figure is their Voronoi diagram.
 */
public final class Mandala implements Family {
    static final Parameter<Double> DEPTH = Parameter.of(
                    "depth",
                    NumberType.real(0, 10).slider(0, 5),
                    3.0,
                    "Rings of rings; the cells are stored, so points^depth stops at 60,000")
            .as(Parameter.Role.DEPTH);
    static final Parameter<Double> POINTS =
            Parameter.of("points", NumberType.whole(3, 200).slider(3, 20), 6.0, "Sites in each ring");
    static final Parameter<Double> RATIO = Parameter.of(
            "ratio", NumberType.real(0.1, 10).slider(0.3, 5), 1.5, "A ring's radius relative to the one before");
    static final Parameter<Boolean> RIM = Parameter.flag("rim", true, "Keep the cells that touch the box");
    static final Parameter<String> CELLS =
            Parameter.choice("style.cells", "How cells are drawn", "outlined", "filled", "both");
    static final Parameter<String> COLOR_BY = Style.colorBy("area", "radius");

    private static final Condition OUTLINED =
            new Condition(settings -> !settings.get(CELLS).equals("filled"), "the cells have no outlines");

    private static final double MAX_SITES = 60_000;

    /**
     * The fraction at the start of a depth step over which the edges between new sites fade in. {@link #FADE_OUT} is
     * the fraction at the end over which the edges between merging sites fade out.
     */
    private static final double FADE_IN = 0.25;

    private static final double FADE_OUT = 0.04;

    private final Cache<Sites, VoronoiDiagram> diagrams = new Cache<>(12, (sites, diagram) -> diagram.bytes());

    @Override
    public String id() {
        return "mandala";
    }

    @Override
    public String title() {
        return "Mandalas";
    }

    @Override
    public String about() {
        return "Each site is replaced by a ring of sites, and every site claims the points nearest to it.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DEPTH,
                POINTS,
                RATIO,
                RIM,
                CELLS,
                COLOR_BY,
                Style.OUTLINE.when(OUTLINED),
                Style.LINE_WIDTH.when(OUTLINED),
                Style.GHOST);
    }

    @Override
    public void check(Settings settings) {
        double sites = Math.pow(settings.get(POINTS), Math.ceil(settings.get(DEPTH)));
        if (sites > MAX_SITES) {
            throw DEPTH.fault(Numbers.count(sites) + " cells are past the limit of 60,000; depth "
                    + (int) (Math.log(MAX_SITES) / Math.log(settings.get(POINTS))) + " would fit");
        }
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        Depth depth = Depth.of(settings.get(DEPTH));
        VoronoiDiagram own = diagram(settings, depth.value());
        // Without the rim, outer cells appear and vanish between depths, which would make the bounds jump. Ease out to
        // the box there, since it changes continuously.
        double between = Math.min(1, Math.min(depth.fraction(), 1 - depth.fraction()) / FADE_IN);
        Bounds bounds = settings.get(RIM)
                ? own.box()
                : depth.bounds(whole -> diagram(settings, whole).innerBounds()).toward(own.box(), between);
        double late = (depth.fraction() - 1 + FADE_OUT) / FADE_OUT;
        if (late > 0) {
            return new MandalaDrawing(settings, bounds, own, diagram(settings, depth.ceiling()), late);
        }
        double early = depth.isWhole() ? 0 : 1 - depth.fraction() / FADE_IN;
        return new MandalaDrawing(
                settings, bounds, own, early > 0 ? diagram(settings, depth.whole()) : own, Math.max(0, early));
    }

    private VoronoiDiagram diagram(Settings settings, double depth) {
        return diagrams.get(new Sites(settings.whole(POINTS), settings.get(RATIO), depth), VoronoiDiagram::of);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(DEPTH, POINTS, RATIO, CELLS);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        // Without the rim, start at depth 1: until then every cell touches the box, so none is drawn.
        return List.of(Animations.grow(DEPTH, settings.get(RIM) ? 0 : 1, settings), Animations.colors(settings));
    }

    @Override
    public int firstDepth(Settings settings) {
        return settings.get(RIM) ? 0 : 2;
    }

    @Override
    public List<Settings> previews(Settings settings) {
        boolean many = Math.pow(settings.get(POINTS), Math.ceil(settings.get(DEPTH))) > MAX_SITES / 10;
        return many ? List.of(settings.with(DEPTH, Math.ceil(settings.get(DEPTH)) - 1)) : List.of();
    }

    /** Returns a diagram of one site and the ring that replaces it. */
    @Override
    public List<RuleDiagram> diagrams(Settings settings) {
        int count = settings.whole(POINTS);
        List<RuleDiagram.Mark> ring = IntStream.range(0, count)
                .mapToObj(site -> Affine.rotation(360.0 * site / count).apply(new Point(0, 1)))
                .flatMap(site -> Stream.of(
                        RuleDiagram.Mark.of(RuleDiagram.Look.DASHED, List.of(Point.ORIGIN, site), 0),
                        RuleDiagram.Mark.of(RuleDiagram.Look.NODE, List.of(site), 1)))
                .toList();
        return List.of(new RuleDiagram(
                List.of(RuleDiagram.Mark.of(RuleDiagram.Look.NODE, List.of(Point.ORIGIN), 0)), ring, ""));
    }

    @Override
    public Settings inked(Settings settings) {
        return settings.with(CELLS, "outlined");
    }

    @Override
    public Settings template() {
        return Settings.NONE.with(POINTS, 8.0).with(CELLS, "both").with(RIM, false);
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Settings spaced = mutator.moved(settings, RATIO, 0.7, 2.6);
        return mutator.leaps()
                ? spaced.with(POINTS, (double) mutator.random().nextInt(6, 13)).with(DEPTH, 3.0)
                : spaced;
    }
}
