package fernery.render;

import fernery.model.Size;

/** A finished picture, and the scene that it shows. */
public final class Frame {
    private final Scene scene;
    private final int[] pixels;

    Frame(Scene scene, int[] pixels) {
        this.scene = scene;
        this.pixels = pixels;
    }

    public Scene scene() {
        return scene;
    }

    public Size size() {
        return scene.size();
    }

    /** Premultiplied ARGB, row by row from the top. The array is not copied. */
    public int[] pixels() {
        return pixels;
    }

    public int pixel(int x, int y) {
        return pixels[y * size().width() + x];
    }
}
