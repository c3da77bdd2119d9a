package fernery.gallery.reel;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.state.Clips;
import fernery.gallery.state.Desktop;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.ReelMode;
import fernery.gallery.state.ReelStatus;
import fernery.gallery.state.Reels;
import fernery.io.Disk;
import fernery.library.Entry;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;

/** The commands that build, play and save the open reel. */
public final class ReelActions {
    public final Action create;
    public final Action add;
    public final Action show;
    public final Action editFigure;
    public final Action earlier;
    public final Action later;
    public final Action duplicate;
    public final Action remove;
    public final Action export;
    public final Action close;
    public final Action play;
    public final Action previous;
    public final Action next;
    public final Action undo;
    public final Action redo;
    public final Action save;
    public final Action saveAs;
    public final Action rename;
    public final Action delete;
    public final Action revert;

    private final Reels reels;
    private final OpenReel reel;
    private final LibraryModel library;
    private final Dialogs dialogs;

    public ReelActions(Reels reels, LibraryModel library, Dialogs dialogs, Desktop desktop) {
        this.reels = reels;
        this.library = library;
        this.dialogs = dialogs;
        reel = reels.open();
        Clips clips = reels.clips();
        ObservableValue<Boolean> filled =
                reel.reel().map(shown -> !shown.clips().isEmpty());
        create = new Action("New reel", clips::startReel);
        add = new Action("Add the figure to the reel", clips::addOpenFigure)
                .key("A")
                .onlyIf(reel.mode().map(mode -> mode != ReelMode.SHOWN));
        show = new Action("Show the reel", reel::show)
                .onlyIf(when(() -> filled.getValue() && reel.mode().get() != ReelMode.SHOWN));
        editFigure = new Action("Edit the clip's figure", clips::editFigure)
                .key("E")
                .onlyIf(when(() -> clips.selected()
                        .filter(clip -> clip.missing().isEmpty())
                        .isPresent()));
        earlier = new Action("Move the clip earlier", () -> clips.moveTo(selected() - 1))
                .key("Alt+Left")
                .onlyIf(when(() -> selected() > 0));
        later = new Action("Move the clip later", () -> clips.moveTo(selected() + 1))
                .key("Alt+Right")
                .onlyIf(when(() -> selected() < reel.get().clips().size() - 1));
        duplicate = new Action("Duplicate the clip", clips::duplicate).onlyIf(filled);
        remove = new Action("Remove the clip", clips::remove).onlyIf(filled);
        export = new Action("Export the reel's file…", () -> export(desktop)).onlyIf(filled);
        close = new Action("Close the reel", reel::close).onlyIf(reel.mode().map(mode -> mode != ReelMode.CLOSED));
        play = new Action("Play or pause the reel", this::play).onlyIf(filled);
        previous = new Action("Previous clip", () -> skip(-1)).onlyIf(filled);
        next = new Action("Next clip", () -> skip(1)).onlyIf(filled);
        undo = new Action("Undo in the reel", () -> reel.move(-1))
                .onlyIf(reel.status().map(ReelStatus::canUndo));
        redo = new Action("Redo in the reel", () -> reel.move(1))
                .onlyIf(reel.status().map(ReelStatus::canRedo));
        save = new Action("Save the reel", this::save).onlyIf(filled);
        saveAs = new Action("Save the reel as…", this::saveAs).onlyIf(filled);
        rename = new Action("Rename the reel…", this::rename).onlyIf(when(() -> !isBundled()));
        delete = new Action("Delete the reel…", () -> listed().ifPresent(this::delete))
                .onlyIf(when(() -> !isBundled() && listed().isPresent()));
        revert = new Action("Reset the reel", this::revert)
                .onlyIf(reel.status()
                        .map(status -> status.unsaved() && status.saved().isPresent()));
    }

    private BooleanBinding when(Callable<Boolean> test) {
        return Bindings.createBooleanBinding(
                test, reel.reel(), reel.selected(), reel.mode(), reel.status(), library.entries());
    }

    private int selected() {
        return reel.selected().get();
    }

    private boolean isBundled() {
        return reel.status().get().isBundled();
    }

    private Optional<Entry> listed() {
        return library.entries().stream()
                .filter(entry -> entry.key().equals(reel.status().get().key()))
                .findFirst();
    }

    private void play() {
        reel.show();
        reel.playback.togglePlaying();
    }

    private void skip(int direction) {
        reel.show();
        reel.select(Math.max(
                0, Math.min(reel.get().clips().size() - 1, reel.playback.clip().get() + direction)));
    }

    private void save() {
        if (reel.status().get().isPersonal()) {
            reels.store().save();
        } else {
            saveAs();
        }
    }

    private void saveAs() {
        Predicate<String> taken = library.takenNames();
        String name = Spelling.numbered((isBundled() ? "My " : "") + reel.get().name(), taken);
        dialogs.askName("Save the reel to your library", name, "Save", taken, reels.store()::saveAs);
    }

    private void rename() {
        String own = reel.get().name();
        dialogs.askName(
                "Rename",
                own,
                "Rename",
                library.takenNames().and(name -> !name.equalsIgnoreCase(own)),
                reels.store()::rename);
    }

    private void revert() {
        reel.show();
        reel.status().get().saved().flatMap(Entry::reel).ifPresent(saved -> reel.edit("", 0, edited -> saved));
    }

    private void export(Desktop desktop) {
        desktop.chooseTarget(
                        desktop.outputFolder().resolve(Disk.safeName(reel.get().name()) + ".toml"))
                .map(file -> Disk.extension(file).equals("toml") ? file : Disk.unused(Path.of(file + ".toml")))
                .ifPresent(reels.store()::export);
    }

    private void delete(Entry entry) {
        dialogs.confirm(
                "Delete this reel?",
                entry.preset().name() + " will be gone for good.",
                "Delete",
                () -> reels.store().delete(entry));
    }

    /** Returns the actions for the menu of a reel's thumbnail. Those that change the reel open it first. */
    public List<Action> forTile(Entry entry) {
        BiFunction<String, Action, Action> opening = (text, action) -> new Action(text, () -> {
            reel.open(entry);
            action.run();
        });
        List<Action> actions = new ArrayList<>(List.of(opening.apply("Save a copy…", saveAs)));
        if (entry.origin() != Entry.Origin.BUNDLED) {
            actions.add(opening.apply("Rename…", rename));
            actions.add(new Action("Delete…", () -> delete(entry)));
        }
        return actions;
    }

    /** Returns the actions on the selected clip. */
    public List<Action> forClip() {
        return List.of(editFigure, earlier, later, duplicate, remove);
    }
}
