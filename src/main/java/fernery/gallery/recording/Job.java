package fernery.gallery.recording;

import fernery.concurrent.Countdown;
import fernery.concurrent.Progress;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Services;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** One queued or running export of a recording or a picture. Its properties change on the JavaFX thread. */
public final class Job implements Progress {
    final Path output;

    private final Services services;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("waiting");
    private final AtomicBoolean reported = new AtomicBoolean(true);
    private final Countdown countdown = new Countdown(System::nanoTime);
    private final AtomicBoolean claimed = new AtomicBoolean();

    private Future<?> task = CompletableFuture.completedFuture(0);

    Job(Services services, Path output) {
        this.services = services;
        this.output = output;
    }

    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** The progress as text, such as "40% · 5 s left". */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    void runAs(Future<?> running) {
        task = running;
    }

    /** Cancels the job, interrupting it if it is running. Returns true if it had not yet begun. */
    boolean cancel() {
        boolean waiting = claimed.compareAndSet(false, true);
        task.cancel(true);
        status.set("stopping");
        return waiting;
    }

    /** Marks the job as started. Returns false if it was already cancelled, and so must not run. */
    boolean begin() {

        services.window().execute(() -> status.set("starting"));
        return claimed.compareAndSet(false, true);
    }

    @Override
    public void began(String stage) {
        countdown.begin(stage);
        show();
    }

    @Override
    public void counted(long frames, long total) {
        countdown.count(frames, total);
    }

    @Override
    public void advanced(long done, long total) {
        countdown.advance(done, total);
        show();
    }

    private void show() {
        // One update at a time is queued for the JavaFX thread, and it shows the latest progress.
        if (reported.getAndSet(false)) {
            services.window().execute(() -> {
                reported.set(true);
                progress.set(countdown.share());
                status.set(task.isCancelled() ? "stopping" : countdown.describe(" · "));
            });
        }
    }

    @Override
    public void notice(String message) {
        services.window().execute(() -> services.messages().notice(Controls.sentence(message)));
    }
}
