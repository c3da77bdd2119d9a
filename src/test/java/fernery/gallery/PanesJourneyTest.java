package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.export.Format;
import fernery.family.lsystem.LSystem;
import fernery.gallery.controls.Controls;
import fernery.io.Disk;
import fernery.library.Library;
import fernery.library.PresetWriter;
import fernery.model.Style;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class PanesJourneyTest extends Journey {
    private double width(Region pane) {
        return read(() -> {
            window.layout.root.layout();
            return pane.isVisible() ? pane.getWidth() : 0;
        });
    }

    @Test
    void sidePanesResizeAndFoldAndAreRemembered() {
        start("koch-island");
        drag(node("#inspector-grip")).moveBy(-40, 0).dropBy(-60, 0);
        click("#library-pane");
        assertThat(width(window.layout.inspector)).isCloseTo(408, within(2.0));
        stop();

        launch(Optional.empty(), false);

        assertThat(width(window.layout.inspector)).isCloseTo(408, within(2.0));
        assertThat(width(window.layout.library)).isZero();
        shortcut(KeyCode.F);
        assertThat(width(window.layout.library)).isEqualTo(276);
    }

    @Test
    void theWindowFitsASmallScreenAndIsDarkBeforeItsFirstLayout() {
        start("vicsek");

        Stage small = read(() -> {
            Stage stage = new Stage();
            // 1080p at 200%, less a task bar.
            WindowSize.restore(stage, state.preferences(), new Rectangle2D(0, 0, 960, 492));
            return stage;
        });

        assertThat(List.of(small.getWidth(), small.getHeight(), small.getMinWidth(), small.getMinHeight()))
                .containsExactly(960.0, 492.0, 900.0, 492.0);
        assertThat(((Color) window.stage.getScene().getFill()).getBrightness()).isLessThan(0.2);
    }

    @Test
    void aThumbnailHasAMenuAndShowsItsEditsUntilTheyAreResetOnThePicture() {
        start("dragon-curve");
        Supplier<Image> tile = () -> all(".tile").stream()
                .filter(box -> box.getPseudoClassStates().contains(Controls.MARKED))
                .map(box -> ((ImageView) box.lookup(".image-view")).getImage())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        await("it has a picture", () -> tile.get() != null);
        assertThat(text(".badge-text")).isEmpty();

        interact(() -> state.form().set(Style.BACKGROUND, Colors.WHITE));
        assertThat(text(".badge-text")).isEqualTo("Edited");
        await("its thumbnail is white", () -> tile.get() != null && pixels(tile.get())[0] == Colors.WHITE);
        click("#badge-reset");
        assertThat(preset()).isEqualTo(Fixtures.preset("dragon-curve"));

        Node second = read(
                () -> lookup("Barnsley Fern").match(Label.class::isInstance).query());
        interact(() -> second.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 200, 300, false, null)));
        ContextMenu menu = read(() -> (ContextMenu)
                Window.getWindows().filtered(ContextMenu.class::isInstance).get(0));
        assertThat(menu.getItems())
                .map(MenuItem::getText)
                .containsExactly("Open", "Add to favourites", "Add to the reel", "Save a copy…");
        interact(menu.getItems().get(1)::fire);
        assertThat(read(() -> Set.copyOf(state.preferences().favorites))).containsExactly("bundled-barnsley-fern");
    }

    @Test
    void aFileThatChangesBesideTheWindowIsAskedAbout() throws IOException {
        launch(Optional.of(new Library(home())
                .add(List.of(Fixtures.preset("koch-island", "name=Mine")))
                .get(0)));
        enter("#figure-angle", "80");

        Disk.write(
                home().resolve("presets/mine.toml"),
                PresetWriter.toml(Fixtures.preset("koch-island", "name=Mine", "depth=1")));
        click("#use-the-file");

        assertThat(text("#figure-depth") + " " + text("#figure-angle")).isEqualTo("1 90");
    }

    @Test
    void theLanesAndTheScrubberAgreeAndAClickedKeyframeTakesWhatIsTyped() {
        start("koch-island");
        type(KeyCode.K);
        Node rail = node(".rail");
        Slider scrubber = (Slider) node("#scrubber");
        Supplier<Double> playhead = () -> read(() ->
                all(".playhead").get(0).getTranslateX() / ((Region) all(".rail").get(0)).getWidth());

        clickOn(rail);
        assertThat(List.of(playhead.get(), read(scrubber::getValue)))
                .allSatisfy(place -> assertThat(place).isCloseTo(0.5, within(0.01)));
        interact(() -> state.playback().seek(0.9));
        assertThat(playhead.get())
                .as("on the way back")
                .isLessThan(0.3)
                .isCloseTo(read(scrubber::getValue), within(1e-9));
        click(".keyframe");
        assertThat(text("#figure-depth")).isEqualTo("0");
        enter("#figure-depth", "1");

        assertThat(preset().animation("grow").track(LSystem.DEPTH).orElseThrow().values())
                .containsExactly(1.0, 2.0);
        assertThat(text(".hint")).contains("To make a keyframe");
    }

    @Test
    void theExportDialogsOfferOnlyWhatAppliesAndRefuseWhatIsNoNumber() {
        start("vicsek");
        Supplier<List<String>> offered = () -> read(() -> all("#transparent, #repeats, #width, #from").stream()
                .map(Node::getId)
                .sorted()
                .toList());
        shortcut(KeyCode.E);
        assertThat(offered.get()).containsExactly("transparent", "width");
        choose("#format", Format.all(false).indexOf(Format.CSV));
        assertThat(offered.get()).isEmpty();
        type(KeyCode.ESCAPE);

        shortcut(KeyCode.R);
        assertThat(offered.get()).containsExactly("from", "repeats", "width");
        choose("#format", 1);
        choose("#recorded-animation", 1);
        assertThat(offered.get()).containsExactly("width");
        enter("#length", "long");
        assertThat(node("#accept").isDisabled()).isTrue();
    }

    @Test
    void exportingAndRecordingAskWhileAFieldHoldsWhatCannotBeDrawn() {
        start("koch-island");
        unfold("figure");
        retype("#figure-rules", "F -> F[+F");

        for (var action : Map.of(KeyCode.E, "Export", KeyCode.R, "Record").entrySet()) {
            shortcut(action.getKey());
            node(".dialog-card");
            assertThat(text(".dialog-card > .heading")).isEqualTo(action.getValue() + " without the last change?");
            assertThat(text(".question")).contains("Rules");
            click("#accept");
            node("#format");
            type(KeyCode.ESCAPE);
        }
        assertThat(text("#figure-rules")).isEqualTo("F -> F[+F");
    }

    @Test
    void quittingAsksWhileAFieldHoldsWhatCannotBeDrawn() {
        start("koch-island");
        unfold("figure");
        retype("#figure-rules", "F -> F[+F");
        enter("#search", "vicsek");

        shortcut(KeyCode.Q);

        node(".question");
        assertThat(text(".question")).startsWith("What you last typed in Rules of Koch Island");
    }

    @Test
    void aDialogLeavesTheInspectorWhereItWas() {
        start("koch-island");
        unfold("style", "view");
        click("#figure-angle");
        menu("L-systems");
        Node field = node("#figure-rules");
        clickOn(field);
        double top = read(() -> field.localToScene(0, 0).getY());

        shortcut(KeyCode.U);
        await("the dialog is laid out", () -> all("#mutation-9").stream().anyMatch(choice -> !choice.isDisabled()));
        type(KeyCode.ESCAPE);

        assertThat(read(() -> field.localToScene(0, 0).getY())).isEqualTo(top);
    }
}
