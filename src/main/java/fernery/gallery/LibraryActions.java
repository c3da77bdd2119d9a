package fernery.gallery;

import fernery.family.Families;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.Surprise;
import fernery.library.Entry;
import fernery.model.Preset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** Saving, naming and deleting presets, and making new ones. */
final class LibraryActions {
    final Action save;
    final Action saveAs;
    final Action rename;
    final Action delete;
    final Action reset;
    final Action undo;
    final Action redo;
    final Action surprise;
    final Action favorite;

    private final OpenPreset open;
    private final LibraryModel libraryModel;
    private final Dialogs dialogs;
    private final RandomGenerator random = new SplittableRandom();

    LibraryActions(Preferences preferences, OpenPreset open, LibraryModel libraryModel, Dialogs dialogs) {

        this.open = open;
        this.libraryModel = libraryModel;
        this.dialogs = dialogs;
        save = new Action("Save", this::save).key("Shortcut+S");
        saveAs = new Action("Save as…", this::saveAs).key("Shortcut+Shift+S");
        rename = new Action("Rename…", this::rename)
                .key("F2")
                .onlyIf(open.entry().map(entry -> entry.origin() == Entry.Origin.PERSONAL));
        delete = new Action("Delete…", this::delete)
                .onlyIf(open.entry().map(entry -> entry.origin() != Entry.Origin.BUNDLED));
        reset = new Action("Reset", open::reset)
                .onlyIf(Bindings.createBooleanBinding(
                        () -> !open.get().equals(open.entry().get().preset()), open.preset(), open.entry()));
        undo = new Action("Undo", open::undo).key("Shortcut+Z").onlyIf(open.canUndo());
        redo = new Action("Redo", open::redo).key("Shortcut+Shift+Z").onlyIf(open.canRedo());
        surprise = new Action("Surprise me", () -> open.edit(preset -> Surprise.of(preset, random))).key("Shortcut+U");
        favorite = new Action(
                        "Favourite",
                        () -> preferences.toggleFavorite(open.entry().get()))
                .key("Shortcut+D");
    }

    /** An action for each family, which opens its template. */
    List<Action> templates() {
        return Families.all().stream()
                .map(family -> new Action(
                        family.title(),
                        () -> open.openNew(Preset.of("Untitled " + family.id(), family, family.template()))))
                .toList();
    }

    /** The buttons under the inspector. */
    Node footer() {
        return Controls.row(
                surprise.iconButton(MaterialDesignD.DICE_5_OUTLINE),
                undo.iconButton(MaterialDesignU.UNDO),
                redo.iconButton(MaterialDesignR.REDO),
                Controls.spacer(),
                reset.button("Reset"),
                Controls.styled(save.button("Save"), "accent"));
    }

    private void save() {
        if (open.entry().get().origin() == Entry.Origin.PERSONAL) {
            libraryModel.save();
        } else {
            saveAs();
        }
    }

    private void saveAs() {
        String name = (open.entry().get().origin() == Entry.Origin.BUNDLED ? "My " : "")
                + open.get().name();
        Predicate<String> taken = libraryModel.takenNames();
        String free = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? name : name + " " + number)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
        dialogs.askName("Save to your library", free, "Save", taken, libraryModel::saveAs);
    }

    private void rename() {
        String own = open.get().name();
        Predicate<String> taken = libraryModel.takenNames().and(name -> !name.equalsIgnoreCase(own));
        dialogs.askName("Rename", own, "Rename", taken, libraryModel::rename);
    }

    private void delete() {
        dialogs.confirm(
                "Delete this preset?", open.get().name() + " will be gone for good.", "Delete", libraryModel::delete);
    }
}
