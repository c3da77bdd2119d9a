package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.family.plant.PlantKeys;
import fernery.model.CameraKeys;
import java.util.Optional;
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
    void aClearedWindModeReadsAutoAgain() {
        start("acacia");
        click("#section-wind > .title");
        choose("#wind-mode", 0);
        assertThat(text("#wind-mode > .list-cell")).isEqualToIgnoringCase("breeze");

        interact(state.open()::undo);
        await("it reads auto", () -> text("#wind-mode > .list-cell").equals("auto"));
    }

    @Test
    void aRuleWithParametersInAnLSystemOpensAsAPlant() {
        start("koch-island");
        retype("#figure-rules", "F -> F(2)[&(30)F]");
        await("the offer shows", () -> !all("#open-as-a-plant").isEmpty());
        click("#open-as-a-plant");

        assertThat(preset().family().id()).isEqualTo("plant");
        assertThat(preset().get(PlantKeys.RULES)).containsExactly("F -> F(2)[&(30)F]");
        assertThat(preset().get(PlantKeys.AXIOM))
                .isEqualTo(Fixtures.preset("koch-island").get(LSystem.AXIOM));
    }
}
