package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Shapes;
import fernery.compose.Composition;
import fernery.drawing.RuleDiagram;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.lesson.MeasurementsModel;
import fernery.gallery.lesson.Presentation;
import fernery.gallery.lesson.RuleModel;
import fernery.gallery.lesson.StageCaption;
import fernery.gallery.timeline.DepthStripModel;
import fernery.geometry.Point;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.Shelf;
import fernery.model.Capability;
import fernery.model.Family;
import fernery.model.Viewport;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The presenter's view, the rule and the measurements, through their view models. */
class LessonTest extends ViewModelTest {
    private Presentation present(String id) {
        app.open(id);
        Presentation presentation = app.presentation();
        presentation.running.set(true);
        return presentation;
    }

    private List<RuleDiagram> diagrams(String id) {
        app.open(id);
        RuleModel rule = new RuleModel(app.state.services(), app.open);
        app.settle();
        return rule.diagrams().getValue();
    }

    @Test
    void aStepMorphsAndPressesDuringItAddUpToThePresetsOwnDepthAndNoFurther() {
        Presentation presentation = present("koch-snowflake");
        assertThat(app.drawn("depth")).isEqualTo(0.0);
        presentation.step(1);
        presentation.advance(0.5);
        assertThat((Double) app.drawn("depth")).isStrictlyBetween(0.2, 0.8);
        presentation.step(1);
        presentation.advance(5);
        assertThat(app.drawn("depth")).isEqualTo(2.0);
        assertThat(presentation.morphing().get()).isFalse();
        IntStream.range(0, 9).forEach(press -> presentation.step(1));
        presentation.advance(5);
        presentation.ghost.set(true);
        assertThat(app.drawn("depth")).isEqualTo(4.0);
        assertThat(app.drawn("style.ghost")).isNotEqualTo(0.0);
        assertThat(app.open.status().get().edited()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"koch-snowflake", "dragon-curve", "pythagoras-tree", "meadow-fern", "heighway-dragon"})
    void theScaleHoldsStillAtEveryDepthAndOnlyWhilePresenting(String id) {
        Presentation presentation = present(id);
        Viewport first = Composition.of(app.frame(), ViewModels.SIZE).viewport();
        while (!app.drawn("depth").equals(app.open.get().get(app.open.get().growth()))) {
            presentation.step(1);
            presentation.advance(5);
            assertThat(Composition.of(app.frame(), ViewModels.SIZE).viewport()).isEqualTo(first);
        }
        presentation.running.set(false);
        assertThat(app.drawn("view.fit")).isNotEqualTo("all");
    }

    @Test
    void withReducedMotionAStepIsAtOnceAndAChaosGameStepsByItsPoints() {
        app.state.preferences().reduceMotion.set(true);
        Presentation presentation = present("barnsley-fern");
        presentation.step(-1);
        assertThat((Double) app.drawn("points")).isStrictlyBetween(1e5, 1e6);
    }

    @Test
    void theCaptionGivesEachNumberAndItsRatioToTheDepthBefore() {
        Presentation presentation = present("koch-snowflake");
        StageCaption caption = new StageCaption(app.state.services(), app.open, app.playback, presentation.running);
        app.playback.showGrowth(2);
        app.settle();
        assertThat(caption.items().getValue())
                .containsExactly(
                        new StageCaption.Item("Depth", "2", ""),
                        new StageCaption.Item("Segments", "48", "×4 from depth 1"),
                        new StageCaption.Item("Length", "5.333", "×4/3 from depth 1"),
                        new StageCaption.Item("Area", "0.6415", "×10/9 from depth 1"));
    }

    @Test
    void aRulesReplacementRunsBetweenItsSegmentsEndsAndFollowsEdits() {
        app.open("koch-snowflake");
        RuleModel rule = new RuleModel(app.state.services(), app.open);
        app.type("angle", 90.0);
        app.type("rules", List.of("F -> +F--F+"));
        app.type("angle", 45.0);
        app.settle();
        RuleDiagram diagram = rule.diagrams().getValue().get(0);
        assertThat(Shapes.gap(diagram.before().get(0).points(), List.of(Point.ORIGIN, new Point(Math.sqrt(2), 0))))
                .isLessThan(1e-9);
        assertThat(Shapes.gap(
                        diagram.after().stream()
                                .map(mark -> mark.points().get(1))
                                .toList(),
                        List.of(new Point(Math.sqrt(0.5), Math.sqrt(0.5)), new Point(Math.sqrt(2), 0))))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"sierpinski-chaos, 3, 0.25", "sierpinski-gasket, 3, 0.25", "sierpinski-carpet, 8, 0.111111"})
    void aShapeIsReplacedByItsCopies(String id, int copies, double share) {
        RuleDiagram diagram = diagrams(id).get(0);
        double whole = Shapes.area(diagram.before().get(0).points());
        assertThat(diagram.after())
                .filteredOn(mark -> mark.look() == RuleDiagram.Look.FACE)
                .hasSize(copies)
                .allSatisfy(
                        copy -> assertThat(Shapes.area(copy.points()) / whole).isCloseTo(share, within(1e-5)));
    }

    @Test
    void everyPresetWhoseFamilyOffersARuleHasOne() {
        assertThat(BundledPresets.all()).allSatisfy(entry -> {
            Family family = entry.preset().family();
            assertThat(family.diagrams(entry.preset().settings()).isEmpty())
                    .as(entry.id())
                    .isNotEqualTo(family.capabilities().contains(Capability.DIAGRAMS));
        });
    }

    @Test
    void measurementsAreMadeOnlyWhileTheyShowAndFollowEditsAndTheFrame() {
        app.open("sierpinski-carpet");
        MeasurementsModel model = new MeasurementsModel(app.state.services(), app.open, app.playback);
        app.type("depth", 2.0);
        app.settle();
        assertThat(model.rows().getValue()).isEmpty();
        model.expanded.set(true);
        app.type("depth", 3.0);
        app.playback.showGrowth(1);
        app.settle();
        assertThat(model.rows().getValue())
                .map(row -> row.measurement().count().orElseThrow())
                .containsExactly(1.0, 8.0, 64.0, 512.0);
        assertThat(model.current().getValue().orElseThrow().measurement().growth())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hilbert-curve", "penrose-tiling", "mandala-colored"})
    void aPresentationNeverShowsAnEmptyStage(String id) {
        Presentation presentation = present(id);
        presentation.step(-1);
        presentation.advance(5);
        assertThat(Fixtures.drawing(app.frame()).count()).isPositive();
    }

    @Test
    void aZoomAddsNoDepthThatTheCaptionWouldNotCount() {
        present("koch-snowflake");
        app.picture();
        app.navigation.zoom(new Point(24, 3), 500);
        assertThat(Fixtures.drawing(app.frame()).count()).isEqualTo(3);
    }

    @Test
    void aPresetsVeryNameFindsItFirst() {
        app.browser.search.query.set("koch snowflake");
        assertThat(app.browser.search.hits())
                .map(Entry::id)
                .startsWith("koch-snowflake")
                .contains("koch-antisnowflake");
    }

    @Test
    void aShelfDoesNotHideWhatWasJustAdded() throws IOException {
        app.browser.search.shelf.set(Optional.of(Shelf.CLASSICS));
        app.browser.search.query.set("koch");
        new Library(app.home).add(List.of(Fixtures.preset("acacia", "name=Mine")));
        app.state.libraryModel().rescan();
        app.settle();

        assertThat(app.browser.search.hits()).map(Entry::id).contains("mine", "two-storms");
    }

    @Test
    void aSlideshowBeginsOnTheChosenShelf() {
        Slideshow slideshow = app.slideshow();
        app.browser.search.shelf.set(Optional.of(Shelf.CURVES));
        slideshow.running.set(true);

        assertThat(app.state.screen().frame().get().name()).isEqualTo("Gosper Flowsnake");
    }

    @Test
    void theSlideshowMorphsOnAfterACycleAndLeavesTheWindowOnItsLastFigure() {
        Slideshow slideshow = app.slideshow();
        app.browser.search.family.set("h-tree");
        app.open("h-tree");
        slideshow.running.set(true);
        Function<Double, String> after = seconds -> {
            app.settle();
            slideshow.playback.advance(seconds);
            return app.state.screen().frame().get().name();
        };

        assertThat(Stream.of(9.0, 2.0, 2.0).map(after))
                .containsExactly("H-Tree", "H-Tree to Skewed H-Tree", "Skewed H-Tree");
        slideshow.running.set(false);
        assertThat(app.frame().name()).isEqualTo("Skewed H-Tree");
        assertThat(app.state.screen().isFed()).isFalse();
    }

    @Test
    void whatIsPastedOnTheWallShowsAtOnce() {
        app.browser.wall.set(true);
        app.open.open(new Entry("pasted", Fixtures.preset("acacia"), Entry.Origin.LOOSE));

        assertThat(app.browser.wall.get()).isFalse();
    }

    @Test
    void theClassicsAreWhatAFirstLessonNeeds() {
        app.browser.search.shelf.set(Optional.of(Shelf.CLASSICS));
        assertThat(app.browser.search.hits())
                .map(Entry::id)
                .contains("koch-curve", "koch-snowflake", "cantor-set", "sierpinski-gasket", "sierpinski-carpet")
                .hasSizeLessThan(25);
    }

    @Test
    void theTableAndTheStripOfAChaosGameHaveTheStagesThatAStepStopsAt() {
        DepthStripModel strip = new DepthStripModel(app.open, app.playback);
        app.open("sierpinski-chaos");
        MeasurementsModel model = new MeasurementsModel(app.state.services(), app.open, app.playback);
        model.expanded.set(true);
        app.settle();
        List<Double> steps = app.playback.offered.steps().get().all();

        assertThat(model.rows().getValue().stream().map(row -> row.measurement().growth()))
                .containsExactlyElementsOf(steps);
        assertThat(strip.stages(7))
                .hasSize(7)
                .isSubsetOf(steps)
                .startsWith(steps.get(0))
                .endsWith(400_000.0);
    }

    @Test
    void aPresentationCannotStepPastItsEnds() {
        Presentation presentation = present("koch-snowflake");
        assertThat(presentation.canStep(-1).getValue()).isFalse();
        assertThat(presentation.canStep(1).getValue()).isTrue();

        presentation.toEnd(1);

        assertThat(presentation.canStep(-1).getValue()).isTrue();
        assertThat(presentation.canStep(1).getValue()).isFalse();
    }
}
