package fernery.render.flame;

import fernery.concurrent.Cancellation;
import fernery.concurrent.ParallelFor;
import fernery.figure.FlameFigure;
import fernery.geometry.Affine;
import fernery.render.frame.Block;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Accumulates the colours and weights of a flame's points in a grid of bins, which covers some rows of a picture and a
 * margin around them. The sums are integers, so they do not depend on the order in which threads add the points. The
 * bins are divided into stripes: runs of consecutive bins, each with its own lock.
 */
final class ColorHistogram {
    /** The number of sums in a bin: red, green, blue and weight. */
    static final int CHANNELS = 4;

    /** The bytes in one bin. */
    static final int BIN_BYTES = 2 * Long.BYTES;

    /** The amount that one opaque white point adds to each channel. */
    static final double POINT = 255.0 * FlameFigure.OPAQUE;

    /** The base-2 logarithm of the number of bins in a stripe, chosen so that a stripe fits in one core's cache. */
    static final int STRIPE_BITS = 15;

    /** The number of longs in a CPU cache line. */
    private static final int LINE = 8;

    final Block area;
    private final FlameFigure cloud;
    private final Affine toPixel;
    private final ParallelFor workers;

    /**
     * Two longs per bin, each holding two 32-bit sums: red and green, then weight and blue, high half first. Sums that
     * are about to overflow are moved to {@link #overflow}.
     */
    private final long[] sums;

    private final NavigableMap<Integer, long[]> overflow = new ConcurrentSkipListMap<>();

    /** For each palette index, what a point of weight 1 adds to a bin's two longs. */
    private final long[] addends;

    private final List<Object> stripeLocks;
    private long points;

    /** Written only so that the JIT compiler does not eliminate the reads in {@link #fetch}. */
    @SuppressWarnings("UnusedVariable")
    private long fetched;

    ColorHistogram(FlameFigure cloud, Affine toPixel, Block area, ParallelFor workers) {
        this.cloud = cloud;
        this.toPixel = toPixel;
        this.area = area;
        this.workers = workers;
        sums = new long[2 * area.area()];
        addends = Arrays.stream(cloud.palette())
                .asLongStream()
                .flatMap(
                        rgb -> LongStream.of(((rgb & 0xff0000) << 16) | ((rgb >> 8) & 255), (255L << 32) | (rgb & 255)))
                .toArray();
        stripeLocks = Stream.generate(Object::new).limit(stripes()).toList();
    }

    int stripes() {
        return 1 + (area.area() >> STRIPE_BITS);
    }

    /** Returns the number of points generated so far, including those that fell outside the area. */
    long points() {
        return points;
    }

    /**
     * Generates and adds points, in parallel, until there are {@code total} in all. The number added by earlier calls
     * must be a multiple of {@code batchSize}.
     */
    void gather(long total, int batchSize) {
        AtomicLong next = new AtomicLong(points / batchSize);
        workers.run(workers.threads(), thread -> {
            StripeSorter sorter = new StripeSorter(this, toPixel);
            for (long batch = next.getAndIncrement(); batch * batchSize < total; batch = next.getAndIncrement()) {
                Cancellation.check();
                int count = (int) Math.min(batchSize, total - batch * batchSize);
                cloud.scatter(batch, count, sorter);
                workers.report((double) count / (double) total);
            }
            sorter.flush();
        });
        points = total;
    }

    /**
     * Adds points to one stripe, under its lock. Each entry holds the bin's index within the stripe in its low
     * {@link #STRIPE_BITS} bits, and the point's shade (its weight and palette index) above them.
     */
    void add(int stripe, int[] entries, int from, int to) {
        synchronized (stripeLocks.get(stripe)) {
            int first = 2 * (stripe << STRIPE_BITS);
            int end = Math.min(sums.length, first + (2 << STRIPE_BITS));
            if (to - from > (end - first) / LINE / 4) {
                fetch(first, end);
            }
            addAll(first, entries, from, to);
        }
    }

    /** Prefetches sums into the CPU cache by reading them in order, which is five times as fast as random access. */
    private void fetch(int from, int to) {
        long any = 0;
        for (int at = from; at < to; at += LINE) {
            any |= sums[at];
        }
        fetched = any;
    }

    private void addAll(int first, int[] entries, int from, int to) {
        for (int i = from; i < to; i++) {
            int at = first + 2 * (entries[i] & ((1 << STRIPE_BITS) - 1));
            int shade = entries[i] >>> STRIPE_BITS;
            int tone = 2 * (shade & (FlameFigure.TONES - 1));
            int weight = shade >>> FlameFigure.TONE_BITS;
            long weightAndBlue = sums[at + 1] + addends[tone + 1] * weight;
            sums[at] += addends[tone] * weight;
            sums[at + 1] = weightAndBlue;
            if (weightAndBlue < 0) {
                spill(at);
            }
        }
    }

    private void spill(int at) {
        long[] more = overflow.computeIfAbsent(at / 2, absent -> new long[CHANNELS]);
        more[0] += sums[at] >>> 32;
        more[1] += sums[at] & 0xffffffffL;
        more[2] += sums[at + 1] & 0xffffffffL;
        more[3] += sums[at + 1] >>> 32;
        sums[at] = 0;
        sums[at + 1] = 0;
    }

    /** Reads {@code count} bins rightward from (column, row) into {@code totals}, indexed by channel and then bin. */
    void read(int column, int row, int count, long[][] totals) {
        int first = (row - area.top()) * area.width() + column - area.left();
        for (int i = 0; i < count; i++) {
            long redAndGreen = sums[2 * (first + i)];
            long weightAndBlue = sums[2 * (first + i) + 1];
            totals[0][i] = redAndGreen >>> 32;
            totals[1][i] = redAndGreen & 0xffffffffL;
            totals[2][i] = weightAndBlue & 0xffffffffL;
            totals[3][i] = weightAndBlue >>> 32;
        }
        for (Map.Entry<Integer, long[]> more :
                overflow.subMap(first, first + count).entrySet()) {
            for (int channel = 0; channel < CHANNELS; channel++) {
                totals[channel][more.getKey() - first] += more.getValue()[channel];
            }
        }
    }
}
