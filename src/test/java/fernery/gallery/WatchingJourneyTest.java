package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.Images;
import fernery.export.Format;
import fernery.family.complex.ComplexPlane;
import fernery.formula.Complex;
import fernery.geometry.Point;
import fernery.io.Disk;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Preset;
import fernery.playback.Readiness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;

class WatchingJourneyTest extends Journey {
    @Test
    void searchesForTheFernChangesItPlaysAndRecords() throws IOException {
        launch(Optional.empty());
        assertThat(read(() -> state.playback().playing().get())).isTrue();
        enter("#search", "barnsley");
        assertThat(read(window.stage::getTitle)).isEqualTo("Barnsley Fern – Fernery");

        enter("#figure-points", "30000");
        int[] paused = picture();
        assertThat(paused).isEqualTo(rendered(Fixtures.preset("barnsley-fern", "points=30000")));
        click("#play-or-pause");
        await("it has moved on", () -> !Arrays.equals(canvas(), paused));

        click("#record");
        choose("#format", Format.all(true).indexOf(Format.FRAMES));
        choose("#size", 1);
        enter("#length", "0,2");
        click("#accept");
        awaitMessage("Saved barnsley-fern");
        Path frames = folder.resolve("out/barnsley-fern");
        assertThat(Disk.list(frames, "png")).hasSize(6);
        assertThat(Fixtures.pixels(frames.resolve("frame-00003.png"))).isEqualTo(paused);
        click("#open-folder");
        await("the folder is shown", () -> desktop.shownPaths.equals(List.of(frames)));
    }

    @Test
    void aHugeDepthNeverFreezesTheWindowAndARefusedOneKeepsThePicture() {
        start("acacia");
        int[] before = picture();

        enter("#figure-depth", "1000000");
        assertThat(text("#figure-depth-error")).isEqualTo("Must be a number from 0 to 28, not 1,000,000");
        assertThat(read(this::canvas)).isEqualTo(before);

        enter("#figure-depth", "28");
        await("a stand-in shows", () -> !Arrays.equals(canvas(), before));
        enter("#figure-depth", "3");
        assertThat(picture()).isEqualTo(rendered(Fixtures.preset("acacia", "depth=3")));
        assertThat(text("#status")).contains("15 segments");
    }

    @Test
    void aSlowAnimationIsRenderedAheadAndTheCacheCanBeEmptied() {
        Preset brief = Fixtures.preset("julia-voyage", "depth=30", "animation.voyage.seconds=0.2", "style.samples=1");
        launch(Optional.of(new Entry("brief", brief, Entry.Origin.BUNDLED)));

        await(
                "the cache plays",
                () -> window.readiness().get().state() == Readiness.State.READY
                        && window.result().get().orElseThrow().isCached());
        await(
                "the bar is whole",
                () -> all(".ready").size() == 1
                        && all(".ready").get(0).getLayoutBounds().getWidth()
                                > 0.7
                                        * all("#scrubber")
                                                .get(0)
                                                .getLayoutBounds()
                                                .getWidth());
        click("#play-or-pause");
        assertThat(picture()).isEqualTo(rendered(read(state.playback().frame()::get)));

        menu("Playback cache…");
        click("#cache-empty");
        await(
                "it is empty",
                () -> state.frames().megabytesOnDisk() == 0 && all(".ready").isEmpty());
    }

    @Test
    void aFieldEndsOnTheVeryPixelsOfItsFile() {
        start("koch-island");

        interact(() -> {
            state.preferences().reduceMotion.set(true);
            state.open().open(BundledPresets.find("seahorse-valley").orElseThrow());
        });

        assertThat(picture()).isEqualTo(rendered(Fixtures.preset("seahorse-valley")));
    }

    @Test
    void explainsTheFigureAndGoesToADepthFromTheStrip() {
        start("koch-snowflake");
        assertThat(text("#status")).contains("768 segments", "dimension 1.26");
        Fixtures.await("the strip shows", () -> text(".stage").equals("0|1|2|3|4"));

        clickOn(read(() -> all(".stage").get(1)));

        assertThat(picture()).isEqualTo(rendered(Fixtures.preset("koch-snowflake", "depth=1")));
        assertThat(text(".fact-label")).isEqualTo("Depth 1: 28 symbols");
        assertThat(text("#fact")).isEqualTo("F+F--F+F--F+F--F+F--F+F--F+F");
    }

    @Test
    void zoomsAboutThePointerPansAndFits() {
        start("sierpinski-carpet");
        int[] whole = picture();
        Point spot = view().toFigure(200, 150);
        double width = view().width();

        moveTo(onScreen(spot)).scroll(60, VerticalDirection.UP);
        picture();
        assertThat(view().width()).isNotCloseTo(width, withinPercentage(20));
        assertThat(view().toPixel(spot).distance(new Point(200, 150))).isLessThan(1);

        drag(onScreen(spot)).dropBy(90, 40);
        picture();
        assertThat(view().toPixel(spot).distance(new Point(290, 190))).isLessThan(1.5);

        type(KeyCode.F);
        assertThat(picture()).isEqualTo(whole);
    }

    @Test
    void aPinchAnswersWithinTheFrameByMovingTheLastPicture() {
        start("sierpinski-carpet");
        int[] before = picture();
        Point2D at = read(() -> window.viewer.localToScene(200, 150));

        // In one turn of the window's thread, so that no new picture can have arrived.
        int[] atOnce = read(() -> {
            window.viewer.fireEvent(new ZoomEvent(
                    ZoomEvent.ZOOM,
                    at.getX(),
                    at.getY(),
                    0,
                    0,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    1.5,
                    1.5,
                    null));
            return canvas();
        });

        assertThat(Images.difference(atOnce, picture())).isLessThan(Images.difference(atOnce, before) / 4);
    }

    @Test
    void aPickedPointShowsItsOrbitSoundsAndOpensItsJuliaSet() {
        start("mandelbrot");
        int[] plain = picture();

        clickOn(onScreen(new Point(-0.12, 0.74)));
        int[] orbit = read(this::canvas);
        assertThat(orbit).isNotEqualTo(plain);
        Complex c = Complex.parse(text("#picked"));
        assertThat(Math.hypot(c.re() + 0.12, c.im() - 0.74)).isLessThan(0.01);

        click("#listen");
        int[] first = read(this::canvas);
        desktop.notes.add(1);
        await("the next iterate is lit", () -> !Arrays.equals(canvas(), first) && !Arrays.equals(canvas(), orbit));
        desktop.notes.add(-1);
        awaitMessage("no audio device");
        assertThat(text(".toast.problem .toast-text")).contains("no audio device");
        click("#save-as-wav");
        awaitMessage("Saved orbit.wav");
        assertThat(folder.resolve("out/orbit.wav")).hasSize(44 + 882_000);

        click("#open-its-julia-set");
        assertThat(preset().get(ComplexPlane.PLANE)).isEqualTo("z");
        assertThat(preset().get(ComplexPlane.C)).isEqualTo(c);
        await("the picture has the focus", window.viewer::isFocused);
        menu("The siren");
        assertThat(text("#picked")).isEqualTo("-1");
    }
}
