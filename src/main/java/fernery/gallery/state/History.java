package fernery.gallery.state;

import fernery.model.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** One preset's present version, and those that undo and redo go back and forth to. */
final class History {
    private static final int STEPS = 500;

    private final List<Version> versions = new ArrayList<>();
    private int position;
    private String gesture = "";

    History(Version first) {
        versions.add(first);
    }

    Version current() {
        return versions.get(position);
    }

    /** A version that continues a gesture takes the place of the last. An empty name is no gesture. */
    void add(Version next, String nextGesture) {
        if (next.preset().equals(current().preset())) {
            return;
        }
        boolean continues = !nextGesture.isEmpty() && nextGesture.equals(gesture);
        versions.subList(continues ? position : position + 1, versions.size()).clear();
        versions.add(next);
        if (versions.size() > STEPS + 1) {
            versions.remove(0);
        }
        position = versions.size() - 1;
        gesture = nextGesture;
    }

    /** Makes this the present version. It is a step only if its preset differs. */
    void moveTo(Version next) {
        add(next, "");
        amend(next);
    }

    /** Changes the present version without making a step. */
    void amend(Version version) {
        versions.set(position, version);
    }

    /** Changes every version, as a new name must. */
    void amendAll(UnaryOperator<Preset> change) {
        versions.replaceAll(version -> version.with(change.apply(version.preset())));
    }

    void endGesture() {
        gesture = "";
    }

    boolean canMove(int steps) {
        return position + steps >= 0 && position + steps < versions.size();
    }

    /** Undoes with -1, and redoes with 1. */
    void move(int steps) {
        endGesture();
        position += canMove(steps) ? steps : 0;
    }
}
