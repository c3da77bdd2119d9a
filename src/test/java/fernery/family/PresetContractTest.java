package fernery.family;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.family.flame.Flame;
import fernery.figure.VectorFigure;
import fernery.gallery.picture.ShippedThumbnails;
import fernery.geometry.Bounds;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.PresetWriter;
import fernery.model.Animation;
import fernery.model.NumberType;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.render.Renderer;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every bundled preset. */
@Tag("slow")
class PresetContractTest {
    private static final Size SIZE = new Size(300, 240);

    /** A pixel of a deep zoom or of a flame costs fifty times another's. */
    private static boolean isCostly(Preset preset) {
        return preset.isDeep() || preset.family() instanceof Flame;
    }

    private static Size sized(Preset preset, Size usual) {
        return isCostly(preset) ? usual.scaled(0.2) : usual;
    }

    static List<String> ids() {
        return BundledPresets.all().stream().map(Entry::id).toList();
    }

    @Test
    void enoughShipUnderDistinctNames() {
        assertThat(ids()).hasSizeGreaterThanOrEqualTo(80).doesNotHaveDuplicates();
        assertThat(BundledPresets.all())
                .extracting(entry -> Spelling.fold(entry.preset().name()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void isDescribedAndSurvivesToml(String id) throws IOException {
        Preset preset = Fixtures.preset(id);

        assertThat(preset.metadata().about()).hasSizeGreaterThan(40);
        assertThat(preset.metadata().credit()).isNotBlank();
        assertThat(preset.metadata().tags()).isNotEmpty();
        assertThat(preset.animations()).extracting(Animation::name).contains("grow");
        assertThat(Fixtures.toml(PresetWriter.toml(preset))).isEqualTo(preset);
        assertThat(Fixtures.toml(
                        Files.readString(Path.of("presets", preset.family().id(), id + ".toml"))))
                .as("with nothing left out")
                .isEqualTo(preset);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void isNeitherBlankNorCroppedNorTiny(String id) {
        Preset preset = Fixtures.preset(id);
        assertThat(Images.inked(Composition.of(preset, sized(preset, SIZE))
                        .render(new Renderer())
                        .pixels()))
                .isGreaterThan(0.01);
        if (preset.figure() instanceof VectorFigure) {
            Bounds ink = ink(preset);
            assertThat(Math.max(ink.width() / SIZE.width(), ink.height() / SIZE.height()))
                    .isGreaterThan(0.5);
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void staysInThePictureWhileItGrowsAndSways(String id) {
        Preset preset = Fixtures.preset(id);
        for (Animation animation : preset.animations()) {
            for (double time = 0.07;
                    time < 1
                            && List.of("grow", "wind").contains(animation.name())
                            && preset.figure() instanceof VectorFigure;
                    time += 0.12) {
                ink(preset.at(animation, time));
            }
        }
        assertThat(preset.at(preset.animation("grow"), 0).get(preset.growth())).isLessThan(preset.get(preset.growth()));
    }

    /** The pixels that the figure itself inks, which must keep clear of the picture's edge. */
    private static Bounds ink(Preset preset) {
        Preset bare = preset.with(
                preset.settings().without(Style.STARS).without(Style.MOON).with(Style.BACKGROUND, Colors.TRANSPARENT));
        int[] pixels = Composition.of(bare, SIZE).render(new Renderer()).pixels();
        Bounds ink = Bounds.EMPTY;
        for (int i = 0; i < pixels.length; i++) {
            ink = pixels[i] == 0 ? ink : ink.with(i % SIZE.width(), i / SIZE.width());
        }
        assertThat(ink.isEmpty() || new Bounds(1, 1, SIZE.width() - 2, SIZE.height() - 2).contains(ink))
                .as("%s within the picture at %s", ink, preset.settings())
                .isTrue();
        return ink;
    }

    @ParameterizedTest
    @MethodSource("ids")
    void looksLikeAWholeDepthJustBesideIt(String id) {
        Preset preset = Fixtures.preset(id);
        boolean counted = preset.growth().type() instanceof NumberType type && type.whole();
        double whole = counted ? preset.get(preset.growth()) / 2 : Math.min(preset.get(preset.growth()) - 1, 6);
        int[] at = Composition.of(preset.grownTo(whole), sized(preset, SIZE))
                .render(new Renderer())
                .pixels();

        // A share of the ink, and in a dense picture no more than one level of each colour channel.
        double tolerance = Math.min(0.06, 3 / Images.ink(at));
        if (preset.family() instanceof Flame) {
            // Each depth of a flame has other random points, so allow for as much grain as another seed gives.
            Size size = sized(preset, SIZE);
            Preset reseeded = preset.grownTo(whole).with("seed", 12_345L);
            tolerance = Math.max(
                    tolerance, 1.3 * Images.difference(Fixtures.pixels(reseeded, size.width(), size.height()), at));
        }
        for (double beside : counted ? new double[] {-1, 1} : new double[] {-0.0005, 0.0005}) {
            int[] near = Composition.of(preset.grownTo(whole + beside), sized(preset, SIZE))
                    .render(new Renderer())
                    .pixels();
            assertThat(Images.difference(near, at)).as("at %s", whole + beside).isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void movesInEachOfItsAnimationsAndEveryFrameStandsAlone(String id) {
        Preset preset = Fixtures.preset(id);
        for (Animation animation : preset.animations()) {
            Preset frame = preset.at(animation, 0.37);
            int[] pixels = Fixtures.pixels(frame, 64, 48);

            assertThat(Images.inked(pixels)).as(animation.name()).isPositive();
            assertThat(Fixtures.toml(PresetWriter.toml(frame))).isEqualTo(frame);
            if (preset.get(Style.PALETTE).colors().size() > 1
                    || !animation.name().equals("colors")) {
                assertThat(pixels)
                        .as(animation.name())
                        .isNotEqualTo(Fixtures.pixels(preset.at(animation, 0.02), 64, 48));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void hasTheSamePixelsOnAnyNumberOfThreads(String id) {
        Preset preset = Fixtures.preset(id);
        Size size = isCostly(preset) ? new Size(67, 35) : new Size(131, 97);

        assertThat(Composition.of(preset, size).render(new Renderer(5)).pixels())
                .isEqualTo(Composition.of(preset, size).render(new Renderer(1)).pixels());
    }

    /** In grey, since JPEG keeps colour at half size. */
    @ParameterizedTest
    @MethodSource("ids")
    void shipsAThumbnailOfItself(String id) throws IOException {
        Size size = ShippedThumbnails.SIZE;
        if (Fixtures.preset(id).family() instanceof Flame) {
            // With a tenth of its points, and so with their grain blurred away.
            int[] quick = Fixtures.pixels(
                    Fixtures.preset(id, "quality=10", "style.smoothing=4"), size.width(), size.height());
            int[] shipped = Fixtures.pixels(Path.of("assets/thumbnails", id + ".jpg"));
            assertThat(Images.difference(grey(Images.blurred(shipped, size)), grey(Images.blurred(quick, size))))
                    .isLessThan(0.12);
            return;
        }
        int rows = Fixtures.preset(id).isDeep() ? 8 : size.height();
        int top = (size.height() - rows) / 2;
        int[] wanted = new int[rows * size.width()];
        new Renderer()
                .painter(ShippedThumbnails.composition(Fixtures.preset(id)).forPixels())
                .paint(top, rows, wanted);
        int[] shipped = Arrays.copyOfRange(
                Fixtures.pixels(Path.of("assets/thumbnails", id + ".jpg")),
                top * size.width(),
                (top + rows) * size.width());

        assertThat(Images.difference(grey(shipped), grey(wanted))).isLessThan(0.12);
    }

    /** By the weights of BT.601, as in JPEG. */
    private static int[] grey(int[] pixels) {
        return Arrays.stream(pixels)
                .map(pixel -> (299 * (pixel >> 16 & 255) + 587 * (pixel >> 8 & 255) + 114 * (pixel & 255) + 500) / 1000)
                .toArray();
    }
}
