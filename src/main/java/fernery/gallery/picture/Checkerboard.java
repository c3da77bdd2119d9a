package fernery.gallery.picture;

import fernery.color.Colors;
import fernery.gallery.controls.Controls;
import fernery.model.Preset;
import fernery.model.Style;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;

/** What shows through a transparent picture. Its greys are middling, so that both dark and pale figures stand out. */
public final class Checkerboard {
    private static final int SQUARE = 8;
    private static final Paint PAINT = pattern();

    private Checkerboard() {}

    private static Paint pattern() {
        WritableImage tile = new WritableImage(2 * SQUARE, 2 * SQUARE);
        for (int y = 0; y < 2 * SQUARE; y++) {
            for (int x = 0; x < 2 * SQUARE; x++) {
                tile.getPixelWriter().setArgb(x, y, x / SQUARE == y / SQUARE ? 0xff565b64 : 0xff6c727c);
            }
        }
        return new ImagePattern(tile, 0, 0, 2 * SQUARE, 2 * SQUARE, false);
    }

    /** What lies under a preset's picture, and shows until that is ready. */
    public static Paint behind(Preset preset) {
        int background = preset.get(Style.BACKGROUND);
        return Colors.alpha(background) == 255 ? Controls.color(background) : PAINT;
    }
}
