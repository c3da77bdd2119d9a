package fernery.library;

import fernery.color.Palette;
import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads palettes in GIMP's {@code .gpl}, Fractint's {@code .map} and JASC's {@code .pal} formats, all of which give one
 * colour a line as red, green and blue. Personal palettes are written as {@code .gpl}.
 */
public final class PaletteFile {

    static final String EXTENSION = ".gpl";

    private static final int MAX_COLORS = 256;
    private static final String NO_COLOR = "skipped what is not a colour";
    private static final int MAX_LINES = 100_000;
    private static final Pattern ROW = Pattern.compile(
            "(-?[0-9]{1,9})[\\h,;]++(-?[0-9]{1,9})[\\h,;]++(-?[0-9]{1,9})(?![0-9]|\\.[0-9])(?:\\h++([0-9]{1,9})(?![^\\h]))?");
    private static final Pattern HEADER =
            Pattern.compile("(?i)|GIMP Palette.*|JASC-PAL|0100|[#;].*|(?:Columns|Channels|Name):.*");

    private final String place;
    private final Consumer<String> notices;
    private final List<Integer> colors = new ArrayList<>();

    /** Maps each warning to the numbers of the lines that it applies to. */
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    private final List<String> skipped = new ArrayList<>();
    private String name;
    private boolean jasc;
    private boolean alpha;
    private int declaredCount = -1;
    private int rows;

    private PaletteFile(String place, String name, Consumer<String> notices) {
        this.place = place;
        this.name = name;
        this.notices = notices;
    }

    static Palette read(Path file) {
        return parse(file.toString(), Disk.stem(file), TextFile.read(file), notice -> {});
    }

    /**
     * Parses the text of a palette file.
     *
     * @param place the source to name in messages, usually a file path
     * @param name the palette's name, if the text gives none
     */
    public static Palette parse(String place, String name, String text, Consumer<String> notices) {
        PaletteFile file = new PaletteFile(place, name, notices);
        int number = 0;
        for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
            if (number == MAX_LINES) {
                throw new InputException(place + ": a palette may have at most 100,000 lines");
            }
            file.line(line, ++number);
        }
        return file.palette();
    }

    private void line(String line, int number) {
        Matcher row = ROW.matcher(line);
        jasc |= line.equalsIgnoreCase("JASC-PAL");
        alpha |= jasc
                || (line.regionMatches(true, 0, "Channels:", 0, 9)
                        && line.toUpperCase(Locale.ROOT).endsWith("RGBA"));
        if (row.lookingAt()) {
            color(row, number);
        } else if (line.regionMatches(true, 0, "Name:", 0, 5) && line.length() > 5) {
            name = line.substring(5).strip();
        } else if (rows > 0 && line.matches("(?s)-?[0-9].*")) {
            throw new InputException(place + ":" + number + ": a colour is three whole numbers from 0 to 255, not "
                    + Spelling.quote(line));
        } else if (jasc && number == 3 && line.matches("[0-9]{1,9}")) {
            declaredCount = Integer.parseInt(line);
        } else if (!HEADER.matcher(line).matches()) {
            remark(NO_COLOR, number);
            skipped.add(Spelling.quote(line));
        }
    }

    private void color(Matcher row, int number) {
        rows++;
        int color = 255;
        for (int channel = 1; channel <= 3; channel++) {
            int value = Integer.parseInt(row.group(channel));
            color = (color << 8) | clamped(value, notice -> remark(notice, number));
        }
        int opacity = alpha && row.group(4) != null ? Integer.parseInt(row.group(4)) : 255;
        if (opacity < 255) {
            remark(opacity == 0 ? "left out transparent colours" : "made translucent colours opaque", number);
        }
        if (opacity > 0) {
            colors.add(color);
        }
    }

    private void remark(String text, int line) {
        List<String> lines = remarks.computeIfAbsent(text, first -> new ArrayList<>());
        if (lines.isEmpty() || !lines.get(lines.size() - 1).equals(String.valueOf(line))) {
            lines.add(String.valueOf(line));
        }
    }

    private Palette palette() {
        if (colors.isEmpty()) {
            throw new InputException(
                    place + ": it has no rows of red, green and blue" + (rows > 0 ? " that are not transparent" : ""));
        }
        remarks.forEach((text, lines) -> notices.accept(place + ": " + text + ", on "
                + (lines.size() == 1 ? "line " : "lines ") + Spelling.listed(lines, 4)
                + (text.equals(NO_COLOR) ? ": " + Spelling.listed(skipped, 4) : "")));
        if (declaredCount >= 0 && declaredCount != rows) {
            notices.accept(place + ": its header declares " + declaredCount + " colours, but it has " + rows);
        }
        if (colors.size() > MAX_COLORS && place.toLowerCase(Locale.ROOT).endsWith(".map")) {
            notices.accept(place + ": kept the first 256 of its " + colors.size() + " colours, as Fractint does");
            return new Palette(name, colors.subList(0, MAX_COLORS));
        }
        return sampled(name, colors, notice -> notices.accept(place + ": " + notice));
    }

    /** Clamps a colour channel to the range 0 to 255, as GIMP does, with a notice if it was outside. */
    public static int clamped(int value, Consumer<String> notices) {
        if (value < 0 || value > 255) {
            notices.accept("red, green and blue go from 0 to 255, so a value outside that range was clamped");
        }
        return Math.max(0, Math.min(255, value));
    }

    /** Returns a palette of at most 256 colours, sampled evenly from first to last if there are more. */
    public static Palette sampled(String name, List<Integer> colors, Consumer<String> notices) {
        if (colors.size() <= MAX_COLORS) {
            return new Palette(name, colors);
        }
        notices.accept("kept 256 of its " + Numbers.count(colors.size()) + " colours, evenly spread");
        return new Palette(
                name,
                IntStream.range(0, MAX_COLORS)
                        .mapToObj(i -> colors.get((int) Math.round(i * (colors.size() - 1.0) / (MAX_COLORS - 1))))
                        .toList());
    }

    static String text(Palette palette) {
        StringBuilder text =
                new StringBuilder("GIMP Palette\nName: " + palette.name().replaceAll("\\R", " ") + "\n");
        for (int color : palette.colors()) {
            text.append(((color >> 16) & 255) + " " + ((color >> 8) & 255) + " " + (color & 255) + "\n");
        }
        return text.toString();
    }
}
