package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.Images;
import fernery.compose.Composition;
import fernery.geometry.ExactPoint;
import fernery.geometry.Point;
import fernery.library.BundledPresets;
import fernery.model.Preset;
import fernery.model.Viewport;
import fernery.text.Decimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest extends ViewModelTest {
    private static final Point POINTER = new Point(11, 27);

    private Viewport shown() {
        return new Viewport(
                ViewModels.SIZE, app.picture().orElseThrow().info().viewport().view());
    }

    private void wheel(int notches) {
        app.picture();
        IntStream.range(0, notches).forEach(notch -> app.navigation.zoom(POINTER, 1.25));
    }

    static Stream<Arguments> animations() {
        Set<List<String>> kinds = new HashSet<>();
        return BundledPresets.all().stream()
                .flatMap(entry -> entry.preset().animations().stream()
                        .filter(animation -> entry.preset().hasOwnTracks(animation.name())
                                || kinds.add(List.of(entry.preset().family().id(), animation.name())))
                        .map(animation -> Arguments.of(entry.id(), animation.name())));
    }

    @ParameterizedTest
    @MethodSource("animations")
    void theWheelZoomsAboutThePointerWhateverIsPlaying(String id, String animation) {
        for (boolean paused : List.of(true, false)) {
            app.open(id);
            app.playback.play(animation);
            app.playback.advance(2);
            if (paused) {
                app.playback.pause();
            }
            // A camera that is following a growing plant first draws back to the finished one.
            boolean drawsBack = !paused && app.drawn("view.fit").equals("follow");
            Viewport before =
                    drawsBack ? Composition.of(app.open.get(), ViewModels.SIZE).viewport() : shown();

            wheel(12);
            if (app.playback.playing().get()) {
                app.playback.advance(0.5);
            }

            assertThat(shown().toPixel(before.toExact(POINTER)).distance(POINTER))
                    .isLessThan(1e-6);
            assertThat(before.width() / shown().width()).isCloseTo(Math.pow(1.25, 12), withinPercentage(1e-6));
        }
    }

    @Test
    void aZoomThatIsResumedAfterWheelingElsewhereStaysWithTheSet() {
        app.open("seahorse-valley");
        wheel(40);
        Point chosen = shown().center();

        app.playback.togglePlaying();

        assertThat(shown().shows(ExactPoint.of(chosen))).isTrue();
    }

    @Test
    void theFirstZoomMakesDetailFollowAndFitTakesThatBack() {
        app.open("dragon-curve");
        app.playback.showAsWritten();
        app.picture();
        app.navigation.zoom(
                shown().toPixel(Fixtures.preset("dragon-curve", "view.detail=auto")
                        .figure()
                        .anchor()),
                1e5);

        assertThat(app.drawn("view.detail")).isEqualTo("auto");
        assertThat(Images.inked(app.picture().orElseThrow().frame().pixels())).isGreaterThan(0.05);
        assertThat(app.state.drafts().all()).isEmpty();
        app.navigation.fit();
        assertThat(app.open.get()).isEqualTo(Fixtures.preset("dragon-curve"));
    }

    @Test
    void unlessTheUserHasTurnedThatOff() {
        app.open("dragon-curve");
        wheel(1);
        app.navigation.followsZoom.set(false);
        wheel(1);
        assertThat(app.drawn("view.detail")).isEqualTo("fixed");

        restart();
        wheel(1);
        assertThat(app.drawn("view.detail")).isEqualTo("fixed");
    }

    @Test
    void zoomingStopsWhereNumbersEnd() {
        app.open.openNew(Fixtures.preset("mandelbrot", "formula=z^3+c"));
        Viewport first = shown();

        app.navigation.zoom(POINTER, 1e20);

        assertThat(first.width() / shown().width()).isBetween(5e11, 2e12);
        assertThat(shown().toPixel(first.toFigure(POINTER.x(), POINTER.y())).distance(POINTER))
                .isLessThan(0.1);
        assertThat(app.messages()).contains("limit of numerical precision");
    }

    @Test
    void lookingAroundLeavesNoDraftButIsSavedAndExported() {
        app.open("mandelbrot");
        wheel(20);
        Viewport zoomed = shown();

        assertThat(app.open.status().get().edited()).isFalse();
        assertThat(Composition.of(app.export(false).preview(), ViewModels.SIZE).viewport())
                .isEqualTo(zoomed);
        assertThat(Composition.of(app.export(true).recording().frame(0), ViewModels.SIZE)
                        .viewport())
                .isEqualTo(zoomed);
        app.open("vicsek");
        app.open("mandelbrot");
        assertThat(app.open.get()).isEqualTo(Fixtures.preset("mandelbrot"));
        app.open.undo();
        assertThat(shown()).as("one undo away").isEqualTo(zoomed);
        app.settle();
        assertThat(Fixtures.names(home.resolve("drafts"))).isEmpty();
        app.state.store().saveAs("Here");
        restart();
        assertThat(shown()).isEqualTo(zoomed);
    }

    @Test
    void anEditKeepsItsViewAndItsTileShowsBoth() {
        app.open("mandelbrot");
        wheel(5);
        app.type("style.reverse", true);
        Preset edited = app.open.get();

        restart();

        assertThat(app.open.get()).isEqualTo(edited);
        assertThat(app.browser.preset(app.entry("mandelbrot"))).isEqualTo(edited);
    }

    @Test
    void aRefusalDuringPlaybackPausesAndIsShown() {
        app.open.openNew(Fixtures.preset(
                "mandelbrot", "formula=z^3+c", "animation.dive.tracks={'view.width' = [1e-20, 1e-30]}"));
        app.viewer.resize(ViewModels.SIZE, 1);

        // As in the window, the clock has always moved on by the time that an answer arrives.
        Fixtures.await("it pauses", () -> {
            app.overtake(() -> app.playback.advance(0.001));
            return !app.playback.playing().get();
        });

        assertThat(app.viewer.refusal().get()).contains("run out of digits");
        assertThat(app.inspector.problem().get()).contains("run out of digits");
    }

    @Test
    void aPresetThatCannotBeDrawnNeverShowsAnothersPicture() {
        app.open("vicsek");
        app.picture();

        app.open.openNew(Fixtures.preset("mandelbrot", "formula=z^3+c", "view.width=1e-20"));

        assertThat(app.picture()).isEmpty();
        assertThat(app.viewer.result().get()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTypedCentreAndZoomShowThatCentreInEitherOrder(boolean zoomFirst) {
        app.open("seahorse-valley");
        Point place = new Point(-1.2537, 0.3845);

        for (boolean zoom : List.of(zoomFirst, !zoomFirst)) {
            app.type(zoom ? "view.zoom" : "view.center", zoom ? Decimal.of(300) : ExactPoint.of(place));
        }

        assertThat(Composition.of(app.open.get(), ViewModels.SIZE).viewport().center())
                .isEqualTo(place);
    }
}
