package fernery.family.flame;

import fernery.color.Colors;
import fernery.concurrent.Lazy;
import fernery.figure.FlameFigure;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.math.HashRandom;
import fernery.model.Settings;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The figure of a flame for one set of settings, which generates its points by the chaos game. */
final class ChaosGameFlame implements FlameFigure {
    /** The fixed-point scale of {@link #weights}: this value stands for a weight of 1. */
    static final int WEIGHT_STEPS = 1 << 12;

    /** The number of tones for each of the palette's {@link FlameKeys#STEPS} colours. */
    private static final int BLENDS = TONES / FlameKeys.STEPS;

    final MapKernel[] kernels;
    final Optional<MapKernel> finalMap;

    /** The fraction of the points to which the final map is applied. */
    final double finalMapFraction;

    final Supplier<MapSampler> samplers;

    /**
     * For each map, the weight with which its points are plotted, scaled by {@link #WEIGHT_STEPS}. It is proportional
     * to opacity^log₂ 10, so an opacity of 1 is full brightness, 0.5 is a tenth, and 0 hides the points.
     */
    final int[] weights;

    private final Settings settings;
    private final Lazy<PointSample> sample;

    /** The rounds that the points have been through, or empty for the finished flame. */
    private final Optional<Rounds> rounds;

    ChaosGameFlame(Settings settings) {
        this.settings = settings;
        Genome genome = Genome.withSpinAndSymmetry(settings);
        kernels = genome.maps().stream().map(MapKernel::new).toArray(MapKernel[]::new);
        finalMap = genome.finalMap().map(MapKernel::new);
        finalMapFraction = genome.finalMap().map(map -> map.tint().opacity()).orElse(0.0);
        samplers = MapSampler.of(genome);
        weights = genome.maps().stream()
                .mapToInt(map ->
                        (int) (OPAQUE * WEIGHT_STEPS * Math.pow(map.tint().opacity(), Math.log(10) / Math.log(2))))
                .toArray();
        rounds = Optional.of(settings.get(FlameKeys.DEPTH))
                .filter(depth -> depth < FlameKeys.FINISHED_DEPTH)
                .map(Rounds::new);
        // Sample the finished flame without its spin, so that a fitted view holds still while it spins or iterates.
        sample = new Lazy<>(() -> new PointSample(
                settings.get(FlameKeys.SPIN) == 0 && rounds.isEmpty()
                        ? this
                        : new ChaosGameFlame(settings.without(FlameKeys.SPIN).without(FlameKeys.DEPTH))));
    }

    @Override
    public int[] palette() {
        int[] steps = FlameKeys.colors(settings);
        boolean blends = settings.get(FlameKeys.PALETTE_MODE).equals("linear");
        return IntStream.range(0, TONES)
                .map(tone -> Colors.mix(
                        steps[tone / BLENDS],
                        steps[Math.min(steps.length - 1, tone / BLENDS + 1)],
                        blends ? (double) (tone % BLENDS) / BLENDS : 0))
                .toArray();
    }

    PointSample sample() {
        return sample.get();
    }

    @Override
    public double quality() {
        return settings.get(FlameKeys.QUALITY)
                * rounds.map(Rounds::shareOfPoints).orElse(1.0);
    }

    @Override
    public int samples() {
        return settings.whole(FlameKeys.SAMPLES);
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
        FlameBatch walkers =
                new FlameBatch(this, HashRandom.key(settings.get(FlameKeys.SEED).longValue(), batch));
        if (rounds.isPresent()) {
            walkers.iterate(rounds.get(), points / WALKERS, sink);
        } else if (settings.get(FlameKeys.RETRY)) {
            walkers.walkRetrying(points / WALKERS, sink);
        } else {
            walkers.walk(points / WALKERS, sink);
        }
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
