package fernery.gallery.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The versions of something that undo and redo move between, including the current one. */
class UndoStack<T> {
    private static final int STEPS = 500;

    final List<T> versions = new ArrayList<>();
    int position;

    private final Function<T, Object> content;
    private String gesture = "";

    /** The number of old versions that have been dropped. */
    private int dropped;

    /** Creates a history. A version whose {@code content} equals the current one's is not a step. */
    UndoStack(T first, Function<T, Object> content) {
        this.content = content;
        versions.add(first);
    }

    T current() {
        return versions.get(position);
    }

    /**
     * Adds an undo step, unless the content is unchanged. If {@code nextGesture} is not empty and names the same gesture
     * as the last step, that step is replaced instead, so that a whole drag is undone at once.
     */
    void add(T next, String nextGesture) {
        if (content.apply(next).equals(content.apply(current()))) {
            return;
        }
        boolean continues = !nextGesture.isEmpty() && nextGesture.equals(gesture);
        versions.subList(continues ? position : position + 1, versions.size()).clear();
        versions.add(next);
        if (versions.size() > STEPS + 1) {
            versions.remove(0);
            dropped++;
        }
        position = versions.size() - 1;
        gesture = nextGesture;
    }

    /** Replaces the current version without adding an undo step. */
    void amend(T version) {
        versions.set(position, version);
    }

    void endGesture() {
        gesture = "";
    }

    /** Returns the number of steps from the very first version to the current one. */
    int position() {
        return dropped + position;
    }

    boolean canMove(int steps) {
        return position + steps >= 0 && position + steps < versions.size();
    }

    /** Undoes if {@code steps} is -1, and redoes if it is 1. Stays in place at either end of the history. */
    void move(int steps) {
        endGesture();
        position += canMove(steps) ? steps : 0;
    }
}
