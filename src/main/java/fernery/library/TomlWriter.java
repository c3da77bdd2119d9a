package fernery.library;

import fernery.text.Decimal;
import fernery.text.Numbers;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes plain maps, lists and values as TOML. */
public final class TomlWriter {
    private static final int LINE = 100;
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

    private TomlWriter() {}

    /** Formats a whole document. The first two levels of nested maps become sections, and deeper ones inline tables. */
    public static String of(Map<String, ?> document) {
        StringBuilder text = new StringBuilder();
        section(text, "", document, 0);
        return text.toString();
    }

    /** Formats a table as the sections under a dotted path, such as {@code clip.preset}. */
    static String under(String path, Map<String, ?> table) {
        StringBuilder text = new StringBuilder("\n[" + path + "]\n");
        section(text, "." + path, table, 0);
        return text.toString();
    }

    private static void section(StringBuilder text, String path, Map<?, ?> table, int level) {
        Predicate<Object> isSection = value -> value instanceof Map && level < 2;
        if (level > 0 && (level == 2 || !table.values().stream().allMatch(isSection))) {
            text.append("\n[").append(path.substring(1)).append("]\n");
        }
        table.forEach((key, value) -> {
            if (!isSection.test(value)) {
                text.append(key(key)).append(" = ").append(wrapped(value)).append('\n');
            }
        });
        table.forEach((key, value) -> {
            if (isSection.test(value)) {
                section(text, path + "." + key(key), (Map<?, ?>) value, level + 1);
            }
        });
    }

    /** Formats a value, with one item on each line if it is a long list. */
    private static String wrapped(Object value) {
        String line = value(value);
        return line.length() > LINE && value instanceof List<?> list
                ? list.stream().map(item -> "  " + value(item) + ",\n").collect(Collectors.joining("", "[\n", "]"))
                : line;
    }

    /** Formats a value on a single line. */
    public static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(TomlWriter::value).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry.getKey()) + " = " + value(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        } else if (value instanceof Decimal digits) {
            // Written as a string, since other TOML parsers would round it to a double.
            return quoted(digits.toString());
        } else if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : quoted(value.toString());
    }

    private static String key(Object key) {
        return BARE_KEY.matcher(key.toString()).matches() ? key.toString() : quoted(key.toString());
    }

    /** Returns {@code text} as a quoted string, using only escapes that are valid in both TOML and JSON. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').append((char) letter);
            } else if (letter == '\n') {
                quoted.append("\\n");
            } else if (Character.isISOControl(letter)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) letter));
            } else {
                quoted.appendCodePoint(Character.getType(letter) == Character.SURROGATE ? 0xfffd : letter);
            }
        });
        return quoted.append('"').toString();
    }
}
