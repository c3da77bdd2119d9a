package fernery.benchmark;

import fernery.compose.Composition;
import fernery.gallery.Gallery;
import fernery.gallery.GalleryWindow;
import fernery.gallery.controls.PulseTimer;
import fernery.gallery.picture.FrameImage;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Size;
import fernery.playback.Readiness;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The real gallery window, running in a separate JVM and controlled from a background thread. */
record DrivenWindow(GalleryWindow gallery) {
    static final Size SIZE = new Size(1280, 800);

    /** Measures rows in an open window. */
    interface Measurement {
        List<Row> rows(DrivenWindow window) throws IOException, InterruptedException;
    }

    /**
     * Runs a main class that opens the window in a child JVM, and returns the rows that it reports. Without a display,
     * returns {@code count} rows marked as skipped.
     */
    static List<Row> rows(Class<?> main, String argument, int count) throws IOException, InterruptedException {
        return Child.hasDisplay()
                ? Child.rows(Child.java(main, argument))
                : Collections.nCopies(count, Row.skipped("The window", "no display"));
    }

    /** Opens the window, measures and reports the rows, and halts the JVM. Call it from the child's main method. */
    static void launch(Measurement measurement) throws IOException {
        Path home = Measure.scratch();
        Files.writeString(home.resolve("settings.toml"), "width = " + SIZE.width() + "\nheight = " + SIZE.height());
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("the window failed: " + failure);
            Runtime.getRuntime().halt(1);
        });
        Gallery.launch(
                new Library(home),
                Optional.empty(),
                gallery -> new Thread(() -> {
                            waitSeconds(Effort.of(6, 4));
                            try {
                                Child.report(measurement.rows(new DrivenWindow(gallery)));
                            } catch (IOException | InterruptedException e) {
                                throw new IllegalStateException(e);
                            }
                        })
                        .start());
    }

    /** Blocks the calling thread for this many seconds. */
    static void waitSeconds(double seconds) {
        long end = System.nanoTime() + (long) (seconds * 1e9);
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    /** Runs the work on the JavaFX thread and waits for it. */
    static void onWindow(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
    }

    /** Blocks for the given seconds, calling the listener on each JavaFX pulse with the seconds since the last. */
    static void watch(double seconds, DoubleConsumer listener) {
        PulseTimer clock = new PulseTimer(listener::accept);
        onWindow(clock::start);
        waitSeconds(seconds);
        onWindow(clock::stop);
    }

    void play(Entry entry) {
        onWindow(() -> {
            gallery.state().open().open(entry);
            gallery.state().playback().play("");
        });
    }

    /** Blocks until the condition holds on the JavaFX thread. */
    void await(BooleanSupplier condition) {
        while (!CompletableFuture.supplyAsync(condition::getAsBoolean, Platform::runLater)
                .join()) {
            waitSeconds(0.03);
        }
    }

    Readiness readiness() {
        return gallery.readiness().get();
    }

    /** Returns whether so many passes of the playback cache are complete, or all of them. */
    boolean isCached(int passes) {
        return readiness().state() == Readiness.State.READY || readiness().pass() > passes;
    }

    void pause() {
        onWindow(gallery.state().screen()::pause);
    }

    /** Returns the size of the picture area, in logical pixels. */
    Size picture() {
        return CompletableFuture.supplyAsync(
                        () -> {
                            Canvas canvas = (Canvas)
                                    Window.getWindows().get(0).getScene().lookup("#canvas");
                            return new Size((int) canvas.getWidth(), (int) canvas.getHeight());
                        },
                        Platform::runLater)
                .join();
    }

    /** Resizes the window until the picture area, without the panels around it, has this size. */
    void sizePicture(Size wanted) {
        for (int tries = 0; !picture().equals(wanted); tries++) {
            if (tries == 5) {
                throw new IllegalStateException("the screen has no room for a picture of " + wanted);
            }
            Size now = picture();
            onWindow(() -> {
                Window window = Window.getWindows().get(0);
                window.setX(0);
                window.setY(0);
                window.setWidth(window.getWidth() + wanted.width() - now.width());
                window.setHeight(window.getHeight() + wanted.height() - now.height());
            });
            waitSeconds(0.5);
        }
    }

    /** Measures the baseline frame rate: that of a bare Canvas of the picture's size drawing a pre-rendered image. */
    double readyImageRate() {
        pause();
        Size size = picture();
        Canvas canvas = new Canvas(size.width(), size.height());
        Image image =
                FrameImage.copy(Composition.of(Measure.preset("acacia"), size).render(new Renderer()));
        onWindow(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Group(canvas)));
            stage.show();
        });
        AtomicInteger frames = new AtomicInteger();
        DoubleConsumer paint = seconds -> {
            canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            canvas.getGraphicsContext2D().drawImage(image, 0, 0);
            frames.incrementAndGet();
        };
        int seconds = Effort.of(3, 1);
        watch(seconds, paint);
        frames.set(0);
        watch(seconds, paint);
        return (double) frames.get() / seconds;
    }
}
