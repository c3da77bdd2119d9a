package fernery.gallery.state;

import fernery.gallery.controls.Labels;
import fernery.model.Animations;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Track;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The contents of the inspector's fields, which are validated together. Input that would make the preset invalid stays
 * pending in its field and is retried after every change, so it is applied as soon as the other fields allow.
 */
public final class Form {
    private final OpenPreset open;
    private final Playback playback;
    private final Keyframes keyframes;
    private final FormEdits edits;

    /** The pending input of each preset, by parameter key, oldest first. */
    private final Map<EditedPreset, Map<String, FieldInput<?>>> waitingByPreset = new WeakHashMap<>();

    private final ReadOnlyObjectWrapper<List<InputException>> faults = new ReadOnlyObjectWrapper<>(List.of());
    private final List<Runnable> listeners = new ArrayList<>();
    private final ReadOnlyBooleanWrapper canRestore = new ReadOnlyBooleanWrapper();
    private Optional<Undone> undone = Optional.empty();
    private boolean applying;

    /** Pending input that Undo discarded, and the version in the preset's history that it was typed over. */
    private record Undone(EditedPreset preset, int position, List<FieldInput<?>> inputs) {}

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

    /** Adds a listener that runs whenever a field may need to be refreshed. */
    public void onChanged(Runnable listener) {
        listeners.add(listener);
    }

    /** The errors that keep pending input from being applied. The list is empty if nothing is pending. */
    public ReadOnlyObjectProperty<List<InputException>> faults() {
        return faults.getReadOnlyProperty();
    }

    private Map<String, FieldInput<?>> pending() {
        return waitingByPreset.computeIfAbsent(open.current(), preset -> new LinkedHashMap<>());
    }

    /** Returns the fields of any preset that hold pending input, which would be lost on quitting, as in "Rules of Vicsek". */
    public List<String> pendingFields() {
        return waitingByPreset.keySet().stream()
                .filter(edited -> open.known(edited.entry().key()).equals(Optional.of(edited)))
                .flatMap(edited -> labels(edited)
                        .map(labels -> labels + " of " + edited.preset().name())
                        .stream())
                .sorted()
                .toList();
    }

    /** Names the open preset's fields that hold pending input, as in "Axiom and Rules". */
    public Optional<String> pendingLabels() {
        return labels(open.current());
    }

    private Optional<String> labels(EditedPreset edited) {
        List<String> labels = waitingByPreset.getOrDefault(edited, Map.of()).values().stream()
                .map(entered -> Labels.of(edited.preset(), entered.parameter()))
                .toList();
        return labels.isEmpty() ? Optional.empty() : Optional.of(Spelling.listed(labels, 3));
    }

    /** Returns whether the parameter's field holds pending input, which the picture does not reflect. */
    public boolean isPending(Parameter<?> parameter) {
        return pending().containsKey(parameter.key());
    }

    /** Returns whether the parameter's field holds text that cannot be parsed. Only the control keeps that text. */
    public boolean isUnreadable(Parameter<?> parameter) {
        FieldInput<?> entered = pending().get(parameter.key());
        return entered != null && !entered.problem().isEmpty();
    }

    /**
     * Returns the value for the parameter's field to show: its pending input, or else the value that is in effect. It is
     * empty if the parameter is at its default.
     */
    @SuppressWarnings("unchecked") // Pending input under a key has that parameter's type.
    public <T> Optional<T> shown(Parameter<T> parameter) {
        FieldInput<T> entered = (FieldInput<T>) pending().get(parameter.key());
        if (entered != null) {
            return entered.value();
        }
        return keyframes.inEffect(parameter);
    }

    /** Returns whether the preset, or input that is pending, gives the parameter a value. */
    public boolean isExplicit(Parameter<?> parameter) {
        return isPending(parameter)
                ? shown(parameter).isPresent()
                : open.get().settings().has(parameter);
    }

    /** Returns the preset's settings with the pending values applied, for deciding which fields are relevant. */
    public Settings settings() {
        Settings settings = open.get().settings();
        for (FieldInput<?> entered : readable()) {
            settings = entered.applyTo(settings);
        }
        return settings;
    }

    /**
     * Enters a value, and returns whether it was applied rather than left pending. Consecutive changes to one parameter
     * merge into one undo step.
     */
    public <T> boolean set(Parameter<T> parameter, T value) {
        OptionalDouble keyframe = keyframes.atPlayhead(parameter).stream()
                .mapToDouble(Track.Keyframe::at)
                .findFirst();
        boolean wasStill =
                Animations.neededToShow(parameter, open.get().settings()).isEmpty();
        boolean inAnimation = edits.editsAnimation(parameter);
        enter(new FieldInput<>(parameter, Optional.of(value), "", keyframe));
        if (isPending(parameter)) {
            return false;
        } else if (inAnimation) {
            return true;
        }
        keyframe.ifPresentOrElse(at -> keyframes.select(parameter, at), () -> playback.showWritten(List.of(parameter)));
        edits.revealing(parameter, open.get())
                .filter(name -> (wasStill && !playback.playing().get())
                        || !name.equals(playback.animation().get().name()))
                .ifPresent(playback::play);
        return true;
    }

    /** Removes an optional parameter from the preset. */
    public void unset(Parameter<?> parameter) {
        enter(new FieldInput<>(parameter, Optional.empty(), "", OptionalDouble.empty()));
    }

    /** Records that the parameter's field holds text that cannot be parsed, with {@code problem} as the reason. */
    public <T> void rejectText(Parameter<T> parameter, String problem) {
        enter(new FieldInput<>(parameter, shown(parameter), problem, OptionalDouble.empty()));
    }

    /** Discards the parameter's pending input, so that its field shows the preset's value again. */
    public void discardPending(Parameter<?> parameter) {
        pending().remove(parameter.key());
        apply();
    }

    /** Discards all pending input or, if there is none, undoes the last edit. */
    public void undo() {
        if (pending().isEmpty()) {
            open.undo();
        } else {
            undone = Optional.of(
                    new Undone(open.current(), open.current().history.position(), readable()));
            pending().clear();
            apply();
        }
    }

    /** Restores the pending input that Undo discarded at this point or, if there is none, redoes the next edit. */
    public void redo() {
        restorable().ifPresentOrElse(inputs -> inputs.forEach(this::enter), open::redo);
    }

    /** Whether {@link #redo} would restore pending input. */
    public ReadOnlyBooleanProperty canRestore() {
        return canRestore.getReadOnlyProperty();
    }

    private Optional<List<FieldInput<?>>> restorable() {
        EditedPreset current = open.current();
        return undone.filter(last -> last.preset.equals(current) && last.position == current.history.position())
                .map(Undone::inputs)
                .filter(inputs -> !inputs.isEmpty());
    }

    private void enter(FieldInput<?> entered) {
        undone = Optional.empty();
        pending().remove(entered.parameter().key());
        pending().put(entered.parameter().key(), entered);
        open.clearFault();
        apply();
    }

    private void presetChanged(OpenPreset.Change change, Preset before) {
        if (applying) {
            return;
        }
        Preset after = open.get();
        undone = undone.filter(last -> change != OpenPreset.Change.EDITED);
        if (change == OpenPreset.Change.REVERTED
                || (change == OpenPreset.Change.EDITED && !before.family().equals(after.family()))) {
            pending().clear();
        } else if (change == OpenPreset.Change.OPENED) {
            pending().values().removeIf(entered -> !entered.problem().isEmpty());
        } else {
            // A value changed by other means, such as dragging on the picture, replaces the field's pending input.
            pending().values().removeIf(entered -> !before.settings().agreeOn(entered.parameter(), after.settings()));
        }
        apply();
    }

    private void playheadMoved() {
        if (!applying && open.isSettled()) {
            apply();
        }
    }

    private List<FieldInput<?>> readable() {
        return pending().values().stream()
                .filter(entered -> entered.fault().isEmpty())
                .toList();
    }

    /**
     * Applies as much pending input as is valid together. While validation fails, it leaves out the input that the
     * error names or, failing that, the oldest.
     */
    private void apply() {
        pending().values().removeIf(this::hasLostItsKeyframe);
        List<FieldInput<?>> trying = new ArrayList<>(readable());
        for (Optional<InputException> fault = edits.check(open.get(), trying);
                fault.isPresent();
                fault = edits.check(open.get(), trying)) {
            String key = fault.get().key().orElse("");
            if (!trying.removeIf(entered -> entered.parameter().key().equals(key))) {
                trying.remove(0);
            }
        }
        if (!trying.isEmpty()) {
            trying.forEach(entered -> pending().remove(entered.parameter().key()));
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
                        pending().values().stream().flatMap(entered -> entered.fault().stream()),
                        edits.check(open.get(), readable()).stream())
                .toList());
        canRestore.set(restorable().isPresent());
        listeners.forEach(Runnable::run);
    }

    private boolean hasLostItsKeyframe(FieldInput<?> entered) {
        return entered.keyframe().isPresent()
                && keyframes
                        .atPlayhead(entered.parameter())
                        .filter(now -> now.at() == entered.keyframe().getAsDouble())
                        .isEmpty();
    }
}
