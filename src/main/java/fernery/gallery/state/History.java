package fernery.gallery.state;

import fernery.model.Preset;
import java.util.ArrayDeque;
import java.util.Deque;

/** The presets that undo and redo go back and forth to. */
final class History {
    private static final int STEPS = 500;

    private final Deque<Preset> past = new ArrayDeque<>();
    private final Deque<Preset> future = new ArrayDeque<>();
    private String gesture = "";

    /** Notes the preset before an edit, unless the edit continues a gesture. An empty name is no gesture. */
    void beforeEdit(Preset preset, String editGesture) {
        if (editGesture.isEmpty() || !editGesture.equals(gesture)) {
            past.push(preset);
        }
        if (past.size() > STEPS) {
            past.removeLast();
        }
        gesture = editGesture;
        future.clear();
    }

    void endGesture() {
        gesture = "";
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    Preset undo(Preset current) {
        return move(current, past, future);
    }

    Preset redo(Preset current) {
        return move(current, future, past);
    }

    private Preset move(Preset current, Deque<Preset> from, Deque<Preset> to) {
        endGesture();
        if (from.isEmpty()) {
            return current;
        }
        to.push(current);
        return from.pop();
    }
}
