package fernery.gallery.state;

import fernery.text.InputException;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * A value that is slow to compute from an input, such as a preset, and is recomputed in the background when that
 * changes. One computation runs at a time; of the inputs that arrive during it, only the latest is computed next.
 */
public final class BackgroundValue<I, T> {
    private final Services services;
    private final Function<I, T> work;
    private final ReadOnlyObjectWrapper<Optional<T>> value = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<I> wanted = Optional.empty();
    private boolean busy;

    public BackgroundValue(Services services, Function<I, T> work) {
        this.services = services;
        this.work = work;
    }

    /** The latest result, which is kept until the next is ready. It is empty if the computation failed. */
    public ReadOnlyObjectProperty<Optional<T>> value() {
        return value.getReadOnlyProperty();
    }

    public void update(I input) {
        if (!wanted.equals(Optional.of(input))) {
            wanted = Optional.of(input);
            start();
        }
    }

    /** Discards the result and any pending one, for when they no longer apply, as when another preset is opened. */
    public void clear() {
        wanted = Optional.empty();
        value.set(Optional.empty());
    }

    private void start() {
        if (busy || wanted.isEmpty()) {
            return;
        }
        busy = true;
        Optional<I> asked = wanted;
        services.compute(
                () -> InputException.attempt(() -> work.apply(asked.get())),
                result -> finish(asked, result),
                () -> finish(asked, Optional.empty()));
    }

    private void finish(Optional<I> asked, Optional<T> result) {
        busy = false;
        if (asked.equals(wanted)) {
            value.set(result);
        } else {
            start();
        }
    }
}
