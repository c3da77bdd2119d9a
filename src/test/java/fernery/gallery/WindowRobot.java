package fernery.gallery;

import fernery.Fixtures;
import fernery.concurrent.Threads;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.service.query.PointQuery;
import org.testfx.service.query.impl.CallableBoundsPointQuery;

/** A TestFX robot that reads the window only on the JavaFX thread. */
abstract class WindowRobot extends FxRobot {
    <T> T read(Supplier<T> value) {
        return Platform.isFxApplicationThread()
                ? value.get()
                : Threads.await(CompletableFuture.supplyAsync(value, Platform::runLater));
    }

    void await(String what, BooleanSupplier condition) {
        Fixtures.await(what, () -> read(condition::getAsBoolean));
    }

    /** TestFX would compute the bounds on the test's thread, which can corrupt the bounds that JavaFX caches. */
    @Override
    public PointQuery point(Node node) {
        targetWindow(read(() -> node.getScene().getWindow()));
        return new CallableBoundsPointQuery(
                        () -> read(() -> robotContext().getBoundsLocator().boundsOnScreenFor(node)), node)
                .atPosition(Pos.CENTER);
    }

    static int[] pixels(Image image) {
        int[] pixels = new int[(int) (image.getWidth() * image.getHeight())];
        image.getPixelReader()
                .getPixels(
                        0,
                        0,
                        (int) image.getWidth(),
                        (int) image.getHeight(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        (int) image.getWidth());
        return pixels;
    }

    /** A node's device pixels, as the screen shows them. Call it on the window's thread. */
    static int[] snapshot(Node node) {
        Window window = node.getScene().getWindow();
        SnapshotParameters screen = new SnapshotParameters();
        screen.setTransform(Transform.scale(window.getRenderScaleX(), window.getRenderScaleY()));
        return pixels(node.snapshot(screen, null));
    }
}
