package fernery.gallery;

import fernery.gallery.controls.Nodes;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/**
 * Moves the keyboard focus between panes, turns on the focus ring during keyboard navigation, and recovers the focus
 * when the focused control disappears.
 */
final class PaneFocus {
    /**
     * Set on the scene's root while the user navigates by keyboard. JavaFX's own {@code :focus-visible} covers only Tab
     * traversal, not jumps between panes.
     */
    private static final PseudoClass KEYBOARD = PseudoClass.getPseudoClass("keyboard");

    private final Scene scene;

    /** The panes in traversal order, each with a callback that focuses a control inside it. */
    private final List<Map.Entry<Node, Runnable>> panes;

    /** {@code fallback} runs when the focused control is removed, hidden or disabled, and should move the focus. */
    PaneFocus(Scene scene, List<Map.Entry<Node, Runnable>> panes, Runnable fallback) {
        this.scene = scene;
        this.panes = panes;
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                scene.getRoot().pseudoClassStateChanged(KEYBOARD, true);
            }
        });
        scene.addEventFilter(
                MouseEvent.MOUSE_PRESSED, event -> scene.getRoot().pseudoClassStateChanged(KEYBOARD, false));
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            // Left alone, JavaFX would focus some other control, such as the search field, which would swallow the next
            // key presses.
            boolean chosen = after != null && after.getStyleClass().contains("keyframe");
            if (before != null && isGone(before) && !chosen) {
                Platform.runLater(fallback);
            }
        });
    }

    /** Focuses the next visible pane if {@code direction} is 1, or the previous one if it is -1. */
    void jump(int direction) {
        List<Map.Entry<Node, Runnable>> shown =
                panes.stream().filter(pane -> !isGone(pane.getKey())).toList();
        List<Node> around = Nodes.lineage(scene.getFocusOwner());
        int now = IntStream.range(0, shown.size())
                .filter(i -> around.contains(shown.get(i).getKey()))
                .findFirst()
                .orElse(direction > 0 ? -1 : 0);
        scene.getRoot().pseudoClassStateChanged(KEYBOARD, true);
        shown.get(Math.floorMod(now + direction, shown.size())).getValue().run();
    }

    /**
     * Returns whether a node is detached, disabled or hidden. Nodes in a dialog never count, since a dialog restores
     * the focus itself.
     */
    private static boolean isGone(Node node) {
        return (node.getScene() == null || node.isDisabled() || !Nodes.isShown(node))
                && Nodes.lineage(node).stream().noneMatch(outer -> outer.getAccessibleRole() == AccessibleRole.DIALOG);
    }
}
