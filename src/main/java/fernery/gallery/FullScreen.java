package fernery.gallery;

import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;

/**
 * Keeps the window in full screen while a slideshow or a presentation runs. Starting one stops the other, and leaving
 * full screen stops both.
 */
final class FullScreen {
    private FullScreen() {}

    static void follow(Stage stage, BooleanProperty slideshow, BooleanProperty presentation) {
        // JavaFX's hint would cover the middle of the figure, and the window handles Escape itself.
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        Map.of(slideshow, presentation, presentation, slideshow)
                .forEach((mode, other) -> mode.addListener((property, before, running) -> {
                    other.set(other.get() && !running);
                    stage.setFullScreen(slideshow.get() || presentation.get());
                }));
        stage.fullScreenProperty().addListener((property, before, full) -> {
            if (!full) {
                slideshow.set(false);
                presentation.set(false);
            }
        });
    }
}
