package fernery.gallery.state;

import fernery.model.Animations;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Track;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * What the inspector's fields hold. They are checked as a whole: what cannot be used yet stays in its field and is
 * tried again with every change, so whenever the fields are valid together, that is the preset.
 */
public final class Form {
    private final OpenPreset open;
    private final Playback playback;
    private final Keyframes keyframes;
    private final FormEdits edits;

    /** For each preset, what waits in its fields, by key and oldest first. */
    private final Map<EditedPreset, Map<String, Entered<?>>> waitingByPreset = new WeakHashMap<>();

    private final ReadOnlyObjectWrapper<List<InputException>> faults = new ReadOnlyObjectWrapper<>(List.of());
    private final List<Runnable> listeners = new ArrayList<>();
    private boolean applying;

    Form(OpenPreset open, Playback playback, Keyframes keyframes) {
        this.open = open;
        this.playback = playback;
        this.keyframes = keyframes;
        edits = new FormEdits(playback, keyframes);
        open.onChanged(this::presetChanged);
        keyframes.inputs().forEach(input -> input.addListener(changed -> playheadMoved()));
        playback.frame().addListener((property, before, after) -> {
            if (!playback.playing().get()) {
                playheadMoved();
            }
        });
    }

    /** Runs something whenever a field may have something else to show. */
    public void onChanged(Runnable listener) {
        listeners.add(listener);
    }

    /** Why the fields are not all drawn; none if they are. */
    public ReadOnlyObjectProperty<List<InputException>> faults() {
        return faults.getReadOnlyProperty();
    }

    private Map<String, Entered<?>> waiting() {
        return waitingByPreset.computeIfAbsent(open.current(), preset -> new LinkedHashMap<>());
    }

    /** The names of the presets in whose fields something waits, which quitting would lose. */
    public List<String> presetsWaiting() {
        return waitingByPreset.entrySet().stream()
                .filter(fields -> !fields.getValue().isEmpty()
                        && open.known(fields.getKey().entry().key()).equals(Optional.of(fields.getKey())))
                .map(fields -> fields.getKey().preset().name())
                .sorted()
                .toList();
    }

    /** Whether the field holds something that is not drawn. */
    public boolean isWaiting(Parameter<?> parameter) {
        return waiting().containsKey(parameter.key());
    }

    /** Whether the field holds text that is no value at all, which only the field itself remembers. */
    public boolean isUnreadable(Parameter<?> parameter) {
        Entered<?> entered = waiting().get(parameter.key());
        return entered != null && !entered.problem().isEmpty();
    }

    /** The value in a field: what waits there, or that of the keyframe at the playhead, or the preset's. */
    @SuppressWarnings("unchecked") // What waits under a key has its parameter's type.
    public <T> Optional<T> shown(Parameter<T> parameter) {
        Entered<T> entered = (Entered<T>) waiting().get(parameter.key());
        if (entered != null) {
            return entered.value();
        }
        return keyframes
                .atPlayhead(parameter)
                .map(Track.Keyframe::value)
                .or(() -> open.get().settings().find(parameter));
    }

    /** The preset's settings with what waits, by which to tell which fields matter. */
    public Settings settings() {
        Settings settings = open.get().settings();
        for (Entered<?> entered : readable()) {
            settings = entered.applyTo(settings);
        }
        return settings;
    }

    /** Enters a value as one move of a gesture. Returns whether it is now drawn. */
    public <T> boolean set(Parameter<T> parameter, T value) {
        OptionalDouble keyframe = keyframes.atPlayhead(parameter).stream()
                .mapToDouble(Track.Keyframe::at)
                .findFirst();
        boolean wasStill =
                Animations.revealing(parameter, open.get().settings()).isEmpty();
        enter(new Entered<>(parameter, Optional.of(value), "", keyframe));
        if (isWaiting(parameter)) {
            return false;
        }
        keyframe.ifPresentOrElse(at -> keyframes.select(parameter, at), () -> playback.showWritten(List.of(parameter)));
        edits.revealing(parameter, open.get())
                .filter(name -> (wasStill && !playback.playing().get())
                        || !name.equals(playback.animation().get().name()))
                .ifPresent(playback::play);
        return true;
    }

    /** Leaves an optional key out. */
    public void unset(Parameter<?> parameter) {
        enter(new Entered<>(parameter, Optional.empty(), "", OptionalDouble.empty()));
    }

    /** Notes that a field holds text that is no value. */
    public <T> void refuse(Parameter<T> parameter, String problem) {
        enter(new Entered<>(parameter, shown(parameter), problem, OptionalDouble.empty()));
    }

    /** Has a field show the preset's value again. */
    public void withdraw(Parameter<?> parameter) {
        waiting().remove(parameter.key());
        apply();
    }

    /** Takes back what waits or, if nothing does, the last edit. */
    public void undo() {
        if (waiting().isEmpty()) {
            open.undo();
        } else {
            waiting().clear();
            apply();
        }
    }

    private void enter(Entered<?> entered) {
        waiting().remove(entered.parameter().key());
        waiting().put(entered.parameter().key(), entered);
        open.clearFault();
        apply();
    }

    private void presetChanged(OpenPreset.Change change, Preset before) {
        if (applying) {
            return;
        }
        Preset after = open.get();
        if (change == OpenPreset.Change.REVERTED
                || (change == OpenPreset.Change.EDITED && !before.family().equals(after.family()))) {
            waiting().clear();
        } else if (change == OpenPreset.Change.OPENED) {
            waiting().values().removeIf(entered -> !entered.problem().isEmpty());
        } else {
            // A value that was set some other way, as by dragging, takes the place of what waited.
            waiting().values().removeIf(entered -> !before.settings().agreeOn(entered.parameter(), after.settings()));
        }
        apply();
    }

    private void playheadMoved() {
        if (!applying && open.isSettled()) {
            apply();
        }
    }

    private List<Entered<?>> readable() {
        return waiting().values().stream()
                .filter(entered -> entered.fault().isEmpty())
                .toList();
    }

    /** Edits the preset with as much of what waits as is valid together, giving up first on what a fault names. */
    private void apply() {
        waiting().values().removeIf(this::hasLostItsKeyframe);
        List<Entered<?>> trying = new ArrayList<>(readable());
        for (Optional<InputException> fault = edits.check(open.get(), trying);
                fault.isPresent();
                fault = edits.check(open.get(), trying)) {
            String key = fault.get().key().orElse("");
            if (!trying.removeIf(entered -> entered.parameter().key().equals(key))) {
                trying.remove(0);
            }
        }
        if (!trying.isEmpty()) {
            trying.forEach(entered -> waiting().remove(entered.parameter().key()));
            applying = true;
            try {
                open.edit(trying.get(trying.size() - 1).parameter().key(), preset -> edits.with(preset, trying));
            } finally {
                applying = false;
            }
            apply();
            return;
        }
        faults.set(Stream.concat(
                        waiting().values().stream().flatMap(entered -> entered.fault().stream()),
                        edits.check(open.get(), readable()).stream())
                .toList());
        listeners.forEach(Runnable::run);
    }

    private boolean hasLostItsKeyframe(Entered<?> entered) {
        return entered.keyframe().isPresent()
                && keyframes
                        .atPlayhead(entered.parameter())
                        .filter(now -> now.at() == entered.keyframe().getAsDouble())
                        .isEmpty();
    }
}
