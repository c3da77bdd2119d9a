package fernery.family.ifs;

import fernery.color.ColorBlend;
import fernery.color.Palette;
import fernery.geometry.Affine;
import fernery.geometry.AffineBlend;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.math.Pairing;
import fernery.model.MapBlend;
import fernery.model.Parameter;
import fernery.model.Scale;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.model.WeightedMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The way from one iterated function system to another, drawn by the chaos game. The maps are paired and blended with
 * both attractors scaled to the same size. A map with no partner splits off the other end's most similar map, and fades
 * in by weight.
 */
final class IfsBlend implements MapBlend {
    /** A figure of fewer copies or dots than this does not yet look like its attractor. */
    static final double FEWEST_SHAPES = 50;

    /** The number of dots that stands in for a figure of copies, and the most that are drawn. */
    private static final double POINTS = 1e6;

    /** The size, relative to its own, from which a map grows if the other end has none that it can be blended with. */
    private static final double SEED_SIZE = 0.1;

    /** The keys that a blend leaves at their defaults, since it is drawn by the chaos game. */
    private static final List<Parameter<?>> UNUSED = List.of(
            Ifs.METHOD,
            Ifs.DEPTH,
            Ifs.SHAPE,
            Ifs.START,
            Ifs.SEED,
            Ifs.DOT_SIZE,
            Style.OUTLINE,
            Ifs.BRANCHES,
            Ifs.BRANCH_COLOR,
            Style.LINE_WIDTH,
            Style.GHOST,
            ViewKeys.DETAIL);

    private static final int CHECKS = 32;

    /** An attractor that is less broad than this share of the narrower end has collapsed. */
    private static final double COLLAPSED = 0.12;

    private final End from;
    private final End to;
    private final List<Link> links = new ArrayList<>();

    /** A map, in coordinates in which its attractor is centred on the origin and has an extent of 1. */
    private record Part(Affine map, double weight, int color, double order) {
        double distance(Part other) {
            return AffineBlend.isPossible(map, other.map)
                    ? Math.pow(AffineBlend.distance(map, other.map), 2) + Math.pow(weight - other.weight, 2)
                    : Double.POSITIVE_INFINITY;
        }
    }

    private record Link(Part from, Part to, AffineBlend blend) {}

    /** One of the two systems. */
    record End(Settings settings, Attractor attractor) {
        private Bounds bounds() {
            Bounds bounds = attractor.hull().bounds();
            return bounds.extent() > 0 ? bounds : bounds.widened(1);
        }

        private List<Part> parts() {
            Affine place = placement(bounds().center(), bounds().extent());
            MapSet maps = attractor.maps();
            List<Integer> colors = PartColors.of(maps, settings);
            return IntStream.range(0, maps.size())
                    .mapToObj(i -> new Part(
                            place.then(maps.maps.get(i)).then(place.inverse()), maps.weights[i], colors.get(i), i))
                    .toList();
        }

        private double points() {
            return Ifs.isChaos(settings) ? Math.min(POINTS, settings.get(Ifs.POINTS)) : POINTS;
        }
    }

    IfsBlend(End from, End to) {
        this.from = from;
        this.to = to;
        List<Part> first = from.parts();
        List<Part> last = to.parts();
        for (Pairing.Pair pair : Pairing.of(first, last, Part::distance)) {
            Part start = pair.from() == Pairing.NONE ? seed(last.get(pair.to()), first) : first.get(pair.from());
            Part end = pair.to() == Pairing.NONE ? seed(start, last) : last.get(pair.to());
            links.add(new Link(start, end, new AffineBlend(start.map(), end.map())));
        }
    }

    private static Affine placement(Point center, double extent) {
        return Affine.scale(extent, extent).then(Affine.shift(center.x(), center.y()));
    }

    /** Returns the weightless map from which an unpaired one grows, chosen so that it adds nothing to the attractor. */
    private static Part seed(Part extra, List<Part> others) {
        Part like = Collections.min(others, Comparator.comparingDouble(extra::distance));
        if (Double.isFinite(extra.distance(like))) {
            return new Part(like.map(), 0, like.color(), like.order());
        }
        Affine small = Affine.scale(SEED_SIZE, SEED_SIZE).then(extra.map());
        Part nearest =
                Collections.min(others, Comparator.comparingDouble(other -> AffineBlend.distance(small, other.map())));
        Affine placed = new Affine(
                small.a(),
                small.b(),
                small.c(),
                small.d(),
                nearest.map().e(),
                nearest.map().f());
        return new Part(placed, 0, nearest.color(), nearest.order());
    }

    @Override
    public Settings at(double fraction, Settings look, boolean ofStart) {
        Settings own = (ofStart ? from : to).settings();
        boolean byPart = own.get(Ifs.COLOR_BY).equals("part");
        // Colouring by order runs through the maps as they are listed, so each end keeps its own order.
        List<Link> ordered = ofStart || !own.get(Ifs.COLOR_BY).equals("order")
                ? links
                : links.stream()
                        .sorted(Comparator.comparingDouble(link -> link.to().order()))
                        .toList();
        Affine place = placement(
                from.bounds().center().toward(to.bounds().center(), fraction),
                Scale.GEOMETRIC.between(from.bounds().extent(), to.bounds().extent(), fraction));
        Settings blended = look.copying(UNUSED, Settings.NONE)
                .with(Ifs.MAPS, maps(ordered, fraction, place))
                .with(Ifs.POINTS, Ifs.POINTS.type().between(from.points(), to.points(), fraction));
        return byPart ? Style.withPalette(blended, partColors(fraction)) : blended;
    }

    /**
     * Returns whether the attractor shrinks to a line or a point on the way, although no map does. That happens between
     * a dragon and its mirror image, whose maps all stop turning at once.
     */
    boolean collapses() {
        double ends = Math.min(breadth(0), breadth(1));
        return IntStream.range(1, CHECKS).anyMatch(i -> breadth((double) i / CHECKS) < COLLAPSED * ends);
    }

    private double breadth(double fraction) {
        return MapSet.of(maps(links, fraction, Affine.IDENTITY)).breadth();
    }

    /** Returns the blended maps, in the coordinates into which {@code place} takes the scaled attractor. */
    private static List<WeightedMap> maps(List<Link> links, double fraction, Affine place) {
        return links.stream()
                .map(link -> WeightedMap.of(
                        place.inverse().then(link.blend().at(fraction)).then(place),
                        OptionalDouble.of(Scale.LINEAR.between(
                                link.from().weight(), link.to().weight(), fraction))))
                .toList();
    }

    private Palette partColors(double fraction) {
        return Palette.of(links.stream()
                .map(link -> new ColorBlend(link.from().color(), link.to().color()).at(fraction))
                .toList());
    }
}
