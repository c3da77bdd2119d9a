package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Palettes;
import fernery.family.Families;
import fernery.family.complex.ComplexPlane;
import fernery.family.ifs.Ifs;
import fernery.family.lsystem.LSystem;
import fernery.gallery.inspector.MapColors;
import fernery.geometry.Affine;
import fernery.geometry.Point;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.model.Style;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Shape;
import org.junit.jupiter.api.Test;

class DesigningJourneyTest extends Journey {
    @Test
    void rulesRedrawAsTheyAreTypedAndNumbersTakeACommaOrAPoint() {
        start("koch-snowflake");
        unfold("figure");

        retype("#figure-rules", "F → F[+F");
        assertThat(text("#figure-rules-error")).contains("never closed");
        write("]F", 0);
        retype("#figure-axiom", "F");
        retype("#figure-angle", "-0,5");
        assertThat(preset().get(LSystem.ANGLE)).isEqualTo(60);
        type(KeyCode.ENTER);
        assertThat(preset().get(LSystem.ANGLE)).isEqualTo(-0.5);
        enter("#figure-angle", "25.5");

        assertThat(text("#figure-rules-error")).isEmpty();
        assertThat(picture())
                .isEqualTo(rendered(Fixtures.preset("koch-snowflake", "axiom=F", "rules=F -> F[+F]F", "angle=25.5")));
    }

    @Test
    void aDragOfASliderIsOneStepToUndo() {
        start("koch-island");
        drag(node("#figure-angle-slider .thumb")).moveBy(-20, 0).moveBy(-20, 0).drop();
        Preset dragged = preset();
        assertThat(dragged.get(LSystem.ANGLE)).isBetween(50.0, 80.0);

        click("#undo");
        assertThat(preset()).isEqualTo(Fixtures.preset("koch-island"));
        click("#redo");
        assertThat(preset()).isEqualTo(dragged);
    }

    @Test
    void mapsAreEditedInATableAndDraggedOnTheCanvas() {
        start("sierpinski-chaos");
        enter("#figure-maps-2-e", "0,6");
        assertThat(preset().get(Ifs.MAPS).get(1).map()).isEqualTo(new Affine(0.5, 0, 0, 0.5, 0.6, 0));
        picture();
        click("#drag-the-maps");
        picture();

        drag(onScreen(new Point(0.55, 0.7))).dropTo(onScreen(new Point(0.65, 0.75)));

        Affine moved = preset().get(Ifs.MAPS).get(2).map();
        assertThat(new double[] {moved.a(), moved.e(), moved.f()})
                .containsExactly(new double[] {0.5, 0.35, 0.483}, within(0.01));
        click("#remove-map-1");
        assertThat(preset().get(Ifs.MAPS)).hasSize(2);
    }

    @Test
    void aMatrixIsClickedResizedAndInverted() {
        start("sierpinski-carpet");

        click("#figure-matrix-row-1-column-2");
        enter("#figure-matrix-columns", "4");
        click("#flip-the-cells-of-matrix");

        assertThat(preset()).isEqualTo(Fixtures.preset("sierpinski-carpet", "matrix=0100,0100,0000"));
    }

    @Test
    void aFormulasErrorStandsBesideItAndAPaletteIsEditedAsSwatches() {
        start("julia-flower");
        unfold("style");
        retype("#figure-formula", "z³ +");
        assertThat(text("#figure-formula-error")).startsWith("Column 5");
        write(" c", 0);

        node(".swatch");
        clickOn(read(() -> all(".swatch").get(1)));
        ColorPicker picker = (ColorPicker) node("#style-palette-colour");
        interact(() -> picker.setValue(javafx.scene.paint.Color.RED));
        click("#add-a-colour");

        assertThat(preset().get(ComplexPlane.FORMULA)).isEqualTo("z³ + c");
        assertThat(preset().get(Style.PALETTE).colors()).hasSize(7).startsWith(0xfffff3e6, 0xffff0000, 0xffff0000);
        choose("#style-palette", 1);
        assertThat(preset().get(Style.PALETTE)).isEqualTo(Palettes.all().get(1));
    }

    @Test
    void everyFamilyHasATemplateWhoseControlsAreAllNamedAndCanMutate() {
        start("acacia");
        click("#section-view > .title");
        for (Family family : Families.all()) {
            menu(family.title());
            assertThat(preset().settings()).isEqualTo(family.template());
            menu("Mutate…");
            await("a mutation is offered", () -> all("#mutation-1").stream().anyMatch(button -> !button.isDisabled()));
            click("#mutation-1");
            assertThat(preset().settings()).isNotEqualTo(family.template());

            assertThat(read(() -> all("*").stream()
                            .filter(node -> node instanceof ButtonBase
                                    || node instanceof TextInputControl
                                    || node instanceof Slider
                                    || node instanceof ComboBoxBase)
                            .filter(node -> node.getAccessibleText() == null && !(node instanceof MenuButton))
                            .toList()))
                    .isEmpty();
        }
    }

    @Test
    void anyNumberTakesKeyframesWhichAreSavedAsTracks() {
        start("koch-island");
        menu("New animation");
        click("#add-a-keyframe-for-angle");
        interact(() -> ((Slider) all("#scrubber").get(0)).setValue(1));
        enter("#figure-angle", "60");
        click("#add-a-keyframe-for-angle");
        interact(() -> ((Slider) all("#scrubber").get(0)).setValue(0.5));
        assertThat(read(() -> state.playback().frame().get().get(LSystem.ANGLE)))
                .isCloseTo(75, within(1e-9));

        click("#section-view > .title");
        click("#add-a-keyframe-for-extra-zoom");
        assertThat(text(".lane-name")).isEqualTo("Angle|Extra zoom");
        assertThat(text("#figure-angle")).isEqualTo("75");
        assertThat(preset().get(LSystem.ANGLE)).isEqualTo(90);
        click("#save");
        enter("#name", "Swing");
        awaitMessage("Saved Swing");

        assertThat(home().resolve("presets/swing.toml"))
                .content()
                .contains(
                        "[animation.custom]",
                        "\"figure.angle\" = [90, 60]",
                        "\"view.zoom\" = [{ at = 0.5, value = 1 }]");
    }

    @Test
    void theChaosGamesRuleIsDrawnInTheColoursOfItsMaps() {
        start("sierpinski-chaos");
        node(".rule-view .face-mark");

        assertThat(read(() -> all(".rule-view .face-mark").stream()
                        .map(face -> ((Shape) face).getStroke())
                        .toList()))
                .containsAll(MapColors.of(preset()).colors());
    }
}
