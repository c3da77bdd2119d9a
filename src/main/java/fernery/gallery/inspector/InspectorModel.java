package fernery.gallery.inspector;

import fernery.color.Palette;
import fernery.family.Families;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Form;
import fernery.gallery.state.Keyframes;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.ColorRoles;
import fernery.model.Family;
import fernery.model.InspectorLayout;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;

/** The view model of {@link Inspector}: a model for each of the open preset's parameters, and any validation error. */
public final class InspectorModel {
    /** The playing time, in seconds, between updates of the fields that an animation moves. */
    private static final double UPDATE_INTERVAL = 0.25;

    /** The names of the expanded sections. */
    private final ObservableSet<String> expanded = FXCollections.observableSet();

    private final OpenPreset open;
    private final Playback playback;
    private final Form form;
    private final Keyframes keyframes;
    private final ObservableList<Palette> palettes;
    private final Remarks remarks;
    private final ReadOnlyObjectWrapper<List<ParameterModel<?>>> parameters = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Arrangement> arrangement =
            new ReadOnlyObjectWrapper<>(new Arrangement(List.of(), List.of()));
    private final ReadOnlyObjectWrapper<ColorRoles> colorRoles = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<ColorChip<?>>> chips = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");

    /** The id of the family and the layout for which the parameter models were created. */
    private Map.Entry<String, InspectorLayout> created = Map.entry("", InspectorLayout.AUTOMATIC);

    /** The keys that join the essentials at the top, because the figure is the user's own. */
    private List<Parameter<?>> definition = List.of();

    /** The playback time at which the moving fields were last updated, or NaN if that is due. */
    private double updated = Double.NaN;

    private final Services services;

    public InspectorModel(
            Services services,
            OpenPreset open,
            Playback playback,
            Form form,
            Keyframes keyframes,
            ObservableList<Palette> palettes) {
        this.services = services;
        this.open = open;
        this.playback = playback;
        this.form = form;
        this.keyframes = keyframes;
        this.palettes = palettes;
        remarks = new Remarks(services, open, this::showRemarks);
        open.onOpened(this::opened);
        open.onChanged((change, before) -> updateRemarks());
        form.onChanged(this::refresh);
        Stream.of(open.fault(), playback.animation())
                .forEach(input -> input.addListener((property, before, after) -> {
                    updated = Double.NaN;
                    if (open.isSettled()) {
                        updateRemarks();
                        refresh();
                    }
                }));
        playback.frame().addListener((property, before, after) -> followPlayback());
        opened();
        updateRemarks();
    }

    /** A figure without a description is the user's own work, and its rules are what they will look for. */
    private void opened() {
        remarks.clear();
        boolean own = open.get().metadata().about().isEmpty();
        definition = own ? family().definition(open.get().settings()) : List.of();
        if (own && definition.isEmpty() && open.entry().get().origin() == Entry.Origin.LOOSE) {
            expanded.add("figure");
        }
        refresh();
    }

    private void updateRemarks() {
        remarks.update(playback.offered.unpaced(playback.animation().get().name()));
        showRemarks();
    }

    /** Updates the fields that the playing animation sets or moves. Faster changes would be unreadable. */
    private void followPlayback() {
        Animation animation = playback.animation().get();
        double time = playback.time().get() * animation.timing().seconds();
        if (playback.playing().get() && open.isSettled() && !(Math.abs(time - updated) < UPDATE_INTERVAL)) {
            updated = time;
            parameters.get().stream()
                    .filter(model -> animation.overrides(model.parameter))
                    .forEach(model -> model.refresh(form.settings()));
        }
    }

    /** Returns where each parameter's field goes. */
    public ReadOnlyObjectProperty<Arrangement> arrangement() {
        return arrangement.getReadOnlyProperty();
    }

    /**
     * Returns a model for each parameter. Models are reused while the family stays the same, so that a field is never
     * replaced while the user is typing in it.
     */
    public ReadOnlyObjectProperty<List<ParameterModel<?>>> parameters() {
        return parameters.getReadOnlyProperty();
    }

    /**
     * Returns a summary of the first validation error, or the empty string. It is shown below all the fields, since the
     * invalid one may be scrolled out of view.
     */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    Family family() {
        return open.get().family();
    }

    /** Returns the names of the expanded sections. Change them with {@link #setExpanded}. */
    public ObservableSet<String> expanded() {
        return expanded;
    }

    void setExpanded(String section, boolean wanted) {
        if (wanted ? expanded.add(section) : expanded.remove(section)) {
            refresh();
        }
    }

    ObservableList<Palette> palettes() {
        return palettes;
    }

    /** Returns the open preset's palette, with the roles of its colours. */
    public ReadOnlyObjectProperty<ColorRoles> colorRoles() {
        return colorRoles.getReadOnlyProperty();
    }

    /** Applies a named palette to the whole figure, or to the parts that its colours' roles allow. */
    public void recolor(Palette named) {
        open.endGesture();
        open.edit(preset -> ColorRoles.recolored(preset, named));
    }

    /** Adds a keyframe for {@code parameter}, unless its field holds invalid input and so has no value to record. */
    void addKeyframe(Parameter<?> parameter) {
        if (!form.isPending(parameter)) {
            keyframes.add(parameter);
        }
    }

    /** Returns the family that a notice or error message names, if the open preset can be converted to that family. */
    Optional<Family> converter(String message) {
        return Families.all().stream()
                .filter(other -> other.convertsFrom().contains(family().id())
                        && message.contains(Spelling.quote(other.id()) + " family"))
                .findFirst();
    }

    /**
     * Converts the fields' values, including any that are invalid in this family, to a new preset of the family
     * {@code other}, and opens it.
     */
    public void convert(Family other) {
        Preset entered = open.get().with(form.settings());
        services.compute(() -> entered.convertedTo(other), open::openNew);
    }

    /** Returns the colours to offer at the top of the inspector. */
    public ReadOnlyObjectProperty<List<ColorChip<?>>> chips() {
        return chips.getReadOnlyProperty();
    }

    /** Changes a chip's colour, as part of a gesture. */
    public <T> void recolor(ColorChip<T> chip, int color) {
        form.set(chip.parameter(), chip.change().apply(color));
    }

    void endGesture() {
        open.endGesture();
    }

    void onOpened(Runnable listener) {
        open.onOpened(listener);
    }

    private void refresh() {
        List<Parameter<?>> current = open.get().parameters();
        Map<Parameter<?>, ParameterModel<?>> known = new HashMap<>();
        Map.Entry<String, InspectorLayout> wanted =
                Map.entry(family().id(), open.get().layout());
        parameters.get().stream()
                .filter(model -> created.equals(wanted))
                .forEach(model -> known.put(model.parameter, model));
        created = wanted;
        List<ParameterModel<?>> models = current.stream()
                .<ParameterModel<?>>map(parameter -> known.computeIfAbsent(
                        parameter, added -> new ParameterModel<>(open, playback, form, keyframes, added)))
                .toList();
        if (!models.equals(parameters.get())) {
            parameters.set(models);
        }
        Settings entered = form.settings();
        parameters.get().forEach(model -> model.refresh(entered));
        showRemarks();
        colorRoles.set(ColorRoles.of(open.get()));
        Arrangement next = Arrangement.of(models, definition, InspectorLayout.essentials(open.get()));
        if (!next.equals(arrangement.get())) {
            arrangement.set(next);
        }
        problem.set(Stream.concat(form.faults().get().stream(), open.fault().get().stream())
                .map(this::describe)
                .findFirst()
                .orElse(""));
    }

    private void showRemarks() {
        parameters.get().forEach(model -> model.show(remarks));
        chips.set(ColorChip.of(open.get(), key -> remarks.whyUnused(key).isEmpty()));
    }

    private String describe(InputException fault) {
        return parameters.get().stream()
                .filter(model -> fault.key().equals(Optional.of(model.parameter.key())))
                .findFirst()
                .map(model -> model.relevant().get()
                                && (expanded.contains(model.parameter.section())
                                        || arrangement.get().first().contains(model))
                        ? "The last change is not drawn: see " + model.label() + "."
                        : "The last change is not drawn. " + model.label() + ": "
                                + model.error().get())
                .orElse(Controls.sentence(fault.getMessage()));
    }
}
