package fernery.family.ifs;

import fernery.concurrent.Cancellation;
import fernery.drawing.Sway;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.math.HashRandom;
import fernery.model.WeightedMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The maps of an iterated function system, with their weights normalised. */
final class MapSet {

    private static final int SAMPLE = 3000;
    private static final int HULL_STEPS = 60;

    final List<Affine> maps;
    final double[] weights;
    /** The cumulative weights: entry i is the sum of the weights of the maps before map i, and the last is 1. */
    final double[] cumulativeWeights;

    MapSet(List<Affine> maps, double[] weights) {
        this.maps = maps;
        this.weights = weights;
        cumulativeWeights = new double[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            cumulativeWeights[i + 1] = cumulativeWeights[i] + weights[i];
        }
    }

    static MapSet of(List<WeightedMap> written) {
        double[] weights =
                written.stream().mapToDouble(WeightedMap::weightOrArea).toArray();
        double total = Arrays.stream(weights).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw Ifs.MAPS.fault("the weights must add up to a finite number above 0");
        }
        Arrays.setAll(weights, i -> weights[i] / total);
        return new MapSet(written.stream().map(WeightedMap::map).toList(), weights);
    }

    /** Estimates the memory of the maps and their weights. */
    long bytes() {
        return 100L * size();
    }

    int size() {
        return weights.length;
    }

    /** Returns the palette position, from 0 to 1, for the part of the figure that a map produces. */
    double tone(int map) {
        return map / Math.max(1.0, size() - 1);
    }

    /** Returns the index of the map that a uniform random number in [0, 1) selects by weight. */
    int pick(double uniform) {
        int map = 0;
        while (map < weights.length - 1 && uniform >= cumulativeWeights[map + 1]) {
            map++;
        }
        return map;
    }

    private Affine sampled(int step) {
        return maps.get(pick(HashRandom.unit(HashRandom.key(0, step))));
    }

    /**
     * Returns whether the maps contract on average, that is, whether a long random product of them shrinks the plane
     * (has a negative Lyapunov exponent).
     */
    boolean contracts() {
        Affine product = Affine.IDENTITY;
        double growth = 0;
        for (int step = 0; step < SAMPLE / 4; step++) {
            product = product.then(sampled(step));
            double stretch = product.stretch();
            if (stretch == 0) {
                return maps.stream().allMatch(map -> Double.isFinite(map.stretch()));
            }
            growth += Math.log(stretch);
            product = new Affine(
                    product.a() / stretch, product.b() / stretch, product.c() / stretch, product.d() / stretch, 0, 0);
        }
        return growth < -0.5;
    }

    /** Returns a point of the attractor, found by applying a long random sequence of the maps to the origin. */
    Point settledPoint() {
        Point point = Point.ORIGIN;
        for (int step = 0; step < SAMPLE; step++) {
            point = sampled(step).apply(point);
        }
        return point;
    }

    /** Returns the attractor's width in its narrowest direction, to within 1°, from a short chaos game orbit. */
    double breadth() {
        List<Point> corners = orbitHull().points();
        return IntStream.range(0, 90)
                .mapToObj(i -> Affine.rotation(2.0 * i))
                .mapToDouble(turn ->
                        Bounds.of(corners.stream().map(turn::apply).toList()).width())
                .min()
                .orElseThrow();
    }

    /** Returns the hull of a short chaos game orbit, which may miss rarely visited parts of the attractor. */
    ApproximateHull orbitHull() {
        List<Point> orbit = new ArrayList<>(List.of(settledPoint()));
        for (int step = 0; step < SAMPLE; step++) {
            orbit.add(sampled(SAMPLE + step).apply(orbit.get(step)));
        }
        return new ApproximateHull(orbit);
    }

    /**
     * Returns the attractor's hull, found by repeatedly applying the maps to {@link #orbitHull}. If some maps expand,
     * the attractor may be unbounded, so the orbit's hull is returned if the result is over 1.5 times as large.
     */
    ApproximateHull hull() {
        ApproximateHull typical = orbitHull();
        List<Affine> used = IntStream.range(0, size())
                .filter(i -> weights[i] > 0)
                .mapToObj(maps::get)
                .toList();
        ApproximateHull hull = typical;
        List<Point> last = List.of();
        for (int step = 0; step < HULL_STEPS && !hull.points().equals(last); step++) {
            Cancellation.check();
            last = hull.points();
            hull = hull.mapped(used, last);
        }
        return hull.bounds().extent() <= 1.5 * typical.bounds().extent() ? hull : typical;
    }

    /**
     * Returns a point of the attractor to zoom in on, accurate to full precision. The final steps skip nearly singular
     * maps, so that the point lies in a detailed part rather than on a line such as a fern's stem.
     */
    Point anchor() {
        List<Integer> full = IntStream.range(0, size())
                .filter(i -> weights[i] > 0
                        && Math.abs(maps.get(i).determinant())
                                > 0.2 * Math.pow(maps.get(i).stretch(), 2))
                .boxed()
                .toList();
        Point point = settledPoint();
        for (int step = 0; step < SAMPLE / 4; step++) {
            int map = pick(HashRandom.unit(HashRandom.key(7, step)));
            point = full.contains(map) ? maps.get(map).apply(point) : point;
        }
        return point;
    }

    /**
     * Returns the maps bent by the wind. Each map's copy of the figure is rotated slightly about its own image of the
     * root, which is the lowest point of {@code still}. A map that leaves the root in place is unchanged.
     */
    MapSet bent(Sway sway, ApproximateHull still) {
        if (sway.isCalm()) {
            return this;
        }
        Point root = still.lowest();
        Bounds bounds = still.bounds();
        List<Affine> bent = new ArrayList<>();
        for (Affine map : maps) {
            Point foot = map.apply(root);
            double stretch = Math.min(0.95, map.stretch());
            double downwind = (map.apply(bounds.center()).x() - bounds.left()) / Math.max(1e-9, bounds.width());
            // A map that barely shrinks compounds its rotation over many levels, so rotate it less.
            double degrees = 2 * (1 - stretch) * sway.bend(downwind, 1 - stretch / 2, HashRandom.key(0, bent.size()));
            boolean holdsRoot = foot.distance(root) < 0.01 * bounds.extent();
            bent.add(holdsRoot ? map : map.then(Affine.rotation(degrees).about(foot)));
        }
        return new MapSet(bent, weights);
    }

    /** Returns a typical copy's size relative to the whole: the geometric mean of the maps' scale factors. */
    double contraction() {
        return Math.exp(maps.stream()
                .mapToDouble(map -> Math.log(Math.max(0.05, map.stretch())))
                .average()
                .orElse(0));
    }

    /**
     * Returns the similarity dimension d, which solves Moran's equation: the maps' ratios to the power d sum to 1.
     * Returns empty unless every map is a contracting similarity and d is at most about 2.
     */
    OptionalDouble dimension() {
        for (Affine map : maps) {
            double stretch = map.stretch();
            if (stretch >= 1 || Math.abs(Math.abs(map.determinant()) - stretch * stretch) > 1e-3 * stretch * stretch) {
                return OptionalDouble.empty();
            }
        }
        double low = 0;
        double high = 3;
        while (high - low > 1e-9) {
            double middle = (low + high) / 2;
            if (maps.stream()
                            .mapToDouble(map -> Math.pow(map.stretch(), middle))
                            .sum()
                    > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low < 2.005 ? OptionalDouble.of(low) : OptionalDouble.empty();
    }
}
