package fernery.gallery.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Wraps a line greedily, but only where its {@link Syntax} allows. A piece that is wider than a row overflows it. A
 * branch that fits on a row of its own is kept whole.
 */
final class LineBreaker {
    /** The columns by which every row but a line's first is indented. */
    static final int HANGING_INDENT = 2;

    private LineBreaker() {}

    /** Returns the index at which each row starts. The first is 0. */
    static List<Integer> rowStarts(CodeLine line, int columns) {
        int[] breaks = IntStream.concat(
                        line.tokens.stream().skip(1).filter(Token::breakBefore).mapToInt(Token::start),
                        IntStream.of(line.text.length()))
                .toArray();
        List<Integer> starts = new ArrayList<>(List.of(0));
        int indented = columns - HANGING_INDENT;
        for (int i = 0; i < breaks.length - 1; i++) {
            int branchEnd = breaks[endOfBranch(line, breaks, i)];
            int end = line.width(breaks[i], branchEnd) <= indented ? branchEnd : breaks[i + 1];
            if (line.width(starts.get(starts.size() - 1), end) > (starts.size() == 1 ? columns : indented)) {
                starts.add(breaks[i]);
            }
        }
        return starts;
    }

    /** Returns the number of the first break after the branch that opens at break {@code i}, or else of the next one. */
    private static int endOfBranch(CodeLine line, int[] breaks, int i) {
        int closing = Math.max(breaks[i], line.brackets.partner(breaks[i]).orElse(0));
        int found = Arrays.binarySearch(breaks, closing + 1);
        return found < 0 ? -found - 1 : found;
    }
}
