package fernery.gallery.picture;

import fernery.color.Colors;
import fernery.gallery.controls.Controls;
import fernery.model.Preset;
import fernery.model.Style;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;

/**
 * The checkerboard shown behind a transparent picture. It is mid-grey, so that both dark and pale figures stand out.
 */
public final class Checkerboard {
    private static final int SQUARE = 8;

    // A shape listens to the image in its fill, so one pattern shared by all would keep every closed dialog in memory.
    private final Paint paint = pattern();

    private static Paint pattern() {
        WritableImage tile = new WritableImage(2 * SQUARE, 2 * SQUARE);
        for (int y = 0; y < 2 * SQUARE; y++) {
            for (int x = 0; x < 2 * SQUARE; x++) {
                tile.getPixelWriter().setArgb(x, y, x / SQUARE == y / SQUARE ? 0xff565b64 : 0xff6c727c);
            }
        }
        return new ImagePattern(tile, 0, 0, 2 * SQUARE, 2 * SQUARE, false);
    }

    /**
     * Returns the fill to put behind a preset's picture: its background colour if that is opaque, and otherwise the
     * checkerboard. The fill also serves as a placeholder until the picture is ready.
     */
    public Paint behind(Preset preset) {
        int background = preset.get(Style.BACKGROUND);
        return Colors.alpha(background) == 255 ? Controls.color(background) : paint;
    }
}
