package fernery.render.dots;

import fernery.concurrent.ParallelFor;
import fernery.figure.DotCloud;
import fernery.memory.BufferPool;
import fernery.model.Viewport;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts a cloud's dots directly into arrays of bins that cover a range of rows. Each thread fills its own array. */
final class DotHistogram implements DotBins {
    /** The limit on bins over all threads, at 8 bytes each. One array is allocated even if it is larger. */
    private static final int MAX_BINS = 1 << 23;

    /** The number of batches per thread needed to justify giving a thread its own array of bins. */
    private static final int WORTH_SHARING = 16;

    private static final BufferPool<long[]> POOL = new BufferPool<>(bins -> (long) Long.BYTES * bins.length);

    private final int width;
    private final int first;
    private final long[][] shares;

    /** Generates all the cloud's dots, and counts those in the rows {@code [first, end)}. */
    DotHistogram(DotCloud cloud, Viewport viewport, int first, int end, ParallelFor workers) {
        width = viewport.size().width();
        this.first = first;
        int size = (end - first) * width;
        shares = new long[shareCount(cloud, size, workers.threads())][];
        AtomicInteger next = new AtomicInteger();
        workers.run(shares.length, share -> {
            shares[share] = POOL.take(idle -> idle.length == size, () -> new long[size]);
            Arrays.fill(shares[share], 0);
            DotBatch dots = new DotBatch(cloud, viewport, width);
            for (int batch = next.getAndIncrement(); batch < cloud.batches(); batch = next.getAndIncrement()) {
                add(dots, dots.load(batch), shares[share]);
                workers.report((double) (end - first) / viewport.size().height() / cloud.batches());
            }
        });
    }

    /** Returns how many threads count dots at once, each into {@code bins} bins of its own. */
    static int shareCount(DotCloud cloud, int bins, int threads) {
        return Math.max(1, Math.min(threads, Math.min(MAX_BINS / bins, cloud.batches() / WORTH_SHARING)));
    }

    @Override
    public void release() {
        Arrays.stream(shares).forEach(POOL::release);
    }

    /** Adds a batch to the bins. The loop is kept short, so that the CPU can overlap many cache misses. */
    private void add(DotBatch dots, int count, long[] bins) {
        long offset = (long) first * width;
        for (int i = 0; i < count; i++) {
            long dot = dots.dot(i);
            long bin = (dot >> 8) - offset;
            if (bin >= 0 && bin < bins.length) {
                bins[(int) bin] += DOT + (dot & 255);
            }
        }
    }

    @Override
    public void read(int row, long[] bins) {
        int offset = (row - first) * width;
        System.arraycopy(shares[0], offset, bins, 0, width);
        for (int share = 1; share < shares.length; share++) {
            long[] more = shares[share];
            for (int i = 0; i < width; i++) {
                bins[i] += more[offset + i];
            }
        }
    }
}
