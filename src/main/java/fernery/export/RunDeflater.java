package fernery.export;

import fernery.library.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * A zlib stream that knows only runs of zeros, and Huffman codes for the rest. That suits the filtered rows of a
 * picture, and is several times quicker than zlib's fastest level, which searches even a flat background for matches.
 * The format is that of RFC 1950 and 1951.
 */
final class RunDeflater {
    private static final int SYMBOLS = 286;
    private static final int END_OF_BLOCK = 256;
    private static final int SHORTEST_MATCH = 3;
    private static final int LONGEST_MATCH = 258;

    /** The order in which a block's header lists the lengths of the codes for code lengths. */
    private static final int[] HEADER_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    private static final int BLOCK_TOKENS = 1 << 16;

    /** Tokens encoded in one call. The JIT takes up a method that is called often sooner than a long loop. */
    private static final int PIECE = 512;

    /** A token is a symbol, with the count of its extra bits and their value packed above. */
    private static final int COUNT_SHIFT = 9;

    private static final int VALUE_SHIFT = 12;

    private final Disk.Content<ByteBuffer> out;
    private final Adler32 checksum = new Adler32();
    private final int[] tokens = new int[BLOCK_TOKENS];
    private final ByteBuffer bytes =
            ByteBuffer.allocate(3 * BLOCK_TOKENS + 1024).order(ByteOrder.LITTLE_ENDIAN);
    private byte[] zeros = {};
    private int count;
    private long pending;
    private int pendingBits;

    /** The stream is handed on in pieces. */
    RunDeflater(Disk.Content<ByteBuffer> out) {
        this.out = out;
        bits(0x0178, 16);
    }

    void write(byte[] line) throws IOException {
        checksum.update(line);
        zeros = zeros.length == line.length ? zeros : new byte[line.length];
        for (int at = 0; at < line.length; ) {
            at = literals(line, at, Math.min(line.length, at + BLOCK_TOKENS - 2 - count));
            token(line[at++] & 255);
            if (line[at - 1] == 0) {
                int run = Arrays.mismatch(line, at, line.length, zeros, at, line.length);
                at += repeat(run < 0 ? line.length - at : run);
            }
        }
    }

    /** Takes bytes as they are until four zeros come, or the end is near. Returns the place of the next. */
    private int literals(byte[] line, int from, int to) {
        int at = from;
        for (; at < to - SHORTEST_MATCH && (line[at] | line[at + 1] | line[at + 2] | line[at + 3]) != 0; at++) {
            tokens[count + at - from] = line[at] & 255;
        }
        count += at - from;
        return at;
    }

    /** Repeats the last byte up to so many times, and returns how many it did. */
    private int repeat(int run) throws IOException {
        int left = run;
        while (left >= SHORTEST_MATCH) {
            int length = Math.min(left, LONGEST_MATCH);
            int offset = length - SHORTEST_MATCH;
            // Four symbols to each doubling of the length.
            int extra = Math.max(0, 29 - Integer.numberOfLeadingZeros(offset));
            token(
                    length == LONGEST_MATCH
                            ? SYMBOLS - 1
                            : (END_OF_BLOCK + 1 + 4 * extra + (offset >> extra))
                                    | (extra << COUNT_SHIFT)
                                    | ((offset & ((1 << extra) - 1)) << VALUE_SHIFT));
            left -= length;
        }
        return run - left;
    }

    private void token(int token) throws IOException {
        tokens[count++] = token;
        if (count == BLOCK_TOKENS - 1) {
            block(false);
            flush();
        }
    }

    void finish() throws IOException {
        block(true);
        bits(0, -pendingBits & 7);
        bits(Integer.reverseBytes((int) checksum.getValue()) & 0xffffffffL, 32);
        for (; pendingBits > 0; pendingBits -= 8, pending >>>= 8) {
            bytes.put((byte) pending);
        }
        flush();
    }

    private void flush() throws IOException {
        out.writeTo(bytes.flip());
        bytes.clear();
    }

    private void block(boolean last) {
        tokens[count++] = END_OF_BLOCK;
        Huffman code = new Huffman(frequencies());
        header(last, code.lengths);
        for (int from = 0; from < count; from += PIECE) {
            encode(code, from, Math.min(count, from + PIECE));
        }
        count = 0;
    }

    private int[] frequencies() {
        int[] frequencies = new int[SYMBOLS];
        for (int i = 0; i < count; i++) {
            frequencies[tokens[i] & ((1 << COUNT_SHIFT) - 1)]++;
        }
        return frequencies;
    }

    /** As {@link #bits} does, but it stores after every token, since when to store could not be predicted. */
    private void encode(Huffman code, int from, int to) {
        long word = pending;
        int wordBits = pendingBits;
        int at = bytes.position();
        for (int i = from; i < to; i++) {
            int symbol = tokens[i] & ((1 << COUNT_SHIFT) - 1);
            int length = code.lengths[symbol];
            // A match is followed by its extra bits, and by the one bit, 0, of its distance.
            int more = symbol > END_OF_BLOCK ? ((tokens[i] >> COUNT_SHIFT) & 7) + 1 : 0;
            word |= (code.bits[symbol] | ((long) (tokens[i] >> VALUE_SHIFT) << length)) << wordBits;
            wordBits += length + more;
            bytes.putLong(at, word);
            at += wordBits >> 3;
            word >>>= wordBits & ~7;
            wordBits &= 7;
        }
        bytes.position(at);
        pending = word;
        pendingBits = wordBits;
    }

    /** Lists the code's lengths as plain four-bit numbers, and then two distance codes of one bit each. */
    private void header(boolean last, int[] lengths) {
        bits(last ? 0b101 : 0b100, 3);
        bits(SYMBOLS - END_OF_BLOCK - 1, 5);
        bits(1, 5);
        bits(HEADER_ORDER.length - 4, 4);
        for (int length : HEADER_ORDER) {
            bits(length < 16 ? 4 : 0, 3);
        }
        for (int i = 0; i < SYMBOLS + 2; i++) {
            bits(Integer.reverse(i < SYMBOLS ? lengths[i] : 1) >>> 28, 4);
        }
    }

    private void bits(long value, int length) {
        pending |= value << pendingBits;
        pendingBits += length;
        if (pendingBits >= 32) {
            bytes.putInt((int) pending);
            pending >>>= 32;
            pendingBits -= 32;
        }
    }
}
