package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.compose.AnimatedPreset;
import fernery.compose.Composition;
import fernery.compose.WholeFigure;
import fernery.export.Decoded;
import fernery.export.Format;
import fernery.gallery.recording.CostModel;
import fernery.gallery.recording.CropModel;
import fernery.gallery.recording.ExportModel;
import fernery.gallery.recording.ExportSubject;
import fernery.gallery.recording.LastExport;
import fernery.gallery.recording.SoundChoice;
import fernery.gallery.state.FakeDesktop;
import fernery.gallery.state.Messages;
import fernery.gallery.state.Preferences;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.library.Entry;
import fernery.model.Crop;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.text.Decimal;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Framing, estimates and the other choices of the export dialog, through its view models. */
class FramingTest extends ViewModelTest {
    private static final Size WIDE = new Size(240, 120);

    /** A snowflake whose view has only a height, so that a narrow picture cuts off its sides. */
    private void openWideFigure() {
        app.open("koch-snowflake");
        Bounds bounds = app.open.get().figure().bounds();
        app.type("view.width", Decimal.of(0.25 * bounds.height() * 1.1));
        app.type("view.aspect", 0.25);
    }

    private ExportModel export(boolean animated, String name, int width, int height) {
        Preferences.Output memory = animated ? app.state.preferences().recordings : app.state.preferences().pictures;
        ExportModel export =
                new ExportModel(animated, ExportSubject.of(app.open.get(), app.playback), WIDE, memory, app.jobs);
        export.destination.output.set(home.resolve(name).toString());
        export.size.width.set(width);
        export.size.height.set(height);
        return export;
    }

    private void finish(ExportModel export) {
        export.submit();
        app.await("the job ends", app.jobs.queue()::isEmpty);
    }

    private static boolean touchesASide(int[] pixels, int width) {
        return IntStream.range(0, pixels.length)
                .anyMatch(i -> (i % width == 0 || i % width == width - 1) && pixels[i] != pixels[0]);
    }

    @Test
    void aNarrowPictureKeepsWhatWasWholeInTheWindowAndItsPreviewIsTrue() throws IOException {
        openWideFigure();
        app.playback.showGrown();
        assertThat(touchesASide(Fixtures.pixels(app.frame(), 60, 120), 60)).isTrue();
        ExportModel export = export(false, "a.png", 60, 120);
        CropModel crop = new CropModel(app.state.services(), export);
        crop.update();
        app.settle();
        finish(export);
        int[] pixels = Fixtures.pixels(home.resolve("a.png"));
        assertThat(touchesASide(pixels, 60)).isFalse();
        assertThat(IntStream.range(0, pixels.length)
                        .filter(i -> pixels[i] != pixels[0])
                        .map(i -> i % 60)
                        .distinct()
                        .count())
                .isGreaterThan(52);
        assertThat(Fixtures.pixels(crop.preview(), 60, 120)).isEqualTo(pixels);
    }

    @ParameterizedTest
    @CsvSource({"koch-snowflake, grow", "newton-basins, colors", "julia-gentian, zoom"})
    void aFigureThatIsWholeOrEndlessIsLeftAlone(String id, String animation) {
        Preset preset = Fixtures.preset(id);
        assertThat(WholeFigure.crop(new AnimatedPreset(preset, preset.animation(animation)), WIDE, new Size(100, 100)))
                .isEqualTo(Crop.NONE);
    }

    /** The camera follows the acacia's growth, zooms into the valley, and is fitted to the dragon. */
    @ParameterizedTest
    @CsvSource({"acacia, grow", "seahorse-valley, zoom", "dragon-curve, trace"})
    void draggingAndZoomingMoveEveryFrameAlike(String id, String animation) {
        Preset preset = Fixtures.preset(id);
        Crop crop = Crop.about(new Point(0.25, 0), 2).then(new Crop(new Point(-0.1, 0.05), 1));
        for (double time : new double[] {0.1, 0.3}) {
            Viewport plain = Composition.of(preset.at(preset.animation(animation), time), WIDE)
                    .viewport();
            Viewport framed = Composition.of(crop.applyTo(preset).at(preset.animation(animation), time), WIDE)
                    .viewport();
            // The zoom keeps the point at column 180 still, and the drag then moves it 24 pixels right and 12 down.
            assertThat(framed.toPixel(plain.toExact(new Point(180, 60))).distance(new Point(204, 72)))
                    .isLessThan(1e-3);
            assertThat(plain.width() / framed.width()).isCloseTo(2, within(1e-9));
        }
    }

    @Test
    void aFramedPngReopensAsItsPictureAndCanBePannedOn() throws IOException {
        app.playback.showGrown();
        ExportModel export = export(false, "a.png", 48, 36);
        new CropModel(app.state.services(), export).zoom(new Point(0.2, 0.1), 3);
        finish(export);
        Entry reopened =
                app.state.services().library().find(home.resolve("a.png").toString());
        assertThat(Fixtures.pixels(reopened.preset(), 48, 36))
                .isEqualTo(Fixtures.pixels(home.resolve("a.png")))
                .isNotEqualTo(Fixtures.pixels(app.frame(), 48, 36));
        Viewport shown = Composition.of(reopened.preset(), WIDE).viewport();
        Settings kept = ViewKeys.showing(
                reopened.preset().settings(), shown, shown.view().exactCenter());
        assertThat(Framing.explicit(kept, WIDE).orElseThrow().width()).isCloseTo(shown.width(), withinPercentage(1e-6));
    }

    @Test
    void theA2PosterHasItsResolution() {
        ExportModel export = app.export(false);
        export.size.name.set("A2 poster");
        assertThat(export.size.get()).isEqualTo(new Size(4961, 7016));
        assertThat(export.size.page().dpi()).hasValue(300);
    }

    @Test
    void recordingAgainInAnotherFormatKeepsTheLengthTheRateAndTheFraming() {
        LastExport last = new LastExport();
        ExportModel first = export(true, "a.gif", 20, 20);
        first.timing.seconds.set(0.5);
        first.timing.fps.set(12);
        first.crop.set(new Crop(Point.ORIGIN, 2));
        last.keep(first);
        finish(first);
        ExportModel second = app.export(true);
        last.restore(second);
        second.destination.format.set(Format.APNG);
        assertThat(second.recording().frames()).isEqualTo(6);
        assertThat(second.crop.get().zoom()).isEqualTo(2);

        restart();
        app.open("dragon-curve");
        ExportModel other = app.export(true);
        last.restore(other);
        assertThat(other.timing.fps.get()).isEqualTo(12);
        assertThat(other.timing.seconds.get())
                .isEqualTo(app.playback.animation().get().timing().seconds());
        assertThat(other.crop.get()).isEqualTo(Crop.NONE);
    }

    @Test
    void everyChoiceReachesTheFileWhichIsThenOffered() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        ExportModel export = export(true, "a.mov", 64, 32);
        export.timing.seconds.set(0.5);
        export.transparent.set(true);
        export.options.blurred.set(true);
        export.options.limited.set(true);
        export.options.sound.kind.set(SoundChoice.Kind.ORBIT);
        assertThat(export.recording().shutter()).isEqualTo(0.5);
        finish(export);
        assertThat(Decoded.probe(home.resolve("a.mov"), "stream=codec_name")).contains("prores", "pcm");
        assertThat(Decoded.of(home.resolve("a.mov"), new Size(64, 32)).frames())
                .hasSize(15)
                .allMatch(frame ->
                        IntStream.range(0, frame.length).allMatch(i -> i % 64 > 12 || Colors.alpha(frame[i]) == 0));
        Messages.Offer offer = app.state.messages().shown().get(0).offer().orElseThrow();
        offer.action().run();
        app.settle();
        assertThat(offer.label()).isEqualTo("Show file");
        assertThat(((FakeDesktop) app.state.services().desktop()).shownPaths).containsExactly(home.resolve("a.mov"));

        export.destination.output.set(home.resolve("a.gif").toString());
        finish(export);
        assertThat(app.messages()).contains("fits in 10 MB");
    }

    @Test
    void theEstimateFollowsTheChoicesAndFindsWhatWouldStopTheJob() {
        Fixtures.assumeInstalled("ffmpeg");
        ExportModel export = export(true, "a.mp4", 64, 32);
        CostModel cost = new CostModel(app.state.services(), export);
        cost.start();
        app.settle();
        assertThat(cost.outlook().get().text()).matches("It will take about \\d+ s and .*B\\.");
        export.destination.output.set(home.resolve("b.mp4").toString());
        cost.discardIfStale();
        assertThat(cost.outlook().get().text()).startsWith("It will take");

        export.options.sound.kind.set(SoundChoice.Kind.FILE);
        assertThat(export.problem().orElseThrow()).contains("which file");
        export.options.sound.file.set("\"" + home.resolve("none.mp3") + "\"");
        cost.discardIfStale();
        assertThat(cost.outlook().get().text()).startsWith("Estimating");
        cost.start();
        app.settle();
        assertThat(cost.outlook().get().refusal().orElseThrow()).endsWith("no file " + home.resolve("none.mp3"));
    }

    @Test
    void aCancelledVideoIsFinishedAsItWasFramedEvenAfterARestart() throws Exception {
        Fixtures.assumeInstalled("ffmpeg");
        ExportModel export = export(true, "a.mp4", 32, 32);
        export.timing.seconds.set(100);
        export.crop.set(new Crop(new Point(0.123, 0), 1.7));
        export.options.sound.kind.set(SoundChoice.Kind.ORBIT);
        export.submit();
        app.await("a part is written", () -> app.jobs.queue().get(0).progress().get() > 0.1);
        app.jobs.cancel(app.jobs.queue().get(0));
        app.await("the job ends", app.jobs.queue()::isEmpty);
        assertThat(app.messages()).contains("kept in a.mp4.unfinished");

        restart();
        app.open("dragon-curve");
        ExportModel later = app.export(true);
        later.finishVideo(later.unfinishedVideo().orElseThrow());
        assertThat(later.unfinishedVideo()).isEmpty();
        app.await("the job ends", app.jobs.queue()::isEmpty);
        assertThat(app.messages()).contains("Going on from", "Saved a.mp4");
        assertThat(Decoded.probe(home.resolve("a.mp4"), "stream=codec_name,nb_frames"))
                .contains("h264,3000", "aac");
        assertThat(home.resolve("a.mp4.unfinished")).doesNotExist();
    }

    @Test
    void anEditKeepsTheNameTheLengthAndTheFramingButNotTheDepths() {
        LastExport last = new LastExport();
        app.open("dragon-curve");
        ExportModel first = export(true, "lesson.gif", 20, 20);
        first.timing.seconds.set(0.1);
        first.crop.set(new Crop(Point.ORIGIN, 2));
        last.keep(first);
        finish(first);
        app.type("depth", 3.0);
        ExportModel second = app.export(true);
        last.restore(second);
        assertThat(second.destination.path()).hasFileName("lesson-2.gif");
        assertThat(List.of(second.timing.seconds.get(), second.crop.get().zoom(), second.timing.range.to.get()))
                .containsExactly(0.1, 2.0, 3.0);
        second.destination.format.set(Format.APNG);
        assertThat(second.destination.path()).hasFileName("lesson.apng");
    }

    @Test
    void aDragMovesTheFigureByTheSameShareOfTheShorterSideInAnyShape() {
        app.open("koch-snowflake");
        ExportModel export = export(false, "a.png", 100, 200);
        CropModel crop = new CropModel(app.state.services(), export);
        crop.update();
        crop.drag(0, 0.2);
        export.size.width.set(400);
        crop.update();
        Composition framed = Composition.of(crop.preview(), new Size(400, 200));
        Point middle =
                Composition.of(export.preview(), new Size(400, 200)).viewport().center();
        assertThat(framed.viewport().toPixel(middle).y()).isCloseTo(100 - 0.2 * 200, within(0.01));
    }
}
