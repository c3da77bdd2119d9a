package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.compose.Composition;
import fernery.family.ifs.Ifs;
import fernery.family.plant.PlantKeys;
import fernery.gallery.controls.Controls;
import fernery.gallery.inspector.ColorChip;
import fernery.gallery.inspector.MapColors;
import fernery.gallery.inspector.ParameterModel;
import fernery.gallery.inspector.SliderRange;
import fernery.geometry.Point;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.InspectorLayout;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.UnusedKeys;
import fernery.model.WeightedMap;
import fernery.render.Renderer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the inspector offers, and in which order. */
class InspectorTest extends ViewModelTest {
    private List<String> first() {
        return app.inspector.arrangement().get().first().stream()
                .map(ParameterModel::label)
                .toList();
    }

    private List<String> chips() {
        return app.inspector.chips().get().stream().map(ColorChip::name).toList();
    }

    @Test
    void aNewUserSeesDepthConstantsColoursAndWindAndTheRestIsFolded() {
        app.open("tree-fern");

        assertThat(first()).containsExactly("Depth", "Fronds", "Frond arch", "Wind strength");
        assertThat(chips()).containsExactly("Bark", "Frond", "Background", "Sky", "Ground");
        assertThat(app.inspector.expanded()).isEmpty();
    }

    @Test
    void aPresetCanNameItsFirstControls() {
        app.open("silver-birch");

        assertThat(first()).containsExactly("Depth", "Droop", "Seed", "Wind strength");
    }

    @Test
    void everyPresetStartsWithAFewControlsThatAllWork() {
        for (Entry entry : BundledPresets.all()) {
            Preset preset = entry.preset();
            UnusedKeys unused = UnusedKeys.of(preset, List.of());
            assertThat(InspectorLayout.essentials(preset).stream()
                            .filter(key -> key.appliesTo(preset.settings()))
                            .map(Parameter::key))
                    .as(entry.id())
                    .hasSizeBetween(2, 7)
                    .contains(preset.growth().key())
                    .allMatch(key -> unused.reason(key).isEmpty());
        }
    }

    @Test
    void aKeyWithNoEffectIsDisabledUntilAnEditGivesItOne() {
        app.open("koch-island");
        assertThat(app.field("seed").unused().get()).contains("nothing is random");
        assertThat(app.field("style.moon-radius").relevant().get()).isFalse();

        app.type("rules", List.of("F -> F+F", "F -> F-F"));
        app.settle();

        assertThat(app.field("seed").unused().get()).isEmpty();
    }

    @Test
    void aKeyThatOnlyMovesIsEnabledWithItsAnimation() {
        app.open("h-tree");
        app.playback.play("colors");
        app.settle();
        assertThat(app.field("wind.mode").unused().get()).isEqualTo("there is no wind");

        app.playback.play("wind");
        app.settle();

        assertThat(app.field("wind.mode").unused().get()).isEmpty();
    }

    @Test
    void nothingIsDisabledWhileAFieldWaitsForAnother() {
        app.open("koch-island");
        assertThat(app.field("dialect").disabled().get()).isTrue();

        app.type("rules", List.of("F FF"));

        assertThat(app.field("rules").pending().get()).isTrue();
        assertThat(app.field("dialect").disabled().get()).isFalse();
        assertThat(app.field("dialect").unused().get())
                .as("the row keeps its height")
                .isNotEmpty();
    }

    @Test
    void aConstantThatNoRuleUsesIsDisabled() {
        openTemplate("plant");
        app.type("constants", List.of("twist = 137", "half = 0.5"));
        app.type("rules", List.of("A -> F /(2*half) [+A] A"));
        app.settle();

        assertThat(app.field("constant.twist").unused().get()).isEqualTo("no rule uses it");
        assertThat(app.field("constant.half").unused().get()).isEmpty();
    }

    @Test
    void theBlossomIsRecolouredAloneAndANamedPaletteSparesTheBark() {
        app.open("cherry-in-blossom");
        List<Integer> own = app.open.get().get(Style.PALETTE).colors();

        app.inspector.recolor(app.inspector.chips().get().get(1), 0xff5080e0);
        assertThat(app.frame().get(Style.PALETTE).colors())
                .startsWith(own.get(0))
                .contains(0xff5080e0);

        app.inspector.recolor(Palettes.parse("Ember"));
        assertThat(app.frame().get(Style.PALETTE).colors())
                .hasSize(4)
                .startsWith(own.get(0))
                .doesNotContain(0xff5080e0);
    }

    @Test
    void anImportedPaletteSparesTheBarkToo() {
        app.open("cherry-in-blossom");

        app.state.libraryModel().importPalettes(List.of(Palette.of(List.of(0xff2040c0))));

        assertThat(app.frame().get(Style.PALETTE).colors())
                .containsExactly(0xff4a3435, 0xff2040c0, 0xff2040c0, 0xff2040c0);
    }

    @Test
    void aNewPlantIsThreeShortLinesWhichComeFirstAndAnAngleThatWorks() {
        openTemplate("plant");
        Preset plant = app.open.get();

        assertThat(Stream.of(
                                List.of(plant.get(PlantKeys.AXIOM)),
                                plant.get(PlantKeys.RULES),
                                plant.get(PlantKeys.INTERPRETATION),
                                plant.get(PlantKeys.CONSTANTS))
                        .flatMap(List::stream))
                .hasSize(3)
                .allMatch(line -> line.length() < 30 && !line.contains("*"));
        assertThat(plant.get(PlantKeys.ANGLE)).isBetween(15.0, 45.0);
        assertThat(first()).startsWith("Axiom", "Rules", "Interpretation", "Depth", "Angle");
        assertThat(chips()).startsWith("Bark", "Leaf", "Background");

        app.open("tree-fern");
        assertThat(first()).startsWith("Depth");
    }

    @Test
    void aWeightsSliderTellsLargeWeightsApart() {
        NumberType weight = (NumberType)
                Fixtures.preset("grand-julian").parameter("map-1.weight").type();

        double[] places = DoubleStream.of(0.25, 1, 4, 10, 14)
                .map(value -> SliderRange.around(weight, value).position(value))
                .toArray();

        assertThat(IntStream.range(1, places.length)
                        .mapToDouble(i -> places[i] - places[i - 1])
                        .min()
                        .orElseThrow())
                .isGreaterThan(0.05);
        assertThat(places[4]).isLessThan(0.9);
    }

    @Test
    void everyPlantCanBeDrawnAtTheEndOfItsDepthSlider() {
        assertThat(BundledPresets.all().stream()
                        .map(Entry::preset)
                        .filter(preset -> preset.family().id().equals("plant")))
                .isNotEmpty()
                .allSatisfy(plant -> {
                    NumberType type = plant.layout().slider("figure.depth", (NumberType) PlantKeys.DEPTH.type());
                    double end =
                            SliderRange.around(type, plant.get(PlantKeys.DEPTH)).high();
                    assertThatNoException()
                            .as(plant.name())
                            .isThrownBy(() -> Composition.of(plant.with(PlantKeys.DEPTH, end), new Size(8, 8)));
                });
    }

    @Test
    void everySliderStandsAtItsValue() {
        for (Entry entry : BundledPresets.all()) {
            for (Parameter<?> key : entry.preset().parameters()) {
                if (key.type() instanceof NumberType type && entry.preset().get(key) instanceof Double value) {
                    SliderRange range = SliderRange.around(type, value);
                    assertThat(range.value(range.position(value)))
                            .as(entry.id() + " " + key.key())
                            .isCloseTo(
                                    value, within(Math.max(0.01 * Math.abs(value), (type.high() - type.low()) / 50)));
                }
            }
        }
    }

    /** Each third of Sierpiński's triangle is one map's part, and is sampled at a point that lies on the figure. */
    @Test
    void theChaosGamesRuleHasTheColoursOfItsDots() {
        Preset preset = Fixtures.preset("sierpinski-chaos", "style.dot-size=40", "style.exposure=100", "points=20000");
        Composition picture = Composition.of(preset, new Size(200, 200));
        int[] pixels = picture.render(new Renderer()).pixels();
        List<WeightedMap> maps = preset.get(Ifs.MAPS);

        for (int map = 0; map < maps.size(); map++) {
            Point pixel = picture.viewport().toPixel(maps.get(map).map().apply(new Point(0.5, 0)));
            int dot = pixels[(int) pixel.y() * 200 + (int) pixel.x()];
            assertThat(Math.sqrt(Colors.squaredDistance(
                            Controls.argb(MapColors.of(preset).of(map)), dot)))
                    .isLessThan(20);
        }
    }
}
