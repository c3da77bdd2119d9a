package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Preset;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The preset in the window, with its edits. It is always valid: an edit that is not is refused and reported. */
public final class OpenPreset {
    private final Drafts drafts;
    private final Map<String, History> histories = new HashMap<>();
    private final ReadOnlyObjectWrapper<Entry> entry = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Preset> preset = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<InputException>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final List<Runnable> onOpened = new ArrayList<>();
    private boolean opening;

    public OpenPreset(Drafts drafts, Entry first) {
        this.drafts = drafts;
        open(first);
    }

    /** The preset as it was opened or last saved. */
    public ReadOnlyObjectProperty<Entry> entry() {
        return entry.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Preset> preset() {
        return preset.getReadOnlyProperty();
    }

    public Preset get() {
        return preset.get();
    }

    /** Why the last edit was refused, or the last picture could not be made. */
    public ReadOnlyObjectProperty<Optional<InputException>> fault() {
        return fault.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** Runs something whenever another preset has been opened. */
    public void onOpened(Runnable listener) {
        onOpened.add(listener);
    }

    /** Whether the change that is being announced is another preset, rather than an edit. */
    boolean isOpening() {
        return opening;
    }

    /** Opens a preset, with whatever unsaved edits it was left with. */
    public void open(Entry wanted) {
        boolean stranger =
                wanted.origin() == Entry.Origin.LOOSE && !drafts.of(wanted).equals(wanted.preset());
        Entry opened = stranger ? drafts.entryFor(wanted.preset()) : wanted;
        opening = true;
        entry.set(opened);
        show(drafts.of(opened));
        opening = false;
        history().endGesture();
        onOpened.forEach(Runnable::run);
    }

    /** Opens a preset that exists nowhere else, and so is a draft from the start. */
    public void openNew(Preset fresh) {
        Entry loose = drafts.entryFor(fresh);
        drafts.keep(loose, fresh);
        open(loose);
    }

    public boolean edit(UnaryOperator<Preset> change) {
        return edit("", change);
    }

    /** Edits in a row with the same gesture are one step to undo. Returns whether the edit was valid. */
    public boolean edit(String gesture, UnaryOperator<Preset> change) {
        try {
            Preset changed = change.apply(get()).checkedWithAnimations();
            if (!changed.equals(get())) {
                history().beforeEdit(get(), gesture);
            }
            change(changed);
            return true;
        } catch (InputException e) {
            report(e);
            return false;
        }
    }

    public void endGesture() {
        history().endGesture();
    }

    public void report(InputException problem) {
        fault.set(Optional.of(problem));
    }

    public void undo() {
        change(history().undo(get()));
    }

    public void redo() {
        change(history().redo(get()));
    }

    /** Goes back to the saved preset. It can be undone. */
    public void reset() {
        edit(edited -> entry.get().preset());
    }

    /** Notes that the edits to one entry have been saved as another, or as the same one anew. */
    void saved(Entry from, Entry as) {
        Preset latest = drafts.of(from);
        drafts.discard(from);
        if (!latest.equals(as.preset()) && !latest.with(as.preset().metadata()).equals(as.preset())) {
            // It was edited again while the file was being written.
            drafts.keep(as, latest.with(as.preset().metadata()));
        }
        if (entry.get().key().equals(from.key())) {
            histories.put(as.key(), Objects.requireNonNullElseGet(histories.remove(from.key()), History::new));
            entry.set(as);
            show(drafts.of(as));
        }
    }

    /** Forgets the edits to an entry that no longer exists. */
    void forget(Entry deleted) {
        drafts.discard(deleted);
        histories.remove(deleted.key());
    }

    private void change(Preset changed) {
        if (changed.equals(entry.get().preset()) && entry.get().origin() != Entry.Origin.LOOSE) {
            drafts.discard(entry.get());
        } else if (!changed.equals(get())) {
            drafts.keep(entry.get(), changed);
        }
        show(changed);
    }

    private void show(Preset shown) {
        fault.set(Optional.empty());
        preset.set(shown);
        canUndo.set(history().canUndo());
        canRedo.set(history().canRedo());
        unsaved.set(drafts.all().containsKey(entry.get().key()));
    }

    private History history() {
        return histories.computeIfAbsent(entry.get().key(), key -> new History());
    }
}
