package fernery.gallery.inspector;

import fernery.gallery.controls.Nodes;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The inspector's scroll pane. It brings the focused field into view, and holds it still while rows above it resize. */
final class FieldScroller extends ScrollPane {
    private static final double MARGIN = 12;

    /** The most of a tall control that is brought into view, in pixels. */
    private static final double REVEALED = 80;

    /** Where the focused control was before the layout that is under way. */
    private Optional<Anchor> anchor = Optional.empty();

    /** Whether the pane has been sent to its top since the last layout. */
    private boolean atTop;

    /** A control, its distance from the content's top, and how far the content was scrolled. */
    private record Anchor(Node node, double top, double offset) {}

    FieldScroller(Node content) {
        super(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        // A ScrollPane reveals the focus only after its own traversal.
        addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB || event.getCode() == KeyCode.F6) {
                revealFocus();
            }
        });
        sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) {
                scene.addPreLayoutPulseListener(this::noteFocus);
                scene.addPostLayoutPulseListener(this::holdFocusStill);
            }
        });
    }

    void scrollToTop() {
        atTop = true;
        setVvalue(0);
    }

    private void revealFocus() {
        focus().ifPresent(focus -> {
            double bottom =
                    top(focus) + Math.min(REVEALED, focus.getLayoutBounds().getHeight());
            scrollTo(Math.max(
                    bottom + MARGIN - getViewportBounds().getHeight(), Math.min(top(focus) - MARGIN, offset())));
        });
    }

    private void noteFocus() {
        anchor = focus().filter(focus -> !atTop).map(focus -> new Anchor(focus, top(focus), offset()));
        atTop = false;
    }

    private void holdFocusStill() {
        anchor.filter(before -> Math.abs(top(before.node) - before.top) >= 1)
                .ifPresent(before -> scrollTo(before.offset + top(before.node) - before.top));
    }

    /** Returns the focused control if it is in the content. JavaFX's focusWithin stays true once such a control has moved. */
    private Optional<Node> focus() {
        return Optional.ofNullable(getScene())
                .map(Scene::getFocusOwner)
                .filter(focus -> Nodes.lineage(focus).contains(getContent()));
    }

    private double top(Node node) {
        return getContent().sceneToLocal(node.localToScene(0, 0)).getY();
    }

    /** Returns the height of the content that does not fit in the view. */
    private double spare() {
        return getContent().getLayoutBounds().getHeight() - getViewportBounds().getHeight();
    }

    private double offset() {
        return getVvalue() * Math.max(0, spare());
    }

    private void scrollTo(double offset) {
        if (spare() > 0) {
            setVvalue(Math.max(0, Math.min(1, offset / spare())));
        }
    }
}
