package fernery.gallery;

import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.reel.ReelActions;
import fernery.gallery.reel.ReelInspector;
import fernery.gallery.reel.ReelPanel;
import fernery.gallery.state.Form;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.ReelMode;
import fernery.gallery.state.Reels;
import fernery.gallery.state.Services;
import fernery.gallery.timeline.TransportBar;
import fernery.library.Entry;
import fernery.reel.Reel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Adds the open reel's controls to the window. While the reel is in front, the window's usual commands, such as Save,
 * Undo and Play, act on it. The views are built only when they are first needed, to keep start-up quick.
 */
final class ReelControls {
    final ReelActions actions;

    private final GalleryWindow window;
    private final Reels reels;
    private final Messages messages;
    private final BooleanBinding shown;
    private final Action none = new Action("", () -> {}).onlyIf(new SimpleBooleanProperty(false));
    private Optional<ReelPanel> panel = Optional.empty();
    private Optional<ReelInspector> inspector = Optional.empty();

    ReelControls(GalleryWindow window, Reels reels, LibraryModel library, Services services) {
        this.window = window;
        this.reels = reels;
        messages = services.messages();
        actions = new ReelActions(reels, library, window.dialogs, services.desktop());
        shown = reels.open().mode().isEqualTo(ReelMode.SHOWN);
    }

    /** Whether the picture area shows the reel. */
    BooleanBinding shown() {
        return shown;
    }

    void takeOver(LibraryActions library, TransportBar transport, Form form) {
        OpenReel reel = reels.open();
        ObservableValue<Boolean> inFront = reel.mode().map(ReelMode::isInFront);
        library.save.yieldTo(actions.save, inFront);
        library.saveAs.yieldTo(actions.saveAs, inFront);
        library.rename.yieldTo(actions.rename, inFront);
        library.delete.yieldTo(actions.delete, inFront);
        library.reset.yieldTo(actions.revert, shown);
        // Text that a clip's field has refused is not in the reel, so the form takes it back first.
        BooleanBinding undoes = Bindings.createBooleanBinding(
                () -> reel.status().get().takesUndo()
                        && (shown.get() || form.faults().get().isEmpty()),
                reel.status(),
                shown,
                form.faults());
        library.undo.yieldTo(actions.undo, undoes);
        library.redo.yieldTo(actions.redo, undoes);

        library.mutate.yieldTo(none, inFront);
        library.favorite.yieldTo(none, inFront);
        transport.play.yieldTo(actions.play, shown);
        transport.back.yieldTo(actions.previous, shown);
        transport.forward.yieldTo(actions.next, shown);
        Slideshow slideshow = window.slideshow;
        transport.play.yieldTo(new Action("", slideshow.playback::togglePlaying), slideshow.running);
        transport.back.yieldTo(new Action("", () -> slideshow.skip(-1)), slideshow.running);
        transport.forward.yieldTo(new Action("", () -> slideshow.skip(1)), slideshow.running);
        Stream.concat(Stream.of(actions.add), actions.forClip().stream())
                .forEach(action -> action.yieldTo(none, slideshow.running));
    }

    /** Disables an action on the open preset while the reel hides that. */
    void disableWhileShown(Action action) {
        action.yieldTo(none, shown);
    }

    void placeIn(WindowLayout layout, Services services, Thumbnails thumbnails, Action present, Action record) {
        Runnable build = () -> {
            if (panel.isEmpty()
                    && (reels.open().mode().get() != ReelMode.CLOSED
                            || window.browser.dragged.get().isPresent())) {
                panel = Optional.of(new ReelPanel(reels, window.browser, actions, thumbnails, present, record));
                inspector = Optional.of(Controls.shownIf(new ReelInspector(reels, actions, services), shown));
                panel.ifPresent(layout.reel.getChildren()::add);
                inspector.ifPresent(layout.inspector.getChildren()::add);
            }
        };
        Controls.follow(reels.open().mode(), mode -> build.run());
        Controls.follow(window.browser.dragged, entry -> build.run());
    }

    void focusStrip() {
        panel.ifPresent(ReelPanel::focusStrip);
    }

    /** Focuses the first field of whichever inspector is shown. */
    void focusInspector(Runnable ofPreset) {
        inspector.filter(any -> shown.get()).ifPresentOrElse(ReelInspector::focusFirstField, ofPreset);
    }

    private void add(Entry entry) {
        Reel before = reels.open().get();
        reels.clips().add(Integer.MAX_VALUE, window.browser.clips(entry));
        Reel after = reels.open().get();
        // The wall of thumbnails hides the strip.
        if (window.browser.wall.get() && !after.equals(before)) {
            messages.succeeded("Added " + entry.preset().name() + " to " + after.name() + ", as clip "
                    + (before.clips().size() + 1));
        }
    }

    /** Returns the actions for a thumbnail's menu. */
    List<Action> forTile(Entry entry, LibraryActions library) {
        List<Action> all = new ArrayList<>(List.of(library.favoriteOf(entry)));
        all.add(new Action("Add to the reel", () -> add(entry)));
        all.addAll(
                entry.reel().isPresent()
                        ? actions.forTile(entry)
                        : library.forTile(entry, window.browser.isEdited(entry), reels.open()::stepAside));
        return all;
    }
}
