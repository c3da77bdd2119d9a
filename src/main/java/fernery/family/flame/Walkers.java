package fernery.family.flame;

import fernery.figure.ColorCloud;
import java.util.Arrays;

/**
 * One batch of the chaos game, for one thread. Many points take each step together, sorted by the map that they picked,
 * so that each map's work is a few straight loops.
 */
final class Walkers {
    private static final int COUNT = ColorCloud.WALKERS;

    /** Steps that are not plotted, while the points settle on the flame. With fewer, stragglers make a haze. */
    private static final int SETTLING = 60;

    /** A point beyond this starts again. */
    private static final double FARTHEST = 1e10;

    private final FlameCloud flame;
    private final VariationInput input;
    private final MapKernel.Points points = new MapKernel.Points();
    private final MapKernel.Points sorted = new MapKernel.Points();
    private final MapKernel.Points plotted = new MapKernel.Points();
    private final int[] colors = new int[COUNT];

    /** The map that each point last went through; at first, one past the last. */
    private final int[] last = new int[COUNT];

    private final int[] picked = new int[COUNT];
    private final int[] ends;

    /** Apart from the variations' random numbers, so that an edit to one map leaves each point's picks as they were. */
    private final VariationInput dice;

    Walkers(FlameCloud flame, long seed) {
        this.flame = flame;
        dice = new VariationInput(seed);
        input = new VariationInput(~seed);
        ends = new int[flame.kernels.length];
        Arrays.fill(last, ends.length);
        for (int i = 0; i < COUNT; i++) {
            restart(i);
            points.tones[i] = dice.random();
        }
    }

    void walk(int steps, ColorCloud.Sink sink) {
        for (int step = -SETTLING; step < steps; step++) {
            sort();
            for (int map = 0, from = 0; from < COUNT; from = ends[map++]) {
                if (from < ends[map]) {
                    flame.kernels[map].apply(sorted, points, from, ends[map], input);
                    Arrays.fill(last, from, ends[map], map);
                }
            }
            if (step >= 0) {
                plot(sink);
            }
            restartLost();
        }
    }

    /** Picks each point's map, and sorts by counting. */
    private void sort() {
        Arrays.fill(ends, 0);
        for (int i = 0; i < COUNT; i++) {
            picked[i] = flame.pickers[last[i]].pick(dice.bits());
            ends[picked[i]]++;
        }
        for (int map = 0, before = 0; map < ends.length; map++) {
            int count = ends[map];
            ends[map] = before;
            before += count;
        }
        for (int i = 0; i < COUNT; i++) {
            int place = ends[picked[i]]++;
            sorted.x[place] = points.x[i];
            sorted.y[place] = points.y[i];
            sorted.tones[place] = points.tones[i];
        }
    }

    private void restartLost() {
        for (int i = 0; i < COUNT; i++) {
            if (!(Math.abs(points.x[i]) + Math.abs(points.y[i]) < FARTHEST)) {
                restart(i);
            }
        }
    }

    private void restart(int i) {
        points.x[i] = 2 * input.random() - 1;
        points.y[i] = 2 * input.random() - 1;
    }

    private void plot(ColorCloud.Sink sink) {
        copy(plotted);
        flame.last.ifPresent(kernel -> {
            copy(sorted);
            kernel.apply(sorted, plotted, 0, COUNT, input);
            for (int i = 0; i < COUNT && flame.lastShare < 1; i++) {
                if (input.random() >= flame.lastShare) {
                    plotted.x[i] = points.x[i];
                    plotted.y[i] = points.y[i];
                    plotted.tones[i] = points.tones[i];
                }
            }
        });
        // A weight between two whole numbers is rounded at random, so that it is right on average.
        int dither = (int) dice.bits() & (FlameCloud.WEIGHT_STEPS - 1);
        for (int i = 0; i < COUNT; i++) {
            int weight = (flame.weights[last[i]] + dither) / FlameCloud.WEIGHT_STEPS;
            colors[i] = (weight << 24) | flame.color(plotted.tones[i]);
            plotted.y[i] = -plotted.y[i];
        }
        sink.take(plotted.x, plotted.y, colors);
    }

    private void copy(MapKernel.Points target) {
        System.arraycopy(points.x, 0, target.x, 0, COUNT);
        System.arraycopy(points.y, 0, target.y, 0, COUNT);
        System.arraycopy(points.tones, 0, target.tones, 0, COUNT);
    }
}
