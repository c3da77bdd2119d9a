package fernery.gallery.controls;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.DataFormat;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Starts drags that stay within the window. What is dragged is kept by the view models, and not on the dragboard. */
public final class Drags {
    private static final DataFormat OWN = new DataFormat("application/x-fernery-drag");

    private Drags() {}

    /** Starts a drag from a node, with a picture that follows the pointer. */
    public static void start(Node source, Optional<Image> picture) {
        Dragboard board = source.startDragAndDrop(TransferMode.MOVE);
        picture.ifPresent(image -> board.setDragView(image, image.getWidth() / 2, image.getHeight() / 2));
        board.setContent(Map.of(OWN, "fernery"));
    }
}
