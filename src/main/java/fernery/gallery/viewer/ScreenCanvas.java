package fernery.gallery.viewer;

import fernery.model.Size;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Scale;
import javafx.stage.Screen;

/**
 * A canvas that has as many pixels as the picture on it, whichever screen it is on.
 *
 * <p>JavaFX fixes a canvas's resolution when it is created, at the highest scale of any screen. On a projector beside a
 * sharper laptop, a picture would be enlarged into the canvas and reduced again, which is slow and blurs it. So this
 * one is resized by the ratio of the two scales, and a transform restores its size in the window.
 */
final class ScreenCanvas extends Canvas {
    private final double ownScale = Math.ceil(Screen.getScreens().stream()
            .mapToDouble(screen -> Math.max(screen.getOutputScaleX(), screen.getOutputScaleY()))
            .reduce(1, Math::max));
    private final Scale toWindow = new Scale();
    private Size size = new Size(1, 1);
    private double ratio = 1;

    ScreenCanvas() {
        getTransforms().add(toWindow);
    }

    /** Sets the size in logical pixels, and the number of device pixels to each of them. */
    void fit(Size logical, int scale) {
        size = logical;
        ratio = scale / ownScale;
        setWidth(ratio * size.width());
        setHeight(ratio * size.height());
        toWindow.setX(1 / ratio);
        toWindow.setY(1 / ratio);
    }

    /** Returns the size in logical pixels. */
    Size size() {
        return size;
    }

    /** Clears the canvas, and returns a context that draws in logical pixels. */
    GraphicsContext cleared() {
        GraphicsContext graphics = getGraphicsContext2D();
        // A Canvas discards its queued commands only when all of it is cleared with no transform set.
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.scale(ratio, ratio);
        return graphics;
    }
}
