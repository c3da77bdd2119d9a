package fernery.reel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.compose.FrameSource;
import fernery.family.lsystem.LSystem;
import fernery.library.BundledPresets;
import fernery.library.BundledReels;
import fernery.library.Library;
import fernery.library.ReelReader;
import fernery.library.ReelWriter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Style;
import fernery.morph.TransitionFamily;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReelTest {
    private static final String THREE = """
            [[clip]]
            preset = "koch-snowflake"
            animation = "grow"
            seconds = 6
            set = { depth = 5 }
            title = "An endless edge"

            [[clip]]
            preset = "Dragon Curve"
            animation = "still"
            transition = "cut"

            [[clip]]
            preset = "acacia"
            transition = "fade"
            transition-seconds = 1
            """;

    @TempDir
    Path folder;

    private Reel read(String text) {
        return new Library(folder).reelReader(folder).read("r.toml", "r", text).complete();
    }

    private static Preset at(ReelSource source, double seconds) {
        return source.presetAt(seconds / source.timing().seconds());
    }

    @Test
    void isAsLongAsItsClipsAndTheTransitionsThatPlay() {
        double wind = Fixtures.preset("acacia").animations().get(0).timing().seconds();

        assertThat(new Timeline(read(THREE)).seconds()).isEqualTo(6 + 2 + 3 + wind);
        assertThat(new Timeline(read("repeat = \"loop\"\n" + THREE)).seconds()).isEqualTo(6 + 2 + 3 + wind + 1);
    }

    @Test
    void aTransitionRunsFromOneClipsLastPictureToTheNextOnesFirst() {
        ReelSource source = new ReelSource(read(THREE));
        Preset between = at(source, 6.5);

        assertThat(at(source, 3).get(LSystem.DEPTH)).isEqualTo(5);
        assertThat(at(source, 3).get(Style.TITLE)).isEqualTo("An endless edge");
        assertThat(between.get(TransitionFamily.PROGRESS)).isEqualTo(0.25);
        assertThat(between.get(TransitionFamily.FROM).settings())
                .isEqualTo(at(source, 6).settings());
        assertThat(between.get(TransitionFamily.TO).settings())
                .isEqualTo(Fixtures.preset("dragon-curve").settings());
        assertThat(at(source, 10.999).name()).isEqualTo("Dragon Curve");
        assertThat(at(source, 11).name()).isEqualTo("Acacia");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"koch-snowflake", "barnsley-fern", "mandelbrot-halo", "seahorse-valley", "lily-pond", "sunflower"
            })
    void aClipThatNamesNoAnimationMovesButBeginsAndEndsOnTheFinishedFigure(String id) {
        Preset preset = Fixtures.preset(id);
        FrameSource source = Clip.of(preset).paced().source();
        Function<Preset, Double> octaves = frame -> Composition.of(frame, new Size(30, 20))
                .viewport()
                .view()
                .exactWidth()
                .log2();

        for (Preset end : List.of(source.presetAt(0), source.presetAt(1))) {
            assertThat(end.get(preset.growth())).isCloseTo(preset.get(preset.growth()), within(1e-3));
            assertThat(octaves.apply(end)).isCloseTo(octaves.apply(preset), within(1e-3));
        }
        assertThat(source.presetAt(0.3).settings())
                .isNotEqualTo(source.presetAt(0).settings());
    }

    @Test
    void aGrowthThatPlaysOnceStopsOnTheFinishedFigure() {
        FrameSource source = read("[[clip]]\npreset = \"koch-curve\"\nanimation = \"grow\"\nrepeat = \"once\"")
                .clips()
                .get(0)
                .source();

        assertThat(source.presetAt(0).get(LSystem.DEPTH)).isZero();
        assertThat(source.presetAt(1).get(LSystem.DEPTH))
                .isEqualTo(Fixtures.preset("koch-curve").get(LSystem.DEPTH));
    }

    @Test
    void everyBundledPresetSurvivesBeingWrittenIntoAReel() {
        Reel reel = Reel.of(
                "All \"of\" them\n[[clip]]",
                BundledPresets.all().stream()
                        .map(entry -> Clip.of(entry.preset()))
                        .toList());

        assertThat(read(ReelWriter.toml(reel))).isEqualTo(reel);
    }

    @Test
    void clipsThatHoldTheSamePresetShareOneCopyOfIt() {
        Clip rug = Clip.of(Fixtures.preset("rug"));

        List<Clip> clips = read(ReelWriter.toml(Reel.of("Twice", List.of(rug, rug.titled("Again")))))
                .clips();

        assertThat(clips.get(1).preset()).isSameAs(clips.get(0).preset());
    }

    @Test
    void theBundledReelsAreWholeAndUnhurried() {
        assertThat(BundledReels.all()).hasSizeGreaterThanOrEqualTo(6).allSatisfy(entry -> {
            Reel reel = entry.reel().orElseThrow();
            assertThat(reel.metadata().about()).isNotBlank();
            assertThat(BundledPresets.all())
                    .noneMatch(other -> other.id().equals(entry.id())
                            || other.preset().name().equals(reel.name()));
            assertThat(IntStream.range(0, reel.clips().size()).mapToObj(reel::haste))
                    .allMatch(Optional::isEmpty);
            assertThat(read(ReelWriter.toml(reel))).isEqualTo(reel);
        });
        assertThat(new Timeline(BundledReels.find("one-minute-of-fernery")
                                .orElseThrow()
                                .reel()
                                .orElseThrow())
                        .seconds())
                .isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            secnods = 3                  | r.toml:5: clip 2: unknown key "secnods"; did you mean "seconds"?
            seconds = -1                 | r.toml:5: clip 2: seconds must be a number
            transition = "mroph"          | did you mean "morph"?
            animation = "gorw"           | r.toml:5: clip 2: animation: Rug has no animation "gorw"
            animation = "stil"           | did you mean "still"?
            set = { dpeth = 2 }          | r.toml:5: clip 2: set: unknown key "dpeth" in [figure]; did you mean "depth"?
            set = { style.palette = 3 }  | r.toml:5: clip 2: set: style.palette
            depth = 2                    | a figure's own keys go in set
            audio = "a.mp3"              | go before its first [[clip]]
            preset = "rug"               | previously defined at line 4
            title = 1,5                  | r.toml:5:
            """)
    void anErrorNamesTheLineTheClipAndTheKey(String line, String message) {
        assertThatThrownBy(() -> read("[[clip]]\npreset = \"acacia\"\n[[clip]]\npreset = \"rug\"\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[clips]];preset = "rug"                | did you mean "clip"?
            [clip];preset = "rug"                   | double brackets
            clip = []                               | at least one
            [[clip]];title = "x"                    | clip 1: a clip needs a preset
            [[clip]];preset = "dragon-curv"         | r.toml:2: clip 1: preset: there is no preset "dragon-curv"; did you mean "dragon-curve"?
            [[clip]];preset = "garden"              | a reel cannot be a clip
            repeat = "lop";[[clip]];preset = "rug"  | did you mean "loop"?
            format = 9;[[clip]];preset = "rug"      | newer Fernery
            """)
    void aBrokenReelIsRefused(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aThousandClipsAreTheLimit() {
        String clip = "[[clip]]\npreset = \"rug\"\n";

        assertThat(read(clip.repeat(1000)).clips()).hasSize(1000);
        assertThatThrownBy(() -> read(clip.repeat(1001)))
                .hasMessageContaining("1,001 clips are past the limit of 1,000");
    }

    @Test
    void aMissingClipIsMarkedAndSavedAsItWasWritten() {
        String text = "[[clip]]\npreset = \"gone.toml\"\nset = { depth = 2 }\nanimation = \"grow\"\n";

        Reel reel = new Library(folder).reelReader(folder).read("r.toml", "r", text);

        assertThat(reel.clips().get(0).missing().orElseThrow().message()).contains("clip 1", "gone.toml");
        assertThat(ReelWriter.toml(reel)).endsWith(text);
    }

    @Test
    void aReelThatNamesItselfIsNotReadForEver() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("presets")).resolve("me.toml"),
                "[[clip]]\npreset = \"me\"\n[[clip]]\npreset = \"Nobody\"");

        assertThat(new Library(folder).find("me").reel().orElseThrow().clips())
                .allMatch(clip -> clip.missing().isPresent());
    }

    @Test
    void aPresetWithAConstantOrATextAboutClipsIsStillAPreset() {
        assertThat(ReelReader.isReel("family = \"plant\"\n[constant]\nclip = [1]"))
                .isFalse();
        assertThat(read("about = '''\n[[clip]]\n'''\n[[clip]]\npreset = \"rug\"")
                        .clips())
                .hasSize(1);
    }

    @Test
    void aUsersPresetIsFoundBeforeABundledReelOfItsName() throws IOException {
        Library library = new Library(folder);
        library.add(List.of(Fixtures.preset("rug").named("Garden")));

        assertThat(library.find("garden").reel()).isEmpty();
    }
}
