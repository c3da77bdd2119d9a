package fernery.gallery.lesson;

import fernery.drawing.RuleDiagram;
import fernery.gallery.inspector.MapColors;
import fernery.gallery.state.BackgroundValue;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Services;
import fernery.measure.Measurement;
import fernery.model.Capability;
import fernery.model.Preset;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The diagrams of the open preset's rules, recomputed in the background as it is edited. */
public final class RuleModel {
    private final BackgroundValue<Preset, List<RuleDiagram>> derived;
    private final ObservableValue<List<RuleDiagram>> diagrams;
    private final ObservableValue<Boolean> offered;
    private final ObservableValue<MapColors> colors;

    public RuleModel(Services services, OpenPreset open) {
        derived = new BackgroundValue<>(services, preset -> preset.family().diagrams(preset.settings()));
        diagrams = derived.value().map(found -> found.orElse(List.of()));
        offered = open.preset().map(preset -> preset.family().capabilities().contains(Capability.DIAGRAMS));
        colors = open.preset().map(MapColors::of);
        open.onChanged((change, before) -> {
            if (change == OpenPreset.Change.OPENED) {
                derived.clear();
            }
            derived.update(Measurement.geometry(open.get()));
        });
        derived.update(Measurement.geometry(open.get()));
    }

    /** The colours of the diagrams' parts. */
    public ObservableValue<MapColors> colors() {
        return colors;
    }

    public ObservableValue<List<RuleDiagram>> diagrams() {
        return diagrams;
    }

    /**
     * Whether the family has rule diagrams. This is known before they are computed, so the inspector can reserve their
     * space and the fields below do not jump.
     */
    public ObservableValue<Boolean> offered() {
        return offered;
    }
}
