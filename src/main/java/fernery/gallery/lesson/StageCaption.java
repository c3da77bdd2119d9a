package fernery.gallery.lesson;

import fernery.gallery.controls.Controls;
import fernery.gallery.state.BackgroundValue;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.measure.Measurement;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;

/** The caption of a presentation: the current stage and its measurements, each with its ratio to the previous depth. */
public final class StageCaption {
    private final BackgroundValue<Preset, List<Item>> derived;
    private final ObservableValue<List<Item>> items;

    /** One entry of the caption, such as name "Length", value "5.333" and note "×4/3 from depth 1". */
    public record Item(String name, String value, String note) {}

    public StageCaption(Services services, OpenPreset open, Playback playback, ObservableBooleanValue running) {
        derived = new BackgroundValue<>(services, StageCaption::describe);
        items = derived.value().map(found -> found.orElse(List.of()));
        Runnable update = () -> {
            Preset preset = open.get();
            if (running.get()) {
                double stage = playback.offered
                        .steps()
                        .get()
                        .stageOf(playback.frame().get().get(preset.growth()));
                derived.update(Measurement.geometry(preset).with(preset.growth(), stage));
            } else {
                derived.clear();
            }
        };
        Stream.of(running, playback.frame())
                .forEach(input -> input.addListener((property, before, after) -> update.run()));
    }

    public ObservableValue<List<Item>> items() {
        return items;
    }

    private static List<Item> describe(Preset stage) {
        Measurement now = Measurement.of(stage);
        boolean depth = stage.growth().role() == Parameter.Role.DEPTH;
        Optional<Measurement> before = Optional.of(now.growth() - 1)
                .filter(earlier -> depth && earlier >= 0 && Numbers.isWhole(earlier))
                .map(earlier -> Measurement.of(stage.with(stage.growth(), earlier)));
        List<Item> items = new ArrayList<>();
        if (stage.growth().role() != Parameter.Role.SHAPES) {
            items.add(new Item(Controls.title(stage.growth().name()), Numbers.readable(now.growth(), 4), ""));
        }
        for (Quantity quantity : Quantity.values()) {
            if (quantity.of(now).isPresent()) {
                String name = quantity == Quantity.COUNT
                        ? Controls.title(now.counted().replaceFirst(".* ", "").replaceFirst("s?$", "s"))
                        : quantity.title();
                items.add(new Item(
                        name,
                        quantity.text(now),
                        before.map(earlier -> quantity.ratio(earlier, now))
                                .filter(ratio -> !ratio.isEmpty())
                                .map(ratio -> (ratio.equals("1") ? "as at" : "×" + ratio + " from") + " depth "
                                        + Numbers.count(now.growth() - 1))
                                .orElse("")));
            }
        }
        return items;
    }
}
