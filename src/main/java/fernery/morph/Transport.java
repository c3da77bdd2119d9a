package fernery.morph;

import fernery.concurrent.Cancellation;
import java.util.stream.IntStream;

/**
 * Pairs two equally large sets of particles so that they travel little and neighbours stay together, which
 * approximates optimal transport. One set is first deformed smoothly onto the other by iterative distribution transfer:
 * see Pitié, Kokaram and Dahyot, "N-dimensional probability density function transfer" (2005). The sets then differ only
 * in detail, and are paired by halving both at their medians again and again.
 */
final class Transport {
    private static final int DIRECTIONS = 32;

    /** The number of quantiles that are matched along a direction. Few of them keep the deformation smooth. */
    private static final int QUANTILES = 48;

    private static final int BINS = 1024;

    /** The golden angle over a half turn, in radians, so that each direction is far from those before it. */
    private static final double TURN = Math.PI * (Math.sqrt(5) - 1) / 2;

    /** The share of the way that the particles move along each direction. Whole steps would shear them. */
    private static final double STEP = 0.6;

    private Transport() {}

    /** Returns, for each particle of {@code from}, the index of its partner in {@code to}. */
    static int[] partners(Particles from, Particles to) {
        float[] x = from.x().clone();
        float[] y = from.y().clone();
        for (int i = 0; i < DIRECTIONS; i++) {
            Cancellation.check();
            transfer(x, y, to, (float) Math.cos(i * TURN), (float) Math.sin(i * TURN));
        }
        int[] own = IntStream.range(0, x.length).toArray();
        int[] others = own.clone();
        new Halving(new float[][] {x, y}, own, new float[][] {to.x(), to.y()}, others).pair(0, own.length);
        int[] partners = new int[own.length];
        for (int i = 0; i < own.length; i++) {
            partners[own[i]] = others[i];
        }
        return partners;
    }

    /** Moves the particles along a direction, toward the places that give them the target's distribution along it. */
    private static void transfer(float[] x, float[] y, Particles target, float cos, float sin) {
        Histogram own = Histogram.of(x, y, cos, sin);
        double[] from = own.quantiles();
        double[] to = Histogram.of(target.x(), target.y(), cos, sin).quantiles();
        float[] moves = new float[BINS + 2];
        for (int bin = 0, next = 1; bin < moves.length; bin++) {
            double place = own.least + bin * own.step;
            while (next < QUANTILES && from[next] < place) {
                next++;
            }
            double share = Math.min(1, (place - from[next - 1]) / Math.max(1e-12, from[next] - from[next - 1]));
            moves[bin] = (float) (STEP * (to[next - 1] + share * (to[next] - to[next - 1]) - place));
        }
        for (int i = 0; i < x.length; i++) {
            float position = own.position(cos * x[i] + sin * y[i]);
            int bin = (int) position;
            float move = moves[bin] + (position - bin) * (moves[bin + 1] - moves[bin]);
            x[i] += cos * move;
            y[i] += sin * move;
        }
    }

    /** The distribution of points along a direction, in bins of width {@code step} from {@code least}. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Histogram(float least, float step, int[] counts, int total) {
        static Histogram of(float[] x, float[] y, float cos, float sin) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int i = 0; i < x.length; i++) {
                float place = cos * x[i] + sin * y[i];
                least = place < least ? place : least;
                most = place > most ? place : most;
            }
            Histogram histogram = new Histogram(least, (most - least + 1e-5f) / BINS, new int[BINS + 1], x.length);
            for (int i = 0; i < x.length; i++) {
                histogram.counts[(int) histogram.position(cos * x[i] + sin * y[i])]++;
            }
            return histogram;
        }

        float position(float place) {
            return (place - least) / step;
        }

        double[] quantiles() {
            double[] places = new double[QUANTILES + 1];
            double below = 0;
            for (int quantile = 0, bin = 0; quantile <= QUANTILES; quantile++) {
                double wanted = (double) quantile * total / QUANTILES;
                while (bin < BINS && below + counts[bin] < wanted) {
                    below += counts[bin++];
                }
                places[quantile] = least + step * (bin + (wanted - below) / Math.max(1, counts[bin]));
            }
            return places;
        }
    }

    /** Orders two sets' indices so that equal positions hold partners. Each set is its x and its y coordinates. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Halving(float[][] own, int[] ownOrder, float[][] others, int[] othersOrder) {
        void pair(int from, int to) {
            if (to - from > 1) {
                int axis = spread(0, from, to) >= spread(1, from, to) ? 0 : 1;
                int middle = (from + to) >>> 1;
                select(own[axis], ownOrder, from, to - 1, middle);
                select(others[axis], othersOrder, from, to - 1, middle);
                pair(from, middle);
                pair(middle, to);
            }
        }

        private float spread(int axis, int from, int to) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                float place = others[axis][othersOrder[i]];
                least = place < least ? place : least;
                most = place > most ? place : most;
            }
            return most - least;
        }

        /** Hoare's quickselect: puts the smaller values' indices before position {@code rank}, and the larger after. */
        private static void select(float[] values, int[] order, int first, int last, int rank) {
            int left = first;
            int right = last;
            while (left < right) {
                float pivot = values[order[rank]];
                int i = left;
                int j = right;
                while (i <= j) {
                    while (values[order[i]] < pivot) {
                        i++;
                    }
                    while (values[order[j]] > pivot) {
                        j--;
                    }
                    if (i <= j) {
                        int moved = order[i];
                        order[i++] = order[j];
                        order[j--] = moved;
                    }
                }
                left = j < rank ? i : left;
                right = rank < i ? j : right;
            }
        }
    }
}
