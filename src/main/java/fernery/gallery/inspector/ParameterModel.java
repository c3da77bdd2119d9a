package fernery.gallery.inspector;

import fernery.gallery.controls.Controls;
import fernery.gallery.state.Form;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.library.Disk;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Type;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Control;

/** One parameter of the open preset as observable properties. Setting its value edits the preset. */
public final class ParameterModel<T> {
    public final Parameter<T> parameter;

    private final OpenPreset open;
    private final Form form;
    private final Playback playback;
    private final ReadOnlyObjectWrapper<T> value = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper given = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper relevant = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper tracked = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper now = new ReadOnlyStringWrapper("");
    private final List<Consumer<T>> views = new ArrayList<>();
    private boolean showing;
    private boolean editing;

    public ParameterModel(OpenPreset open, Playback playback, Form form, Parameter<T> parameter) {
        this.open = open;
        this.form = form;
        this.playback = playback;
        this.parameter = parameter;
        refresh();
    }

    public ReadOnlyObjectProperty<T> value() {
        return value.getReadOnlyProperty();
    }

    /** Whether the preset gives it a value. */
    public ReadOnlyBooleanProperty given() {
        return given.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty relevant() {
        return relevant.getReadOnlyProperty();
    }

    /** Whether the animation that is showing moves it. */
    public ReadOnlyBooleanProperty tracked() {
        return tracked.getReadOnlyProperty();
    }

    /** The value that the paused animation gives it, where that is not the preset's own; otherwise nothing. */
    public ReadOnlyStringProperty now() {
        return now.getReadOnlyProperty();
    }

    /** Takes the state of the frame that is showing. */
    void refreshFrame() {
        T shown = playback.frame().get().get(parameter);
        boolean differs = !playback.playing().get()
                && shown instanceof Double
                && !shown.equals(open.get().get(parameter));
        now.set(differs ? "now " + Numbers.rounded((Double) shown, 3) : "");
    }

    /** What is wrong with what was last entered, or nothing. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }

    /** Takes the preset's state. It is called by the inspector, so that a discarded model leaves no listener behind. */
    public void refresh() {
        Settings settings = open.get().settings();
        boolean wasWrong = !error.get().isEmpty();
        error.set(open.fault()
                .get()
                .filter(fault -> fault.key().equals(Optional.of(parameter.key())))
                .map(fault -> Controls.sentence(
                        fault.getMessage().replaceFirst("^" + Pattern.quote(parameter.key()) + ":? ", "")))
                .orElse(""));
        boolean changed = !settings.get(parameter).equals(value.get()) || given.get() != settings.has(parameter);
        value.set(settings.get(parameter));
        given.set(settings.has(parameter));
        relevant.set(parameter.relevance().test(settings));
        tracked.set(playback.animation().get().track(parameter).isPresent());
        refreshFrame();
        // A refused entry stays to be mended, until something else happens.
        if (changed || (wasWrong && error.get().isEmpty())) {
            views.forEach(this::show);
        }
    }

    /** Has a control show the value, now and whenever it changes. What the control fires meanwhile is not an edit. */
    public void view(Consumer<T> view) {
        views.add(view);
        show(view);
    }

    private void show(Consumer<T> view) {
        showing = true;
        view.accept(value.get());
        showing = false;
    }

    /** Whether the change that is being shown came from this model, so that text being typed can be left alone. */
    boolean isEditing() {
        return editing;
    }

    /** Whether it is left to mean something of its own, such as a fitted view. */
    boolean isAutomatic() {
        return parameter.presence() == Parameter.Presence.OPTIONAL && !given.get();
    }

    /** Sets the value as part of a gesture, such as a drag or a run of typing. */
    public void slide(T next) {
        if (!showing) {
            editing = true;
            form.set(parameter, next);
            editing = false;
        }
    }

    /** Sets the value as one step to undo. */
    public void set(T next) {
        if (!showing) {
            open.endGesture();
            slide(next);
            open.endGesture();
        }
    }

    void endGesture() {
        open.endGesture();
    }

    public void unset() {
        open.edit(preset -> preset.with(preset.settings().without(parameter)));
    }

    public void complain(String problem) {
        open.report(parameter.fault(problem));
    }

    String label() {
        return Controls.title(parameter.name());
    }

    /** Names a control after this parameter. */
    public <C extends Control> C named(C control, String part) {
        control.setId(parameter.key().replace('.', '-') + (part.isEmpty() ? "" : "-" + Disk.safeName(part)));
        return Controls.described(control, (label() + " " + part).strip(), parameter.help());
    }

    /** This model, as the type that its parameter is known to have. */
    @SuppressWarnings("unchecked")
    public <U> ParameterModel<U> as(Type<U> type) {
        if (!type.equals(parameter.type())) {
            throw new IllegalArgumentException(parameter.key() + " is of another type");
        }
        return (ParameterModel<U>) this;
    }
}
