package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.color.Palette;
import fernery.compose.Caption;
import fernery.family.lsystem.LSystem;
import fernery.figure.Figure;
import fernery.gallery.controls.Controls;
import fernery.gallery.lesson.Presentation;
import fernery.gallery.lesson.ReelLesson;
import fernery.gallery.lesson.StageCaption;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.Services;
import fernery.gallery.timeline.DepthStrip;
import fernery.gallery.timeline.DepthStripModel;
import fernery.library.BundledPresets;
import fernery.model.Preset;
import fernery.model.Style;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TitledPane;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;

class DepthStripJourneyTest extends Journey {
    private String marked(String selector) {
        return read(() -> all(selector).stream()
                .filter(node -> node.getPseudoClassStates().contains(Controls.MARKED))
                .map(node -> ((Labeled) node).getText())
                .findFirst()
                .orElse(""));
    }

    @Test
    void everyPlaceNamesTheSameWholeDepth() {
        start("koch-snowflake");
        interact(() -> ((TitledPane) all("#section-measurements").get(0)).setExpanded(true));
        await(
                "the strip and the table show",
                () -> all(".stage").size() == 5 && !all(".measurements .figure").isEmpty());
        ReelLesson lesson =
                read(() -> new ReelLesson(state.reels().open(), state.open(), state.screen(), state.messages()));
        Presentation presentation =
                new Presentation(state.open(), state.playback(), lesson, state.preferences().reduceMotion);
        StageCaption caption =
                read(() -> new StageCaption(state.services(), state.open(), state.playback(), presentation.running));
        interact(() -> presentation.running.set(true));

        Map.of(1.81, "2", 1.5, "2", 1.49, "1", 2.5, "3").forEach((depth, whole) -> {
            interact(() -> state.playback().showGrowth(depth));
            picture();
            Figure.Fact fact = read(
                    () -> window.result().get().orElseThrow().info().facts().get(0));
            assertThat(List.of(marked(".stage"), marked(".measurements .figure")))
                    .as("at %s", depth)
                    .containsOnly(whole);
            assertThat(fact.label()).startsWith("Depth " + whole + ":");
            assertThat(Caption.of(preset().with(LSystem.DEPTH, depth)).stage()).isEqualTo("Depth " + whole);
            await(
                    "the presenter's caption says " + whole,
                    () -> caption.items().getValue().stream()
                            .limit(1)
                            .anyMatch(item -> item.value().equals(whole)));
        });
    }

    @Test
    void linesAreNearlyAsBrightAsInThePictureAndTheStripStaysInItsPane() {
        start("koch-snowflake");
        interact(() -> state.form().set(Style.PALETTE, new Palette("White", List.of(Colors.WHITE))));
        interact(() -> state.form().set(Style.BACKGROUND, 0xff000000));
        Supplier<List<int[]>> thumbnails = () -> all(".stage .image-view").stream()
                .map(view -> pixels(((ImageView) view).getImage()))
                .toList();
        await(
                "the strip shows",
                () -> thumbnails.get().size() == 5 && thumbnails.get().get(0)[0] == 0xff000000);
        assertThat(read(thumbnails))
                .allSatisfy(pixels -> assertThat(Arrays.stream(pixels)
                                .filter(pixel -> Colors.luma(pixel) > 0.75)
                                .count())
                        .isGreaterThan(40));

        interact(() -> state.open().open(BundledPresets.find("dragon-curve").orElseThrow()));
        await("the strip is full", () -> all(".stage").size() > 10);
        double spill = read(() -> {
            Parent root = window.layout.root;
            root.resize(900, 500);
            root.layout();
            Node strip = all(".depth-strip").get(0);
            return window.layout.library.getWidth()
                    - strip.localToScene(strip.getBoundsInLocal()).getMinX();
        });
        assertThat(spill)
                .as("pixels over the library, before the strip is rebuilt")
                .isNotPositive();
    }

    @Test
    void theFirstFewDotsOfAFigureOfCopiesCanBeSeen() {
        Preset dragon = Fixtures.preset("heighway-dragon");
        start("heighway-dragon");
        await("the last depth shows", () -> text(".stage").endsWith("|14"));

        assertThat(text(".stage")).startsWith("0|");
        assertThat(read(() -> all(".stage .image-view").stream()
                        .map(view -> Arrays.stream(pixels(((ImageView) view).getImage()))
                                .mapToDouble(Colors::luma)
                                .max()
                                .orElseThrow())
                        .toList()))
                .allSatisfy(brightest -> assertThat(brightest)
                        .isGreaterThan(0.6
                                * Colors.luma(dragon.get(Style.PALETTE).colors().get(0))));
    }

    @Test
    void aSmallDotSizeDoesNotEmptyTheStrip() {
        start("brownian-tree-1");
        interact(() -> state.open().openNew(Fixtures.preset("brownian-tree-1", "style.dot-size=1")));

        await("every stage shows", () -> {
            int stages = ((Parent) all(".depth-strip").get(0))
                    .getChildrenUnmodifiable()
                    .size();
            return stages > 0 && all(".stage").size() == stages;
        });
    }

    @Test
    void anEarlierDepthIsNotMarkedWhileTheLaterThumbnailsAreAwaited() {
        start("koch-snowflake");
        Queue<Runnable> arrivals = new ConcurrentLinkedQueue<>();
        Services real = state.services();
        Services heldBack = new Services(
                real.library(), real.files(), real.workers(), arrivals::add, desktop, desktop, real.messages());
        try (Thumbnails thumbnails = new Thumbnails(heldBack, new SimpleObjectProperty<>(1))) {
            DepthStrip strip = read(() -> new DepthStrip(
                    new DepthStripModel(state.open(), state.playback()), thumbnails, new SimpleBooleanProperty(true)));
            Supplier<List<String>> marked = () -> strip.getChildren().stream()
                    .filter(button -> button.getPseudoClassStates().contains(Controls.MARKED))
                    .map(button -> ((Labeled) button).getText())
                    .toList();
            interact(() -> strip.resize(800, 80));
            await("the strip gives up waiting", () -> strip.getChildren().size() == 5 && arrivals.size() == 5);

            interact(arrivals.remove());
            assertThat(read(marked)).doesNotContain("0");
            interact(() -> arrivals.forEach(Runnable::run));
            assertThat(read(marked)).containsExactly("4");
        }
    }
}
