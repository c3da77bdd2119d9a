package fernery.family.flame;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Picks by weight in constant time: Walker's alias method. */
final class AliasTable {
    /** For each column, the part of 2^31 that is its own, and then the item that has the rest. */
    private final int[] columns;

    /** The weights must not all be zero. */
    AliasTable(double[] weights) {
        int count = weights.length;
        double total = Arrays.stream(weights).sum();
        double[] shares =
                Arrays.stream(weights).map(weight -> weight / total * count).toArray();
        Deque<Integer> under = new ArrayDeque<>();
        Deque<Integer> over = new ArrayDeque<>();
        columns = new int[2 * count];
        for (int i = 0; i < count; i++) {
            (shares[i] < 1 ? under : over).push(i);
            columns[2 * i + 1] = i;
        }
        while (!under.isEmpty() && !over.isEmpty()) {
            int small = under.pop();
            int large = over.pop();
            columns[2 * small] = (int) (shares[small] * 0x1p31);
            columns[2 * small + 1] = large;
            shares[large] -= 1 - shares[small];
            (shares[large] < 1 ? under : over).push(large);
        }
    }

    /** By a mask and not a branch, which could not be predicted. */
    int pick(long bits) {
        int column = (int) (((bits >>> 32) * (columns.length >> 1)) >>> 32);
        int own = (((int) bits >>> 1) - columns[2 * column]) >> 31;
        return (column & own) | (columns[2 * column + 1] & ~own);
    }
}
