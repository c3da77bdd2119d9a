package fernery.gallery.picture;

import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.concurrent.Lazy;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Preset;
import fernery.model.Size;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.PixelReader;

/** The thumbnails of the bundled presets, which are rendered in advance so that the browser can show them at once. */
public final class ShippedThumbnails {
    public static final Size SIZE = new Size(480, 360);

    /** The display size that line widths are adjusted for, between the sizes in the side pane and in wall mode. */
    private static final Size SHOWN_AT = new Size(180, 135);

    /** The most that a shipped thumbnail may be enlarged. Beyond this, a sharper one is rendered instead. */
    private static final double MAX_ENLARGED = 1.25;

    private static final Lazy<Map<Preset, String>> IDS = new Lazy<>(() -> BundledPresets.all().stream()
            .collect(Collectors.toMap(entry -> pictureOf(entry.preset()), Entry::id, (first, same) -> first)));

    private ShippedThumbnails() {}

    /** Returns a preset with nothing but what its picture depends on, so that a reel's cover matches its figure. */
    private static Preset pictureOf(Preset preset) {
        return Preset.of("", preset.family(), preset.settings());
    }

    /** Returns the composition from which a bundled preset's thumbnail is rendered. */
    public static Composition composition(Preset preset) {
        return Composition.of(Thumbnails.withVisibleLines(preset, SHOWN_AT), SIZE);
    }

    /** Returns the shipped thumbnail's URL, if the preset is an unmodified bundled one and the size is small enough. */
    static Optional<URL> find(Thumbnails.Wanted wanted) {
        return Optional.of(wanted)
                .filter(small -> small.cachedOnDisk() && small.size().width() <= MAX_ENLARGED * SIZE.width())
                .map(small -> IDS.get().get(pictureOf(small.preset())))
                .map(id -> ShippedThumbnails.class.getResource("/assets/thumbnails/" + id + ".jpg"));
    }

    /** Loads a thumbnail and resamples it by area averaging. JavaFX's own scaler would blur its fine lines. */
    static Image load(URL url, Size size) {
        PixelReader reader = new Image(url.toString()).getPixelReader();
        int[] pixels = new int[SIZE.pixels()];
        reader.getPixels(0, 0, SIZE.width(), SIZE.height(), PixelFormat.getIntArgbInstance(), pixels, 0, SIZE.width());
        int[] narrowed = resampleAndTranspose(pixels, SIZE.width(), size.width());
        return FrameImage.copy(size, resampleAndTranspose(narrowed, SIZE.height(), size.height()));
    }

    /** Resamples each row of {@code from} opaque pixels into a column of {@code to} pixels. */
    private static int[] resampleAndTranspose(int[] pixels, int from, int to) {
        int rows = pixels.length / from;
        int[] result = new int[rows * to];
        for (int row = 0; row < rows; row++) {
            for (int x = 0; x < to; x++) {
                int red = 0;
                int green = 0;
                int blue = 0;
                // Use units in which a source pixel is `to` long and a result pixel `from`, so overlaps are whole.
                for (int old = x * from / to; old * to < (x + 1) * from; old++) {
                    int overlap = Math.min((old + 1) * to, (x + 1) * from) - Math.max(old * to, x * from);
                    int pixel = pixels[row * from + old];
                    red += overlap * ((pixel >> 16) & 255);
                    green += overlap * ((pixel >> 8) & 255);
                    blue += overlap * (pixel & 255);
                }
                result[x * rows + row] = Colors.BLACK | ((red / from) << 16) | ((green / from) << 8) | (blue / from);
            }
        }
        return result;
    }
}
