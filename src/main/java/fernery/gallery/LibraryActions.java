package fernery.gallery;

import fernery.family.Families;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.state.Form;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.PresetStore;
import fernery.library.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The actions that manage presets: create, save, rename, delete, reset, undo, redo and mark as a favourite. */
final class LibraryActions {
    final Action save;
    final Action saveAs;
    final Action rename;
    final Action delete;
    final Action reset;
    final Action undo;
    final Action redo;
    final Action mutate;
    final Action favorite;
    private final Preferences preferences;
    private final OpenPreset open;
    private final Form form;
    private final LibraryModel library;
    private final PresetStore store;
    private final Dialogs dialogs;
    private final SaveDialogs saving;

    LibraryActions(
            Preferences preferences,
            OpenPreset open,
            Form form,
            LibraryModel library,
            PresetStore store,
            Dialogs dialogs,
            Runnable onMutate) {
        this.preferences = preferences;
        this.open = open;
        this.form = form;
        this.library = library;
        this.store = store;
        this.dialogs = dialogs;
        saving = new SaveDialogs(open, library, store, dialogs);
        save = new Action("Save", () -> confirmIfInvalid("Save", this::save)).key("Shortcut+S");
        saveAs = new Action("Save as…", () -> confirmIfInvalid("Save", saving::saveAs)).key("Shortcut+Shift+S");
        rename = new Action("Rename…", this::rename)
                .key("F2")
                .onlyIf(open.entry().map(entry -> entry.origin() == Entry.Origin.PERSONAL));
        delete = new Action(
                        "Delete…", () -> delete(open.entry().get(), open.get().name()))
                .onlyIf(open.entry().map(entry -> entry.origin() != Entry.Origin.BUNDLED));
        reset = new Action("Reset", open::reset)
                .onlyIf(hasFaultsOr(() -> !open.get().equals(open.entry().get().preset())));
        undo = new Action("Undo", form::undo)
                .key("Shortcut+Z")
                .onlyIf(hasFaultsOr(() -> open.status().get().canUndo()));
        redo = new Action("Redo", form::redo)
                .key("Shortcut+Shift+Z")
                .onlyIf(open.status().flatMap(status -> form.canRestore().map(typed -> typed || status.canRedo())));
        mutate = new Action("Mutate…", onMutate).key("Shortcut+U");
        favorite = new Action(
                        "Favourite",
                        () -> preferences.toggleFavorite(open.entry().get()))
                .key("Shortcut+D");
    }

    private BooleanBinding hasFaultsOr(BooleanSupplier condition) {
        return Bindings.createBooleanBinding(
                () -> !form.faults().get().isEmpty() || condition.getAsBoolean(),
                form.faults(),
                open.status(),
                open.preset(),
                open.entry());
    }

    /** Returns one action per family, which opens that family's template. */
    List<Action> templates() {
        return Families.all().stream()
                .map(family -> new Action(family.title(), () -> library.openTemplate(family)))
                .toList();
    }

    /**
     * Returns the actions for a thumbnail's context menu. Those that edit the preset open it first, so that the user
     * sees the change, and call {@code onFigureWanted} in case a reel is in front of it.
     */
    List<Action> forTile(Entry entry, boolean edited, Runnable onFigureWanted) {
        BiFunction<String, Runnable, Action> opening = (text, work) -> new Action(text, () -> {
            if (!entry.key().equals(open.entry().get().key())) {
                open.open(entry);
            }
            onFigureWanted.run();
            work.run();
        });
        List<Action> actions = new ArrayList<>();
        actions.add(opening.apply("Save a copy…", saveAs::run));
        if (edited && entry.origin() != Entry.Origin.LOOSE) {
            actions.add(opening.apply("Reset", reset::run));
        }
        if (entry.origin() == Entry.Origin.PERSONAL) {
            actions.add(opening.apply("Rename…", this::rename));
        }
        if (entry.origin() != Entry.Origin.BUNDLED) {
            actions.add(new Action("Delete…", () -> delete(entry, entry.preset().name())));
        }
        return actions;
    }

    Action favoriteOf(Entry entry) {
        boolean starred = preferences.favorites.contains(entry.key());
        return new Action(
                starred ? "Remove from favourites" : "Add to favourites", () -> preferences.toggleFavorite(entry));
    }

    /** Creates the row of buttons under the inspector. */
    Node footer() {
        ButtonBase dice = Controls.styled(mutate.button("Mutate…"), "mutate");
        dice.setGraphic(new FontIcon(MaterialDesignD.DICE_5_OUTLINE));
        HBox row = Controls.row(
                dice,
                undo.iconButton(MaterialDesignU.UNDO),
                redo.iconButton(MaterialDesignR.REDO),
                Controls.spacer(),
                reset.button("Reset"),
                Controls.styled(save.button("Save"), "accent"));
        return Controls.styled(row, "preset-actions");
    }

    /**
     * Runs {@code work}, first asking for confirmation if an inspector field holds invalid input, which the result
     * would omit. {@code verb} names the operation in that dialog.
     */
    void confirmIfInvalid(String verb, Runnable work) {
        if (form.faults().get().isEmpty()) {
            work.run();
            return;
        }
        ButtonBase cancel = dialogs.dismiss("Cancel");
        dialogs.show(
                verb + " without the last change?",
                Controls.paragraph(
                        "What you last typed in " + form.pendingLabels().orElse("a field")
                                + " is not valid, and would be left out.",
                        "question"),
                cancel,
                cancel,
                dialogs.accept(verb + " what is drawn", work));
    }

    private void save() {
        if (open.entry().get().origin() != Entry.Origin.PERSONAL) {
            saving.saveAs();
        } else if (open.status().get().conflict()) {
            askAboutConflict();
        } else {
            saving.saveOver();
        }
    }

    /**
     * Asks which version to keep when the open preset has unsaved edits and its file has also changed. Neither version
     * is discarded until the user answers.
     */
    void askAboutConflict() {
        ButtonBase both = dialogs.accept("Keep both", store::keepBoth);
        String question = open.get().name() + " has unsaved edits here, and its file has been changed elsewhere.";
        dialogs.show(
                "The file has changed too",
                Controls.paragraph(question, "question"),
                both,
                dialogs.alternative("Use the file", open::reset),
                dialogs.alternative("Use my edits", open::keepEdits),
                both);
    }

    private void rename() {
        String own = open.get().name();
        Predicate<String> taken = library.takenNames().and(name -> !name.equalsIgnoreCase(own));
        dialogs.askName("Rename", own, "Rename", taken, store::rename);
    }

    private void delete(Entry entry, String name) {
        dialogs.confirm("Delete this preset?", name + " will be gone for good.", "Delete", () -> store.delete(entry));
    }
}
