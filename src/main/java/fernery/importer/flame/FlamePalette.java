package fernery.importer.flame;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.family.flame.FlameKeys;
import fernery.importer.format.Gradient;
import fernery.importer.format.Report;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a flame's palette, from {@code <color>} elements or from hex digits. */
final class FlamePalette {
    private static final int RGB_DIGITS = 6;
    private static final int PADDED_DIGITS = 8;

    private final NavigableMap<Integer, Integer> colors = new TreeMap<>();
    /** The different opacities of the colours, from 0 to 255. */
    private final Set<Double> alphas = new HashSet<>();

    private boolean indexed;

    FlamePalette(XmlElement flame, Report report) {
        indexed = flame.attributes.take("palette").isPresent();
        Stream.of("palette", "colors").flatMap(tag -> flame.take(tag).stream()).forEach(this::readHex);
        List<XmlElement> entries = flame.take("color");
        entries.forEach(this::readEntry);
        if (!entries.isEmpty()) {
            // flam3 fills the gaps between entries by blending, and from the last round to the first.
            List<Integer> filled = Gradient.sampled(colors, FlameKeys.STEPS, FlameKeys.STEPS);
            IntStream.range(0, filled.size()).forEach(i -> colors.put(i, filled.get(i)));
        } else if (!colors.isEmpty() && colors.size() != FlameKeys.STEPS) {
            report.notice("its palette has " + colors.size() + " colours and not 256, so they are spread evenly");
        }
        if (alphas.size() > 1) {
            report.notice("its colours differ in their alpha (rgba), but are all drawn opaque");
        }
    }

    Optional<Palette> colors() {
        return colors.isEmpty() ? Optional.empty() : Optional.of(Palette.of(List.copyOf(colors.values())));
    }

    /** Returns whether the palette is named by its number in flam3's list. */
    boolean isOnlyAnIndex() {
        return indexed;
    }

    /** Returns how much each point counts, from 0 to 1. In flam3 that is its colour's alpha. */
    double weight() {
        return alphas.size() == 1 ? Math.max(0, Math.min(1, alphas.iterator().next() / 255)) : 1;
    }

    private void readEntry(XmlElement color) {
        double index = color.attributes.number("index", -1);
        Optional<Token> parts = color.attributes.take("rgba", "rgb");
        if (index < 0 || index >= FlameKeys.STEPS || parts.isEmpty()) {
            throw color.error("a <color> needs an index from 0 to 255, and rgb");
        }
        List<Double> numbers = parts.get().numbers(parts.get().name.length());
        colors.put((int) index, Gradient.color(numbers));
        alphas.add(numbers.size() > 3 ? numbers.get(3) : color.attributes.number("a", 255));
    }

    /**
     * Reads a palette written as hex digits, six to a colour. In a {@code data} attribute each colour is preceded by
     * two padding digits; in the RGBA format it is followed by two alpha digits.
     */
    private void readHex(XmlElement element) {
        Tokens attributes = element.attributes;
        if (attributes.has("index0")) {
            indexed = true;
            attributes.ignore(List.of(Token.named("index[01]|hue[01]|blend")));
            return;
        }
        attributes.ignore(List.of(Token.named("count|source_colors")));
        boolean data = attributes.has("data");
        boolean alpha = attributes.text("format", "").equalsIgnoreCase("RGBA") && !data;
        int length = data || alpha ? PADDED_DIGITS : RGB_DIGITS;
        String digits = digits(data ? attributes.text("data", "") : element.takeText(), length);
        if (digits.length() % length != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw element.error("its palette is not " + length + " hex digits to a colour");
        }
        for (int at = data ? PADDED_DIGITS - RGB_DIGITS : 0; at < digits.length(); at += length) {
            int end = at + RGB_DIGITS;
            colors.put(at / length, Colors.BLACK | HexFormat.fromHexDigits(digits, at, end));
            alphas.add(alpha ? HexFormat.fromHexDigits(digits, end, end + 2) : 255.0);
        }
    }

    /**
     * Returns the digits without the white space between them. flam3 writes a blank for a leading zero, which at the
     * start of a line merges with the indent. So a text that is short of a whole palette has its lines padded.
     */
    private static String digits(String text, int length) {
        String plain = text.replaceAll("\\s", "");
        String padded = Stream.of(text.strip().split("\\s{2,}+|\\n", -1))
                .map(line -> (line.length() % length == length - 1 ? "0" : "") + line.replace(' ', '0'))
                .collect(Collectors.joining());
        int whole = FlameKeys.STEPS * length;
        return plain.length() != whole && padded.length() == whole ? padded : plain;
    }
}
