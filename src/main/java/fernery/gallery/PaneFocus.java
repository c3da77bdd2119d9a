package fernery.gallery;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Moves the focus from pane to pane, and keeps it visible and somewhere useful. */
final class PaneFocus {
    /** On the root while the keyboard is moving the focus. JavaFX's own focus-visible knows only of Tab. */
    private static final PseudoClass KEYBOARD = PseudoClass.getPseudoClass("keyboard");

    private final Scene scene;

    /** Each pane, and what takes the focus in it. */
    private final List<Map.Entry<Node, Runnable>> panes;

    /** When the focused control goes away, {@code fallback} runs. */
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
            // JavaFX would pick another control, such as the search field, which swallows the next keys.
            boolean chosen = after != null && after.getStyleClass().contains("keyframe");
            if (before != null && isGone(before) && !chosen) {
                Platform.runLater(fallback);
            }
        });
    }

    /** Goes to the next pane that shows, or with -1 to the one before. */
    void jump(int direction) {
        List<Map.Entry<Node, Runnable>> shown =
                panes.stream().filter(pane -> !isGone(pane.getKey())).toList();
        List<Node> around = lineage(scene.getFocusOwner());
        int now = IntStream.range(0, shown.size())
                .filter(i -> around.contains(shown.get(i).getKey()))
                .findFirst()
                .orElse(direction > 0 ? -1 : 0);
        scene.getRoot().pseudoClassStateChanged(KEYBOARD, true);
        shown.get(Math.floorMod(now + direction, shown.size())).getValue().run();
    }

    private static List<Node> lineage(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).toList();
    }

    /** A dialog does not count, since it hands the focus back itself. */
    private static boolean isGone(Node node) {
        List<Node> lineage = lineage(node);
        return (node.getScene() == null
                        || node.isDisabled()
                        || !lineage.stream().allMatch(Node::isVisible))
                && lineage.stream().noneMatch(outer -> outer.getAccessibleRole() == AccessibleRole.DIALOG);
    }
}
