package fernery.gallery.inspector;

import fernery.color.Palette;
import fernery.gallery.state.Form;
import fernery.gallery.state.Keyframes;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.model.Family;
import fernery.model.Parameter;
import fernery.text.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableList;

/** The open preset's parameters, and any fault that no visible field can show. */
public final class InspectorModel {
    private static final List<String> SECTIONS = List.of("figure", "style", "wind", "view");

    /** The sections that are open. */
    private final Set<String> expanded = new HashSet<>(Set.of("figure", "style"));

    private final OpenPreset open;
    private final Playback playback;
    private final Form form;
    private final Keyframes keyframes;
    private final ObservableList<Palette> palettes;
    private final ReadOnlyObjectWrapper<List<ParameterModel<?>>> parameters = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");

    /** The family and the keys that the parameters' models were made for. */
    private List<String> keys = List.of();

    public InspectorModel(
            OpenPreset open, Playback playback, Form form, Keyframes keyframes, ObservableList<Palette> palettes) {
        this.open = open;
        this.playback = playback;
        this.form = form;
        this.keyframes = keyframes;
        this.palettes = palettes;
        Stream.of(open.preset(), open.fault(), playback.animation(), playback.playing())
                .forEach(input -> input.addListener((property, before, after) -> refresh()));

        playback.frame().addListener((property, before, after) -> {
            if (!playback.playing().get()) {
                refresh();
            }
        });
        refresh();
    }

    /** Made anew only when the preset's keys are others. */
    public ReadOnlyObjectProperty<List<ParameterModel<?>>> parameters() {
        return parameters.getReadOnlyProperty();
    }

    /** A fault whose field is out of sight, or that has none. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    Family family() {
        return open.get().family();
    }

    List<String> sections() {
        List<String> used = parameters.get().stream()
                .map(model -> model.parameter.section())
                .toList();
        return Stream.concat(SECTIONS.stream(), used.stream())
                .distinct()
                .filter(used::contains)
                .toList();
    }

    boolean isExpanded(String section) {
        return expanded.contains(section);
    }

    void setExpanded(String section, boolean wanted) {
        if (wanted ? expanded.add(section) : expanded.remove(section)) {
            refresh();
        }
    }

    ObservableList<Palette> palettes() {
        return palettes;
    }

    void addKeyframe(Parameter<?> parameter) {
        keyframes.add(parameter);
    }

    void onOpened(Runnable listener) {
        open.onOpened(listener);
    }

    private void refresh() {
        List<Parameter<?>> current = open.get().parameters();
        List<String> currentKeys = Stream.concat(
                        Stream.of(family().id()), current.stream().map(Parameter::key))
                .toList();
        if (!currentKeys.equals(keys)) {
            keys = currentKeys;
            parameters.set(current.stream()
                    .<ParameterModel<?>>map(parameter -> new ParameterModel<>(open, playback, form, parameter))
                    .toList());
        }
        parameters.get().forEach(ParameterModel::refresh);
        boolean beside = parameters.get().stream()
                .anyMatch(model -> !model.error().get().isEmpty()
                        && model.relevant().get()
                        && expanded.contains(model.parameter.section()));
        problem.set(open.fault()
                .get()
                .filter(fault -> !beside)
                .map(InputException::getMessage)
                .orElse(""));
    }
}
