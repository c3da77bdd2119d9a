package fernery.render;

import fernery.figure.Affine;
import fernery.figure.Cancellation;
import fernery.figure.ColorCloud;
import fernery.model.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The sums of a cloud's colours and weights, for each pixel of some rows of a picture and a margin around them. They are
 * whole numbers, and so the same in whatever order threads add them.
 */
final class ColorHistogram {
    /** Red, green, blue and weight. */
    static final int CHANNELS = 4;

    /** What one opaque white point adds to each. */
    static final double POINT = 255.0 * ColorCloud.OPAQUE;

    /** Points that a thread gathers before it adds them, so that the waits for memory overlap. */
    private static final int GATHERED = 16 * ColorCloud.WALKERS;

    /** Threads get bins of their own while all of them have fewer than this. */
    private static final int MOST_OWN_BINS = 5_000_000;

    final Block area;
    private final ColorCloud cloud;
    private final Viewport viewport;
    private final ParallelFor workers;
    private final List<Bins> shares = new ArrayList<>();
    private long points;

    /** Two sums to a long. One that is about to overflow is moved to the map. */
    private static final class Bins {
        private final long[] sums;
        private final NavigableMap<Integer, long[]> overflow = new TreeMap<>();

        Bins(int count) {
            sums = new long[2 * count];
        }

        synchronized void add(int[] places, int[] colors, int count) {
            for (int i = 0; i < count; i++) {
                long color = colors[i];
                long weight = color >>> 24;
                int at = 2 * places[i];
                sums[at] += (((color & 0xff0000) << 16) | ((color >> 8) & 255)) * weight;
                sums[at + 1] += ((255L << 32) | (color & 255)) * weight;
                if (sums[at + 1] < 0) {
                    addTo(overflow.computeIfAbsent(places[i], absent -> new long[CHANNELS]), 0, places[i]);
                    sums[at] = 0;
                    sums[at + 1] = 0;
                }
            }
        }

        private void addTo(long[] totals, int at, int bin) {
            totals[at] += sums[2 * bin] >>> 32;
            totals[at + 1] += sums[2 * bin] & 0xffffffffL;
            totals[at + 2] += sums[2 * bin + 1] & 0xffffffffL;
            totals[at + 3] += sums[2 * bin + 1] >>> 32;
        }

        void read(int first, long[] totals) {
            for (int at = 0; at < totals.length; at += CHANNELS) {
                addTo(totals, at, first + at / CHANNELS);
            }
            overflow.subMap(first, first + totals.length / CHANNELS).forEach((bin, more) -> {
                for (int channel = 0; channel < CHANNELS; channel++) {
                    totals[CHANNELS * (bin - first) + channel] += more[channel];
                }
            });
        }
    }

    ColorHistogram(ColorCloud cloud, Viewport viewport, Block area, ParallelFor workers) {
        this.cloud = cloud;
        this.viewport = viewport;
        this.area = area;
        this.workers = workers;
        do {
            shares.add(new Bins(area.area()));
        } while (shares.size() < workers.threads() && (shares.size() + 1L) * area.area() < MOST_OWN_BINS);
    }

    /** The cloud's points so far, in the area or not. */
    long points() {
        return points;
    }

    /** Goes on to so many points. Those before must have been whole batches. */
    void gather(long total) {
        AtomicLong next = new AtomicLong(points / ColorCloud.BATCH);
        workers.run(workers.threads(), thread -> {
            Gatherer gatherer = new Gatherer(shares.get(thread % shares.size()));
            for (long batch = next.getAndIncrement();
                    batch * ColorCloud.BATCH < total;
                    batch = next.getAndIncrement()) {
                Cancellation.check();
                cloud.scatter(batch, (int) Math.min(ColorCloud.BATCH, total - batch * ColorCloud.BATCH), gatherer);
            }
            gatherer.flush();
        });
        points = total;
    }

    /** The sums of as many pixels as the array holds, from this one rightward. */
    void read(int column, int row, long[] totals) {
        Arrays.fill(totals, 0);
        shares.forEach(bins -> bins.read((row - area.top()) * area.width() + column - area.left(), totals));
    }

    /** One thread's points on their way into the bins. */
    private final class Gatherer implements ColorCloud.Sink {
        private final Bins bins;
        private final Affine toPixel =
                Affine.shift(-viewport.center().x(), -viewport.center().y()).then(viewport.offsetToPixel());
        private final int[] places = new int[GATHERED + ColorCloud.WALKERS];
        private final int[] gathered = new int[places.length];
        private int count;

        Gatherer(Bins bins) {
            this.bins = bins;
        }

        @Override
        public void take(double[] x, double[] y, int[] colors) {
            int width = area.width();
            int height = area.height();
            int kept = count;
            for (int i = 0; i < colors.length; i++) {
                // Rounded before the area's corner is taken off, so that a point's pixel is the same in any band.
                double column = Math.floor(toPixel.x(x[i], y[i])) - area.left();
                double row = Math.floor(toPixel.y(x[i], y[i])) - area.top();
                if (column >= 0 && column < width && row >= 0 && row < height) {
                    places[kept] = (int) (row * width + column);
                    gathered[kept++] = colors[i];
                }
            }
            count = kept;
            if (count >= GATHERED) {
                flush();
            }
        }

        void flush() {
            bins.add(places, gathered, count);
            count = 0;
        }
    }
}
