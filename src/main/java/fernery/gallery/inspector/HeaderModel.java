package fernery.gallery.inspector;

import fernery.figure.Figure;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.state.OpenPreset;
import fernery.model.Metadata;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableSet;

/**
 * The view model of the inspector's header: the open preset's metadata, whether it is a favourite, and the facts about
 * the rendered figure.
 */
public final class HeaderModel {
    final ObservableValue<Metadata> metadata;
    final ObservableValue<Boolean> favorite;
    final ObjectProperty<List<Figure.Fact>> facts = new SimpleObjectProperty<>(List.of());
    private final OpenPreset open;

    public HeaderModel(
            OpenPreset open, ObservableSet<String> favorites, ObservableValue<Optional<RenderResult>> picture) {
        this.open = open;
        metadata = open.preset().map(Preset::metadata);
        favorite = Bindings.createBooleanBinding(
                () -> favorites.contains(open.entry().get().key()), favorites, open.entry());
        // While there is no picture, the facts are blanked rather than removed, so that the fields below do not move.
        Controls.follow(
                picture,
                result -> facts.set(result.map(shown -> shown.info().facts())
                        .orElseGet(() -> facts.get().stream()
                                .map(fact -> new Figure.Fact("", ""))
                                .toList())));
    }

    void setAbout(String text) {
        edit("about", old -> new Metadata(old.name(), text, old.credit(), old.tags()));
    }

    void setCredit(String text) {
        edit("credit", old -> new Metadata(old.name(), old.about(), text, old.tags()));
    }

    private void edit(String gesture, UnaryOperator<Metadata> change) {
        if (!change.apply(open.get().metadata()).equals(open.get().metadata())) {
            open.edit(gesture, preset -> preset.with(change.apply(preset.metadata())));
        }
    }
}
