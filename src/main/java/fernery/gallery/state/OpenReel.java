package fernery.gallery.state;

import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;

/**
 * The reel that is open beside the open preset, if one is, with its edits and its selected clip. The picture area shows
 * either the reel or a figure, which may be one of its clips.
 */
public final class OpenReel {

    public final ReelPlayback playback;

    /** Whether the selection stays put when playback stops on another clip, as it must while its settings are in use. */
    public final BooleanProperty holdsSelection = new SimpleBooleanProperty();

    private final OpenPreset open;
    private final ReelDrafts drafts;
    private final Messages messages;
    private final ObservableBooleanValue reduceMotion;
    private final Map<String, EditedReel> known = new HashMap<>();
    private final ReadOnlyObjectWrapper<Reel> reel = new ReadOnlyObjectWrapper<>(Reel.NONE);
    private final ReadOnlyObjectWrapper<ReelMode> mode = new ReadOnlyObjectWrapper<>(ReelMode.CLOSED);
    private final ReadOnlyObjectWrapper<ReelStatus> status = new ReadOnlyObjectWrapper<>(ReelStatus.NONE);
    private final ReadOnlyIntegerWrapper selected = new ReadOnlyIntegerWrapper();
    private Optional<EditedReel> current = Optional.empty();
    private boolean changedLast;
    private boolean leavingClip;

    /** The key of the preset that was open before a clip's figure was. */
    private String beforeClip = "";

    OpenReel(
            Services services,
            OpenPreset open,
            ReelDrafts drafts,
            ReelPlayback playback,
            ObservableBooleanValue reduceMotion) {

        this.open = open;
        this.drafts = drafts;
        this.playback = playback;
        this.reduceMotion = reduceMotion;
        messages = services.messages();
        playback.resting().addListener((property, before, clip) -> {
            if (!holdsSelection.get()) {
                setSelection(clip.intValue());
            }
        });
        open.entry().addListener((property, before, after) -> beforeClip = before.isClip() ? beforeClip : before.key());
        open.onChanged((change, before) -> {
            // A preset whose file is reloaded, or that is only saved, is no reason to leave the reel.
            boolean used =
                    change == OpenPreset.Change.OPENED || (open.status().get().edited() && !before.equals(open.get()));
            if (used && current.isPresent() && !open.entry().get().isClip() && !leavingClip) {
                changedLast = false;
                stepAsideOrClose();
            }
        });
    }

    /** A bundled reel that was only watched does not stay under the figures that are opened after it. */
    private void stepAsideOrClose() {
        if (status.get().isBundled() && !status.get().unsaved()) {
            close();
        } else {
            stepAside();
        }
    }

    /** The reel with its edits. It has no clips if none is open. */
    public ReadOnlyObjectProperty<Reel> reel() {
        return reel.getReadOnlyProperty();
    }

    public Reel get() {
        return reel.get();
    }

    public ReadOnlyObjectProperty<ReelMode> mode() {
        return mode.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ReelStatus> status() {
        return status.getReadOnlyProperty();
    }

    /** The index of the selected clip, which is 0 in a reel that has none. */
    public ReadOnlyIntegerProperty selected() {
        return selected.getReadOnlyProperty();
    }

    /** Opens a reel's entry with whatever unsaved edits it has, and plays it from its start. */
    public void open(Entry entry) {
        boolean draftOnly =
                entry.origin() == Entry.Origin.LOOSE && entry.source().isEmpty();
        EditedReel edited = known.computeIfAbsent(
                entry.key(),
                key -> new EditedReel(key, Optional.of(entry).filter(any -> !draftOnly), drafts.of(entry), drafts));
        edited.saved().ifPresent(old -> edited.reload(entry));
        switchTo(edited);
        select(0);
        show();
        if (TransitionFamily.holds(entry.preset())) {
            playback.goToTransition(0, entry.preset().get(TransitionFamily.PROGRESS));
        } else if (!reduceMotion.get()) {
            playback.play();
        }
    }

    /** Opens a reel from outside the library. One that has no file is stored as a draft straight away. */
    public void openNew(Entry entry) {
        Entry own = entry.as(drafts.idFor(entry.reel().orElseThrow(), entry.digest()), Entry.Origin.LOOSE);
        known.remove(own.key());
        open(own);
    }

    /** Opens a new reel with no clips, beside the open preset. */
    public void openEmpty(String name) {
        Reel empty = Reel.of(name, List.of());
        switchTo(
                new EditedReel(Entry.Origin.LOOSE.prefix() + drafts.idFor(empty, ""), Optional.empty(), empty, drafts));
    }

    private void switchTo(EditedReel next) {
        playback.pause();
        current = Optional.of(next);
        known.put(next.key(), next);
        setMode(ReelMode.BESIDE);
        publish();
    }

    /** Closes the reel. Its unsaved edits are kept, in the library. */
    public void close() {
        current = Optional.empty();
        setMode(ReelMode.CLOSED);
        publish();
    }

    /** Gives the picture area to the reel, unless it has no clips. */
    public void show() {
        setMode(current.isEmpty() ? ReelMode.CLOSED : get().clips().isEmpty() ? ReelMode.BESIDE : ReelMode.SHOWN);
    }

    /** Gives the picture area to the open preset, without taking it for a clip that is being edited. */
    public void stepAside() {
        setMode(current.isEmpty() ? ReelMode.CLOSED : ReelMode.BESIDE);
    }

    void setMode(ReelMode next) {
        playback.setVisible(next == ReelMode.SHOWN);
        mode.set(next);
        if (open.entry().get().isClip()
                && current.map(EditedReel::reel).orElse(Reel.NONE).clips().isEmpty()) {
            // With no clip to keep them, further edits of the figure would be lost.
            leavingClip = true;
            open.open(open.known(beforeClip).map(EditedPreset::entry).orElseGet(BundledPresets::welcome));
            leavingClip = false;
        }
        publishStatus();
    }

    /** Selects a clip, and moves the playhead to its start. */
    public void select(int clip) {
        setSelection(clip);
        if (!get().clips().isEmpty()) {
            playback.goTo(selected.get());
        }
    }

    private void setSelection(int clip) {
        current.filter(edited -> clip >= 0 && clip < get().clips().size()).ifPresent(edited -> {
            edited.select(clip);
            selected.set(clip);
        });
    }

    /**
     * Replaces the reel as one undo step, and selects a clip. Consecutive edits with the same non-empty {@code gesture}
     * merge. An edit that is past a limit is refused with a message.
     */
    public void edit(String gesture, int clip, UnaryOperator<Reel> change) {
        current.ifPresent(edited -> {
            try {
                edited.history.add(new EditedReel.Selection(ReelSource.checked(change.apply(get())), clip), gesture);
                changedLast = true;
                publish();
            } catch (InputException e) {
                messages.problem(e.getMessage());
            }
        });
    }

    /** Undoes if {@code steps} is -1, and redoes if it is 1. */
    public void move(int steps) {
        current.ifPresent(edited -> {
            int before = get().clips().size();
            int clip = selected.get();
            edited.move(steps);
            boolean sameClip = edited.reel().clips().size() == before
                    && edited.history.current().clip() == clip;
            boolean leaves = mode.get() == ReelMode.EDITING_CLIP && !sameClip;
            setMode(leaves ? ReelMode.SHOWN : mode.get());
            publish();
        });
    }

    Optional<EditedReel> current() {
        return current;
    }

    /** Applies a change to the reel with this key if it has been opened in this run, even if it is not open. */
    void update(String key, Consumer<EditedReel> change) {
        Optional.ofNullable(known.remove(key)).ifPresent(edited -> {
            change.accept(edited);
            known.put(edited.key(), edited);
            publish();
        });
    }

    /** Discards the draft and the undo history of a reel that no longer exists, and closes it if it is open. */
    void forget(String key) {
        if (status.get().key().equals(key)) {
            close();
        }
        drafts.discard(key);
        known.remove(key);
    }

    private void publish() {
        current.ifPresent(EditedReel::store);
        Reel next = current.map(EditedReel::reel).orElse(Reel.NONE);
        int clip = Math.max(
                0,
                Math.min(
                        next.clips().size() - 1,
                        current.map(edited -> edited.history.current().clip()).orElse(0)));
        boolean moved =
                clip != selected.get() || next.clips().size() != get().clips().size();
        selected.set(Math.min(selected.get(), clip));
        reel.set(next);
        selected.set(clip);
        playback.load(next);
        if (next.clips().isEmpty()) {
            show();
        } else if (moved) {
            playback.goTo(clip);
        }
        publishStatus();
    }

    private void publishStatus() {
        status.set(current.map(edited -> new ReelStatus(
                        edited.key(),
                        edited.saved(),
                        edited.isUnsaved(),
                        changedLast || mode.get().isInFront(),
                        edited.history.canMove(-1),
                        edited.history.canMove(1)))
                .orElse(ReelStatus.NONE));
    }
}
