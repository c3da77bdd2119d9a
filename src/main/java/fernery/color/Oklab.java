package fernery.color;

/**
 * A colour in Björn Ottosson's Oklab space, in which equal distances look about equally different. See
 * https://bottosson.github.io/posts/oklab/ for the matrices.
 *
 * @param lightness from 0 for black to 1 for white
 * @param a how red (positive) or green the colour is
 * @param b how yellow (positive) or blue the colour is
 */
public record Oklab(double lightness, double a, double b) {
    public static Oklab of(int argb) {
        double red = linear(argb >> 16);
        double green = linear(argb >> 8);
        double blue = linear(argb);
        double l = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    /** Returns the colour with this chroma, and a hue in radians. */
    public static Oklab polar(double lightness, double chroma, double hue) {
        return new Oklab(lightness, chroma * Math.cos(hue), chroma * Math.sin(hue));
    }

    public double chroma() {
        return Math.hypot(a, b);
    }

    /** Returns the hue in radians. */
    public double hue() {
        return Math.atan2(b, a);
    }

    /** Returns the ARGB colour with this alpha, from 0 to 255. A channel that sRGB cannot show is clipped. */
    public int argb(int alpha) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return (alpha << 24)
                | (channel(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16)
                | (channel(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8)
                | channel(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    /** Converts the sRGB channel in the lowest byte to linear light. */
    public static double linear(int bits) {
        double value = (bits & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    /** Converts linear light, from 0 to 1, to an sRGB channel from 0 to 255. */
    public static int channel(double linear) {
        double light = Math.max(0, Math.min(1, linear));
        return (int) Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
    }
}
