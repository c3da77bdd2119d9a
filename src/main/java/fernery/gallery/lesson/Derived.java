package fernery.gallery.lesson;

import fernery.gallery.state.Services;
import fernery.model.Preset;
import fernery.text.InputException;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** What slow work makes of a preset, kept up to date off the window's thread. Presets that come meanwhile are skipped. */
final class Derived<T> {
    private final Services services;
    private final Function<Preset, T> work;
    private final ReadOnlyObjectWrapper<Optional<T>> value = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Preset> wanted = Optional.empty();
    private boolean busy;

    Derived(Services services, Function<Preset, T> work) {
        this.services = services;
        this.work = work;
    }

    /** The last result stays until the next is ready. There is none for a preset that is refused. */
    ReadOnlyObjectProperty<Optional<T>> value() {
        return value.getReadOnlyProperty();
    }

    void update(Preset preset) {
        if (!wanted.equals(Optional.of(preset))) {
            wanted = Optional.of(preset);
            start();
        }
    }

    /** Forgets the result, which is of another figure altogether. */
    void clear() {
        wanted = Optional.empty();
        value.set(Optional.empty());
    }

    private void start() {
        if (busy || wanted.isEmpty()) {
            return;
        }
        busy = true;
        Optional<Preset> asked = wanted;
        services.compute(() -> InputException.attempt(() -> work.apply(asked.get())), result -> {
            busy = false;
            if (asked.equals(wanted)) {
                value.set(result);
            } else {
                start();
            }
        });
    }
}
