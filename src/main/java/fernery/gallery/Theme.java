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

/** The window's looks: AtlantaFX's Primer, in dark or light, under Fernery's own colours and typeface. */
final class Theme {

    /** The stylesheet's -color-bg-default. */
    private static final Color DARK = Color.web("#14171c");

    private static final Color LIGHT = Color.web("#f8f8f5");

    private Theme() {}

    static void loadFonts() {
        Stream.of("Regular", "SemiBold").forEach(weight -> Font.loadFont(asset("fonts/Inter-" + weight + ".otf"), 13));
    }

    static void apply(Scene scene, ObservableValue<Boolean> light) {
        scene.getStylesheets().add(asset("styles/fernery.css"));
        Controls.follow(light, isLight -> {
            Application.setUserAgentStylesheet(
                    (isLight ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheetBSS());

            // The fill shows until the first layout, and at the edges while the window is resized.
            scene.setFill(isLight ? LIGHT : DARK);
            // Popups have roots of their own, which take the classes of the window's root.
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
