package fernery.family.flame;

import fernery.color.Colors;
import fernery.figure.Bounds;
import fernery.figure.ColorCloud;
import fernery.figure.HashRandom;
import fernery.figure.Lazy;
import fernery.figure.Point;
import fernery.model.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A flame at one moment, as the points of its chaos game. */
final class FlameCloud implements ColorCloud {
    /** Steps between two whole weights. */
    static final int WEIGHT_STEPS = 1 << 12;

    /** Tones for each of the palette's steps. */
    private static final int SHADES = 4;

    final MapKernel[] kernels;
    final Optional<MapKernel> last;

    /** The share of the points that the final map takes. */
    final double lastShare;

    /** What picks the map after each, and then the first of all. */
    final AliasTable[] pickers;

    /** What each map's points count, in those steps. */
    final int[] weights;

    private final Settings settings;
    private final int[] colors = new int[SHADES * FlameKeys.STEPS];
    private final Lazy<Sample> sample;

    FlameCloud(Settings settings) {
        this.settings = settings;
        Genome genome = Genome.played(settings);
        kernels = genome.maps().stream().map(MapKernel::new).toArray(MapKernel[]::new);
        last = genome.last().map(MapKernel::new);
        lastShare = genome.last().map(map -> map.tint().opacity()).orElse(0.0);
        Map<List<Double>, AliasTable> tables = new HashMap<>();
        pickers = Stream.concat(genome.maps().stream().map(FlameMap::chaos), Stream.of(List.<Double>of()))
                .map(chaos -> tables.computeIfAbsent(chaos, row -> picker(genome, row)))
                .toArray(AliasTable[]::new);
        weights = genome.maps().stream()
                .mapToInt(map ->
                        (int) (OPAQUE * WEIGHT_STEPS * Math.pow(map.tint().opacity(), Math.log(10) / Math.log(2))))
                .toArray();
        int[] steps = FlameKeys.colors(settings);
        boolean blends = settings.get(FlameKeys.PALETTE_MODE).equals("linear");
        Arrays.setAll(
                colors,
                i -> 0xffffff
                        & Colors.mix(
                                steps[i / SHADES],
                                steps[Math.min(steps.length - 1, i / SHADES + 1)],
                                blends ? (double) (i % SHADES) / SHADES : 0));
        // At rest, so that a fitted view holds still while the flame spins.
        sample = new Lazy<>(() -> new Sample(
                settings.get(FlameKeys.SPIN) == 0 ? this : new FlameCloud(settings.without(FlameKeys.SPIN))));
    }

    /** A map that leads nowhere is followed as if it had no chaos, of which the flame gives notice. */
    private static AliasTable picker(Genome genome, List<Double> chaos) {
        double[] weights = genome.weights(chaos);
        return new AliasTable(Arrays.stream(weights).sum() > 0 ? weights : genome.weights(List.of()));
    }

    int color(double tone) {
        return colors[Math.max(0, Math.min(colors.length - 1, (int) (tone * colors.length)))];
    }

    Sample sample() {
        return sample.get();
    }

    @Override
    public double quality() {
        return settings.get(FlameKeys.QUALITY);
    }

    @Override
    public Exposure exposure() {
        return new Exposure(
                settings.get(FlameKeys.BRIGHTNESS),
                settings.get(FlameKeys.GAMMA),
                settings.get(FlameKeys.THRESHOLD),
                settings.get(FlameKeys.VIBRANCY),
                settings.get(FlameKeys.HIGHLIGHT),
                settings.get(FlameKeys.SMOOTHING),
                settings.get(FlameKeys.CURVE));
    }

    @Override
    public void scatter(long batch, int points, Sink sink) {
        new Walkers(this, HashRandom.key(settings.get(FlameKeys.SEED).longValue(), batch)).walk(points / WALKERS, sink);
    }

    @Override
    public Bounds bounds() {
        return sample().bounds();
    }

    @Override
    public Point anchor() {
        return sample().middle();
    }
}
