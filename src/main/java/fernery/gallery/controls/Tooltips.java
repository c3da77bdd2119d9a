package fernery.gallery.controls;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.stage.Screen;
import javafx.util.Duration;

/** Creates tooltips, and moves them aside where they would cover the picture. */
public final class Tooltips {
    /** The key of the node to keep clear of, among a scene's properties. */
    private static final Object AVOIDED = new Object();

    private static final double GAP = 2;

    private Tooltips() {}

    /** Keeps the tooltips in the picture's scene off it, wherever the screen has room. */
    public static void keepOff(Node picture) {
        picture.getScene().getProperties().put(AVOIDED, picture);
    }

    public static Tooltip create(Control owner, String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        tooltip.setShowDelay(Duration.millis(500));
        tooltip.setOnShown(event -> {
            if (owner.getScene() != null
                    && owner.getScene().getProperties().get(AVOIDED) instanceof Node picture
                    && isShowing(picture)) {
                moveOff(tooltip, onScreen(picture), onScreen(owner));
            }
        });
        return tooltip;
    }

    /** A picture behind a dialog is disabled, and need not be avoided. */
    private static boolean isShowing(Node picture) {
        return !picture.isDisabled() && Nodes.isShown(picture);
    }

    /** Takes the shortest way off the picture that leaves the tooltip on the screen, and not over its own control. */
    private static void moveOff(Tooltip tooltip, Rectangle2D picture, Rectangle2D control) {
        Rectangle2D tip = onScreen(tooltip.getSkin().getNode());
        if (!tip.intersects(picture)) {
            return;
        }
        Stream.of(
                        new Point2D(picture.getMinX() - GAP - tip.getMaxX(), 0),
                        new Point2D(picture.getMaxX() + GAP - tip.getMinX(), 0),
                        new Point2D(0, picture.getMinY() - GAP - tip.getMaxY()),
                        new Point2D(0, picture.getMaxY() + GAP - tip.getMinY()))
                .flatMap(move -> Stream.of(move, new Point2D(move.getX(), control.getMaxY() + GAP - tip.getMinY())))
                .filter(move -> isFree(moved(tip, move), picture, control))
                .min(Comparator.comparingDouble(Point2D::magnitude))
                .ifPresent(move -> {
                    tooltip.setAnchorX(tooltip.getAnchorX() + move.getX());
                    tooltip.setAnchorY(tooltip.getAnchorY() + move.getY());
                });
    }

    private static boolean isFree(Rectangle2D place, Rectangle2D picture, Rectangle2D control) {
        return !place.intersects(picture)
                && !place.intersects(control)
                && Screen.getScreens().stream()
                        .anyMatch(screen -> screen.getVisualBounds().contains(place));
    }

    private static Rectangle2D moved(Rectangle2D box, Point2D by) {
        return new Rectangle2D(box.getMinX() + by.getX(), box.getMinY() + by.getY(), box.getWidth(), box.getHeight());
    }

    private static Rectangle2D onScreen(Node node) {
        Bounds box = node.localToScreen(node.getLayoutBounds());
        return new Rectangle2D(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }
}
