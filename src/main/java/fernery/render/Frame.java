package fernery.render;

import fernery.model.Size;

/** A finished picture, and the scene that it shows. */
public final class Frame {
    private final Composition composition;
    private final int[] pixels;

    Frame(Composition composition, int[] pixels) {
        this.composition = composition;
        this.pixels = pixels;
    }

    public Composition composition() {
        return composition;
    }

    public Size size() {
        return composition.size();
    }

    /** Premultiplied ARGB, row by row from the top. The array is not copied. */
    public int[] pixels() {
        return pixels;
    }

    public int pixel(int x, int y) {
        return pixels[y * size().width() + x];
    }
}
