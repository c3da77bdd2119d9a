package fernery.gallery;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import fernery.gallery.controls.Controls;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** Applies AtlantaFX's Primer theme, dark or light, overridden by Fernery's own colours and typefaces. */
final class Theme {

    /** The background colours of the two themes. They must match {@code -color-bg-default} in the stylesheet. */
    private static final Color DARK = Color.web("#14171c");

    private static final Color LIGHT = Color.web("#f8f8f5");

    private Theme() {}

    static void loadFonts() {
        Stream.of("Inter-Regular.otf", "Inter-SemiBold.otf", "FerneryMono-Regular.ttf")
                .forEach(file -> Font.loadFont(asset("fonts/" + file), 13));
    }

    static void apply(Scene scene, ObservableValue<Boolean> light) {
        Stream.of("code", "fernery", "inspector", "reel")
                .forEach(sheet -> scene.getStylesheets().add(asset("styles/" + sheet + ".css")));
        Controls.follow(light, isLight -> {
            Application.setUserAgentStylesheet(
                    (isLight ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheetBSS());

            // The fill is visible before the first layout, and at the edges while the window is resized.
            scene.setFill(isLight ? LIGHT : DARK);
            // Popups have their own root nodes, which inherit the style classes of the window's root.
            scene.getRoot().getStyleClass().remove("light");
            if (isLight) {
                scene.getRoot().getStyleClass().add("light");
            }
        });
    }

    static String asset(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/assets/" + name), name)
                .toExternalForm();
    }
}
