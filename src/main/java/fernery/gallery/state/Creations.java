package fernery.gallery.state;

import fernery.library.Entry;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The undo and redo history of creating presets, as by pasting or File > New. Each creation lies between two steps of
 * the presets' own {@link History}: it is undone after every edit of the new preset, and redone at the point where the
 * earlier preset was left.
 */
final class Creations {
    private final Drafts drafts;
    private final Deque<Creation> done = new ArrayDeque<>();
    private final Deque<Undone> undone = new ArrayDeque<>();

    /**
     * One creation.
     *
     * @param left the preset that was open before
     * @param first false if the same preset had been created before, so that its draft is not this step's to remove
     */
    private record Creation(EditedPreset left, EditedPreset created, boolean first) {}

    /** A creation that was undone, and where that left the earlier preset's history. */
    private record Undone(Creation creation, int position) {}

    Creations(Drafts drafts) {
        this.drafts = drafts;
    }

    /** Records that {@code created} is about to be stored as a draft, and opened in place of {@code left}. */
    void add(EditedPreset left, EditedPreset created) {
        undone.clear();
        done.push(new Creation(left, created, !created.hasDraft()));
    }

    /** Returns whether the next undo removes {@code open}. Once it has been saved, none does. */
    boolean canUndo(EditedPreset open) {
        Creation last = done.peek();
        return last != null
                && last.created.equals(open)
                && open.entry().origin() == Entry.Origin.LOOSE
                && open.history.isAtFirst();
    }

    boolean canRedo(EditedPreset open) {
        Undone next = undone.peek();
        // The history moves past that position if the preset's file is reloaded.
        return next != null && next.creation.left.equals(open) && open.history.position() >= next.position;
    }

    /** Removes the last preset that was created, and returns the one that was open before it. */
    EditedPreset undo() {
        Creation last = done.pop();
        undone.push(new Undone(last, last.left.history.position()));
        if (last.first) {
            drafts.discard(last.created.entry().key());
        }
        return last.left;
    }

    /** Restores the last preset that was removed, and returns it. */
    EditedPreset redo() {
        Creation next = undone.pop().creation;
        done.push(next);
        next.created.rebase();
        return next.created;
    }

    void clearRedo() {
        undone.clear();
    }

    void clear() {
        done.clear();
        undone.clear();
    }
}
