package fernery.gallery;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import fernery.gallery.controls.Controls;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The window's looks: AtlantaFX's Primer, in dark or light, under Fernery's own colours and typeface. */
final class Theme {

    private Theme() {}

    static void loadFonts() {
        Stream.of("Regular", "SemiBold").forEach(weight -> Font.loadFont(asset("fonts/Inter-" + weight + ".otf"), 13));
    }

    static void apply(Scene scene, ObservableValue<Boolean> light) {
        scene.getStylesheets().add(asset("styles/fernery.css"));
        Controls.follow(light, isLight -> {
            Application.setUserAgentStylesheet(
                    (isLight ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheetBSS());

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
