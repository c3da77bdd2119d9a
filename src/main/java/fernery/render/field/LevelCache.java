package fernery.render.field;

import fernery.figure.Field;
import fernery.memory.Cache;
import fernery.memory.MemoryBudget;
import fernery.render.frame.Block;
import fernery.render.frame.FramedFigure;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Caches the levels of recent pictures, so that a field can be recoloured or grown without being iterated again. */
public final class LevelCache {
    private static final int MAX_GRIDS = 8;

    private final boolean enabled;
    private final DepthSharing depths = new DepthSharing();
    private final Cache<LevelGrid, Map<Block, double[]>> grids = new Cache<>(MAX_GRIDS, (grid, blocks) -> grid.bytes());

    /** Creates a cache, which stores nothing unless {@code enabled} is true. */
    public LevelCache(boolean enabled) {
        this.enabled = enabled;
    }

    /** Returns a function that gives the levels of a block of the grid, computing them unless they are cached. */
    public Function<Block, double[]> blocks(LevelGrid grid) {
        if (!enabled || grid.bytes() > MemoryBudget.HEAP.largestCacheEntry()) {
            return grid::levels;
        }
        Optional<Function<Block, double[]>> deeper = deeper(grid).map(this::cached);
        return deeper.isEmpty()
                ? cached(grid)
                : block -> DepthSharing.truncated(grid, block, deeper.get().apply(block));
    }

    /** Prepares for pictures of one view whose depths lie between those of two fields. */
    public void expectGrowth(Field shallowest, Field deepest) {
        depths.expect(shallowest.source(), deepest.nextSource());
    }

    private Optional<LevelGrid> deeper(LevelGrid grid) {
        return depths.deeper(grid, grids.keys().stream().filter(this::isFilled));
    }

    private boolean isFilled(LevelGrid grid) {
        long samples = grids.peek(grid).orElse(Map.of()).keySet().stream()
                .mapToLong(Block::area)
                .sum();
        return samples >= (long) grid.columns() * grid.rows();
    }

    private Function<Block, double[]> cached(LevelGrid grid) {
        Function<Block, double[]> computer = depths.computer(grid);
        // Weak, so that a painter does not keep a grid in memory after the budget has evicted it.
        WeakReference<Map<Block, double[]>> kept =
                new WeakReference<>(grids.get(grid, absent -> new ConcurrentHashMap<>()));
        return block -> Optional.ofNullable(kept.get())
                .map(blocks -> blocks.get(block))
                .orElseGet(() -> {
                    double[] levels = computer.apply(block);
                    Optional.ofNullable(kept.get()).ifPresent(blocks -> blocks.put(block, levels));
                    return levels;
                });
    }

    /** Returns whether all the levels that this picture of the field needs are cached. */
    public boolean holds(FramedFigure framed, Field field) {
        return Stream.of(field.source(), field.nextSource())
                .map(source -> LevelGrid.of(source, framed))
                .allMatch(grid -> grids.peek(deeper(grid).orElse(grid))
                        .filter(kept -> kept.keySet().containsAll(FieldPainter.sampleBlocks(framed)))
                        .isPresent());
    }
}
