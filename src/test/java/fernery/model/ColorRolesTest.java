package fernery.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.color.Oklab;
import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ColorRolesTest {
    private static final int BARK = 0xff4a3435;
    private static final Preset CHERRY = Fixtures.preset("cherry-in-blossom");

    @Test
    void theBlossomIsRecolouredAloneAndKeepsItsShades() {
        List<Integer> colors = ColorRoles.of(CHERRY).with("blossom", 0xff5080e0).colors();

        assertThat(colors).hasSize(4).startsWith(BARK).element(2).isEqualTo(0xff5080e0);
        assertThat(colors.subList(1, 4)).as("all blue").allMatch(color -> (color & 255) > (color >> 16 & 255) + 60);
        assertThat(colors.subList(1, 4).stream().map(Colors::luma))
                .as("from dark to light")
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aNamedPaletteLeavesTheBarkOfEveryTree() {
        Palette pink = Palette.of(List.of(0xffff00ff));
        for (Entry entry : BundledPresets.all()) {
            Preset preset = entry.preset();
            if (preset.family().id().equals("plant") && preset.metadata().tags().contains("tree")) {
                assertThat(ColorRoles.recolored(preset, pink).get(Style.PALETTE).colors())
                        .as(entry.id())
                        .startsWith(preset.get(Style.PALETTE).colors().get(0))
                        .endsWith(0xffff00ff);
            }
        }
    }

    @Test
    void aPlantThatNamesNoRolesStillHasBark() {
        Preset saved = CHERRY.with(InspectorLayout.AUTOMATIC);
        Preset simple = Fixtures.figure("plant", "axiom = 'F ~leaf ~petal'", "rules = []");

        assertThat(ColorRoles.of(saved).distinct()).containsExactly("bark", "foliage");
        assertThat(ColorRoles.of(simple).distinct()).containsExactly("bark", "leaf", "petal");
    }

    @Test
    void aFigureWithoutRolesTakesTheNamedPaletteAsItIs() {
        Palette named = Palettes.parse("Reef");
        Preset reversed = CHERRY.with(Style.REVERSE, true);

        assertThat(ColorRoles.recolored(Fixtures.preset("koch-island"), named).get(Style.PALETTE))
                .isEqualTo(named);
        assertThat(ColorRoles.of(reversed).names()).isEmpty();
    }

    @Test
    void everyBundledPresetNamesOnlyKeysAndColoursThatItHas() {
        for (Entry entry : BundledPresets.all()) {
            InspectorLayout layout = entry.preset().layout();
            assertThat(layout.notices(entry.preset().parameters()))
                    .as(entry.id())
                    .isEmpty();
            assertThat(layout.colorRoles().size())
                    .as(entry.id())
                    .isIn(0, entry.preset().get(Style.PALETTE).colors().size());
        }
    }

    /** In CSS, red is oklch(0.628 0.258 29.2). */
    @Test
    void oklabHasThePublishedValuesAndReturnsEveryColour() {
        Oklab red = Oklab.of(0xffff0000);

        assertThat(new double[] {red.lightness(), red.chroma(), Math.toDegrees(red.hue()) / 100})
                .containsExactly(new double[] {0.628, 0.258, 0.292}, within(0.001));
        assertThat(new SplittableRandom(1).ints(2000))
                .allMatch(color -> Oklab.of(color).argb(Colors.alpha(color)) == color);
    }
}
