package fernery.gallery;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.PresetStore;
import fernery.library.Entry;
import fernery.text.Spelling;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;

/** Saves the open preset, asking for a name if it needs one, and offering to correct a description that may be stale. */
final class SaveDialogs {
    private final OpenPreset open;
    private final LibraryModel library;
    private final PresetStore store;
    private final Dialogs dialogs;

    SaveDialogs(OpenPreset open, LibraryModel library, PresetStore store, Dialogs dialogs) {
        this.open = open;
        this.library = library;
        this.store = store;
        this.dialogs = dialogs;
    }

    void saveAs() {
        String name = (open.entry().get().origin() == Entry.Origin.BUNDLED ? "My " : "")
                + open.get().name();
        Predicate<String> taken = library.takenNames();
        TextArea about = description();
        Label caption = store.mayBeMisdescribed()
                ? Controls.label("The figure has changed. Is its description still true?", "caution")
                : Controls.label("Description", "text-muted");
        dialogs.askName(
                "Save to your library",
                Spelling.numbered(name, taken),
                "Save",
                taken,
                chosen -> {
                    store.describe(about.getText());
                    store.saveAs(chosen);
                },
                caption,
                about);
    }

    /** Saves over a personal preset. The offer is a button on the message, since a dialog at every save would annoy. */
    void saveOver() {
        String key = open.entry().get().key();
        store.save(
                store.mayBeMisdescribed()
                        ? Optional.of(new Messages.Offer("Edit description…", () -> redescribe(key)))
                        : Optional.empty());
    }

    private void redescribe(String key) {
        library.entries().stream()
                .filter(entry -> entry.key().equals(key))
                .findFirst()
                .ifPresent(entry -> {
                    if (!open.entry().get().key().equals(key)) {
                        open.open(entry);
                    }
                    TextArea about = description();
                    dialogs.show(
                            "Describe " + entry.preset().name(),
                            about,
                            about,
                            dialogs.dismiss("Cancel"),
                            dialogs.accept("Save", () -> {
                                store.describe(about.getText());
                                store.save();
                            }));
                });
    }

    private TextArea description() {
        TextArea area = Controls.styled(Controls.textArea(), "question");
        area.setId("saved-description");
        area.setAccessibleText("Description");
        area.setPrefRowCount(4);
        area.setText(open.get().metadata().about());
        return area;
    }
}
