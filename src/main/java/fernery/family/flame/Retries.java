package fernery.family.flame;

import fernery.figure.FlameFigure;
import java.util.function.IntPredicate;

/**
 * Treats lost points as flam3 does. A point that runs away starts again at random, and that step does not count toward
 * the picture's points. Only after five such steps in a row is the random point itself plotted.
 */
final class Retries implements FlameFigure.Sink {
    private static final int COUNT = FlameFigure.WALKERS;
    private static final int TRIES = 5;

    private final FlameFigure.Sink sink;
    /** For each point, how many steps in a row it has been lost. It is plotted only if this is 0. */
    private int[] failures = new int[COUNT];

    private int[] spare = new int[COUNT];

    private final double[] x = new double[COUNT];
    private final double[] y = new double[COUNT];
    private final int[] shades = new int[COUNT];
    private int filled;
    private int setsLeft;

    /** Creates a filter that passes {@code sets} full sets of points to the sink. */
    Retries(FlameFigure.Sink sink, int sets) {
        this.sink = sink;
        setsLeft = sets;
    }

    boolean isDone() {
        return setsLeft <= 0;
    }

    /** Records a step, after which point i is the image of the earlier point {@code order[i]}. */
    void record(int[] order, IntPredicate lost) {
        for (int i = 0; i < COUNT; i++) {
            spare[i] = lost.test(i) ? (failures[order[i]] + 1) % TRIES : 0;
        }
        int[] before = failures;
        failures = spare;
        spare = before;
    }

    @Override
    public void take(double[] xs, double[] ys, int[] allShades) {
        for (int i = 0; i < COUNT && !isDone(); i++) {
            if (failures[i] == 0) {
                x[filled] = xs[i];
                y[filled] = ys[i];
                shades[filled++] = allShades[i];
            }
            if (filled == COUNT) {
                sink.take(x, y, shades);
                filled = 0;
                setsLeft--;
            }
        }
    }
}
