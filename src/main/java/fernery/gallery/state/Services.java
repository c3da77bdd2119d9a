package fernery.gallery.state;

import fernery.io.ErrorMessages;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.sound.Speaker;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/**
 * The external dependencies of the view models: the library, threads, desktop, sound and messages.
 *
 * @param files runs file operations one at a time, so that a later write never overtakes an earlier one
 * @param workers runs slow calculations
 * @param window runs tasks on the JavaFX thread
 */
public record Services(
        Library library,
        Executor files,
        Executor workers,
        Executor window,
        Desktop desktop,
        Speaker speaker,
        Messages messages) {
    /**
     * Runs {@code work} on the file thread, then passes its result to {@code then} on the JavaFX thread. If it throws,
     * an error message is shown instead.
     */
    public <T> void onFileThread(Callable<T> work, Consumer<T> then) {
        run(files, work, then, () -> {});
    }

    /**
     * Runs a slow calculation on a worker thread, where it cannot delay file operations, then passes its result to
     * {@code then} on the JavaFX thread. If it throws, an error message is shown instead.
     */
    public <T> void compute(Callable<T> work, Consumer<T> then) {
        compute(work, then, () -> {});
    }

    /** As {@link #compute(Callable, Consumer)}, but also runs {@code failed} on the JavaFX thread after an error. */
    <T> void compute(Callable<T> work, Consumer<T> then, Runnable failed) {
        run(workers, work, then, failed);
    }

    /**
     * Runs a slow calculation as {@link #compute(Callable, Consumer)} does, for a result that is optional. Cancelling
     * the returned future interrupts the work. If the work fails, for example for lack of memory, nothing happens.
     */
    public <T> Future<T> computeIfPossible(Callable<T> work, Consumer<T> then) {
        FutureTask<T> task = new FutureTask<>(() -> {
            T result = work.call();
            window.execute(() -> then.accept(result));
            return result;
        });
        workers.execute(() -> {
            task.run();
            if (task.isCancelled()) {
                // The interrupt was meant for this task, and must not cancel the thread's next one.
                Thread.interrupted();
            }
        });
        return task;
    }

    private <T> void run(Executor executor, Callable<T> work, Consumer<T> then, Runnable failed) {
        executor.execute(() -> {
            try {
                T result = work.call();
                window.execute(() -> then.accept(result));
            } catch (Exception | OutOfMemoryError failure) {
                report(ErrorMessages.explain(failure));
                window.execute(failed);
            }
        });
    }

    /** Returns the entry with this key, from those that exist only as drafts or else from the library. This reads a file. */
    Optional<Entry> lastOpened(String key, List<Entry> loose) {
        try {
            return loose.stream()
                    .filter(entry -> entry.key().equals(key))
                    .findFirst()
                    .or(() -> library.byKey(key));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError damaged) {
            // The error is reported later, when the library loads.
            return Optional.empty();
        }
    }

    /** Shows an error message. May be called from any thread. */
    public void report(String problem) {
        window.execute(() -> messages.problem(problem));
    }
}
