package fernery.gallery.recording;

import fernery.compose.Composition;
import fernery.export.Recorder;
import fernery.export.Recording;
import fernery.export.StillExporter;
import fernery.gallery.state.Messages;
import fernery.gallery.state.Services;
import fernery.library.Disk;
import fernery.library.ErrorMessages;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The queue of recordings and pictures. They are written one after another, while browsing goes on. */
public final class Jobs implements AutoCloseable {
    private final Services services;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(Threads.named("fernery-jobs"));
    private final ObservableList<Job> queue = FXCollections.observableArrayList();

    public Jobs(Services services) {
        this.services = services;
    }

    /** The job under way, and those that wait. */
    public ObservableList<Job> queue() {
        return queue;
    }

    public void record(Recording recording, Path output, boolean replace) {
        add(new Job(services, output, true), job -> Recorder.record(recording, output, replace, job));
    }

    public void export(Preset still, Size size, Path output) {
        add(
                new Job(services, output, false),
                job -> StillExporter.write(
                        Composition.of(still, size), output, new Renderer(Renderer.cores(), 0), job));
    }

    private void add(Job job, Disk.Content<Job> work) {
        queue.add(job);
        job.runAs(worker.submit(() -> {
            try {
                job.begin();
                work.writeTo(job);
                Path folder = Files.isDirectory(job.output)
                        ? job.output
                        : Objects.requireNonNull(job.output.toAbsolutePath().getParent());
                Messages.Offer offer = new Messages.Offer("Open folder", () -> show(folder));
                services.window()
                        .execute(() -> services.messages()
                                .show(new Messages.Message(
                                        "Saved " + job.output.getFileName(), false, Optional.of(offer))));
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                if (!Thread.currentThread().isInterrupted()) {
                    services.report(ErrorMessages.explain(failure).replace("use --force", "tick \"Replace\""));
                }
            } finally {
                services.window().execute(() -> queue.remove(job));
            }
        }));
    }

    private void show(Path folder) {
        try {
            services.desktop().showFolder(folder);
        } catch (IOException e) {
            services.messages().problem("No file manager answered. The folder is " + folder);
        }
    }

    public void cancel(Job job) {
        job.cancel();
        queue.remove(job);
    }

    /** Cancels everything, and waits until the unfinished files are gone. */
    @Override
    public void close() {
        Threads.stop(worker);
    }
}
