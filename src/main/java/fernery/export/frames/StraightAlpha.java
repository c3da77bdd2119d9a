package fernery.export.frames;

import fernery.color.Colors;
import fernery.render.frame.Frame;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Converts frames to red, green, blue and alpha bytes, whose colours are not premultiplied. */
public final class StraightAlpha {
    public static final int BYTES_PER_PIXEL = 4;

    private StraightAlpha() {}

    /** Returns the frame's bytes, with black where it is transparent. */
    public static byte[] of(Frame frame) {
        return bytes(unpremultiplied(frame));
    }

    /**
     * Returns the frame's bytes, with the colours of the figure spread into the transparent pixels around it. A lossy
     * codec mixes the colours of neighbours whatever their alpha, so black there would give the figure a dark fringe.
     */
    public static byte[] bled(Frame frame) {
        int[] colors = unpremultiplied(frame);
        bleed(colors, frame.size().width(), frame.size().height());
        return bytes(colors);
    }

    private static int[] unpremultiplied(Frame frame) {
        return Arrays.stream(frame.pixels()).map(Colors::unpremultiplied).toArray();
    }

    private static byte[] bytes(int[] colors) {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES_PER_PIXEL * colors.length);
        for (int color : colors) {
            bytes.putInt(Integer.rotateLeft(color, 8));
        }
        return bytes.array();
    }

    /**
     * Gives each transparent pixel its colour in the picture at half the size, which is filled in the same way first.
     * This is the pull-push method of Gortler and others, "The Lumigraph" (1996).
     */
    private static void bleed(int[] colors, int width, int height) {
        if (colors.length == 1 || Arrays.stream(colors).noneMatch(color -> Colors.alpha(color) == 0)) {
            return;
        }
        int halfWidth = (width + 1) / 2;
        int[] half = new int[halfWidth * ((height + 1) / 2)];
        Arrays.setAll(half, i -> mean(colors, width, 2 * (i % halfWidth), 2 * (i / halfWidth)));
        bleed(half, halfWidth, (height + 1) / 2);
        for (int row = 0, i = 0; row < height; row++) {
            for (int column = 0; column < width; column++, i++) {
                colors[i] = Colors.alpha(colors[i]) > 0 ? colors[i] : half[row / 2 * halfWidth + column / 2] & 0xffffff;
            }
        }
    }

    /**
     * Returns the colour of a block of two by two pixels, weighted by alpha. It is transparent only if they all are.
     */
    private static int mean(int[] colors, int width, int left, int top) {
        int alphas = 0;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int corner = 0; corner < 4; corner++) {
            int at = (top + corner / 2) * width + Math.min(width - 1, left + corner % 2);
            int color = at < colors.length ? colors[at] : Colors.TRANSPARENT;
            alphas += Colors.alpha(color);
            red += Colors.alpha(color) * ((color >> 16) & 255);
            green += Colors.alpha(color) * ((color >> 8) & 255);
            blue += Colors.alpha(color) * (color & 255);
        }
        if (alphas == 0) {
            return Colors.TRANSPARENT;
        }
        return (((alphas + 3) / 4) << 24) | ((red / alphas) << 16) | ((green / alphas) << 8) | (blue / alphas);
    }
}
