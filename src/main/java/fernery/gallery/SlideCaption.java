package fernery.gallery;

import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Controls;
import fernery.model.Metadata;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The preset's name and description over a slide. It also takes the window to full screen and back with the slideshow. */
final class SlideCaption extends VBox {
    SlideCaption(Slideshow slideshow, Stage stage) {
        getStyleClass().addAll("floating", "slide-caption");
        setMouseTransparent(true);
        Label name = Controls.label("", "heading");
        name.textProperty().bind(slideshow.metadata().map(Metadata::name));
        Label about = Controls.paragraph("", "story");
        about.textProperty().bind(slideshow.metadata().map(Metadata::about));
        getChildren().addAll(name, Controls.shownIf(about, about.textProperty().isNotEmpty()));
        Controls.shownIf(this, slideshow.running);
        stage.setFullScreenExitHint("Arrows change the slide. Esc ends the show.");
        slideshow.running.addListener((property, before, running) -> stage.setFullScreen(running));
        stage.fullScreenProperty()
                .addListener((property, before, full) -> slideshow.running.set(slideshow.running.get() && full));
    }
}
