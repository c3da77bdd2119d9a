package fernery.gallery.recording;

import fernery.compose.Page;
import fernery.concurrent.ParallelFor;
import fernery.concurrent.Threads;
import fernery.export.Output;
import fernery.export.Recorder;
import fernery.export.StillExporter;
import fernery.export.folder.FrameFolder;
import fernery.export.folder.Resumption;
import fernery.export.frames.Recording;
import fernery.gallery.state.Messages;
import fernery.gallery.state.Services;
import fernery.io.Disk;
import fernery.io.ErrorMessages;
import fernery.model.DepthRange;
import fernery.model.PageSize;
import fernery.model.Preset;
import fernery.render.Renderer;
import fernery.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * The queue of exports. Recordings and pictures are written one at a time on a background thread, so that the user can
 * go on browsing.
 */
public final class Jobs implements AutoCloseable {
    private final Services services;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(Threads.named("fernery-jobs"));
    private final ObservableList<Job> queue = FXCollections.observableArrayList();

    public Jobs(Services services) {
        this.services = services;
    }

    /** Returns the running job, followed by those that are waiting. */
    public ObservableList<Job> queue() {
        return queue;
    }

    Path defaultFolder() {
        return services.desktop().outputFolder();
    }

    /** Returns whether a running or waiting job writes to this file or folder. */
    boolean isWriting(Path output) {
        return queue.stream()
                .anyMatch(job -> job.output
                        .toAbsolutePath()
                        .normalize()
                        .equals(output.toAbsolutePath().normalize()));
    }

    /**
     * Queues a recording. If {@code replace} is true, it overwrites a different recording's frames in the folder.
     *
     * @param recording called when the job begins, so it may be slow
     */
    public void record(Supplier<Recording> recording, Path output, boolean replace) {
        add(new Job(services, output), job -> {
            Resumption resumption = new Resumption(output, services.library().searchPath(), job);
            new Recorder(Output.of(output), job).record(resumption.recording(recording.get(), replace));
        });
    }

    /** Queues the export of a picture or of a sheet of depths. If {@code plotter} is true, only lines are written. */
    public void export(Preset still, Optional<DepthRange> sheet, PageSize size, boolean plotter, Path output) {
        add(new Job(services, output), job -> {
            Page page = Page.of(still, sheet, Optional.of(size));
            if (plotter) {
                StillExporter.plot(page, output, job);
            } else {
                StillExporter.write(page, output, Renderer.uncached(ParallelFor.cores()), job);
            }
        });
    }

    private void add(Job job, Disk.Content<Job> work) {
        queue.add(job);
        job.runAs(worker.submit(() -> {
            if (job.begin()) {
                Messages.Message outcome = run(job, work);
                services.window().execute(() -> end(job, outcome));
            }
        }));
    }

    private Messages.Message run(Job job, Disk.Content<Job> work) {
        try {
            work.writeTo(job);
            return new Messages.Message("Saved " + job.output.getFileName(), Messages.Kind.SUCCESS, offerFolder(job));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return Thread.interrupted()
                    ? cancelled(job)
                    : new Messages.Message(
                            ErrorMessages.explain(failure).replace("use --force", "tick \"Replace\""),
                            Messages.Kind.PROBLEM,
                            Optional.empty());
        }
    }

    /** Returns a message that says what a cancelled job has left on disk. */
    private Messages.Message cancelled(Job job) {
        int frames = FrameFolder.count(job.output);
        String text = "Cancelled " + job.output.getFileName() + ". ";
        if (frames > 0) {
            text += Numbers.count(frames) + (frames == 1 ? " frame is" : " frames are")
                    + " kept; record to the same folder to finish.";
            return new Messages.Message(text, Messages.Kind.NOTICE, offerFolder(job));
        }
        text += Files.isRegularFile(job.output)
                ? "The older file of that name is kept as it was."
                : "Nothing was kept.";
        return new Messages.Message(text, Messages.Kind.NOTICE, Optional.empty());
    }

    private Optional<Messages.Offer> offerFolder(Job job) {
        Path folder = Files.isDirectory(job.output)
                ? job.output
                : Objects.requireNonNull(job.output.toAbsolutePath().getParent());
        return Optional.of(new Messages.Offer("Open folder", () -> show(folder)));
    }

    private void end(Job job, Messages.Message outcome) {
        queue.remove(job);
        services.messages().show(outcome);
    }

    private void show(Path folder) {
        try {
            services.desktop().showFolder(folder);
        } catch (IOException e) {
            services.messages().problem("No file manager answered. The folder is " + folder);
        }
    }

    /** Cancels a job. A waiting job leaves the queue at once, and a running one when it has stopped. */
    public void cancel(Job job) {
        if (job.cancel()) {
            end(job, cancelled(job));
        }
    }

    /** Cancels all jobs, and waits up to a few seconds for the running one to delete its unfinished files. */
    @Override
    public void close() {
        Threads.stopForExit(worker);
    }
}
