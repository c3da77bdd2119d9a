package fernery.importer.format;

import fernery.model.Metadata;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One {@code name { body }} entry of a file in Fractint's layout, which Ultra Fractal shares.
 *
 * @param line the line of its opening brace, counted from 1
 * @param qualifier the text between the name and the brace, such as {@code (3D)}
 * @param lines the lines of the body, without comments
 * @param closed whether it has its closing brace
 */
public record FractintEntry(
        int line, String name, String qualifier, List<Line> lines, List<String> comments, boolean closed) {
    private static final Pattern OPEN_BRACE = Pattern.compile("(?m)^[^;{\\n]*+\\{");
    private static final Pattern TITLE = Pattern.compile("title=\"[^\"\\n]{0,200}+\"");
    /** Matches the name and opening brace of an entry, but not the braces of source code or LaTeX. */
    private static final Pattern HEADING = Pattern.compile(
            "(?m)^\\h*+(?:frm:)?[^\\s;{}=:\"'\\\\,]++[^;{}=:\"'\\\\,\\n]*+(?<![_^])(?:;.*)?\\s*+\\{(?!\\s*+[{\"'])");

    /** Returns whether a text has entries. In a file with the given extension, any opening brace begins one. */
    public static boolean occursIn(TextSource source, String extension) {
        return (source.hasExtension(extension) ? OPEN_BRACE : HEADING)
                .matcher(source.head())
                .find();
    }

    /** Returns a text's entries. Any text outside them is reported as not used. */
    public static List<FractintEntry> split(TextSource source, Report report) {
        // In a gradient's quoted title, braces and semicolons are only text.
        String text = TITLE.matcher(source.text().replace('\u00a0', ' '))
                .replaceAll(title -> Matcher.quoteReplacement(
                        title.group().replace('{', '(').replace('}', ')').replace(';', ',')));
        return new Splitter(report).split(text);
    }

    /** Reads each of the entries with a report of its own, so that a broken one does not stop the others. */
    public static void each(List<FractintEntry> entries, Report report, BiConsumer<FractintEntry, Report> reader) {
        entries.forEach(entry -> report.entry(entry.line, entry.name, own -> {
            if (!entry.closed) {
                throw new InputException("its { is never closed");
            }
            reader.accept(entry, own);
        }));
    }

    public Metadata metadata() {
        return new Metadata(name, "", String.join("\n", comments), List.of("imported", "fractint"));
    }

    /**
     * Returns the body's lines, with each that ends in a backslash joined to the next, as in formulas and parameters.
     */
    public List<Line> joinedLines() {
        List<Line> joined = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int first = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line next = lines.get(i);
            boolean continues = next.text().endsWith("\\");
            first = text.isEmpty() ? next.number() : first;
            text.append(next.text(), 0, next.text().length() - (continues ? 1 : 0));
            if (!continues || i + 1 == lines.size()) {
                joined.add(new Line(first, text.toString()));
                text.setLength(0);
            }
        }
        return joined;
    }

    private boolean isComment() {
        return name.isEmpty() || name.equalsIgnoreCase("comment");
    }

    /** Splits a file into entries, line by line, by matching braces outside comments. */
    private static final class Splitter {
        private static final int MAX_ENTRIES = 100_000;
        private static final int LONGEST_ENTRY = 1_000_000;

        private final Tokens outside;
        private final List<FractintEntry> entries = new ArrayList<>();
        private @Nullable FractintEntry open;
        /** The characters in the open entry so far. */
        private int length;
        /** The previous line, which holds the entry's name if the opening brace starts a line. */
        private Optional<Token> previous = Optional.empty();

        Splitter(Report report) {
            outside = report.tokens();
        }

        List<FractintEntry> split(String text) {
            int number = 0;
            for (String line : (Iterable<String>) text.lines()::iterator) {
                int semicolon = line.indexOf(';');
                line(
                        semicolon < 0 ? line : line.substring(0, semicolon),
                        semicolon < 0 ? "" : line.substring(semicolon + 1).strip(),
                        ++number);
            }
            abandon();
            return entries.stream().filter(entry -> !entry.isComment()).toList();
        }

        private void line(String code, String comment, int number) {
            String unsaid = comment;
            int from = 0;
            for (int at = 0; at < code.length(); at++) {
                char letter = code.charAt(at);
                if (letter == '{' && (open == null || !open.isComment())) {
                    abandon();
                    open = begin(code.substring(from, at).strip(), number);
                    from = at + 1;
                } else if (letter == '}' && open != null) {
                    add(open, new Line(number, code.substring(from, at).strip()), unsaid);
                    entries.add(open);
                    open = null;
                    unsaid = "";
                    from = at + 1;
                }
            }
            String rest = code.substring(from).strip();
            previous = Optional.empty();
            if (open != null) {
                add(open, new Line(number, rest), unsaid);
            } else if (!rest.isEmpty() && !rest.startsWith("```")) {
                Token stray = outside.add(rest, "", number);
                previous = from == 0 ? Optional.of(stray) : previous;
            }
        }

        private FractintEntry begin(String before, int number) {
            if (entries.size() >= MAX_ENTRIES) {
                throw new LineException(number, "a file may have at most 100,000 entries");
            }
            length = 0;
            String heading = previous.filter(
                            above -> before.isEmpty() && above.name.matches("[^\\s(]++\\s*+(?:\\(.*\\))?"))
                    .map(above -> above.use().name)
                    .orElse(before);
            String name = heading.split("[\\s(]", 2)[0];
            return new FractintEntry(
                    number, name, heading.substring(name.length()), new ArrayList<>(), new ArrayList<>(), true);
        }

        private void add(FractintEntry entry, Line code, String comment) {
            length += code.text().length() + comment.length();
            if (length > LONGEST_ENTRY) {
                throw new LineException(entry.line, "an entry may have at most 1,000,000 characters");
            }
            if (!code.text().isEmpty()) {
                entry.lines().add(code);
            }
            if (!comment.isEmpty()) {
                entry.comments().add(comment);
            }
        }

        private void abandon() {
            if (open != null) {
                entries.add(new FractintEntry(open.line, open.name, open.qualifier, List.of(), List.of(), false));
            }
        }
    }
}
