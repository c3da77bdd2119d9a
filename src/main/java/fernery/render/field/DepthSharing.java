package fernery.render.field;

import fernery.figure.Field;
import fernery.figure.IteratedSource;
import fernery.formula.ComplexArray;
import fernery.memory.Cache;
import fernery.memory.MemoryBudget;
import fernery.render.frame.Block;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Shares the iterations of a field between its depths, so that a growth iterates each sample once and not once for
 * each frame. The levels are exactly those that each depth gives on its own. It is thread-safe.
 */
final class DepthSharing {
    /** One set for a picture, one for its probe, and the same for a smaller size. */
    private static final int MAX_CHECKPOINT_GRIDS = 4;

    /** The last depth of each growth that is expected, keyed by its source at depth 0. */
    private final Map<IteratedSource, Integer> lastDepths = new ConcurrentHashMap<>();

    private final Cache<LevelGrid, Map<Block, Checkpoint>> checkpoints =
            new Cache<>(MAX_CHECKPOINT_GRIDS, (grid, blocks) -> 2 * grid.bytes());

    /** Where a block's orbits are after a number of steps. The array is never changed. */
    private record Checkpoint(int depth, ComplexArray z) {}

    /** Notes that the depths between two sources will be asked for, if they differ in nothing else. */
    void expect(Field.Source shallowest, Field.Source deepest) {
        if (shallowest instanceof IteratedSource first
                && deepest instanceof IteratedSource last
                && first.depth() < last.depth()
                && first.atDepth(last.depth()).equals(last)) {
            lastDepths.put(last.atDepth(0), last.depth());
        }
    }

    /**
     * Returns a deeper grid from which this one can be {@linkplain #truncated truncated}: the last of an expected
     * growth, or else one whose levels are all known.
     */
    Optional<LevelGrid> deeper(LevelGrid grid, Stream<LevelGrid> known) {
        if (!(grid.source() instanceof IteratedSource.Truncatable source)) {
            return Optional.empty();
        }
        Stream<LevelGrid> expected =
                Stream.ofNullable(lastDepths.get(source.atDepth(0))).map(last -> grid.with(source.atDepth(last)));
        return Stream.concat(expected, known)
                .filter(other -> other.source() instanceof IteratedSource deep
                        && deep.depth() > source.depth()
                        && other.with(deep.atDepth(source.depth())).equals(grid))
                .findFirst()
                .filter(other -> source.canTruncate());
    }

    /** Returns a block's levels from those of a {@link #deeper} grid, iterating only the points that are undecided. */
    static double[] truncated(LevelGrid grid, Block block, double[] deeper) {
        double[] levels = deeper.clone();
        ((IteratedSource.Truncatable) grid.source()).truncate(levels);
        int[] undecided = new int[levels.length];
        int count = 0;
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] == IteratedSource.Truncatable.UNDECIDED) {
                undecided[count++] = i;
            }
        }
        if (count > 0) {
            ComplexArray all = grid.points(block);
            ComplexArray points = new ComplexArray(count);
            for (int i = 0; i < count; i++) {
                points.set(i, all, undecided[i]);
            }
            double[] found = new double[count];
            grid.source().levels(points.re, points.im, found);
            for (int i = 0; i < count; i++) {
                levels[undecided[i]] = found[i];
            }
        }
        return levels;
    }

    /**
     * Returns a function that computes a block's levels. During an expected growth it carries on from the last z, if
     * the source can, and if the z values fit in memory beside the levels of two depths.
     */
    Function<Block, double[]> computer(LevelGrid grid) {
        if (!(grid.source() instanceof IteratedSource.Resumable source)
                || !lastDepths.containsKey(source.atDepth(0))
                || 4 * grid.bytes() > MemoryBudget.HEAP.largestCacheEntry()) {
            return grid::levels;
        }
        return block -> {
            Map<Block, Checkpoint> blocks =
                    checkpoints.get(grid.with(source.atDepth(0)), absent -> new ConcurrentHashMap<>());
            ComplexArray points = grid.points(block);
            Checkpoint from = Optional.ofNullable(blocks.get(block))
                    .filter(last -> last.depth() <= source.depth())
                    .orElseGet(() -> new Checkpoint(0, source.start(points.re, points.im)));
            ComplexArray z = from.z().duplicate();
            double[] levels = new double[z.size()];
            source.resume(points.re, points.im, z, from.depth(), levels);
            blocks.put(block, new Checkpoint(source.depth(), z));
            return levels;
        };
    }
}
