package fernery.library;

import fernery.color.Palette;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Palettes as GIMP's {@code .gpl} and Fractint's {@code .map} files, which share their rows. Ours are kept as the first. */
public final class PaletteFile {
    static final String EXTENSION = ".gpl";

    private static final int MOST_COLORS = 256;
    private static final Pattern ROW =
            Pattern.compile("([0-9]{1,9})[\\h,;]++([0-9]{1,9})[\\h,;]++([0-9]{1,9})(?![0-9]|\\.[0-9])");

    private PaletteFile() {}

    static Palette read(Path file) {
        return parse(file, TextFile.read(file), notice -> {});
    }

    public static Palette parse(Path file, String text, Consumer<String> notices) {
        String name = Disk.stem(file);
        List<Integer> colors = new ArrayList<>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
            number++;
            Matcher row = ROW.matcher(line);
            if (row.lookingAt()) {
                colors.add(color(row, file + ":" + number));
            } else if (line.regionMatches(true, 0, "Name:", 0, 5) && line.length() > 5) {
                name = line.substring(5).strip();
            } else if (!colors.isEmpty() && line.matches("(?s)-?[0-9].*")) {
                throw new InputException(file + ":" + number + ": a colour is three whole numbers from 0 to 255, not "
                        + Spelling.quote(line));
            }
        }
        if (colors.isEmpty()) {
            throw new InputException(file + ": it has no rows of red, green and blue");
        }
        if (colors.size() > MOST_COLORS) {
            notices.accept(file + ": kept the first 256 of its " + colors.size() + " colours");
        }
        return new Palette(name, colors.subList(0, Math.min(MOST_COLORS, colors.size())));
    }

    private static int color(Matcher row, String place) {
        int color = 255;
        for (int channel = 1; channel <= 3; channel++) {
            int value = Integer.parseInt(row.group(channel));
            if (value > 255) {
                throw new InputException(place + ": red, green and blue go up to 255, not " + value);
            }
            color = (color << 8) | value;
        }
        return color;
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
