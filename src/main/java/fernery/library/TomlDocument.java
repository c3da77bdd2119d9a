package fernery.library;

import fernery.model.Parameter;
import fernery.text.Decimal;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A TOML document parsed into plain maps, lists and values, with each key's line number kept for error messages. Keys
 * are converted to lower case, except for the names of constants.
 */
public final class TomlDocument {
    /** The version of the file format that this program writes. */
    public static final long FORMAT = 2;

    /** Matches the number of another line in one of the parser's messages, which counts only the lines that it was given. */
    private static final Pattern EARLIER_LINE = Pattern.compile("(?<=defined at line )[1-9][0-9]{0,5}");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("=\\s*-?[0-9]+,[0-9]");

    private final String source;
    private final TomlPreprocessor preprocessed;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, Object> root;

    /** Parses {@code text}. Error messages begin with {@code source}, which is usually a file path. */
    public TomlDocument(String source, String text) {
        this(source, text, 1);
    }

    /** Parses a part of a file, which begins on the line {@code firstLine}. */
    TomlDocument(String source, String text, int firstLine) {
        this.source = source;
        try {
            preprocessed = new TomlPreprocessor(text, firstLine);
        } catch (InputException e) {
            throw e.at(source);
        }
        root = table(parse(preprocessed.text()), "");
    }

    private TomlParseResult parse(String text) {
        TomlParseResult result;
        try {
            result = Toml.parse(text);
        } catch (StackOverflowError e) {
            throw new InputException(source + ": its brackets are nested too deeply");
        } catch (RuntimeException | AssertionError e) {
            throw new InputException(source + ": this is not valid TOML");
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            int line = preprocessed.original(error.position().line());
            String written =
                    text.lines().skip(error.position().line() - 1L).findFirst().orElse("");
            String message = EARLIER_LINE
                    .matcher(String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", " "))
                    .replaceAll(earlier -> Integer.toString(preprocessed.original(Integer.parseInt(earlier.group()))));
            throw new InputException(source + ":" + line + ": " + message.substring(0, Math.min(160, message.length()))
                    + (written.isBlank() ? "" : ", in " + Spelling.quote(written.strip())) + hint(written));
        }
        return result;
    }

    private static String hint(String line) {
        if (DECIMAL_COMMA.matcher(line).find()) {
            return "; write decimals with a point";
        } else if (line.contains("\u00a0")) {
            return "; that is a no-break space, so type a plain one";
        } else if (line.contains("“") || line.contains("”")) {
            return "; use straight quotes";
        } else if (line.matches("(?i)[^=\"]+=[^\"]*(°|pi|π|/|\\().*")) {
            return "; put the value in quotes";
        }
        return line.matches("[^=\\[\\]\"]+") ? "; a title or remark must begin with #" : "";
    }

    private Map<String, Object> table(TomlTable table, String path) {
        Map<String, Object> plain = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            String key = Parameter.folded(path + entry.getKey()).substring(path.length());
            TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
            if (position != null) {
                lines.put(path + key, preprocessed.original(position.line()));
            }
            if (plain.put(key, plain(entry.getValue(), path + key + ".")) != null) {
                throw located(new InputException(Spelling.quote(key) + " is given twice"), path + key);
            }
        }
        return plain;
    }

    private Object plain(Object value, String path) {
        if (value instanceof TomlArray array) {
            return array.toList().stream().map(item -> plain(item, path)).toList();
        }
        if (!(value instanceof TomlTable table)) {
            return value;
        }
        return table.size() == 1 && table.get(TomlPreprocessor.EXACT) instanceof String digits
                ? Decimal.parse(digits).map(Object.class::cast).orElse(digits)
                : table(table, path);
    }

    /** Returns the line of a key, given by its dotted path. */
    public OptionalInt line(String key) {
        return lines.containsKey(key) ? OptionalInt.of(lines.get(key)) : OptionalInt.empty();
    }

    public Map<String, Object> root() {
        return root;
    }

    /**
     * Returns {@code text} with this document's comments inserted. Each comment goes above the key that it was above or
     * beside, or at the end if {@code text} lacks that key.
     */
    String carryCommentsInto(String text) {
        if (preprocessed.comments.isEmpty()) {
            return text;
        }
        NavigableMap<Integer, String> keys = new TreeMap<>();
        new TreeMap<>(lines).forEach((key, line) -> keys.putIfAbsent(line, key));
        Map<String, Integer> otherLines = new TomlDocument(source, text).lines;
        List<StringBuilder> above = Stream.generate(StringBuilder::new)
                .limit(text.lines().count() + 1)
                .toList();
        preprocessed.comments.forEach((line, comment) -> {
            int target = Optional.ofNullable(keys.ceilingEntry(line))
                    .map(key -> otherLines.get(key.getValue()))
                    .orElse(above.size());
            above.get(target - 1)
                    .append(comment.replaceAll("[\\p{Cc}&&[^\\t]]", " "))
                    .append('\n');
        });
        Iterator<StringBuilder> comments = above.iterator();
        return text.lines().map(line -> comments.next() + line + "\n").collect(Collectors.joining()) + comments.next();
    }

    /** Throws an {@link InputException} if the {@code format} key is invalid or is from a later version of Fernery. */
    public void requireKnownFormat() {
        Object format = root.getOrDefault("format", FORMAT);
        if (!(format instanceof Long known && known >= 1 && known <= FORMAT)) {
            String problem = format instanceof Long number && number > FORMAT
                    ? "format " + number + " is from a newer Fernery; this one reads up to format " + FORMAT
                    : "format must be 1 or " + FORMAT;
            throw located(new InputException(problem), "format");
        }
    }

    /** Returns whether the document declares {@code format = 1}. */
    public boolean isFormat1() {
        return Long.valueOf(1).equals(root.get("format"));
    }

    /** Returns {@code error} prefixed with the file and line of {@code key}. */
    public InputException located(InputException error, String key) {
        return error.at(place(key));
    }

    /**
     * Returns the location of a key as {@code file:line}. An absent key gets the line of its section, if there is one.
     */
    String place(String key) {
        Integer line = lines.getOrDefault(key, lines.get(key.replaceAll("\\.[^.]*$", "")));
        return line == null ? source : source + ":" + line;
    }

    /** Returns the location of a key or, if it is absent, of the nearest table above it that is present. */
    String nearest(String key) {
        return lines.containsKey(key) || !key.contains(".")
                ? place(key)
                : nearest(key.substring(0, key.lastIndexOf('.')));
    }

    /**
     * Returns a mutable copy of a table, or throws an {@link InputException} naming {@code key} if the value is not a
     * table.
     */
    public static Map<String, Object> table(Object value, String key) {
        if (!(value instanceof Map<?, ?> map)) {
            throw new InputException(key, Spelling.quote(key) + " must be a table, such as [" + key + "]");
        }
        Map<String, Object> table = new LinkedHashMap<>();
        map.forEach((name, item) -> table.put(name.toString(), item));
        return table;
    }

    /**
     * Throws an {@link InputException} for the first key that is not in {@code known}. For top-level keys,
     * {@code section} is empty.
     */
    static void requireKnown(Set<String> keys, List<String> known, String section) {
        for (String key : keys) {
            if (!known.contains(key)) {
                throw new InputException(
                        section.isEmpty() ? key : section + "." + key,
                        "unknown key " + Spelling.quote(key) + (section.isEmpty() ? "" : " in [" + section + "]")
                                + Spelling.suggestion(key, known));
            }
        }
    }
}
