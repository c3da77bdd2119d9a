package fernery.importer.palette;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.library.PaletteFile;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a palette from hexadecimal or {@code rgb()} colours. They may be one or many to a line, with or without #, and
 * embedded in a style sheet or a URL.
 */
public final class HexPalette implements ImportFormat {

    private static final Pattern MARKED = Pattern.compile("(?i)(?:#|\\b0x)([0-9a-f]{8}|[0-9a-f]{6}|[0-9a-f]{3})\\b");
    private static final Pattern BARE = Pattern.compile("(?i)(?<![\\w.])([0-9a-f]{8}|[0-9a-f]{6})(?![\\w.])");

    private static final String CHANNEL = "\\h*+(-?[0-9]{1,9})(?![0-9])";
    private static final Pattern RGB =
            Pattern.compile("(?i)rgb\\(" + String.join("(?:\\h*+,)?", CHANNEL, CHANNEL, CHANNEL) + "\\h*+\\)");
    private static final int LONGEST = 1_000_000;

    @Override
    public String name() {
        return "a list of colours";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.PALETTE);
    }

    @Override
    public Score score(TextSource source) {
        return Score.FRAGMENT.when(hasColors(source));
    }

    private static boolean hasColors(TextSource source) {
        List<String> lines = lines(source.head(), notice -> {});
        boolean letters = source.hasExtension("hex") || String.join("", lines).matches("(?is).*[a-f].*");
        long marked = lines.stream().filter(line -> MARKED.matcher(line).find()).count();
        return (marked > 0 && 2 * marked >= lines.size() - 2)
                || (letters
                        && !lines.isEmpty()
                        && lines.stream()
                                .limit(20)
                                .allMatch(line -> BARE.matcher(line).find()));
    }

    /**
     * Returns the lines with {@code rgb()} colours converted to hex. Blank lines are dropped, and so are Paint.NET
     * comments, which begin with a semicolon.
     */
    private static List<String> lines(String text, Consumer<String> notices) {
        return RGB.matcher(text)
                .replaceAll(color -> IntStream.rangeClosed(1, 3)
                        .map(channel -> PaletteFile.clamped(Integer.parseInt(color.group(channel)), notices))
                        .mapToObj(value -> HexFormat.of().toHexDigits((byte) value))
                        .collect(Collectors.joining("", "#", "")))
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith(";"))
                .toList();
    }

    @Override
    public void read(TextSource source, Report report) {
        report.add(palette(source, report::notice));
    }

    private static Palette palette(TextSource source, Consumer<String> notices) {
        List<Integer> colors = new ArrayList<>();
        Set<String> unused = new LinkedHashSet<>();
        if (source.text().length() > LONGEST) {
            throw new InputException("a list of colours may have at most 1,000,000 characters");
        }
        for (String line : lines(source.text(), notices)) {
            Matcher found = (MARKED.matcher(line).find() ? MARKED : BARE).matcher(line);
            while (found.find()) {
                String digits = found.group(1);
                // Eight digits after # are RRGGBBAA, as in CSS. Without the # they are AARRGGBB.
                int color = digits.length() == 8 && !found.group().startsWith("#")
                        ? Integer.parseUnsignedInt(digits, 16)
                        : Colors.parse("#" + digits);
                if (color >>> 24 < 255) {
                    notices.accept(
                            color >>> 24 == 0 ? "left out transparent colours" : "made translucent colours opaque");
                }
                if (color >>> 24 > 0) {
                    colors.add(color | 0xff000000);
                }
            }
            String rest =
                    found.replaceAll(" ").replaceAll("[^\\p{L}\\p{N}#_]++", " ").strip();
            if (!rest.isEmpty()) {
                unused.add(Spelling.quote(rest));
            }
        }
        if (!unused.isEmpty()) {
            notices.accept("skipped what is not a colour: " + Spelling.listed(List.copyOf(unused), 8));
        }
        return PaletteFile.sampled(source.name("palette"), colors, notices);
    }
}
