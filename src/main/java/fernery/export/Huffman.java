package fernery.export;

import java.util.Arrays;
import java.util.PriorityQueue;

/** A canonical Huffman code of at most 15 bits, with each symbol's bits reversed, as deflate writes them. */
final class Huffman {
    private static final int LONGEST = 15;

    final int[] lengths;
    final int[] bits;

    /** At least two symbols must occur. */
    Huffman(int[] frequencies) {
        int[] found = lengths(frequencies, 1);
        // Lifting the rarest symbols makes the tree shallower.
        for (int least = 2; Arrays.stream(found).max().orElse(0) > LONGEST; least *= 2) {
            found = lengths(frequencies, least);
        }
        lengths = found;
        bits = new int[lengths.length];
        int next = 0;
        for (int length = 1; length <= LONGEST; length++, next <<= 1) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    bits[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
                }
            }
        }
    }

    private static int[] lengths(int[] frequencies, int least) {
        // Each entry is a node's weight above its number. Symbols come first, and joins after them.
        PriorityQueue<Long> lightest = new PriorityQueue<>();
        for (int symbol = 0; symbol < frequencies.length; symbol++) {
            if (frequencies[symbol] > 0) {
                lightest.add(((long) Math.max(least, frequencies[symbol]) << 32) | symbol);
            }
        }
        int[] parents = new int[2 * frequencies.length];
        int node = frequencies.length;
        for (; lightest.size() > 1; node++) {
            long one = lightest.remove();
            long other = lightest.remove();
            parents[(int) one] = node;
            parents[(int) other] = node;
            lightest.add((((one >> 32) + (other >> 32)) << 32) | node);
        }
        int[] depths = new int[parents.length];
        for (int i = node - 2; i >= 0; i--) {
            depths[i] = parents[i] == 0 ? 0 : depths[parents[i]] + 1;
        }
        return Arrays.copyOf(depths, frequencies.length);
    }
}
