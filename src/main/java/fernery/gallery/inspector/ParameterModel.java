package fernery.gallery.inspector;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Labels;
import fernery.gallery.state.Form;
import fernery.gallery.state.Keyframes;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.io.Disk;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Type;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Control;

/**
 * The view model of one parameter's field, as observable properties. Edits go to the {@link Form}, which validates them
 * and applies them to the preset.
 */
public final class ParameterModel<T> {
    public final Parameter<T> parameter;
    private final OpenPreset open;
    private final Playback playback;
    private final Form form;
    private final Keyframes keyframes;
    private final ReadOnlyObjectWrapper<T> value = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper explicit = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper relevant = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper animated = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper pending = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper disabled = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<InputException>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper frameHint = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper notice = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper reading = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper unused = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Preset> preset = new ReadOnlyObjectWrapper<>();
    private final String label;
    private final List<Consumer<T>> views = new ArrayList<>();
    private boolean automatic;
    private boolean unreadable;
    private boolean showing;
    private boolean editing;

    ParameterModel(OpenPreset open, Playback playback, Form form, Keyframes keyframes, Parameter<T> parameter) {
        this.open = open;
        this.playback = playback;
        this.form = form;
        this.keyframes = keyframes;
        this.parameter = parameter;
        label = Labels.of(open.get(), parameter);
        refresh(form.settings());
    }

    /** Returns the value in the field. It has been applied to the preset unless {@link #pending} is true. */
    public ReadOnlyObjectProperty<T> value() {
        return value.getReadOnlyProperty();
    }

    /** Returns whether the parameter is set explicitly, rather than left at its default. */
    public ReadOnlyBooleanProperty explicit() {
        return explicit.getReadOnlyProperty();
    }

    /** Returns whether to show the field: the other settings make the parameter matter, or it holds invalid input. */
    public ReadOnlyBooleanProperty relevant() {
        return relevant.getReadOnlyProperty();
    }

    /** Returns whether the current animation has a track for this parameter. */
    public ReadOnlyBooleanProperty animated() {
        return animated.getReadOnlyProperty();
    }

    /**
     * Returns whether the field holds pending input, which is invalid by itself or in combination with other fields.
     */
    public ReadOnlyBooleanProperty pending() {
        return pending.getReadOnlyProperty();
    }

    /** Returns the {@link FrameHint} to show beside the label. */
    public ReadOnlyStringProperty frameHint() {
        return frameHint.getReadOnlyProperty();
    }

    /** Returns the error that {@link #error} describes, if any. */
    public ReadOnlyObjectProperty<Optional<InputException>> fault() {
        return fault.getReadOnlyProperty();
    }

    /** Returns the field's error message, or the empty string. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }

    /** Returns any warnings about a valid value, such as that a part is unused or was guessed, or the empty string. */
    public ReadOnlyStringProperty notice() {
        return notice.getReadOnlyProperty();
    }

    /** Returns how the field's text was parsed, such as a formula's interpretation, or the empty string. */
    public ReadOnlyStringProperty reading() {
        return reading.getReadOnlyProperty();
    }

    /** Returns why the parameter has no effect on the figure as it stands, or the empty string if it has one. */
    public ReadOnlyStringProperty unused() {
        return unused.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty disabled() {
        return disabled.getReadOnlyProperty();
    }

    /** Returns the value that the preset had when it was saved or created. */
    T saved() {
        return open.entry().get().preset().get(parameter);
    }

    /** Returns the open preset, for an editor whose look depends on other keys than its own. */
    ReadOnlyObjectProperty<Preset> preset() {
        return preset.getReadOnlyProperty();
    }

    /**
     * Updates {@link #notice}, {@link #reading} and {@link #unused}. They describe the applied values, so pending input
     * blanks the first two. The third stays, so that the rows do not move while a rule is typed. But any field may be
     * the one that another's pending input waits for, so none is then disabled.
     */
    void show(Remarks remarks) {
        unused.set(pending.get() ? "" : remarks.whyUnused(parameter));
        disabled.set(!unused.get().isEmpty() && form.faults().get().isEmpty());
        notice.set(pending.get() || !unused.get().isEmpty() ? "" : remarks.notice(parameter));
        reading.set(pending.get() ? "" : remarks.reading(parameter));
    }

    /**
     * Updates the properties from the form. The inspector calls this, rather than each model listening to the form, so
     * that a discarded model leaks no listener.
     */
    void refresh(Settings entered) {
        Optional<T> shown = form.shown(parameter);
        T next = shown.orElse(parameter.fallback());
        boolean changed = !next.equals(value.get()) || automatic != (isOptional() && shown.isEmpty()) || unreadable;
        value.set(next);
        automatic = isOptional() && shown.isEmpty();
        explicit.set(form.isExplicit(parameter));
        preset.set(open.get());
        unreadable = form.isUnreadable(parameter);
        pending.set(form.isPending(parameter));
        relevant.set(pending.get() || parameter.appliesTo(entered));
        animated.set(playback.animation().get().track(parameter).isPresent());
        frameHint.set(FrameHint.of(parameter, next, playback, keyframes));
        fault.set(Stream.concat(form.faults().get().stream(), open.fault().get().stream())
                .filter(found -> found.key().equals(Optional.of(parameter.key())))
                .findFirst());
        error.set(fault.get()
                .map(found ->
                        Controls.sentence(found.getMessage().replaceFirst(Pattern.quote(parameter.key()) + ":? ", "")))
                .orElse(""));
        // Leave unparsable text in the field for the user to correct.
        if (changed && !unreadable) {
            views.forEach(this::show);
        }
    }

    /**
     * Registers a callback that shows the value in a control, and calls it at once and on every change. Edits that the
     * control fires during the callback are ignored, which prevents feedback loops.
     */
    public void bindView(Consumer<T> view) {
        views.add(view);
        show(view);
    }

    private void show(Consumer<T> view) {
        boolean nested = showing;
        showing = true;
        view.accept(value.get());
        showing = nested;
    }

    /**
     * Returns whether the current update was caused by this field, in which case text being typed must be left alone.
     */
    public boolean isEditing() {
        return editing;
    }

    boolean isUnreadable() {
        return unreadable;
    }

    /** Returns whether the parameter is optional and unset, so that its value is automatic, as in a fitted view. */
    boolean isAutomatic() {
        return automatic;
    }

    boolean isOptional() {
        return parameter.presence() == Parameter.Presence.OPTIONAL;
    }

    /** Sets the value as part of a gesture, such as a drag or a run of typing, whose edits form one undo step. */
    public void setInGesture(T next) {
        if (!showing) {
            editing = true;
            form.set(parameter, next);
            editing = false;
        }
    }

    /** Sets the value as a separate undo step, and then redisplays it in its standard format. */
    public void set(T next) {
        if (!showing) {
            open.endGesture();
            setInGesture(next);
            open.endGesture();
            views.forEach(this::show);
        }
    }

    public void endGesture() {
        open.endGesture();
    }

    public void unset() {
        if (!showing) {
            open.endGesture();
            form.unset(parameter);
            open.endGesture();
        }
    }

    /** Discards the field's pending input, so that it shows the preset's value again. */
    public void discardPending() {
        form.discardPending(parameter);
    }

    /** Reports that the field's text cannot be parsed, with {@code problem} as the error message. */
    public void reportError(String problem) {
        if (!showing) {
            form.rejectText(parameter, problem);
        }
    }

    public String label() {
        return label;
    }

    /**
     * Sets a control's id, accessible name and tooltip from this parameter. {@code part} distinguishes several controls
     * of one parameter, such as "x" and "y", and may be empty.
     */
    public <C extends Control> C named(C control, String part) {
        control.setId(parameter.key().replace('.', '-') + (part.isEmpty() ? "" : "-" + Disk.safeName(part)));
        return Controls.described(control, (label() + " " + part).strip(), parameter.help());
    }

    /** Casts this model to the given type, and throws if that is not the parameter's type. */
    @SuppressWarnings("unchecked")
    public <U> ParameterModel<U> as(Type<U> type) {
        parameter.as(type);
        return (ParameterModel<U>) this;
    }
}
