package fernery.gallery;

import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Controls;
import fernery.model.Metadata;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A caption with the preset's name and description, shown over the picture during a slideshow. */
final class SlideCaption extends VBox {
    SlideCaption(Slideshow slideshow) {
        getStyleClass().addAll("floating", "slide-caption");
        setMouseTransparent(true);
        Label name = Controls.label("", "heading");
        name.textProperty()
                .bind(slideshow.caption().map(shown -> shown.map(Metadata::name).orElse("")));
        Label about = Controls.paragraph("", "story");
        about.textProperty()
                .bind(slideshow
                        .caption()
                        .map(shown -> shown.map(Metadata::about).orElse("")));
        getChildren()
                .addAll(
                        name,
                        Controls.shownIf(about, about.textProperty().isNotEmpty()),
                        Controls.label("Arrows skip. Esc ends the show.", "hint"));
        Controls.shownIf(this, slideshow.running.and(name.textProperty().isNotEmpty()));
    }
}
