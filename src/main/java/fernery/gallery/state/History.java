package fernery.gallery.state;

import fernery.model.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The undo and redo history of one preset, including its current version. */
final class History {
    private static final int STEPS = 500;

    private final List<Version> versions = new ArrayList<>();
    private int position;
    private String gesture = "";

    /** The number of old versions that have been dropped. */
    private int dropped;

    History(Version first) {
        versions.add(first);
    }

    Version current() {
        return versions.get(position);
    }

    /**
     * Adds an undo step, unless the preset is unchanged. If {@code nextGesture} is not empty and names the same gesture
     * as the last step, that step is replaced instead, so that a whole drag is undone at once.
     */
    void add(Version next, String nextGesture) {
        if (next.preset().equals(current().preset())) {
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

    /** Makes {@code next} the current version, adding an undo step only if its preset differs. */
    void moveTo(Version next) {
        add(next, "");
        amend(next);
    }

    /** Replaces the current version without adding an undo step. */
    void amend(Version version) {
        versions.set(position, version);
    }

    /** Applies {@code change} to every version, so that a change such as a rename survives undo and redo. */
    void amendAll(UnaryOperator<Preset> change) {
        versions.replaceAll(version -> version.with(change.apply(version.preset())));
    }

    void endGesture() {
        gesture = "";
    }

    /** Returns the number of steps from the very first version to the current one. */
    int position() {
        return dropped + position;
    }

    boolean isAtFirst() {
        return position() == 0;
    }

    /** Returns whether the current version, or one that undo would return to, passes {@code test}. */
    boolean hasBeen(Predicate<Preset> test) {
        return versions.subList(0, position + 1).stream().map(Version::preset).anyMatch(test);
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
