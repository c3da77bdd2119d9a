package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.library.BundledPresets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;

/** The window on a screen that has two device pixels to each logical one, as most laptops do. */
class SharpScreenJourneyTest extends Journey {
    private void moveToScreen(int scale) {
        interact(() -> setScale(scale));
        await(
                "the picture is rendered for that screen",
                () -> window.picture.pictureSize().width() == scale * (int) window.viewer.getWidth());
    }

    private List<ImageView> views(String selector) {
        return all(selector + " .thumbnail > .image-view").stream()
                .map(ImageView.class::cast)
                .toList();
    }

    private static boolean hasScale(ImageView view, int scale) {
        Image image = view.getImage();
        return image != null && image.getHeight() == scale * view.getFitHeight();
    }

    private void awaitThumbnails(String selector, int scale) {
        await(
                selector + " has thumbnails of scale " + scale,
                () -> !views(selector).isEmpty() && views(selector).stream().allMatch(view -> hasScale(view, scale)));
    }

    private void startWithThumbnailsOfBothScalesInMemory() {
        start("koch-island");
        moveToScreen(1);
        awaitThumbnails(".stage", 1);
        moveToScreen(2);
        awaitThumbnails(".stage", 2);
    }

    private Parent strip() {
        return (Parent) all(".depth-strip").get(0);
    }

    private void open(String id) {
        state.open().open(BundledPresets.find(id).orElseThrow());
    }

    @Test
    void thePictureKeepsEveryPixelOnAScreenWhoseScaleIsNotTheCanvass() {
        start("koch-island");
        moveToScreen(2);
        picture();

        int[] shown = read(() -> snapshot(window.viewer));
        assertThat(Arrays.mismatch(shown, rendered(preset())))
                .as("the first wrong pixel")
                .isEqualTo(-1);
    }

    @Test
    void openingAnotherPresetEmptiesTheDepthStripAndTheWindowGoesOnDrawing() {
        startWithThumbnailsOfBothScalesInMemory();

        assertThat(read(() -> {
                    open("koch-snowflake");
                    return List.copyOf(strip().getChildrenUnmodifiable());
                }))
                .isEmpty();
        interact(state.playback()::showAsWritten);
        await("the snowflake's depths show", () -> all(".stage").size() == 5);
        picture();
    }

    @Test
    void aLateThumbnailDoesNotBringBackThePreviousPresetsStrip() {
        startWithThumbnailsOfBothScalesInMemory();

        assertThat(read(() -> {
                    open("koch-snowflake");
                    // The thumbnails for this scale are in memory, so they arrive at once.
                    setScale(1);
                    return List.copyOf(strip().getChildrenUnmodifiable());
                }))
                .isEmpty();
    }

    @Test
    void theDepthStripIsSharpFromTheStart() {
        start("koch-island");
        moveToScreen(2);
        List<Boolean> sharpOnArrival = new ArrayList<>();
        interact(() -> {
            open("koch-snowflake");
            strip().getChildrenUnmodifiable().addListener((InvalidationListener)
                    changed -> strip().getChildrenUnmodifiable().stream()
                            .map(button ->
                                    (ImageView) ((Labeled) button).getGraphic().lookup(".image-view"))
                            .filter(view -> view.getImage() != null)
                            .forEach(view -> sharpOnArrival.add(hasScale(view, 2))));
        });
        await("the snowflake's depths show", () -> all(".stage").size() == 5);
        assertThat(read(() -> List.copyOf(sharpOnArrival))).isNotEmpty().containsOnly(true);
    }

    @Test
    void thumbnailsFollowTheWindowFromScreenToScreen() {
        start("koch-island");
        for (int scale : List.of(2, 1, 2)) {
            moveToScreen(scale);
            awaitThumbnails(".stage", scale);
            awaitThumbnails(".tile", scale);
        }
    }
}
