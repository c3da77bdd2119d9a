package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.family.plant.PlantKeys;
import fernery.model.CameraKeys;
import fernery.model.Style;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class PlantJourneyTest extends Journey {
    @Test
    void aNewUsersWindowOpensOnAPlant() {
        launch(Optional.empty(), false);
        assertThat(preset().family().id()).isEqualTo("plant");
    }

    @Test
    void aDragTurnsThePlantAndAConstantHasASlider() {
        start("hogeweg-hesper");
        drag(node("#canvas")).moveBy(-30, 10).dropBy(-30, 10);
        assertThat(preset().get(CameraKeys.AZIMUTH)).isPositive();
        assertThat(preset().get(CameraKeys.ELEVATION)).isGreaterThan(10);

        drag(reveal(node("#constant-twist-slider .thumb"))).moveBy(-20, 0).dropBy(-20, 0);
        assertThat((Double) preset().get(preset().parameter("constant.twist"))).isBetween(5.0, 30.0);
        assertThat(picture()).isEqualTo(rendered(preset()));
    }

    @Test
    void aClearedChoiceReadsAutoAgain() {
        start("koch-island");
        unfold("view");
        choose("#view-fit", 0);
        assertThat(text("#view-fit > .list-cell")).isEqualToIgnoringCase("each");
        interact(state.open()::undo);
        await("it reads auto", () -> text("#view-fit > .list-cell").equals("auto"));
    }

    @Test
    void whatPeopleChangeNeedsNoScrollingOnALaptopAndAnIdleKeySaysWhy() {
        start("sunflower");
        interact(() -> window.stage.setHeight(700));
        await("the window has shrunk", () -> window.layout.root.getHeight() <= 700);
        Node footer = node(".footer");
        Node essentials = read(() -> all("#essentials").get(0));
        assertThat(read(() ->
                        essentials.localToScene(essentials.getLayoutBounds()).getMaxY()))
                .isLessThan(read(() -> footer.localToScene(0, 0).getY()));
        assertThat(text("#essentials .key")).contains("Depth", "Seed angle", "Stem", "Petal", "Wind strength");
        assertThat(read(() -> all("#figure-rules"))).isEmpty();

        ColorPicker petal = (ColorPicker) node("#chip-petal");
        interact(() -> petal.setValue(Color.RED));
        assertThat(preset().get(Style.PALETTE).colors())
                .startsWith(0xff5c9440, 0xff3f8a3c, 0xff3a2414, 0xff7a4518, 0xffff0000);

        unfold("figure");
        await("the reason shows", () -> text("#figure-angle-unused").startsWith("No effect: every turn"));
        assertThat(node("#figure-angle").isDisabled()).isTrue();
    }

    @Test
    void aLaneHasTheLabelOfItsField() {
        start("cherry-in-blossom");
        interact(() -> state.keyframes().add(preset().parameter("constant.spread")));
        await("the lane shows", () -> text(".lane-name").contains("Branch spread"));
    }

    @Test
    void aRuleWithParametersInAnLSystemOpensAsAPlant() {
        start("koch-island");
        unfold("figure");
        retype("#figure-rules", "F -> F(2)[&(30)F]");
        await("the offer shows", () -> !all("#open-as-a-plant").isEmpty());
        click("#open-as-a-plant");

        assertThat(preset().family().id()).isEqualTo("plant");
        assertThat(preset().get(PlantKeys.RULES)).containsExactly("F -> F(2)[&(30)F]");
        assertThat(preset().get(PlantKeys.AXIOM))
                .isEqualTo(Fixtures.preset("koch-island").get(LSystem.AXIOM));
    }

    @Test
    void aSliderHasTheRangeThatThePresetGivesIt() {
        start("sunflower");
        Slider slider = (Slider) node("#constant-golden-slider");

        interact(() -> slider.setValue(slider.getMax()));

        assertThat(preset().get(preset().parameter("constant.golden"))).isEqualTo(139.0);
    }

    @Test
    void aColourOpensAtTheFirstClickAfterEscape() {
        start("cherry-in-blossom");
        ColorPicker blossom = (ColorPicker) node("#chip-blossom");
        clickOn(blossom).type(KeyCode.ESCAPE);
        await("it has closed", () -> !blossom.isShowing());

        clickOn(blossom);

        assertThat(read(blossom::isShowing)).isTrue();
    }

    @Test
    void aSliderStillReachesThePresetsOwnValueAfterALowerOneIsTyped() {
        start("tree-fern");
        enter("#figure-depth", "3");
        Slider slider = (Slider) node("#figure-depth-slider");

        interact(() -> slider.setValue(slider.getMax()));

        assertThat(preset().get(PlantKeys.DEPTH)).isGreaterThan(42);
    }
}
