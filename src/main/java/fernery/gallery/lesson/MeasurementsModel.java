package fernery.gallery.lesson;

import fernery.gallery.state.BackgroundValue;
import fernery.gallery.state.GrowthSteps;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.measure.BoxCount;
import fernery.measure.Measurement;
import fernery.model.Capability;
import fernery.model.Parameter;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * The open preset's measurements (count, length, area and box counts) at each stage of its growth. They are computed in
 * the background, and only while a panel shows them.
 */
public final class MeasurementsModel {
    /** The most consecutive stages to measure. Of any stages beyond these, only the last is measured. */
    private static final int MAX_ROWS = 24;

    /** Whether the inspector's measurements section is expanded. */
    public final BooleanProperty expanded = new SimpleBooleanProperty();

    /** Whether the measurements are shown in the presenter's side panel. */
    public final BooleanProperty presented = new SimpleBooleanProperty();

    final ObservableValue<Boolean> offered;
    final ObservableValue<String> growthName;

    private final OpenPreset open;
    private final Playback playback;
    private final BackgroundValue<List<Preset>, List<Row>> derived;
    private final ObservableValue<List<Row>> rows;
    private final ObjectBinding<Optional<Row>> current;

    /** The measurements of one stage of growth. */
    public record Row(Measurement measurement, Optional<BoxCount> boxes) {}

    public MeasurementsModel(Services services, OpenPreset open, Playback playback) {
        this.open = open;
        this.playback = playback;
        derived = new BackgroundValue<>(services, MeasurementsModel::measure);
        rows = derived.value().map(found -> found.orElse(List.of()));
        current = Bindings.createObjectBinding(this::nearest, rows, playback.frame());
        offered = open.preset().map(preset -> preset.family().capabilities().contains(Capability.VECTORS));
        growthName = open.preset().map(preset -> preset.growth().name());
        open.onOpened(derived::clear);
        open.onChanged((change, before) -> update());
        Stream.of(expanded, presented, playback.offered.steps())
                .forEach(input -> input.addListener((property, before, after) -> update()));
    }

    public ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** The row of the stage on screen. */
    public ObservableValue<Optional<Row>> current() {
        return current;
    }

    private Optional<Row> nearest() {
        List<Row> measured = rows.getValue();
        if (measured.isEmpty()) {
            return Optional.empty();
        }
        List<Double> stages =
                measured.stream().map(row -> row.measurement().growth()).toList();
        Preset shown = playback.frame().get();
        double stage = playback.offered.steps().get().nearest(stages, shown.get(shown.growth()));
        return Optional.of(measured.get(stages.indexOf(stage)));
    }

    private void update() {
        if ((expanded.get() || presented.get()) && offered.getValue()) {
            derived.update(stages());
        } else {
            derived.clear();
        }
    }

    /** Returns the figure at each stage that stepping stops at. */
    private List<Preset> stages() {
        GrowthSteps steps = playback.offered.steps().get();
        Preset preset = Measurement.geometry(steps.preset());
        List<Double> stops = steps.all();
        return IntStream.range(0, stops.size())
                .filter(index -> index < MAX_ROWS || index == stops.size() - 1)
                .mapToObj(index -> preset.with(preset.growth(), stops.get(index)))
                .toList();
    }

    /** Returns whether a stage is named by its number of shapes, so that a column of counts would repeat it. */
    boolean growsByCount() {
        return open.get().growth().role() == Parameter.Role.SHAPES;
    }

    /** Returns whether stages were left out before the last row. */
    boolean skipsStages() {
        return playback.offered.steps().get().all().size() > MAX_ROWS + 1;
    }

    private static List<Row> measure(List<Preset> stages) {
        return stages.stream()
                .map(stage -> new Row(Measurement.of(stage), BoxCount.of(stage)))
                .toList();
    }
}
