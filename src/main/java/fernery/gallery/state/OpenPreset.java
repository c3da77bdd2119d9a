package fernery.gallery.state;

import fernery.library.Entry;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The preset open in the window, with its edits. It is always valid: an invalid edit is rejected and reported. */
public final class OpenPreset {
    /** The gesture name under which consecutive pans and zooms merge into one undo step. */
    private static final String VIEW_GESTURE = "view";

    private final Drafts drafts;
    private final Creations creations;
    private final Map<String, EditedPreset> known = new HashMap<>();
    private final ReadOnlyObjectWrapper<Entry> entry = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Preset> preset = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<InputException>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>();
    private final List<BiConsumer<Change, Preset>> listeners = new ArrayList<>();
    private EditedPreset current;
    private int openings;
    private int announcing;

    /** The reason that the open preset changed. */
    public enum Change {
        OPENED,
        EDITED,
        /** Changed by undo, redo or reset. */
        REVERTED
    }

    /**
     * The editing state of the open preset.
     *
     * @param edited whether it differs from the saved preset, not counting pans and zooms
     * @param conflict whether it is edited and its file has also changed on disk
     */
    public record Status(boolean edited, boolean conflict, boolean canUndo, boolean canRedo) {}

    OpenPreset(Drafts drafts, Entry first) {
        this.drafts = drafts;
        creations = new Creations(drafts);
        current = remember(drafts.distinct(first));
        show(Change.OPENED);
    }

    /** The entry as it was opened or last saved, without any edits since. */
    public ReadOnlyObjectProperty<Entry> entry() {
        return entry.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Preset> preset() {
        return preset.getReadOnlyProperty();
    }

    public Preset get() {
        return current.preset();
    }

    /** The error that rejected the last edit or prevented a frame from rendering, if any. */
    public ReadOnlyObjectProperty<Optional<InputException>> fault() {
        return fault.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Status> status() {
        return status.getReadOnlyProperty();
    }

    /** Returns how many times a preset has been opened. Callers compare it to detect results for an earlier preset. */
    public int openings() {
        return openings;
    }

    /**
     * Adds a listener that receives the kind of each change and the previous preset. It is called after all of this
     * object's properties have been updated.
     */
    public void onChanged(BiConsumer<Change, Preset> listener) {
        listeners.add(listener);
    }

    public void onOpened(Runnable listener) {
        onChanged((change, before) -> {
            if (change == Change.OPENED) {
                listener.run();
            }
        });
    }

    /** Opens one of the library's entries, with whatever unsaved edits it has, or a clip's figure afresh. */
    public void open(Entry wanted) {
        known.values().removeIf(edited -> edited.entry().isClip());
        if (!remember(wanted).equals(current)) {
            creations.clear();
        }
        remember(wanted).reopen();
        switchTo(remember(wanted));
    }

    private void switchTo(EditedPreset next) {
        endGesture();
        current = next;
        known.put(next.entry().key(), next);
        openings++;
        show(Change.OPENED);
    }

    private EditedPreset remember(Entry wanted) {
        return known.computeIfAbsent(wanted.key(), key -> new EditedPreset(wanted, drafts));
    }

    /** Opens a preset that is not in the library. It is stored as a draft straight away, until that is undone. */
    public void openNew(Preset fresh) {
        openNew(fresh, Optional.empty());
    }

    /** Opens a preset that is not in the library as a draft, and tracks changes to its {@code source} file, if any. */
    public void openNew(Preset fresh, Optional<Entry.Source> source) {
        Entry loose = drafts.entryFor(fresh, source);
        create(new EditedPreset(loose, drafts), EditedPreset::rebase);
    }

    private void create(EditedPreset created, Consumer<EditedPreset> storeDraft) {
        creations.add(current, created);
        storeDraft.accept(created);
        switchTo(created);
    }

    /**
     * Opens a generated preset, replacing the last one from the same {@code generator} unless the user has edited it.
     * {@code named} builds the preset, given a test for names that are already taken.
     */
    public void openGenerated(String generator, Function<Predicate<String>, Preset> named) {
        List<Entry> earlier = drafts.generatedBy(generator);
        Preset fresh = named.apply(name -> drafts.loose().stream()
                .anyMatch(loose ->
                        !earlier.contains(loose) && loose.preset().name().equals(name)));
        if (earlier.isEmpty()) {
            create(
                    new EditedPreset(drafts.entryFor(fresh, Optional.empty()), drafts),
                    created -> created.regenerate(fresh, generator));
            return;
        }
        earlier.stream().skip(1).map(Entry::key).forEach(this::forget);
        remember(earlier.get(0)).regenerate(fresh, generator);
        creations.clearRedo();
        open(earlier.get(0));
    }

    public boolean edit(UnaryOperator<Preset> change) {
        return edit("", change);
    }

    /**
     * Applies an edit, and returns whether it was valid. Consecutive edits with the same non-empty {@code gesture}
     * merge into one undo step.
     */
    public boolean edit(String gesture, UnaryOperator<Preset> change) {
        return step(
                gesture,
                version -> version.edited(change.apply(version.preset()).checkedWithAnimations()));
    }

    /** Applies a pan or zoom. It can be undone, saved and recorded, but is not an edit and so creates no draft. */
    public void changeView(UnaryOperator<Settings> change) {
        step(
                VIEW_GESTURE,
                version -> version.with(
                        version.preset().with(change.apply(version.preset().settings()))));
    }

    private boolean step(String gesture, UnaryOperator<Version> change) {
        try {
            current.history.add(change.apply(current.history.current()), gesture);
        } catch (InputException e) {
            report(e);
            return false;
        }
        creations.clearRedo();
        store(Change.EDITED);
        return true;
    }

    /** Ends the current gesture, so that the next change starts a new undo step. */
    public void endGesture() {
        current.history.endGesture();
    }

    public void report(InputException problem) {
        fault.set(Optional.of(problem));
    }

    public void clearFault() {
        fault.set(Optional.empty());
    }

    public void undo() {
        if (creations.canUndo(current)) {
            known.remove(current.entry().key());
            switchTo(creations.undo());
        } else {
            current.history.move(-1);
            store(Change.REVERTED);
        }
    }

    public void redo() {
        if (creations.canRedo(current)) {
            switchTo(creations.redo());
        } else {
            current.history.move(1);
            store(Change.REVERTED);
        }
    }

    /** Reverts to the saved preset, which also resolves any conflict. This can be undone. */
    public void reset() {
        creations.clearRedo();
        current.reset();
        store(Change.REVERTED);
    }

    /** Resolves a conflict in favour of the edits, so that saving them will overwrite the changed file. */
    public void keepEdits() {
        current.rebase();
        store(Change.EDITED);
    }

    /** Returns false while listeners are being notified of a change, when the view models may be inconsistent. */
    public boolean isSettled() {
        return announcing == 0;
    }

    EditedPreset current() {
        return current;
    }

    Optional<EditedPreset> known(String key) {
        return Optional.ofNullable(known.get(key));
    }

    Stream<EditedPreset> allKnown() {
        return known.values().stream();
    }

    /** Applies {@code change} to the preset with this key if it has been opened in this run, even if it is not open. */
    void update(String key, Consumer<EditedPreset> change) {
        EditedPreset edited = known.remove(key);
        if (edited != null) {
            change.accept(edited);
            known.put(edited.entry().key(), edited);
            if (edited.equals(current)) {
                show(Change.EDITED);
            }
        }
    }

    /** Discards the draft and the undo history of an entry that no longer exists. */
    void forget(String key) {
        drafts.discard(key);
        known.remove(key);
        creations.clear();
        status.set(current.status(creations));
    }

    private void store(Change change) {
        current.store();
        show(change);
    }

    private void show(Change change) {
        Preset before = Objects.requireNonNullElse(preset.get(), get());
        announcing++;
        try {
            clearFault();
            entry.set(current.entry());
            preset.set(get());
            status.set(current.status(creations));
            listeners.forEach(listener -> listener.accept(change, before));
        } finally {
            announcing--;
        }
    }
}
