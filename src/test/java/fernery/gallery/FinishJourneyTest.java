package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Images;
import fernery.color.Colors;
import fernery.gallery.inspector.MapColors;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.library.BundledPresets;
import fernery.model.Metadata;
import fernery.model.Style;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

/** Wording, help and small things that are judged by eye. */
class FinishJourneyTest extends Journey {
    private void open(String id) {
        interact(() -> state.open().open(BundledPresets.find(id).orElseThrow()));
    }

    @Test
    void theLegendFollowsTheLettersAndTheWordsCanBeEdited() {
        start("koch-snowflake");
        unfold("figure");
        retype("#figure-draw", "FX");
        click("#section-about > .title");
        retype("#description", "Mine");
        retype("#credit", "Me");

        assertThat(text(".legend .symbol")).startsWith("F X|f|+|-");
        assertThat(preset().metadata())
                .extracting(Metadata::about, Metadata::credit)
                .containsExactly("Mine", "Me");
        assertThat(text(".about .story")).isEqualTo("Mine");
    }

    @Test
    void everyPageOfTheManualOpensUnderHelp() {
        start("vicsek");
        menu("Manual");
        ListView<?> pages = (ListView<?>) node(".manual .list-view");
        List<String> titles = new ArrayList<>();

        for (Object page : pages.getItems()) {
            interact(() -> pages.getSelectionModel().select(pages.getItems().indexOf(page)));
            node(".markdown .h1 .span");
            titles.add(read(
                    () -> ((javafx.scene.text.Text) all(".markdown .h1 .span").get(0)).getText()));
        }

        assertThat(titles).hasSize(14).doesNotHaveDuplicates().startsWith("Using the gallery");
    }

    @Test
    void wordsAndNumbersAreWrittenOneWay() {
        start("barnsley-fern");
        unfold("figure", "view");
        await("the strip shows", () -> all(".stage").size() > 5);
        assertThat(text("#figure-points")).isEqualTo("1,000,000");
        assertThat(text(".stage")).endsWith("|1,000,000");
        Node unit = node(".with-unit > .unit");
        assertThat(read(() -> unit.getBoundsInParent().getMaxX()))
                .as("the unit ends the field")
                .isCloseTo(read(() -> ((Region) unit.getParent()).getWidth()), within(1.0));
        assertThat(read(() -> all(".map-number").stream()
                        .map(number -> ((Region) number)
                                .getBackground()
                                .getFills()
                                .get(0)
                                .getFill())
                        .toList()))
                .isEqualTo(MapColors.of(preset()).colors().subList(0, 4))
                .doesNotHaveDuplicates();

        for (String id : List.of("brownian-tree-1", "sierpinski-carpet")) {
            open(id);
            unfold("style");
            assertThat(text(".label, Button"))
                    .doesNotContainIgnoringCase("color")
                    .doesNotContainIgnoringCase("center");
        }
        assertThat(text(".label, Button").split("\\|")).containsOnlyOnce("Invert");
        assertThat(ResourceBundle.getBundle("com/sun/javafx/scene/control/skin/resources/controls", Locale.ENGLISH)
                        .getString("ColorPicker.customColorLink"))
                .contains("colour");
    }

    @Test
    void aTransparentPictureLiesOnACheckerboard() {
        start("vicsek");
        interact(() -> state.form().set(Style.BACKGROUND, Colors.TRANSPARENT));

        int[] pixels = picture();

        assertThat(pixels[2 * SCALE]).isNotEqualTo(pixels[10 * SCALE]).isEqualTo(pixels[18 * SCALE]);
    }

    @Test
    void aThumbnailOnACheckerboardDoesNotStayInMemory() {
        start("vicsek");

        WeakReference<Thumbnail> dropped = read(() -> {
            try (Thumbnails thumbnails = new Thumbnails(state.services(), window.viewer.scale())) {
                Thumbnail thumbnail = new Thumbnail(thumbnails);
                thumbnail.show(preset().with(Style.BACKGROUND, Colors.TRANSPARENT), 40, 30, false);
                return new WeakReference<>(thumbnail);
            }
        });

        Fixtures.await("the thumbnail is garbage collected", () -> {
            System.gc();
            return dropped.refersTo(null);
        });
    }

    @Test
    void theStripHasNoBlankThumbnails() {
        start("meadow-fern");
        for (String id : List.of("meadow-fern", "mandala-lotus", "autumn-oak", "mandelbrot")) {
            open(id);
            await("the strip shows", () -> all(".stage").size() > 1);

            assertThat(read(() -> all(".stage .image-view").stream()
                            .map(view -> pixels(((ImageView) view).getImage()))
                            .toList()))
                    .as(id)
                    .allMatch(pixels -> Images.inked(pixels) > 0.005);
        }
    }

    @Test
    void helpShowsTheThirdPartyNotices() {
        start("vicsek");

        menu("Third-party notices");

        assertThat(read(() -> ((TextArea) all("#notices").get(0)).getText()))
                .contains("Cynthia", "org.openjfx:javafx-graphics", "CLASSPATH");
    }
}
