package fernery.family.ifs;

import fernery.drawing.Polygons;
import fernery.drawing.RuleDiagram;
import fernery.figure.Figure;
import fernery.geometry.Affine;
import fernery.geometry.Point;
import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Condition;
import fernery.model.Family;
import fernery.model.Ink;
import fernery.model.LevelOfDetail;
import fernery.model.Limits;
import fernery.model.MapBlend;
import fernery.model.Mutator;
import fernery.model.Notice;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.PolygonType;
import fernery.model.Scale;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Track;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import fernery.model.ViewKeys;
import fernery.model.WeightedMap;
import fernery.model.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The family of iterated function systems, whose figure (the attractor) is the union of its own images under a set of
 * affine maps. See Barnsley, <i>Fractals Everywhere</i> (1988).
 */
public final class Ifs implements Family {
    private static final Condition CHAOS = new Condition(Ifs::isChaos, "only the chaos game uses it");
    private static final Condition COPIES =
            new Condition(CHAOS.test().negate(), "the chaos game does not use it; set method = \"copies\"");
    private static final Condition DOTS =
            new Condition(settings -> !hasShape(settings), "the figure is made of polygons");

    public static final Parameter<List<WeightedMap>> MAPS = Parameter.of(
                    "maps",
                    new Types.Maps(),
                    Stream.of(Affine.shift(0, 0), Affine.shift(0.5, 0), Affine.shift(0.25, 0.433))
                            .map(shift -> WeightedMap.of(Affine.scale(0.5, 0.5).then(shift), OptionalDouble.empty()))
                            .toList(),
                    "x' = ax + by + e and y' = cx + dy + f, picked with weight p")
            .required();
    static final Parameter<String> METHOD =
            Parameter.choice("method", "Apply one random map at a time, or every map to every dot", "chaos", "copies");
    static final Parameter<Double> POINTS = Parameter.of(
                    "points",
                    NumberType.whole(1, Limits.VISITS).slider(100, 1e7).scaled(Scale.GEOMETRIC),
                    1e6,
                    "Steps of the chaos game")
            .as(Parameter.Role.SHAPES)
            .when(CHAOS);
    static final Parameter<Double> DEPTH = Parameter.depth(6, 10, 300).when(COPIES);
    static final Parameter<List<Point>> SHAPE = Parameter.of(
                    "shape",
                    new PolygonType(),
                    List.of(Point.ORIGIN, new Point(1, 0), new Point(0.5, 0.866)),
                    "A polygon's corners, copied in place of dots")
            .optional()
            .when(COPIES);
    static final Parameter<Point> START = Parameter.of("start", new Types.Pair(), Point.ORIGIN, "The first dot")
            .when(DOTS);
    static final Parameter<Double> SEED = Parameter.seed().when(CHAOS);
    public static final Parameter<String> COLOR_BY = Style.colorBy("part", "order", "density");
    static final Parameter<Double> DOT_SIZE = Style.DOT_SIZE.optional();
    static final Parameter<Double> EXPOSURE = Parameter.of(
                    "style.exposure",
                    NumberType.real(0.01, 100).slider(0.1, 10).scaled(Scale.GEOMETRIC),
                    1.0,
                    "Brightens the sparse parts")
            .when(CHAOS);
    static final Parameter<Boolean> BRANCHES = Parameter.flag(
                    "style.branches", false, "Join each copy's origin to its parent's")
            .when(COPIES);
    static final Parameter<Integer> BRANCH_COLOR = Parameter.of(
                    "style.branch-color", new Types.Color(), 0xff9a7b66, "The colour of the trunk")
            .when(COPIES)
            .when(settings -> settings.get(BRANCHES), "no branches are drawn");

    /** The most maps whose table leaves room for the colours at the top of the inspector. */
    private static final int FEW_MAPS = 5;

    private static final double FIRST_POINTS = 100;
    private static final double FIRST_DOT_SIZE = 60;
    private static final double QUICK_POINTS = 2e6;

    private final Cache<List<WeightedMap>, Attractor> attractors =
            new Cache<>(4, (maps, attractor) -> attractor.maps().bytes());

    private final Cache<List<WeightedMap>, MapSet> checked = new Cache<>(4, (maps, set) -> set.bytes());

    @Override
    public String id() {
        return "ifs";
    }

    @Override
    public String title() {
        return "Ferns and IFS";
    }

    @Override
    public String about() {
        return "An iterated function system is a figure made of smaller copies of itself, one for each affine map.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                METHOD,
                POINTS,
                DEPTH,
                MAPS,
                SHAPE,
                START,
                SEED,
                COLOR_BY,
                DOT_SIZE.when(DOTS),
                Style.OUTLINE.when(Ifs::hasShape, "the figure is made of dots"),
                EXPOSURE,
                BRANCHES,
                BRANCH_COLOR,
                Style.LINE_WIDTH
                        .when(COPIES)
                        .when(
                                settings ->
                                        settings.get(BRANCHES) || (hasShape(settings) && settings.has(Style.OUTLINE)),
                                "no branches or outlines are drawn"),
                Style.GHOST.when(COPIES),
                Wind.MODE,
                Wind.STRENGTH,
                Wind.PHASE,
                ViewKeys.DETAIL.when(COPIES));
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return settings.get(MAPS).size() <= FEW_MAPS
                ? List.of(growth(settings), MAPS, Wind.STRENGTH)
                : List.of(growth(settings), Wind.STRENGTH);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return isChaos(settings) ? POINTS : DEPTH;
    }

    @Override
    public void check(Settings settings) {
        checked.get(settings.get(MAPS), Attractor::checked);
    }

    @Override
    public List<Notice> notices(Settings settings) {
        if (isChaos(settings)) {
            return Stream.of(SHAPE, Style.GHOST)
                    .filter(settings::has)
                    .map(key -> key.notice(COPIES.otherwise()))
                    .toList();
        }
        boolean flat = settings.has(SHAPE) && Polygons.area(settings.get(SHAPE)) == 0;
        return flat
                ? List.of(SHAPE.notice("its corners lie on a line or its edges cross, so it may not show"))
                : List.of();
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        // Copies that start within the attractor's bounds never leave them.
        unused.markFitIf(isChaos(settings)
                || UnusedKeys.haveSameBounds(IntStream.of(0, 1, 2, settings.whole(DEPTH))
                        .mapToObj(depth -> figure(settings.with(DEPTH, (double) depth), LevelOfDetail.WHOLE)
                                .bounds())
                        .toList()));
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        Attractor attractor = attractors.get(settings.get(MAPS), Attractor::of);
        return isChaos(settings) ? new ChaosCloud(settings, attractor) : new CopiesDrawing(settings, attractor, detail);
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return Animations.forSwayingFigure(growth(settings), isChaos(settings) ? FIRST_POINTS : 0, settings).stream()
                .map(animation ->
                        animation.name().equals(Animations.GROW) ? withLargeFirstDots(animation, settings) : animation)
                .toList();
    }

    /** Makes copies of a dot begin large, since a size that suits thousands of them leaves the first few as specks. */
    private static Animation withLargeFirstDots(Animation grow, Settings settings) {
        boolean onlyDots = !isChaos(settings) && !hasShape(settings) && !settings.get(BRANCHES);
        return settings.find(DOT_SIZE)
                .filter(size -> onlyDots && size < FIRST_DOT_SIZE)
                .map(size -> grow.withTracks(
                        List.of(grow.tracks().get(0), Track.through(DOT_SIZE, List.of(FIRST_DOT_SIZE, size)))))
                .orElse(grow);
    }

    @Override
    public boolean growsOutward(Settings settings) {
        return !isChaos(settings);
    }

    @Override
    public List<Settings> previews(Settings settings) {
        return isChaos(settings) && settings.get(POINTS) > QUICK_POINTS
                ? List.of(settings.with(POINTS, QUICK_POINTS))
                : List.of();
    }

    @Override
    public List<RuleDiagram> diagrams(Settings settings) {
        return List.of(MapsDiagram.of(
                attractors.get(settings.get(MAPS), Attractor::of),
                settings.find(SHAPE).filter(shape -> hasShape(settings))));
    }

    @Override
    public List<Integer> partColors(Settings settings) {
        return settings.get(COLOR_BY).equals("density") && isChaos(settings)
                ? List.of()
                : PartColors.of(checked.get(settings.get(MAPS), Attractor::checked), settings);
    }

    @Override
    public Optional<MapBlend> blend(Settings from, Settings to) {
        return Optional.of(from)
                .filter(start -> !(start.agreeOn(MAPS, to) && start.agreeOn(METHOD, to))
                        && showsAttractor(start)
                        && showsAttractor(to))
                .map(start -> new IfsBlend(end(start), end(to)))
                .filter(blend -> !blend.collapses())
                .map(MapBlend.class::cast);
    }

    private boolean showsAttractor(Settings settings) {
        return figure(settings, LevelOfDetail.WHOLE).shapes().orElseThrow().count() >= IfsBlend.FEWEST_SHAPES;
    }

    private IfsBlend.End end(Settings settings) {
        return new IfsBlend.End(settings, attractors.get(settings.get(MAPS), Attractor::of));
    }

    @Override
    public Settings inked(Settings settings) {
        return hasShape(settings) && settings.has(Style.OUTLINE) ? Ink.outlined(settings) : settings;
    }

    /** Rotates each map's image by a small random angle about its own centre, which preserves its contraction. */
    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Point middle = attractors
                .get(settings.get(MAPS), Attractor::of)
                .hull()
                .bounds()
                .center();
        List<WeightedMap> maps = new ArrayList<>();
        for (WeightedMap map : settings.get(MAPS)) {
            double room = 90 * (1 - Math.min(0.97, map.map().stretch()));
            Affine turned = map.map()
                    .then(Affine.rotation(mutator.offset(room)).about(map.map().apply(middle)));
            maps.add(WeightedMap.of(turned.rounded(), map.weight()));
        }
        return settings.with(MAPS, maps);
    }

    private static boolean hasShape(Settings settings) {
        return !isChaos(settings) && settings.has(SHAPE);
    }

    static boolean isChaos(Settings settings) {
        return settings.get(METHOD).equals("chaos");
    }
}
