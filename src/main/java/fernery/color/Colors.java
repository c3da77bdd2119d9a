package fernery.color;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Operations on colours packed as ARGB integers. Alpha is not premultiplied unless a method says so. */
public final class Colors {
    public static final int TRANSPARENT = 0;
    public static final int BLACK = 0xff000000;
    public static final int WHITE = 0xffffffff;

    private Colors() {}

    /** Reads {@code #rgb}, {@code #rgba}, {@code #rrggbb}, {@code #rrggbbaa}, a CSS or X11 name, or "transparent". */
    public static int parse(String text) {
        return find(text)
                .orElseThrow(() -> new InputException(Spelling.quote(text) + " is not a colour name or #rrggbb"
                        + Spelling.suggestion(text, names())));
    }

    public static OptionalInt find(String text) {
        String word = text.replace(" ", "").toLowerCase(Locale.ROOT);
        if (word.startsWith("#")) {
            return hexadecimal(word.substring(1));
        }
        Integer named = Names.ALL.get(word);
        return named == null ? OptionalInt.empty() : OptionalInt.of(named);
    }

    static Set<String> names() {
        return Names.ALL.keySet();
    }

    private static OptionalInt hexadecimal(String digits) {
        String full = digits.length() <= 4 ? digits.replaceAll("[0-9a-f]", "$0$0") : digits;
        if (full.length() != 6 && full.length() != 8) {
            return OptionalInt.empty();
        }
        for (int i = 0; i < full.length(); i++) {
            if (!HexFormat.isHexDigit(full.charAt(i))) {
                return OptionalInt.empty();
            }
        }
        int value = HexFormat.fromHexDigits(full);
        return OptionalInt.of(full.length() == 6 ? BLACK | value : Integer.rotateRight(value, 8));
    }

    /** Formats a colour as {@code #rrggbb}, or as {@code #rrggbbaa} if it is not opaque. */
    public static String format(int argb) {
        String rgba = HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
        return "#" + (alpha(argb) == 255 ? rgba.substring(0, 6) : rgba);
    }

    public static int alpha(int argb) {
        return argb >>> 24;
    }

    /** Returns the colour with its alpha multiplied by {@code opacity}, which is from 0 to 1. */
    public static int faded(int argb, double opacity) {
        return ((int) (alpha(argb) * opacity + 0.5) << 24) | (argb & 0xffffff);
    }

    /** Interpolates each channel linearly, from {@code from} at 0 to {@code to} at 1. */
    public static int mix(int from, int to, double fraction) {
        int weight = (int) (fraction * 256 + 0.5);
        // Blends two channels in each multiplication. The eight spare bits above each channel hold its product.
        int redBlue = (from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight + 0x800080;
        int alphaGreen = ((from >>> 8) & 0xff00ff) * (256 - weight) + ((to >>> 8) & 0xff00ff) * weight + 0x800080;
        return ((redBlue >>> 8) & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }

    public static int premultiplied(int argb) {
        return alpha(argb) == 255 ? argb : (argb & BLACK) | (mix(0, argb, alpha(argb) / 255.0) & 0xffffff);
    }

    public static int unpremultiplied(int premultiplied) {
        int alpha = alpha(premultiplied);
        if (alpha == 255) {
            return premultiplied;
        }
        int argb = premultiplied & BLACK;
        for (int shift = 0; shift < 24 && alpha > 0; shift += 8) {
            argb |= Math.min(255, (((premultiplied >> shift) & 255) * 255 + alpha / 2) / alpha) << shift;
        }
        return argb;
    }

    /** Returns the squared Euclidean distance between two colours' 8-bit red, green and blue, ignoring alpha. */
    public static int squaredDistance(int one, int other) {
        int red = ((one >> 16) & 255) - ((other >> 16) & 255);
        int green = ((one >> 8) & 255) - ((other >> 8) & 255);
        int blue = (one & 255) - (other & 255);
        return red * red + green * green + blue * blue;
    }

    /** Returns the largest difference between two pixels in any channel, alpha included. */
    public static int channelDistance(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)));
        }
        return most;
    }

    /** Returns the perceived lightness from 0 to 1, using the luma weights of ITU-R BT.709. */
    public static double luma(int argb) {
        return (0.2126 * ((argb >> 16) & 255) + 0.7152 * ((argb >> 8) & 255) + 0.0722 * (argb & 255)) / 255;
    }

    /** Returns the relative luminance from 0 to 1, as WCAG defines it for measuring contrast. */
    public static double luminance(int argb) {
        return 0.2126 * Oklab.linear(argb >> 16) + 0.7152 * Oklab.linear(argb >> 8) + 0.0722 * Oklab.linear(argb);
    }

    /** Holds the table of colour names, which is loaded on first use since most presets name no colour. */
    private static final class Names {
        static final Map<String, Integer> ALL = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> names = new LinkedHashMap<>();
            names.put("transparent", TRANSPARENT);
            // css.csv lists only the names that X11 lacks or colours differently.
            for (String table : List.of("x11", "css")) {
                ColorTable.rows(table).forEach(row -> names.put(row[0], parse(row[1])));
            }
            return names;
        }
    }
}
