package fernery.family.lsystem;

import fernery.text.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A normalised line of rules, joined with the lines that continue it, which can trace a place back to what was written.
 * Normalising changes only blanks and drops a trailing comment, so the n-th visible character stays the n-th.
 */
final class JoinedLine {
    private static final Pattern VISIBLE = Pattern.compile("[^\\h\\p{Cf}\\p{javaWhitespace}]");

    private record Part(String written, String plain) {}

    private final List<Part> parts = new ArrayList<>();

    JoinedLine(String written, String plain) {
        append(written, plain);
    }

    void append(String written, String plain) {
        parts.add(new Part(written, plain));
    }

    String text() {
        return parts.stream().map(Part::plain).collect(Collectors.joining(" "));
    }

    /** Returns where a range of {@link #text} was written. The span stops at the end of the line on which it starts. */
    SourceSpan span(int start, int end) {
        int first = countVisible(text().substring(0, start));
        int count = countVisible(text().substring(start, end));
        for (Part part : parts) {
            int length = countVisible(part.plain());
            if (first < length) {
                List<MatchResult> visible =
                        VISIBLE.matcher(part.written()).results().toList();
                int last = Math.min(length, first + Math.max(1, count)) - 1;
                return new SourceSpan(
                        part.written(),
                        visible.get(first).start(),
                        visible.get(last).end());
            }
            first -= length;
        }
        String written = parts.get(parts.size() - 1).written();
        return SourceSpan.at(written, written.length());
    }

    private static int countVisible(String text) {
        return (int) VISIBLE.matcher(text).results().count();
    }
}
