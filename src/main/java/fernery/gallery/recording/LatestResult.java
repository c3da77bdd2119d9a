package fernery.gallery.recording;

import fernery.gallery.state.Services;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Works out one result in the background for the latest input, and abandons the work for any earlier one. */
final class LatestResult<K, V> {
    private final Services services;
    private Optional<K> input = Optional.empty();
    private Future<?> task = CompletableFuture.completedFuture(0);

    LatestResult(Services services) {
        this.services = services;
    }

    boolean isFor(K wanted) {
        return input.equals(Optional.of(wanted));
    }

    /** Starts the work, unless it has been started for this input. {@code then} runs on the JavaFX thread. */
    void request(K wanted, Callable<V> work, Consumer<V> then) {
        if (!isFor(wanted)) {
            cancel();
            input = Optional.of(wanted);
            task = services.computeIfPossible(work, result -> {
                if (isFor(wanted)) {
                    then.accept(result);
                }
            });
        }
    }

    void cancel() {
        input = Optional.empty();
        task.cancel(true);
    }
}
