package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.family.flame.Genome;
import fernery.figure.Affine;
import fernery.figure.Point;
import fernery.model.Preset;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;

class FlameJourneyTest extends Journey {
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
        MenuButton add = (MenuButton) node("#map-1-add-variation");
        interact(() -> ((Menu) add.getItems().get(0)).getItems().get(1).fire());
        assertThat(Genome.of(preset().settings()).get(0).names()).isEqualTo("linear bent");

        Preset parent = preset();
        menu("Surprise me");
        await(
                "all are offered",
                () -> all(".surprises .button").stream()
                                .filter(button -> !button.isDisabled())
                                .count()
                        == 9);
        click("#mutation-5");

        await("it is open", () -> preset().name().startsWith("Surprise"));
        assertThat(Genome.of(preset().settings())).isNotEqualTo(Genome.of(parent.settings()));
    }
}
