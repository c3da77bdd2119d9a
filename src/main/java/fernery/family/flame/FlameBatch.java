package fernery.family.flame;

import fernery.figure.FlameFigure;
import fernery.geometry.Bounds;
import fernery.model.Scale;
import java.util.stream.IntStream;

/**
 * Runs one batch of the chaos game, on a single thread. Many points take each step together, grouped by the map that
 * they picked, so that applying a map takes only a few simple loops.
 */
final class FlameBatch {
    private static final int COUNT = FlameFigure.WALKERS;

    /**
     * The initial steps that are not plotted, while the points converge to the attractor. With fewer steps, points that
     * have not converged show as a haze.
     */
    private static final int SETTLING = 60;

    /** A point restarts at a random position when |x| + |y| reaches this, or is NaN. */
    private static final double FARTHEST = 1e10;

    private static final int FULL_WEIGHT = FlameFigure.OPAQUE * ChaosGameFlame.WEIGHT_STEPS;

    private static final int[] UNSORTED = IntStream.range(0, COUNT).toArray();

    private final ChaosGameFlame flame;
    private final MapSampler sampler;
    private final VariationInput input;

    /**
     * The random numbers for picking maps. They are separate from those of the variations, so that editing one map's
     * variations does not change which maps the points pick.
     */
    private final VariationInput dice;

    private final int[] shades = new int[COUNT];
    private TonedPoints points = new TonedPoints();
    private TonedPoints spare = new TonedPoints();

    FlameBatch(ChaosGameFlame flame, long seed) {
        this.flame = flame;
        sampler = flame.samplers.get();
        dice = new VariationInput(seed);
        input = new VariationInput(~seed);
        for (int i = 0; i < COUNT; i++) {
            restart(i);
            points.tones[i] = dice.random();
        }
    }

    /** Lets the points converge, then takes {@code steps} steps and passes the points to the sink after each. */
    void walk(int steps, FlameFigure.Sink sink) {
        for (int step = -SETTLING; step < steps; step++) {
            step();
            if (step >= 0) {
                plot(sink, 1);
            }
            restartLost();
        }
    }

    /**
     * Passes the sink {@code steps} sets of converged points, taking further steps to make up for those that are lost.
     */
    void walkRetrying(int steps, FlameFigure.Sink sink) {
        Retries retries = new Retries(sink, steps);
        for (int step = -SETTLING; !retries.isDone(); step++) {
            step();
            retries.record(sampler.order, this::isLost);
            restartLost();
            if (step >= 0) {
                plot(retries, 1);
            }
        }
    }

    /** Returns the share of the points that run away in one step, once they have converged. */
    double lostShare() {
        walk(0, (x, y, none) -> {});
        step();
        return (double) IntStream.range(0, COUNT).filter(this::isLost).count() / COUNT;
    }

    /**
     * Passes the sink {@code plots} sets of points that began in a square and have been through a few rounds of the
     * maps. At a fractional depth it is the first round that is partial. Each copy of the square then glides to the
     * places of its own smaller copies, as a segment of an L-system does.
     */
    void iterate(Rounds rounds, int plots, FlameFigure.Sink sink) {
        // Where a pick depends on the one before, let the maps' frequencies settle, so that every round has the same.
        for (int step = 0; step < SETTLING; step++) {
            sampler.pick(dice);
        }
        Bounds square = flame.sample().startingSquare();
        double due = dice.random();
        for (int plotted = 0; plotted < plots; ) {
            points.fillSquare(square, input);
            glide(rounds.split().fraction());
            for (int round = 0; round < rounds.split().whole(); round++) {
                step();
            }
            double shown = Math.min(1, rounds.depth());
            plot(sink, shown);
            plotted++;
            for (due += rounds.plotsPerPoint() - 1; due >= 1 && plotted < plots; due--, plotted++) {
                step();
                plot(sink, shown);
            }
        }
    }

    /** Moves each point a fraction of the way to its image under a random map. */
    private void glide(double fraction) {
        step();
        points.pullBack(spare, sampler.order, fraction);
    }

    private void step() {
        sampler.pick(dice);
        for (int map = 0, from = 0; from < COUNT; from = sampler.ends[map++]) {
            if (from < sampler.ends[map]) {
                flame.kernels[map].apply(points, sampler.order, spare, from, sampler.ends[map], input);
            }
        }
        TonedPoints before = points;
        points = spare;
        spare = before;
    }

    private void restartLost() {
        for (int i = 0; i < COUNT; i++) {
            if (isLost(i)) {
                restart(i);
            }
        }
    }

    private boolean isLost(int i) {
        return !(Math.abs(points.x[i]) + Math.abs(points.y[i]) < FARTHEST);
    }

    private void restart(int i) {
        points.x[i] = 2 * input.random() - 1;
        points.y[i] = 2 * input.random() - 1;
    }

    /**
     * Passes the points to the sink.
     *
     * @param mapped how far the final map and the maps' opacities apply: 0 for the starting square, and otherwise 1
     *     once the first round is complete
     */
    private void plot(FlameFigure.Sink sink, double mapped) {
        TonedPoints plotted = flame.finalMap.isPresent() ? through(flame.finalMap.get()) : points;
        if (mapped < 1 && flame.finalMap.isPresent()) {
            plotted.pullBack(points, UNSORTED, mapped);
        }
        // Round fractional weights up or down at random, so that they are right on average.
        int dither = (int) dice.bits() & (ChaosGameFlame.WEIGHT_STEPS - 1);
        for (int map = 0, from = 0; from < COUNT; from = sampler.ends[map++]) {
            int weight = (int) Scale.LINEAR.between(FULL_WEIGHT, flame.weights[map], mapped);
            shade(plotted.tones, (weight + dither) / ChaosGameFlame.WEIGHT_STEPS, from, sampler.ends[map]);
        }
        negate(plotted.y, spare.y);
        sink.take(plotted.x, spare.y, shades);
    }

    /** Returns the points after the final map, which is applied to the fraction of them that its opacity gives. */
    private TonedPoints through(MapKernel last) {
        last.apply(points, UNSORTED, spare, 0, COUNT, input);
        for (int i = 0; i < COUNT && flame.finalMapFraction < 1; i++) {
            if (input.random() >= flame.finalMapFraction) {
                spare.x[i] = points.x[i];
                spare.y[i] = points.y[i];
                spare.tones[i] = points.tones[i];
            }
        }
        return spare;
    }

    /** Packs the weight and each point's palette index into {@link #shades}. */
    private void shade(double[] tones, int weight, int from, int to) {
        for (int i = from; i < to; i++) {
            int tone = (int) (tones[i] * FlameFigure.TONES);
            // Clamp with a branch, which is cheap because a tone is seldom outside the palette.
            if ((tone & -FlameFigure.TONES) != 0) {
                tone = tone < 0 ? 0 : FlameFigure.TONES - 1;
            }
            shades[i] = (weight << FlameFigure.TONE_BITS) | tone;
        }
    }

    /** Negates y coordinates, because y points down in a flame and up in a figure. */
    private static void negate(double[] values, double[] result) {
        for (int i = 0; i < COUNT; i++) {
            result[i] = -values[i];
        }
    }
}
