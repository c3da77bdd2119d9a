package fernery.gallery.inspector;

import fernery.figure.Figure;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.state.OpenPreset;
import fernery.model.Metadata;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableSet;

/** The open preset's words, whether it is a favourite, and the facts about the figure that shows. */
public final class HeaderModel {
    final ObservableValue<Metadata> metadata;
    final ObservableValue<Boolean> favorite;
    final ObservableValue<List<Figure.Fact>> facts;

    public HeaderModel(
            OpenPreset open, ObservableSet<String> favorites, ObservableValue<Optional<RenderResult>> picture) {
        metadata = open.preset().map(Preset::metadata);
        favorite = Bindings.createBooleanBinding(
                () -> favorites.contains(open.entry().get().key()), favorites, open.entry());
        facts = picture.map(result -> result.map(RenderResult::facts).orElse(List.of()));
    }
}
