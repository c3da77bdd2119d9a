package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import java.util.Optional;

/** The editing state of a preset opened in this run: its saved entry, its undo history and its draft. */
final class EditedPreset {
    final History history;
    private final Drafts drafts;
    private Entry entry;

    EditedPreset(Entry entry, Drafts drafts) {
        this.entry = entry;
        this.drafts = drafts;
        history = new History(stored());
    }

    /** Returns the entry as it was opened or last saved. */
    Entry entry() {
        return entry;
    }

    Preset preset() {
        return history.current().preset();
    }

    boolean isEdited() {
        return history.current().isEditOf(entry.preset());
    }

    boolean hasDraft() {
        return drafts.find(entry.key()).isPresent();
    }

    /** Returns whether there are unsaved edits and the file has changed since they began. */
    boolean hasConflict() {
        return isEdited()
                && entry.source().isPresent()
                && drafts.find(entry.key())
                        .filter(draft -> !draft.base().equals(entry.digest()))
                        .isPresent();
    }

    OpenPreset.Status status(Creations creations) {
        return new OpenPreset.Status(
                isEdited(),
                hasConflict(),
                history.canMove(-1) || creations.canUndo(this),
                history.canMove(1) || creations.canRedo(this));
    }

    private Version stored() {
        return drafts.find(entry.key())
                .map(draft -> Version.of(draft.preset(), draft.generator()))
                .orElse(Version.of(entry.preset(), ""));
    }

    /**
     * Returns to the draft or, without one, the saved preset, so that the picture matches the thumbnail. Undo restores
     * any pan or zoom that this discards.
     */
    void reopen() {
        history.endGesture();
        history.add(stored(), "");
    }

    /**
     * Writes the draft, or discards it if there are no edits. A preset from outside the library keeps its draft even
     * without edits, since that may be the only copy. A clip's edits are in its reel's draft.
     */
    void store() {
        if (entry.isClip()) {
            return;
        }
        if (isEdited() || (entry.origin() == Entry.Origin.LOOSE && hasDraft())) {
            keepDraft(drafts.find(entry.key())
                    .filter(draft -> isEdited())
                    .map(Draft::base)
                    .orElse(entry.digest()));
        } else {
            drafts.discard(entry.key());
        }
    }

    /** Makes the file's current contents the draft's base, which clears any conflict. */
    void rebase() {
        keepDraft(entry.digest());
    }

    private void keepDraft(String base) {
        drafts.keep(entry.key(), new Draft(preset(), base, history.current().generator()));
    }

    /** Reverts to the saved preset, as one undo step. */
    void reset() {
        history.add(Version.of(entry.preset(), ""), "");
        history.amend(Version.of(entry.preset(), history.current().generator()));
    }

    /** Replaces the preset with a newly generated one, as one undo step. */
    void regenerate(Preset preset, String generator) {
        entry = new Entry(entry.id(), preset, entry.origin());
        history.moveTo(Version.of(preset, generator));
        rebase();
    }

    /**
     * Handles a change to the file on disk. Without unsaved edits, the preset is reloaded. With them, the edits are
     * kept, and are in conflict if the preset in the file has changed.
     */
    void reload(Entry fresh) {
        Preset before = entry.preset();
        boolean conflicted = hasConflict();
        boolean edited = isEdited();
        entry = fresh;
        if (!edited) {
            // Keep the user's pan and zoom, unless the file's own view has changed.
            boolean sameView =
                    ViewKeys.sameNavigation(before.settings(), fresh.preset().settings());
            Settings settings = fresh.preset().settings();
            Version next = Version.of(fresh.preset(), "")
                    .with(fresh.preset()
                            .with(sameView ? ViewKeys.withNavigationOf(settings, preset().settings()) : settings));
            history.moveTo(next);
        } else if (!conflicted && before.equals(fresh.preset())) {
            rebase();
        }
        store();
    }

    /**
     * Records that the preset has been saved, perhaps under another name. Edits made during the save stay unsaved.
     *
     * @param written the version that was saved, or empty if the preset was only renamed
     */
    void savedAs(Entry saved, Optional<Version> written) {
        if (!saved.key().equals(entry.key())) {
            drafts.discard(entry.key());
        }
        entry = saved;
        Metadata label = saved.preset().metadata();
        history.amendAll(preset -> preset.with(new Metadata(
                label.name(), preset.metadata().about(), preset.metadata().credit(), label.tags())));
        history.endGesture();
        if (written.filter(version -> version.ownView().equals(history.current().ownView()))
                .isPresent()) {
            history.amend(Version.of(saved.preset(), "").with(preset()));
        }
        if (isEdited()) {
            rebase();
        }
        store();
    }
}
