package fernery.gallery.controls;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Questions about a node's place in the scene graph. */
public final class Nodes {
    private Nodes() {}

    /** Returns a node and its ancestors, from the node outwards. */
    public static List<Node> lineage(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).toList();
    }

    /** Returns whether neither a node nor any of its ancestors is hidden. */
    public static boolean isShown(Node node) {
        return lineage(node).stream().allMatch(Node::isVisible);
    }
}
