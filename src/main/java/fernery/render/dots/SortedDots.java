package fernery.render.dots;

import fernery.concurrent.ParallelFor;
import fernery.figure.DotCloud;
import fernery.memory.MemoryBudget;
import fernery.model.Viewport;
import java.util.Arrays;

/**
 * The dots of a very large picture, ordered by row with a counting sort. As many rows are held as fit in memory. The
 * cloud is therefore generated once to count each row's dots and once for each range of held rows, and not once for
 * each band.
 */
final class SortedDots implements DotBins {

    /** The number of dots that fit the memory budget. Each is an int: its column times 256, plus its tone. */
    static final int MAX_HELD = (int) Math.min(Integer.MAX_VALUE, MemoryBudget.HEAP.largestBuffer() / Integer.BYTES);

    /** The position of the row's lowest bit in a packed dot from {@link DotBatch#dot}. */
    private static final int ROW_SHIFT = 30;

    private static final int STRIDE = 1 << (ROW_SHIFT - 8);
    private static final int[] NONE = {};

    private final DotCloud cloud;
    private final Viewport viewport;
    private final ParallelFor workers;
    private final int mostHeld;

    /** The number of dots by share and row. A share is one task's subset of the batches, the same on every pass. */
    private final int[][] counts;

    private final int[][] held;
    private int first;
    private int end;

    SortedDots(DotCloud cloud, Viewport viewport, ParallelFor workers, int mostHeld) {
        this.cloud = cloud;
        this.viewport = viewport;
        this.workers = workers;
        this.mostHeld = mostHeld;
        held = new int[viewport.size().height()][];
        counts = new int[workers.threads()][held.length];
        workers.run(counts.length, share -> {
            DotBatch dots = new DotBatch(cloud, viewport, STRIDE);
            for (int batch = share; batch < cloud.batches(); batch += counts.length) {
                count(dots, dots.load(batch), counts[share]);
                workers.report(0.5 / cloud.batches());
            }
        });
    }

    private static void count(DotBatch dots, int count, int[] perRow) {
        for (int i = 0; i < count; i++) {
            long row = dots.dot(i) >> ROW_SHIFT;
            if (row >= 0 && row < perRow.length) {
                perRow[(int) row]++;
            }
        }
    }

    /**
     * Loads the rows {@code [from, to)} unless they are already held, with as many following rows as fit. Returns false
     * if the requested rows alone have too many dots.
     */
    boolean hold(int from, int to) {
        if (from >= first && to <= end) {
            return true;
        }
        Arrays.fill(held, NONE);
        first = 0;
        end = 0;
        int last = from;
        for (long total = 0; last < held.length && total + countOf(last) <= mostHeld; last++) {
            total += countOf(last);
        }
        if (last >= to) {
            sort(from, last);
            first = from;
            end = last;
        }
        return last >= to;
    }

    private int countOf(int row) {
        return before(counts.length, row);
    }

    /** Returns the number of dots that the shares before {@code share} put in a row. */
    private int before(int share, int row) {
        int count = 0;
        for (int other = 0; other < share; other++) {
            count += counts[other][row];
        }
        return count;
    }

    private void sort(int from, int to) {
        for (int row = from; row < to; row++) {
            held[row] = new int[countOf(row)];
        }
        workers.run(counts.length, share -> {
            int[] places = new int[held.length];
            Arrays.setAll(places, row -> before(share, row));
            DotBatch dots = new DotBatch(cloud, viewport, STRIDE);
            for (int batch = share; batch < cloud.batches(); batch += counts.length) {
                place(dots, dots.load(batch), places, from, to);
                workers.report(0.5 * (to - from) / held.length / cloud.batches());
            }
        });
    }

    private void place(DotBatch dots, int count, int[] places, int from, int to) {
        for (int i = 0; i < count; i++) {
            long dot = dots.dot(i);
            long row = dot >> ROW_SHIFT;
            if (row >= from && row < to) {
                held[(int) row][places[(int) row]++] = (int) dot & ((1 << ROW_SHIFT) - 1);
            }
        }
    }

    @Override
    public void read(int row, long[] bins) {
        Arrays.fill(bins, 0);
        for (int dot : held[row]) {
            bins[dot >> 8] += DOT + (dot & 255);
        }
    }
}
