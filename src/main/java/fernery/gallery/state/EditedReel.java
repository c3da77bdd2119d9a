package fernery.gallery.state;

import fernery.library.Entry;
import fernery.reel.Reel;
import java.util.Optional;

/** The editing state of a reel opened in this run: its entry, its undo history and its draft. */
final class EditedReel {
    final UndoStack<Selection> history;

    private final ReelDrafts drafts;
    private String key;

    /** The reel as it was opened or last saved, which is absent for one that has never been in a file. */
    private Optional<Entry> saved;

    /** The digest of the file that the edits were made to. */
    private String base;

    /**
     * A version of the reel.
     *
     * @param clip the index of the clip that was last selected in it
     * @param changed the index of the clip whose edit made it, which a redo selects
     */
    record Selection(Reel reel, int clip, int changed) {
        Selection(Reel reel, int clip) {
            this(reel, clip, clip);
        }
    }

    EditedReel(String key, Optional<Entry> saved, Reel reel, ReelDrafts drafts) {
        this.key = key;
        this.saved = saved;
        this.drafts = drafts;
        base = saved.map(entry -> drafts.find(entry).map(ReelDrafts.Kept::base).orElse(entry.digest()))
                .orElse("");
        history = new UndoStack<>(new Selection(reel, 0), Selection::reel);
    }

    String key() {
        return key;
    }

    String base() {
        return base;
    }

    Optional<Entry> saved() {
        return saved;
    }

    Reel reel() {
        return history.current().reel();
    }

    void select(int clip) {
        history.endGesture();
        history.amend(new Selection(reel(), clip, history.current().changed()));
    }

    /** Undoes if {@code steps} is -1, and redoes if it is 1. Either leaves the clip that it changes selected. */
    void move(int steps) {
        boolean redoes = steps > 0 && history.canMove(steps);
        history.move(steps);
        if (redoes) {
            select(history.current().changed());
        }
    }

    boolean isUnsaved() {
        return !saved.flatMap(Entry::reel).equals(Optional.of(reel()));
    }

    /** Writes the draft, or discards it if there is nothing that would be lost. */
    void store() {
        if (isUnsaved() && !reel().clips().isEmpty()) {
            drafts.keep(key, new ReelDrafts.Kept(reel(), base));
        } else {
            drafts.discard(key);
        }
    }

    /** Records that the reel has been saved, perhaps under another name. Edits made during the save stay unsaved. */
    void savedAs(Entry entry) {
        drafts.discard(key);
        key = entry.key();
        saved = Optional.of(entry);
        base = entry.digest();
        history.versions.replaceAll(version ->
                new Selection(version.reel().with(entry.preset().metadata()), version.clip(), version.changed()));
        history.endGesture();
        store();
    }

    /** Follows a change to the reel's file, as one undo step, unless there are unsaved edits. */
    void reload(Entry fresh) {
        if (!isUnsaved()) {
            history.add(
                    new Selection(fresh.reel().orElseThrow(), history.current().clip()), "");
            base = fresh.digest();
        }
        saved = Optional.of(fresh);
    }
}
