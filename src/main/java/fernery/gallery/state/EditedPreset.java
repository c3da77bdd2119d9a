package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import java.util.Optional;

/** A preset that has been opened in this run: what was saved, the edits since, and the draft that keeps them. */
final class EditedPreset {
    final History history;
    private final Drafts drafts;
    private Entry entry;

    EditedPreset(Entry entry, Drafts drafts) {
        this.entry = entry;
        this.drafts = drafts;
        history = new History(stored());
    }

    /** The preset as it was opened or last saved. */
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

    /** Whether the file has changed since the edits were begun. */
    boolean hasConflict() {
        return isEdited()
                && entry.source().isPresent()
                && drafts.find(entry.key())
                        .filter(draft -> !draft.base().equals(entry.digest()))
                        .isPresent();
    }

    private Version stored() {
        return drafts.find(entry.key())
                .map(draft -> Version.of(draft.preset(), draft.generator()))
                .orElse(Version.of(entry.preset(), ""));
    }

    /** Starts from what its thumbnail shows. A view that it was only left at is one undo away. */
    void reopen() {
        history.endGesture();
        history.add(stored(), "");
    }

    /** Brings the draft up to date. A preset that exists nowhere else keeps its draft, edited or not. */
    void store() {
        if (isEdited() || (entry.origin() == Entry.Origin.LOOSE && hasDraft())) {
            keepDraft(drafts.find(entry.key())
                    .filter(draft -> isEdited())
                    .map(Draft::base)
                    .orElse(entry.digest()));
        } else {
            drafts.discard(entry.key());
        }
    }

    /** Makes the edits apply to the file as it now is. */
    void rebase() {
        keepDraft(entry.digest());
    }

    private void keepDraft(String base) {
        drafts.keep(entry.key(), new Draft(preset(), base, history.current().generator()));
    }

    /** Goes back to what was saved, as one step. */
    void reset() {
        history.add(Version.of(entry.preset(), ""), "");
        history.amend(Version.of(entry.preset(), history.current().generator()));
    }

    /** Puts another generated preset in its place, as one step. */
    void regenerate(Preset preset, String generator) {
        entry = new Entry(entry.id(), preset, entry.origin());
        history.moveTo(Version.of(preset, generator));
        rebase();
    }

    /** Takes in a change to the file. Without edits it follows the file; with them, they conflict. */
    void reload(Entry fresh) {
        Preset before = entry.preset();
        boolean conflicted = hasConflict();
        boolean edited = isEdited();
        entry = fresh;
        if (!edited) {
            // Someone who has zoomed in, and then changes the file, wants to see the change there.
            boolean sameView =
                    ViewKeys.lookAlike(before.settings(), fresh.preset().settings());
            Settings settings = fresh.preset().settings();
            Version next = Version.of(fresh.preset(), "")
                    .with(fresh.preset().with(sameView ? ViewKeys.lookingAs(settings, preset().settings()) : settings));
            history.moveTo(next);
        } else if (!conflicted && before.equals(fresh.preset())) {
            rebase();
        }
        store();
    }

    /**
     * Notes that it has been written, perhaps under another name. Edits made meanwhile stay unsaved.
     *
     * @param written the version that was written, unless only the name was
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
