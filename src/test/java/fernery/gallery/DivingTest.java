package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.export.frames.Recording;
import fernery.gallery.editor.complex.DiveModel;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.recording.ExportModel;
import fernery.gallery.viewer.Flight;
import fernery.gallery.viewer.SlowWork;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Preset;
import fernery.model.View;
import fernery.model.Viewport;
import fernery.text.Decimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DivingTest extends ViewModelTest {
    private Flight flight;
    private DiveModel dive;

    @BeforeEach
    void prepare() {
        flight = new Flight(app.viewer, app.open, app.playback, app.navigation, app.state.preferences().reduceMotion);
        dive = new DiveModel(app.state.services(), app.open, app.viewer, flight);
    }

    @AfterEach
    void finish() {
        dive.close();
    }

    private RenderResult finished() {
        app.picture();
        app.await("it is finished", () -> app.picture().orElseThrow().finished());
        return app.picture().orElseThrow();
    }

    private View view() {
        return app.viewer.viewport().orElseThrow().view();
    }

    @Test
    void aDeepPlaceOpensAsItIsAndPlaysFromTheWholeSet() {
        app.open("lily-pond");
        assertThat(app.frame()).isEqualTo(Fixtures.preset("lily-pond"));

        app.playback.togglePlaying();

        assertThat(app.picture().orElseThrow().info().viewport().window().contains(new Bounds(-2, -1.13, 0.48, 1.13)))
                .isTrue();
    }

    @Test
    void theWheelKeepsItsPlacePastTheRangeOfDoublesAndCanBeUndone() {
        app.open("frost-flower");
        app.picture();
        Viewport before = app.viewer.viewport().orElseThrow();
        Point pointer = new Point(11, 27);

        IntStream.range(0, 30).forEach(notch -> app.navigation.zoom(pointer, 1.25));

        assertThat(app.viewer
                        .viewport()
                        .orElseThrow()
                        .toPixel(before.toExact(pointer))
                        .distance(pointer))
                .isLessThan(1e-6);
        assertThat(before.view().exactWidth().dividedBy(view().exactWidth()).doubleValue())
                .isCloseTo(Math.pow(1.25, 30), withinPercentage(1e-9));
        app.open.undo();
        assertThat(app.open.get()).isEqualTo(Fixtures.preset("frost-flower"));
    }

    @Test
    void theFlightToAMinibrotIsOneStepToUndo() {
        Preset start = Fixtures.preset("mandelbrot", "view.center=-1.7,0.03", "view.width=0.6");
        app.open.openNew(start);
        app.picture();
        List<Double> widths = new ArrayList<>();
        app.viewer.result().addListener((property, before, after) -> widths.add(view().width()));

        dive.findMinibrot();
        app.await("it has landed", () -> app.messages().contains("period 3") && !flight.isUnderWay());

        assertThat(view().center().distance(new Point(-1.7548776662466927, 0))).isLessThan(1e-15);
        assertThat(view().width()).isCloseTo(7 * 0.019, within(0.002));
        assertThat(widths)
                .hasSizeGreaterThan(4)
                .isSortedAccordingTo(Comparator.comparingDouble(width -> -Math.rint(width * 1e9)));
        app.open.undo();
        assertThat(app.open.get()).isEqualTo(start);
    }

    @Test
    void theWheelEndsAFlight() {
        app.open("seahorse-valley");
        app.playback.showAsWritten();
        app.picture();
        dive.findMinibrot();
        app.await("it flies", flight::isUnderWay);

        app.navigation.zoom(new Point(3, 3), 0.5);
        View chosen = view();
        finished();

        assertThat(flight.isUnderWay()).isFalse();
        assertThat(view()).isEqualTo(chosen);
        assertThat(chosen.width()).isGreaterThan(0.003);
    }

    @Test
    void theRecordedDiveEndsOnWhatShows() {
        app.open("seahorse-valley");
        app.playback.advance(7);
        app.picture();
        View shown = view();
        ExportModel export = app.export(true);

        export.offer(dive.dive().orElseThrow());

        Recording recording = export.recording();
        View last = Composition.of(recording.frame(recording.frames() - 1), ViewModels.SIZE)
                .viewport()
                .view();
        assertThat(last.exactCenter()).isEqualTo(shown.exactCenter());
        assertThat(last.width()).isCloseTo(shown.width(), withinPercentage(1e-9));
        assertThat(Composition.of(recording.frame(0), ViewModels.SIZE)
                        .viewport()
                        .width())
                .isGreaterThan(3);
    }

    @Test
    void aLongReferenceOrbitShowsItsProgressAndCanBeCancelled() {
        app.open.openNew(Fixtures.preset("mandelbrot", "view.center=0,1", "view.width=1e-9999", "depth=50000"));
        app.viewer.resize(ViewModels.SIZE, 1);
        app.await("it tells its progress", () -> app.viewer.awaited().get().isPresent());
        SlowWork orbit = app.viewer.awaited().get().orElseThrow();

        orbit.cancel().run();
        app.await("it has stopped", () -> app.viewer.awaited().get().isEmpty());

        assertThat(orbit.share()).isStrictlyBetween(0.0, 1.0);
        assertThat(app.viewer.refusal().get()).contains("cancelled");
        assertThat(app.viewer.result().get()).isEmpty();
        app.type("view.width", Decimal.of(1e-20));
        assertThat(app.picture()).isPresent();
    }
}
