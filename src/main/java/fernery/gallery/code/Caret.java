package fernery.gallery.code;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/**
 * The caret of a {@link CodeArea}. It blinks for ten seconds after it last moved and then stays lit, so its timer can
 * neither keep an idle window drawing nor hold on to a discarded editor.
 */
final class Caret extends Rectangle {
    private static final int BLINKS = 10;

    private final Timeline blinking = new Timeline(
            new KeyFrame(Duration.seconds(0.5), event -> setOpacity(0)),
            new KeyFrame(Duration.seconds(1), event -> setOpacity(1)));

    Caret() {
        getStyleClass().add("caret");
        setVisible(false);
        blinking.setCycleCount(BLINKS);
    }

    /** Shows the caret at the start of a blink, or hides it and stops its timer. */
    void restart(boolean shown) {
        blinking.stop();
        setOpacity(1);
        setVisible(shown);
        if (shown) {
            blinking.playFromStart();
        }
    }
}
