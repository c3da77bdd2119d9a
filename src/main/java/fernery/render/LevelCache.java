package fernery.render;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Keeps recent rows of levels, so that changing only a field's colours does not iterate again. */
final class LevelCache {
    private static final int MOST_GRIDS = 8;

    private final long budget;
    /** Soft, so that a large picture elsewhere can take the memory back. */
    private final Map<LevelGrid, SoftReference<AtomicReferenceArray<double[]>>> grids =
            new LinkedHashMap<>(16, 0.75f, true);

    /** The budget is in bytes. */
    LevelCache(long budget) {
        this.budget = budget;
    }

    /** Gives the grid's rows by number, computing those that are not kept. */
    IntFunction<double[]> rows(LevelGrid grid) {
        IntFunction<double[]> compute = row -> grid.row(row, new double[grid.columns()], new double[grid.columns()]);
        if (grid.bytes() > budget) {
            return compute;
        }
        AtomicReferenceArray<double[]> kept = rowsOf(grid);
        return row -> {
            if (kept.get(row) == null) {
                kept.set(row, compute.apply(row));
            }
            return kept.get(row);
        };
    }

    /** Whether the grid has been computed down to its last row. */
    synchronized boolean holds(LevelGrid grid) {
        AtomicReferenceArray<double[]> kept = find(grid);
        return kept != null && kept.get(grid.rows() - 1) != null;
    }

    private @Nullable AtomicReferenceArray<double[]> find(LevelGrid grid) {
        SoftReference<AtomicReferenceArray<double[]>> reference = grids.get(grid);
        return reference == null ? null : reference.get();
    }

    private synchronized AtomicReferenceArray<double[]> rowsOf(LevelGrid grid) {
        AtomicReferenceArray<double[]> kept = find(grid);
        if (kept == null) {
            kept = new AtomicReferenceArray<>(grid.rows());
            grids.put(grid, new SoftReference<>(kept));
        }
        while (grids.size() > MOST_GRIDS
                || grids.keySet().stream().mapToLong(LevelGrid::bytes).sum() > budget) {
            grids.remove(grids.keySet().iterator().next());
        }
        return kept;
    }
}
