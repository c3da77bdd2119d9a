package fernery.render;

import fernery.color.Colors;
import fernery.figure.ColorCloud;

/**
 * Turns a pixel's points into its colour, as in Draves and Reckase's paper. With n of all N points in its area A, and
 * their mean colour m, the light is L = brightness · ln(1 + n/NA), the opacity is α = L^(1/gamma), and the colour is
 * vibrancy · αm + (1 − vibrancy)(Lm)^(1/gamma), over the background.
 */
final class ToneMap {
    /** flam3's brightness is in these units. */
    private static final double BRIGHTNESS_UNIT = 268.0 / 256;

    private final ColorCloud.Exposure exposure;
    private final double perPoint;
    private final double inverseGamma;
    private final double slope;
    private final int background;

    /** The background is ARGB. */
    ToneMap(ColorCloud.Exposure exposure, long points, double pixelArea, int background) {
        this.exposure = exposure;
        perPoint = 1 / ((double) points * pixelArea);
        inverseGamma = 1 / exposure.gamma();
        slope = Math.pow(exposure.threshold(), inverseGamma - 1);
        this.background = Colors.premultiplied(background);
    }

    /** Premultiplied ARGB, from the sums of the points' colours and their number. */
    int color(double red, double green, double blue, double count) {
        double light = exposure.brightness() * BRIGHTNESS_UNIT * Math.log(1 + count * perPoint);
        if (!(light > 0)) {
            return background;
        }
        double alpha = lifted(light);
        if (light < exposure.threshold()) {
            double share = light / exposure.threshold();
            alpha = (1 - share) * light * slope + share * alpha;
        }
        double gain = exposure.vibrancy() * alpha / count;
        double peak = gain * Math.max(red, Math.max(green, blue));
        double white = 0;
        if (peak > 1 && exposure.highlight() >= 0) {
            // Brought back to full brightness, and paled toward white.
            double saturation = Math.pow(peak, -exposure.highlight());
            gain *= saturation / peak;
            white = 1 - saturation;
        } else if (peak > 1 && exposure.highlight() > -1) {
            gain *= (1 + exposure.highlight()) / peak - exposure.highlight();
        }
        double clear = 1 - Math.min(1, alpha);
        int r = channel(white + gain * red, light * red / count, clear, 16);
        int g = channel(white + gain * green, light * green / count, clear, 8);
        int b = channel(white + gain * blue, light * blue / count, clear, 0);
        int opacity = (int) (255 - clear * (255 - Colors.alpha(background)) + 0.5);
        return (Math.max(Math.max(opacity, r), Math.max(g, b)) << 24) | (r << 16) | (g << 8) | b;
    }

    /** In 256 equal steps, as flam3 has them. */
    private int channel(double vibrant, double light, double clear, int shift) {
        double pale = exposure.vibrancy() == 1 || light <= 0 ? 0 : (1 - exposure.vibrancy()) * lifted(light);
        return Math.max(0, Math.min(255, (int)
                (256 * (vibrant + pale) + clear * (((background >> shift) & 255) + 0.001))));
    }

    private double lifted(double light) {
        return Math.exp(inverseGamma * Math.log(light));
    }
}
