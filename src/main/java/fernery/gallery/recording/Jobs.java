package fernery.gallery.recording;

import fernery.concurrent.Threads;
import fernery.export.Recorder;
import fernery.export.folder.FrameFolder;
import fernery.export.folder.UnfinishedVideo;
import fernery.gallery.state.Messages;
import fernery.gallery.state.Services;
import fernery.io.Disk;
import fernery.io.ErrorMessages;
import fernery.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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

    /** Queues an export. If {@code replace} is true, it overwrites a different recording's frames in a folder. */
    void add(ExportRequest request, Path output, boolean replace) {
        add(output, job -> request.write(output, replace, services.library().searchPath(), job));
    }

    /** Queues the rest of an unfinished video, unless that is queued already. */
    public void finish(Path video) {
        if (!isWriting(video)) {
            add(video, job -> Recorder.finish(video, services.library().searchPath(), job));
        }
    }

    private void add(Path output, Disk.Content<Job> work) {
        Job job = new Job(services, output);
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
            return new Messages.Message("Saved " + job.output.getFileName(), Messages.Kind.SUCCESS, offerToShow(job));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return Thread.interrupted()
                    ? cancelled(job)
                    : new Messages.Message(
                            "Could not save " + job.output.getFileName() + ": "
                                    + ErrorMessages.explain(failure)
                                            .replace("cannot write " + job.output + ": ", "")
                                            .replace("use --force", "tick \"Replace\""),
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
            return new Messages.Message(text, Messages.Kind.NOTICE, offerToShow(job));
        }
        if (UnfinishedVideo.latest(job.output).isPresent()) {
            text += "The work so far is kept in "
                    + UnfinishedVideo.folderOf(job.output).getFileName() + ", and Record offers to finish it.";
            return new Messages.Message(
                    text, Messages.Kind.NOTICE, Optional.of(new Messages.Offer("Finish it", () -> finish(job.output))));
        }
        text += Files.isRegularFile(job.output)
                ? "The older file of that name is kept as it was."
                : "Nothing was kept.";
        return new Messages.Message(text, Messages.Kind.NOTICE, Optional.empty());
    }

    private Optional<Messages.Offer> offerToShow(Job job) {
        return Optional.of(new Messages.Offer(
                Files.isDirectory(job.output) ? "Open folder" : "Show file", () -> show(job.output)));
    }

    private void end(Job job, Messages.Message outcome) {
        queue.remove(job);
        services.messages().show(outcome);
    }

    private void show(Path output) {
        services.workers().execute(() -> {
            try {
                services.desktop().show(output);
            } catch (IOException e) {
                services.report("No file manager answered. It is saved as " + output);
            }
        });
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
