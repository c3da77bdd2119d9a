package fernery.gallery;

import fernery.concurrent.Threads;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.Messages;
import fernery.gallery.state.Services;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.sound.Speaker;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Runs the gallery's life cycle: starts JavaFX, shows the window, and waits for pending writes after it closes. */
final class Startup {
    private static final int LAST_WRITES_SECONDS = 10;

    private Startup() {}

    /**
     * Runs the gallery and blocks until its window closes. The user's files load in parallel with JavaFX's start-up.
     */
    static void run(Library library, Optional<Entry> first, Consumer<GalleryWindow> onShown) throws IOException {
        ExecutorService files = Executors.newSingleThreadExecutor(Threads.named("fernery-files"));
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        Executor window = work -> {
            if (started.join()) {
                Platform.runLater(work);
            }
        };
        Services services = new Services(
                library,
                files,
                // Two threads, so that pacing a large figure does not hold up its notices.
                Executors.newFixedThreadPool(2, Threads.named("fernery-compute")),
                window,
                new SystemDesktop(),
                Speaker.system(),
                new Messages());
        Future<GalleryState> loading = files.submit(() -> GalleryState.load(services, first));
        List<GalleryWindow> shown = new CopyOnWriteArrayList<>();
        try {
            startToolkit(() -> started.complete(true));
            Theme.loadFonts();
            Threads.await(show(Threads.await(loading), onShown.andThen(shown::add)));
        } finally {
            started.complete(false);
            // After Ctrl-C the window is never closed, but its jobs' partial files must still be deleted.
            shown.forEach(open -> open.jobs.close());
            finish(files);
        }
    }

    private static void startToolkit(Runnable onStarted) throws IOException {
        try {
            Platform.startup(onStarted);
        } catch (RuntimeException | LinkageError e) {
            boolean noDisplay = String.valueOf(e.getMessage()).contains("DISPLAY");
            throw Gallery.cannotOpen(
                    noDisplay ? "the display does not answer" : "JavaFX could not start, and on Linux it needs GTK 3");
        }
    }

    private static Future<Boolean> show(GalleryState state, Consumer<GalleryWindow> onShown) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();
                GalleryWindow window = new GalleryWindow(state, stage);
                window.show();
                stage.setOnHidden(event -> {
                    window.close();
                    closed.complete(true);
                });
                onShown.accept(window);
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        return closed;
    }

    /**
     * Waits, with a timeout, for queued writes of edits and settings to finish, even if Ctrl-C interrupted this thread.
     */
    private static void finish(ExecutorService files) {
        boolean interrupted = Thread.interrupted();
        try {
            files.submit(() -> true).get(LAST_WRITES_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            interrupted |= e instanceof InterruptedException;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
