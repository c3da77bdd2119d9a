package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.gallery.browser.MutationModel;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Style;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutationTest extends ViewModelTest {
    private List<Preset> mutations(String id, double strength, boolean keepsColors) {
        app.open(id);
        MutationModel model = new MutationModel(app.state.services(), app.open, new SplittableRandom(5));
        model.strength.set(strength);
        model.keepsColors.set(keepsColors);
        model.showOthers();
        app.settle();
        return model.mutations().stream().map(Optional::orElseThrow).toList();
    }

    /** One preset of each family, and of each way in which a family mutates. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "autumn-oak",
                "koch-snowflake",
                "wild-fennel",
                "sierpinski-carpet",
                "pythagoras-tree",
                "h-tree",
                "hilbert-curve",
                "mandala-colored",
                "sierpinski-chaos",
                "newton-basins",
                "julia-voyage",
                "burning-ship",
                "collatz",
                "honda-monopodial",
                "grand-julian"
            })
    void aStrongerMutationStraysFurther(String id) {
        Preset parent = Fixtures.preset(id);

        List<Preset> gentle = mutations(id, 0.05, true);

        assertThat(gentle).allMatch(mutation -> !mutation.settings().equals(parent.settings()));
        assertThat(distance(mutations(id, 1, true), parent)).isGreaterThan(1.2 * distance(gentle, parent));
    }

    private static double distance(List<Preset> mutations, Preset parent) {
        int[] own = Images.blurred(picture(parent), ViewModels.SIZE);
        return mutations.stream()
                .mapToDouble(mutation -> Images.error(Images.blurred(picture(mutation), ViewModels.SIZE), own))
                .sum();
    }

    private static int[] picture(Preset preset) {
        return Fixtures.pixels(preset, ViewModels.SIZE.width(), ViewModels.SIZE.height());
    }

    @Test
    void keepingTheColoursChangesNothingElse() {
        Preset parent = Fixtures.preset("koch-snowflake");
        List<Parameter<?>> colors = List.of(Style.PALETTE, Style.BACKGROUND);

        List<Preset> kept = mutations("koch-snowflake", 0.6, true);
        List<Preset> recolored = mutations("koch-snowflake", 0.6, false);

        assertThat(recolored).anyMatch(mutation -> !mutation.get(Style.PALETTE).equals(parent.get(Style.PALETTE)));
        assertThat(recolored.stream()
                        .map(mutation -> mutation.with(mutation.settings().copying(colors, parent.settings()))))
                .isEqualTo(kept);
    }

    @Test
    void aPlantKeepsItsBarkAndItsLabels() {
        Preset parent = Fixtures.preset("honda-monopodial");

        assertThat(mutations("honda-monopodial", 0.5, false)).allSatisfy(mutation -> {
            assertThat(mutation.get(Style.PALETTE).colors())
                    .startsWith(0xff6a513e)
                    .doesNotContain(0xff5da340);
            assertThat(mutation.layout()).isEqualTo(parent.layout());
        });
    }
}
