package fernery.gallery.inspector;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.FrameImage;
import fernery.model.Size;
import fernery.render.Frame;
import java.util.function.IntConsumer;
import javafx.scene.control.Slider;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundImage;
import javafx.scene.layout.BackgroundPosition;
import javafx.scene.layout.BackgroundRepeat;
import javafx.scene.layout.BackgroundSize;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A palette with too many colours for swatches, as one strip. A click or the slider picks a colour. */
final class PaletteStrip extends VBox {
    private final Region strip = Controls.styled(new Region(), "palette-strip");
    private final Slider slider = Controls.described(new Slider(0, 1, 0), "The colour to edit");
    private boolean showing;

    PaletteStrip(IntConsumer onPicked) {
        slider.setId("palette-place");
        slider.setBlockIncrement(1);
        slider.valueProperty().addListener((property, before, place) -> {
            if (!showing) {
                onPicked.accept((int) Math.round(place.doubleValue()));
            }
        });
        strip.setOnMousePressed(event -> slider.setValue(event.getX() / strip.getWidth() * slider.getMax()));
        strip.setOnMouseDragged(strip.getOnMousePressed());
        getChildren().addAll(strip, slider);
    }

    void show(Palette palette, int picked) {
        int count = palette.colors().size();
        int[] pixels = palette.colors().stream().mapToInt(Colors::premultiplied).toArray();
        strip.setBackground(new Background(new BackgroundImage(
                FrameImage.copy(new Frame(new Size(count, 1), pixels)),
                BackgroundRepeat.NO_REPEAT,
                BackgroundRepeat.NO_REPEAT,
                BackgroundPosition.DEFAULT,
                new BackgroundSize(1, 1, true, true, false, false))));
        showing = true;
        slider.setMax(count - 1);
        slider.setValue(picked);
        showing = false;
    }
}
