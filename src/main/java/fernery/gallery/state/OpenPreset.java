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
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The preset in the window, with its edits. It is always valid: an edit that is not is refused and reported. */
public final class OpenPreset {
    /** The name of the gesture that pans and zooms. */
    private static final String LOOKING = "view";

    private final Drafts drafts;
    private final Map<String, EditedPreset> known = new HashMap<>();
    private final ReadOnlyObjectWrapper<Entry> entry = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Preset> preset = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<InputException>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>();
    private final List<BiConsumer<Change, Preset>> listeners = new ArrayList<>();
    private EditedPreset current;
    private int openings;
    private int announcing;

    /** Why the preset is another than before. */
    public enum Change {
        OPENED,
        EDITED,
        /** By undo, redo or reset. */
        REVERTED
    }

    /**
     * How the preset stands.
     *
     * @param edited whether it differs from what was saved by more than looking around
     * @param conflict whether its file has changed as well
     */
    public record Status(boolean edited, boolean conflict, boolean canUndo, boolean canRedo) {}

    OpenPreset(Drafts drafts, Entry first) {
        this.drafts = drafts;
        // One that the command line names must not open as some other draft of the same name.
        boolean outsider =
                first.origin() == Entry.Origin.LOOSE && !drafts.loose().contains(first);
        current = remember(outsider ? drafts.entryFor(first.preset(), first.source()) : first);
        show(Change.OPENED);
    }

    /** The preset as it was opened or last saved. */
    public ReadOnlyObjectProperty<Entry> entry() {
        return entry.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Preset> preset() {
        return preset.getReadOnlyProperty();
    }

    public Preset get() {
        return current.preset();
    }

    /** Why the last edit was refused, or a frame could not be made. */
    public ReadOnlyObjectProperty<Optional<InputException>> fault() {
        return fault.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Status> status() {
        return status.getReadOnlyProperty();
    }

    /** How many times a preset has been opened, by which late results for an earlier one are known. */
    public int openings() {
        return openings;
    }

    /** Tells of each change, with the preset before it, once all the properties agree. */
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

    /** Opens one of the library's entries, with whatever unsaved edits it has. */
    public void open(Entry wanted) {
        current = remember(wanted);
        current.reopen();
        openings++;
        show(Change.OPENED);
    }

    private EditedPreset remember(Entry wanted) {
        return known.computeIfAbsent(wanted.key(), key -> new EditedPreset(wanted, drafts));
    }

    /** Opens a preset that the library does not have, and so is a draft from the start. */
    public void openNew(Preset fresh) {
        openNew(fresh, Optional.empty());
    }

    /** The same, following any changes to the file that it came from. */
    public void openNew(Preset fresh, Optional<Entry.Source> source) {
        Entry loose = drafts.entryFor(fresh, source);
        known.put(loose.key(), new EditedPreset(loose, drafts));
        remember(loose).rebase();
        open(loose);
    }

    /** Opens a generated preset in place of the generator's last, unless the user has edited that one. */
    public void openGenerated(String generator, Function<Predicate<String>, Preset> named) {
        List<Entry> earlier = drafts.loose().stream()
                .filter(loose ->
                        drafts.find(loose.key()).orElseThrow().generator().equals(generator))
                .toList();
        Preset fresh = named.apply(name -> drafts.loose().stream()
                .anyMatch(loose ->
                        !earlier.contains(loose) && loose.preset().name().equals(name)));
        Entry slot = earlier.stream().findFirst().orElseGet(() -> drafts.entryFor(fresh, Optional.empty()));
        earlier.stream().skip(1).map(Entry::key).forEach(this::forget);
        remember(slot).regenerate(fresh, generator);
        open(slot);
    }

    public boolean edit(UnaryOperator<Preset> change) {
        return edit("", change);
    }

    /** Edits in a row with the same gesture are one step to undo. Returns whether the edit was valid. */
    public boolean edit(String gesture, UnaryOperator<Preset> change) {
        return step(
                gesture,
                version -> version.edited(change.apply(version.preset()).checkedWithAnimations()));
    }

    /** Pans or zooms. It can be undone, saved and recorded, but by itself it leaves no draft. */
    public void look(UnaryOperator<Settings> change) {
        step(
                LOOKING,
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
        store(Change.EDITED);
        return true;
    }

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
        current.history.move(-1);
        store(Change.REVERTED);
    }

    public void redo() {
        current.history.move(1);
        store(Change.REVERTED);
    }

    /** Goes back to the saved preset, which also settles a conflict. It can be undone. */
    public void reset() {
        current.reset();
        store(Change.REVERTED);
    }

    /** Settles a conflict for the edits, so that saving them will replace the file. */
    public void keepEdits() {
        current.rebase();
        store(Change.EDITED);
    }

    /** False while a change is being announced, when the view models may not yet agree with one another. */
    public boolean isSettled() {
        return announcing == 0;
    }

    EditedPreset current() {
        return current;
    }

    Optional<EditedPreset> known(String key) {
        return Optional.ofNullable(known.get(key));
    }

    /** Changes a preset that has been opened in this run, whether or not it is open now. */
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

    /** Forgets the edits to an entry that no longer exists. */
    void forget(String key) {
        drafts.discard(key);
        known.remove(key);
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
            status.set(new Status(
                    current.isEdited(),
                    current.hasConflict(),
                    current.history.canMove(-1),
                    current.history.canMove(1)));
            listeners.forEach(listener -> listener.accept(change, before));
        } finally {
            announcing--;
        }
    }
}
