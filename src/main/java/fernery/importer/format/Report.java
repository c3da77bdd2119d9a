package fernery.importer.format;

import fernery.color.Palette;
import fernery.concurrent.Cancellation;
import fernery.io.Disk;
import fernery.model.Preset;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects what is read from a text, or from one of its entries. When the reading ends, every {@link Token} that was
 * not used is named in a notice, so a reader cannot drop anything in silence by overlooking it.
 */
public final class Report {
    private static final int MAX_FAILURES = 10_000;
    private static final int MAX_NAMED = 60;

    private final ImportResult result;
    private final String file;
    /** The entry's first line, or 0 for the whole text. */
    private final int line;
    /** The entry's name as it stands in messages, or empty. */
    private final String label;

    private final Set<String> notices = new LinkedHashSet<>();
    private final List<Tokens> parts = new ArrayList<>();

    /** Reads a text or an entry into a report. */
    public interface Reading {
        void into(Report report) throws IOException;
    }

    private Report(ImportResult result, String file, int line, String name) {
        this.result = result;
        this.file = file;
        this.line = line;
        label = name.isEmpty() ? "" : Spelling.quote(name) + ": ";
    }

    /** Runs the reading of a whole text, which messages call {@code file}. Errors become the result's failures. */
    public static ImportResult of(String file, Reading reading) {
        ImportResult result = new ImportResult();
        Report report = new Report(result, file, 0, "");
        report.run(reading);
        result.notices().addAll(0, report.notices);
        if (result.isEmpty() && result.failures().isEmpty()) {
            result.failures().add(file + ": there is nothing in it to import");
        }
        return result;
    }

    /**
     * Reads one entry of the text. If that fails, the error is recorded with the entry's name, and the caller can go on
     * to the next.
     *
     * @param firstLine the entry's first line, or 0 to leave the line out of messages
     */
    public void entry(int firstLine, String name, Reading reading) {
        Cancellation.check();
        if (result.failures().size() >= MAX_FAILURES) {
            throw new LineException(firstLine, "gave up after " + Numbers.count(MAX_FAILURES) + " broken entries");
        }
        Report entry = new Report(result, file, firstLine, name);
        if (entry.run(reading)) {
            result.notices().addAll(entry.notices);
        }
    }

    private boolean run(Reading reading) {
        try {
            reading.into(this);
            noteUnused();
            return true;
        } catch (LineException e) {
            result.failures().add(located(e.line, String.valueOf(e.getMessage())));
        } catch (InputException e) {
            result.failures().add(located(line, e.getMessage()));
        } catch (IOException e) {
            result.failures().add(located(line, Disk.reason(e)));
        }
        return false;
    }

    /** Puts the file, line and entry before a message, unless it already begins with the file. */
    private String located(int at, String message) {
        return message.startsWith(file + ":") ? message : file + (at > 0 ? ":" + at : "") + ": " + label + message;
    }

    private void noteUnused() {
        Map<String, Integer> firstLines = new LinkedHashMap<>();
        parts.stream()
                .flatMap(tokens -> tokens.unused().stream())
                .sorted(Comparator.comparingInt(token -> token.line))
                .forEach(token -> firstLines.putIfAbsent(token.name, token.line));
        List<Map.Entry<String, Integer>> unused = List.copyOf(firstLines.entrySet());
        List<String> named = new ArrayList<>();
        for (int i = 0; i < unused.size(); i++) {
            int at = unused.get(i).getValue();
            boolean lastOnLine = i + 1 == unused.size() || unused.get(i + 1).getValue() != at;
            named.add(Spelling.quote(unused.get(i).getKey()) + (lastOnLine && at > 0 ? " (line " + at + ")" : ""));
        }
        if (!named.isEmpty()) {
            notice("not used: " + Spelling.listed(named, MAX_NAMED));
        }
    }

    /** Returns an empty collection of tokens, of which those that are left unused will be reported. */
    public Tokens tokens() {
        Tokens tokens = new Tokens();
        parts.add(tokens);
        return tokens;
    }

    /** Tells the user of something that was assumed or changed. A repeated notice is given once. */
    public void notice(String text) {
        notices.add(located(line, text));
    }

    /** Gives one notice for a list of assumptions, such as "an angle of 25°", if there are any. */
    public void assumed(List<String> assumptions) {
        if (!assumptions.isEmpty()) {
            notice("assumed " + String.join(", and ", assumptions));
        }
    }

    public void add(Reel reel) {
        result.reels().add(reel);
        reel.clips()
                .forEach(clip ->
                        clip.missing().ifPresent(missing -> result.notices().add(missing.message())));
    }

    public void add(Preset preset) {
        result.presets().add(preset);
    }

    public void add(Palette palette) {
        result.palettes().add(palette);
    }
}
