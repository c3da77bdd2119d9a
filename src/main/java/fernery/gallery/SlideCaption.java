package fernery.gallery;

import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Controls;
import fernery.model.Metadata;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The preset's name and description over a slide. */
final class SlideCaption extends VBox {
    SlideCaption(Slideshow slideshow) {
        getStyleClass().addAll("floating", "slide-caption");
        setMouseTransparent(true);
        Label name = Controls.label("", "heading");
        name.textProperty().bind(slideshow.metadata().map(Metadata::name));
        Label about = Controls.paragraph("", "story");
        about.textProperty().bind(slideshow.metadata().map(Metadata::about));
        getChildren().addAll(name, Controls.shownIf(about, about.textProperty().isNotEmpty()));
        Controls.shownIf(this, slideshow.running);
    }
}
