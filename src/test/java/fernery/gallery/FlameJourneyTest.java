package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.family.flame.Genome;
import fernery.gallery.controls.Controls;
import fernery.geometry.Affine;
import fernery.geometry.Point;
import fernery.model.Preset;
import fernery.model.Style;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;

class FlameJourneyTest extends Journey {
    @Test
    void aLongPaletteIsAStripOnWhichOneColourIsPickedAndChanged() {
        start("koch-island");
        unfold("style");
        List<Integer> greys = IntStream.range(0, 256)
                .mapToObj(i -> Colors.BLACK | (i * 0x010101))
                .toList();
        interact(() -> state.open().edit(preset -> preset.with(Style.PALETTE, Palette.of(greys))));

        click(".palette-strip");
        assertThat(read(() -> IntStream.of(pixels(all(".palette-strip").get(0).snapshot(null, null)))
                        .boxed()
                        .toList()))
                .as("every pixel is grey")
                .allMatch(pixel -> (pixel & 0xffffff) == (pixel & 255) * 0x010101);
        ColorPicker picker = (ColorPicker) node("#style-palette-colour");
        int middle = read(() -> Controls.argb(picker.getValue())) & 255;
        interact(() -> picker.setValue(javafx.scene.paint.Color.RED));

        assertThat(middle).isBetween(126, 129);
        assertThat(read(() -> all(".swatch"))).isEmpty();
        assertThat(preset().get(Style.PALETTE).colors())
                .hasSize(256)
                .element(middle)
                .isEqualTo(0xffff0000);
    }

    @Test
    void aFernBecomesAFlameWhoseMapIsDraggedAndWhichIsMutated() {
        start("barnsley-fern");
        menu("Open as a flame");
        await("it is a flame", () -> preset().family().id().equals("flame"));
        enter("#figure-quality", "2");

        picture();
        menu("Drag the maps");
        picture();

        // The second map's frame begins at (0, 1.6). A flame's own y points down.
        double pixel = read(() -> view().pixel());
        drag(onScreen(new Point(0, 1.6))).dropTo(onScreen(new Point(40 * pixel, 1.6 + 30 * pixel)));

        await(
                "a map has moved",
                () -> Genome.of(preset().settings()).maps().stream()
                        .anyMatch(map -> map.affine().e() != 0));
        Affine moved = Genome.of(preset().settings()).get(1).affine();

        assertThat(new double[] {moved.e(), moved.f()})
                .containsExactly(new double[] {40 * pixel, -1.6 - 30 * pixel}, within(2 * pixel));

        assertThat(read(() -> state.playback().animation().get().name())).isEqualTo("spin");
        unfold("map-1");
        MenuButton add = (MenuButton) node("#map-1-add-variation");
        interact(() -> ((Menu) add.getItems().get(0)).getItems().get(1).fire());
        assertThat(Genome.of(preset().settings()).get(0).names()).isEqualTo("linear auger");
        interact(add::show);
        Menu after = (Menu) add.getItems().get(add.getItems().size() - 1);
        interact(() -> ((Menu) after.getItems().get(0)).getItems().get(1).fire());
        interact(add::hide);
        assertThat(Genome.of(preset().settings()).get(0).names()).isEqualTo("linear auger post-auger");

        Preset parent = preset();
        menu("Mutate…");
        await(
                "all are offered",
                () -> all(".mutations .button").stream()
                                .filter(button -> !button.isDisabled())
                                .count()
                        == 9);
        click("#mutation-5");

        await("it is open", () -> preset().name().startsWith("Mutation"));
        assertThat(Genome.of(preset().settings())).isNotEqualTo(Genome.of(parent.settings()));
    }

    @Test
    void aSliderStaysUnderThePointerWhenTheRowsAboveItAreDisabled() {
        start("two-storms");
        unfold("map-1", "map-2");
        Slider weight = (Slider) node("#map-1-weight-slider");
        interact(weight::requestFocus);
        double top = read(() -> weight.localToScene(0, 0).getY());

        interact(() -> weight.setValue(0));
        await(
                "the reason shows",
                () -> all("#map-1-affine-unused").stream()
                        .anyMatch(label -> label.getLayoutBounds().getHeight() > 0));

        assertThat(read(() -> weight.localToScene(0, 0).getY())).isCloseTo(top, within(2.0));
    }
}
