package fernery.gallery.picture;

import fernery.model.Size;
import fernery.render.frame.Frame;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** A JavaFX image that rendered frames are copied into. The image is reused until the frame size changes. */
public final class FrameImage {
    private PixelBuffer<IntBuffer> buffer = buffer(new Size(1, 1));
    private Image image = new WritableImage(buffer);

    private static PixelBuffer<IntBuffer> buffer(Size size) {
        return new PixelBuffer<>(
                size.width(), size.height(), IntBuffer.allocate(size.pixels()), PixelFormat.getIntArgbPreInstance());
    }

    /** Copies a frame into the image and returns the image. Must be called on the JavaFX thread. */
    public Image show(Frame frame) {
        return fill(frame.size(), pixels -> pixels.put(0, frame.pixels()));
    }

    /**
     * Copies a frame that will be drawn at a size, in device pixels. Without a graphics card, JavaFX takes several
     * times as long to enlarge an image as {@link Enlarger} does, so a smaller frame is then enlarged here.
     */
    public Image show(Frame frame, Size drawn) {
        return isPreviewOf(frame.size(), drawn) && !Platform.isSupported(ConditionalFeature.SCENE3D)
                ? fill(drawn, pixels -> Enlarger.enlarge(frame, drawn, pixels.array()))
                : show(frame);
    }

    /**
     * Returns whether one size is the other scaled down, within a pixel of rounding. A frame from before a resize must
     * not share the next one's image, which JavaFX's render thread could then draw in the old frame's shape.
     */
    static boolean isPreviewOf(Size small, Size full) {
        long mismatch = (long) small.width() * full.height() - (long) small.height() * full.width();
        return small.pixels() < full.pixels() && Math.abs(mismatch) <= full.width() + full.height();
    }

    private Image fill(Size size, Consumer<IntBuffer> writer) {
        if (buffer.getWidth() != size.width() || buffer.getHeight() != size.height()) {
            buffer = buffer(size);
            image = new WritableImage(buffer);
        }
        buffer.updateBuffer(pixels -> {
            writer.accept(pixels.getBuffer());
            return new Rectangle2D(0, 0, pixels.getWidth(), pixels.getHeight());
        });
        return image;
    }

    public Image image() {
        return image;
    }

    /** Copies a frame into a new image. May be called on any thread. */
    public static Image copy(Frame frame) {
        return copy(frame.size(), frame.pixels());
    }

    /** Copies premultiplied ARGB pixels, in row-major order, into a new image. */
    static Image copy(Size size, int[] pixels) {
        WritableImage copy = new WritableImage(size.width(), size.height());
        copy.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        size.width(),
                        size.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        size.width());
        return copy;
    }
}
