package fernery.gallery;

import fernery.gallery.controls.Nodes;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

final class Scrolling {
    private Scrolling() {}

    /** Scrolls every pane that holds a node, so that the node is near its top. Call it on the window's thread. */
    static void bringIntoView(Node node) {
        Nodes.lineage(node).stream()
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .forEach(pane -> {
                    double top = pane.getContent()
                            .sceneToLocal(node.localToScene(0, 0))
                            .getY();
                    double spare = pane.getContent().getLayoutBounds().getHeight()
                            - pane.getViewportBounds().getHeight();
                    pane.setVvalue(spare > 0 ? Math.max(0, Math.min(1, (top - 150) / spare)) : 0);
                });
    }
}
