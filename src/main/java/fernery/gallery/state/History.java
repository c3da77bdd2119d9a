package fernery.gallery.state;

import fernery.model.Preset;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The undo and redo history of one preset, including its current version. */
final class History extends UndoStack<Version> {
    History(Version first) {
        super(first, Version::preset);
    }

    /** Makes {@code next} the current version, adding an undo step only if its preset differs. */
    void moveTo(Version next) {
        add(next, "");
        amend(next);
    }

    /** Applies {@code change} to every version, so that a change such as a rename survives undo and redo. */
    void amendAll(UnaryOperator<Preset> change) {
        versions.replaceAll(version -> version.with(change.apply(version.preset())));
    }

    boolean isAtFirst() {
        return position() == 0;
    }

    /** Returns whether the current version, or one that undo would return to, passes {@code test}. */
    boolean hasBeen(Predicate<Preset> test) {
        return versions.subList(0, position + 1).stream().map(Version::preset).anyMatch(test);
    }
}
