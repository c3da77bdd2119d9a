package fernery.gallery.browser;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.picture.Thumbnails;
import fernery.library.Entry;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** A dialog that shows an imported file's presets as thumbnails, for the user to choose which to add to the library. */
public final class ImportChooser implements PresetGrid.Tiles {
    private static final int PICTURE = 128;

    private final Thumbnails thumbnails;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ObservableSet<String> chosen = FXCollections.observableSet();

    private ImportChooser(List<Preset> presets, Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        presets.forEach(preset -> entries.add(new Entry(Integer.toString(entries.size()), preset, Entry.Origin.LOOSE)));
    }

    public static void show(
            String source,
            List<Preset> presets,
            Optional<Node> remarks,
            Dialogs dialogs,
            Thumbnails thumbnails,
            Consumer<List<Preset>> add) {
        new ImportChooser(presets, thumbnails).show(source, remarks, dialogs, add);
    }

    private void show(String source, Optional<Node> remarks, Dialogs dialogs, Consumer<List<Preset>> add) {
        PresetGrid grid = new PresetGrid(entries, thumbnails, this);
        grid.setId("collection");
        Controls.follow(grid.widthProperty(), width -> grid.fillWithPictures(PICTURE));
        grid.setMinHeight(120);
        grid.setPrefSize(770, entries.size() > 5 ? 400 : 150);
        chosen.addListener((InvalidationListener) changed -> grid.refresh());
        ButtonBase accept = dialogs.accept(
                "Add",
                () -> add.accept(entries.stream()
                        .filter(this::isMarked)
                        .map(Entry::preset)
                        .toList()));
        accept.textProperty().bind(Bindings.size(chosen).map(count -> "Add " + count + " to my library"));
        accept.disableProperty().bind(Bindings.isEmpty(chosen));
        VBox content =
                Controls.styled(new VBox(Controls.label("Choose the ones to keep.", "text-muted"), grid), "stack");
        remarks.ifPresent(content.getChildren()::add);
        Action all = new Action(
                "Choose all",
                () -> chosen.addAll(entries.stream().map(Entry::id).toList()));
        dialogs.show(source, content, grid, all.button("Choose all"), dialogs.dismiss("Cancel"), accept);
    }

    @Override
    public Preset preset(Entry entry) {
        return entry.preset();
    }

    @Override
    public boolean isMarked(Entry entry) {
        return chosen.contains(entry.id());
    }

    @Override
    public Optional<Ikon> badge(Entry entry) {
        return isMarked(entry) ? Optional.of(MaterialDesignC.CHECK_CIRCLE) : Optional.empty();
    }

    @Override
    public void activate(Entry entry) {
        if (!chosen.remove(entry.id())) {
            chosen.add(entry.id());
        }
    }
}
