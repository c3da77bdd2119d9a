package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.compose.PictureInfo;
import fernery.export.Format;
import fernery.gallery.recording.ExportModel;
import fernery.gallery.timeline.DepthStripModel;
import fernery.geometry.Point;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.pacing.Pacing;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Paced growth in the window. */
class GrowthTest extends ViewModelTest {
    private static final Point MIDDLE = new Point(24, 18);

    private double depth() {
        return app.frame().get(app.frame().growth());
    }

    private Animation paced() {
        return Pacing.paced(app.open.get(), app.open.get().animation("grow"));
    }

    @Test
    void thePaceArrivesWithoutAJumpAndIsTheRecordersOwn() {
        app.browser.open(app.entry("mandelbrot"));
        app.playback.advance(7.5);
        double before = depth();

        app.settle();

        assertThat(app.playback.animation().get()).isEqualTo(paced());
        assertThat(depth()).isCloseTo(before, within(1e-6));
        app.playback.advance(0.1);
        assertThat(depth()).as("still on the way back").isLessThan(before);
    }

    @Test
    void theStripShowsTheMomentsThatTheAnimationPassesThrough() {
        app.open("elephant-valley");
        DepthStripModel strip = new DepthStripModel(app.open, app.playback);
        Animation grow = paced();
        List<Double> stages = strip.stages(20);

        assertThat(stages).isSorted().startsWith(depth()).endsWith(600.0).hasSize(11);
        assertThat(stages.get(5))
                .isCloseTo(
                        app.open
                                .get()
                                .at(grow, Fixtures.secondsOut(grow) / 20)
                                .get(app.frame().growth()),
                        within(1.0));
        assertThat(strip.stages(4)).hasSize(4).startsWith(depth()).endsWith(600.0);

        app.open("mandala-lotus");
        assertThat(strip.stages(20)).containsExactly(2.0, 3.0);
    }

    @Test
    void growthThatMayFlashWaitsForItsPace() {
        app.browser.open(app.entry("douady-rabbit"));
        app.playback.advance(2);
        assertThat(depth()).isEqualTo(1);

        app.settle();
        app.playback.advance(2);
        assertThat(depth()).isGreaterThan(3);
    }

    /** The rabbit's orbits have period 3. */
    @Test
    void theStripAndAnEditedGrowthKeepToTheCycleOfColours() {
        app.open("douady-rabbit");
        DepthStripModel strip = new DepthStripModel(app.open, app.playback);
        assertThat(strip.stages(20)).containsExactly(1.0, 2.0, 3.0, 6.0, 9.0, 12.0, 15.0, 18.0, 21.0, 24.0);
        assertThat(strip.stages(20)).containsAll(strip.stages(6));

        app.playback.scrub(0.4);
        app.state.keyframes().add(Style.COLOR_OFFSET);
        app.settle();

        assertThat(app.open.get().hasOwnTracks("grow")).isTrue();
        assertThat(app.drawn("figure.stride")).isEqualTo(3.0);
    }

    @Test
    void aFlameIteratesInPlaceOfGrowing() {
        DepthStripModel strip = new DepthStripModel(app.open, app.playback);
        app.open("chameleon-tail");

        assertThat(app.playback.offered.names().get()).contains("iterate").doesNotContain("grow");
        assertThat(strip.stages(20)).startsWith(0.0, 1.0, 2.0, 3.0);

        app.playback.showGrowth(1);
        app.playback.step(1);
        assertThat(app.playback.animation().get().name()).isEqualTo("iterate");
        assertThat(depth()).isEqualTo(2);

        app.playback.showGrown();
        app.playback.step(1);
        assertThat(app.open.fault().get()).isEmpty();
        assertThat(app.open.status().get().edited()).isFalse();
    }

    @Test
    void aDepthThatIsSteppedToIsNotABlendOfOthers() {
        app.open("douady-rabbit");
        app.playback.showGrowth(7);

        assertThat(Fixtures.pixels(app.frame(), 48, 36))
                .isEqualTo(Fixtures.pixels(Fixtures.preset("douady-rabbit", "depth=7"), 48, 36));
    }

    @Test
    void zoomingInStopsGrowthAtTheFinishedFigure() {
        app.open("mandelbrot");
        app.playback.advance(1);
        app.picture();

        app.navigation.zoom(MIDDLE, 0.8);
        assertThat(app.playback.playing().get()).as("after zooming out").isTrue();

        app.navigation.zoom(MIDDLE, 1.25);
        assertThat(app.playback.playing().get()).isFalse();
        assertThat(depth()).isEqualTo(1000);
    }

    @Test
    void zoomingLeavesAChosenDepthAndTheWindAlone() {
        app.open("koch-snowflake");
        app.playback.showGrowth(2);
        app.picture();
        app.navigation.zoom(MIDDLE, 2);
        assertThat(depth()).isEqualTo(2);

        app.open("acacia");
        app.picture();
        app.navigation.zoom(MIDDLE, 2);
        assertThat(app.playback.playing().get()).isTrue();
    }

    @Test
    void takingTheViewFromAFollowingCameraSaysSoOnce() {
        app.open("crozier");
        app.playback.showGrowth(2);
        app.picture();

        app.navigation.zoom(MIDDLE, 0.8);
        assertThat(app.messages()).contains("stopped the camera following");

        app.state.messages().shown().clear();
        app.navigation.zoom(MIDDLE, 0.8);
        assertThat(app.messages()).isEmpty();
    }

    @Test
    void aPresentedSeedlingIsSeenFromCloseBy() {
        app.open("compound-leaf");
        app.presentation().running.set(true);
        app.playback.showGrowth(2);

        PictureInfo seedling = app.picture().orElseThrow().info();
        assertThat(app.frame().figure().bounds().height())
                .isGreaterThan(0.15 * seedling.viewport().window().height());
    }

    @Test
    void theWindsModeIsOpenUntilOneIsChosen() {
        app.open("acacia");
        assertThat(app.field("wind.mode").parameter.presence()).isEqualTo(Parameter.Presence.OPTIONAL);
        assertThat(app.drawn("wind.mode")).isEqualTo("gusts");

        app.type("wind.mode", "breeze");
        assertThat(app.drawn("wind.mode")).isEqualTo("breeze");

        app.field("wind.mode").unset();
        assertThat(app.drawn("wind.mode")).isEqualTo("gusts");
        assertThat(app.playback.playing().get()).isTrue();
    }

    @Test
    void aSavedMinibrotOpensFinishedAndGrowsFromWhereItShows() {
        Preset minibrot =
                Fixtures.preset("mandelbrot", "view.center=[-1.7548776662,0]", "view.width=0.06", "view.detail=auto");
        app.open.openNew(minibrot.named("Minibrot"));
        app.settle();

        assertThat(app.playback.playing().get()).isFalse();
        assertThat(app.frame().settings()).isEqualTo(minibrot.settings());
        assertThat(app.playback.progress().get()).isEqualTo(1);

        app.playback.togglePlaying();
        assertThat(app.playback.progress().get()).isZero();

        app.open("elephant-valley");
        assertThat(app.playback.playing().get()).as("a bundled close-up").isTrue();
    }

    @Test
    void aStillPictureHasItsPlayheadAtTheEndOfADiveToItAndAtTheStartOfAZoomFromIt() {
        app.open("lone-minibrot");
        assertThat(app.playback.progress().get()).isEqualTo(1);
        app.playback.togglePlaying();
        assertThat(app.playback.progress().get()).isZero();

        app.open.openNew(Fixtures.preset("elephant-valley", "animation.zoom.seconds=9"));
        app.playback.showAsWritten();
        assertThat(app.playback.animation().get().name()).isEqualTo("zoom");
        assertThat(app.playback.progress().get()).isZero();
    }

    /** The valley's zoom narrows the view from 3.5 to 0.0002 by equal ratios, and its own width is 0.003. */
    @Test
    void aStillPictureThatAZoomPassesThroughHasItsPlayheadThere() {
        app.open("seahorse-valley");
        app.playback.showAsWritten();

        assertThat(app.playback.progress().get())
                .isCloseTo(Math.log(3.5 / 0.003) / Math.log(3.5 / 0.0002), within(1e-3));
    }

    @Test
    void aMeasuredPaceIsNeverStoredInThePreset() {
        app.open("koch-snowflake");
        app.state.keyframes().retime(timing -> timing.lasting(6));
        app.settle();
        assertThat(app.playback.animation().get().timing().pace()).isPresent();

        app.playback.scrub(0.4);
        app.state.keyframes().add(Style.LINE_WIDTH);

        assertThat(app.open.get().declared())
                .singleElement()
                .matches(own -> own.timing().pace().isEmpty());
        assertThat(app.playback.progress().get()).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void theRecordDialogPacesItsRecordingAndOffersToBeginFinished() throws IOException {
        app.open("elephant-valley");
        ExportModel export = app.export(true);
        export.destination.format.set(Format.GIF);
        export.timing.repeats.set(false);
        assertThat(export.timing.canBeginFinished()).isFalse();
        assertThat(export.timing.range.from.get()).isEqualTo(depth());

        export.destination.format.set(Format.FRAMES);
        export.size.name.set("As in the window");
        export.timing.fps.set(0.4);
        export.timing.beginsFinished.set(true);
        export.submit();
        app.await("the job ends", app.jobs.queue()::isEmpty);

        Animation grow = paced().with(paced().timing().with(Timing.Begin.FINISHED));
        for (int frame = 0; frame < 4; frame++) {
            assertThat(Fixtures.pixels(export.destination.path().resolve("frame-0000" + frame + ".png")))
                    .isEqualTo(Fixtures.pixels(
                            app.open.get().at(grow, grow.timing().timeOf(frame, 4)), 48, 36));
        }
    }
}
