package fernery.math;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the items of two lists so that like goes with like: cheapest pairs first, and then improved by swaps. */
public final class Pairing {
    /** The index that stands for no partner. */
    public static final int NONE = -1;

    private static final int SWAP_PASSES = 4;

    /** An index into each list, of which one may be {@link #NONE}. */
    public record Pair(int from, int to) {}

    private Pairing() {}

    /**
     * Returns a pair for each item of the first list, in order, and then one for each item left over in the second.
     *
     * @param cost how unlike two items are, or infinity if they must not be paired
     */
    public static <T> List<Pair> of(List<T> from, List<T> to, ToDoubleBiFunction<T, T> cost) {
        double[][] costs = from.stream()
                .map(one -> to.stream()
                        .mapToDouble(other -> cost.applyAsDouble(one, other))
                        .toArray())
                .toArray(double[][]::new);
        int[] partners = new int[from.size()];
        Arrays.fill(partners, NONE);
        BitSet taken = new BitSet();
        int width = to.size();
        IntStream.range(0, from.size() * width)
                .filter(cell -> Double.isFinite(costs[cell / width][cell % width]))
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> costs[cell / width][cell % width]))
                .forEachOrdered(cell -> {
                    if (partners[cell / width] == NONE && !taken.get(cell % width)) {
                        partners[cell / width] = cell % width;
                        taken.set(cell % width);
                    }
                });
        for (int pass = 0; pass < SWAP_PASSES; pass++) {
            swap(partners, costs);
        }
        return Stream.concat(
                        IntStream.range(0, partners.length).mapToObj(i -> new Pair(i, partners[i])),
                        IntStream.range(0, width).filter(j -> !taken.get(j)).mapToObj(j -> new Pair(NONE, j)))
                .toList();
    }

    private static void swap(int[] partners, double[][] costs) {
        for (int i = 0; i < partners.length; i++) {
            for (int j = 0; j < i && partners[i] != NONE; j++) {
                int mine = partners[i];
                int theirs = partners[j];
                if (theirs != NONE && costs[i][theirs] + costs[j][mine] < costs[i][mine] + costs[j][theirs]) {
                    partners[i] = theirs;
                    partners[j] = mine;
                }
            }
        }
    }
}
