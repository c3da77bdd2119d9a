package fernery.gallery.inspector;

import java.util.Optional;
import javafx.scene.Node;

/** The controls for one parameter: a small one beside its label, a wide one below it, or both. Help goes under any error. */
public record Editor(Optional<Node> beside, Optional<Node> below, Optional<Node> help) {
    public static Editor beside(Node control) {
        return new Editor(Optional.of(control), Optional.empty(), Optional.empty());
    }

    public static Editor below(Node control) {
        return new Editor(Optional.empty(), Optional.of(control), Optional.empty());
    }

    public static Editor both(Node beside, Node below) {
        return new Editor(Optional.of(beside), Optional.of(below), Optional.empty());
    }
}
