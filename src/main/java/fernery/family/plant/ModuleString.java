package fernery.family.plant;

import fernery.drawing.LimitReached;
import java.util.Arrays;

/**
 * A string of L-system modules (symbols with numeric arguments), stored as parallel arrays. It also records which of
 * its modules came from each module of the previous string.
 */
final class ModuleString {
    static final int MAX_MODULES = 5_000_000;

    /** With more arguments than this, a string and its successor would not fit in the heap together. */
    private static final int MAX_ARGUMENTS = 10_000_000;

    /** Log2 of the arguments per block. Blocks avoid doubling one large array, which needs room for both copies. */
    private static final int BLOCK_BITS = 12;

    private static final int BLOCK = 1 << BLOCK_BITS;

    char[] symbols = new char[64];

    /** Each module's key for random numbers, hashed from the keys of its ancestors. */
    int[] keys = new int[64];

    /** Module i has the arguments from {@code firstArgument[i]} up to {@code firstArgument[i + 1]}. */
    private int[] firstArgument = new int[65];

    private double[][] arguments = new double[1][];
    int size;

    /** Module i of the previous string became modules {@code firstChild[i]} up to {@code firstChild[i + 1]}. */
    int[] firstChild;

    ModuleString(int parents) {
        firstChild = new int[parents + 1];
        reserve(Math.min(MAX_MODULES, parents + parents / 8));
    }

    /** Makes {@link #firstChild} refer to the string before {@code parent}, from which this one was rewritten. */
    void skipParent(ModuleString parent) {
        int[] fromParent = firstChild;
        firstChild = Arrays.stream(parent.firstChild)
                .map(module -> fromParent[module])
                .toArray();
    }

    int arity(int module) {
        return firstArgument[module + 1] - firstArgument[module];
    }

    /** Adds a module with no arguments yet. */
    void add(char symbol, int key) {
        if (size == symbols.length) {
            if (size == MAX_MODULES) {
                throw new LimitReached();
            }
            reserve(Math.min(MAX_MODULES, size + size / 2));
        }
        symbols[size] = symbol;
        keys[size++] = key;
        firstArgument[size] = firstArgument[size - 1];
    }

    private void reserve(int modules) {
        if (modules > symbols.length) {
            symbols = Arrays.copyOf(symbols, modules);
            keys = Arrays.copyOf(keys, modules);
            firstArgument = Arrays.copyOf(firstArgument, modules + 1);
        }
    }

    /** Appends an argument to the last module. */
    void addArgument(double value) {
        int count = firstArgument[size]++;
        int block = count >> BLOCK_BITS;
        if (count == MAX_ARGUMENTS) {
            throw new LimitReached();
        } else if (count % BLOCK == 0) {
            arguments = block < arguments.length ? arguments : Arrays.copyOf(arguments, 2 * block);
            arguments[block] = new double[BLOCK];
        }
        arguments[block][count % BLOCK] = value;
    }

    /** Returns a module's argument. {@code which} counts from 0. */
    double argument(int module, int which) {
        int index = firstArgument[module] + which;
        return arguments[index >> BLOCK_BITS][index & (BLOCK - 1)];
    }

    /** Returns an array that holds, at the index of each bracket, the index of the matching bracket. */
    int[] partners() {
        int[] partners = new int[size];
        int open = -1;
        for (int i = 0; i < size; i++) {
            if (symbols[i] == Symbols.PUSH) {
                // Until this bracket is closed, its entry links to the enclosing one, forming a stack.
                partners[i] = open;
                open = i;
            } else if (symbols[i] == Symbols.POP) {
                partners[i] = open;
                open = partners[open];
                partners[partners[i]] = i;
            }
        }
        return partners;
    }

    long bytes() {
        return (long) (Character.BYTES + 2 * Integer.BYTES) * symbols.length
                + (long) Double.BYTES * (firstArgument[size] + BLOCK)
                + (long) Integer.BYTES * firstChild.length;
    }
}
