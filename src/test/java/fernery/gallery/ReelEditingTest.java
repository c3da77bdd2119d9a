package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.gallery.browser.Search;
import fernery.gallery.lesson.Presentation;
import fernery.gallery.reel.ClipModel;
import fernery.gallery.state.ReelMode;
import fernery.geometry.Point;
import fernery.library.Entry;
import fernery.model.Animations;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.morph.Transition;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReelEditingTest extends ReelModelTest {
    @Test
    void aFigureIsAddedAsItStands() {
        app.open("koch-curve");
        app.type("angle", 70.0);
        app.playback.play("trace");
        clips().addOpenFigure();
        app.playback.showGrowth(2);
        clips().addOpenFigure();

        Clip traced = reel().get().clips().get(0);
        Clip paused = reel().get().clips().get(1);
        assertThat(traced.animation()).isEqualTo("trace");
        assertThat(traced.preset().get(LSystem.ANGLE)).isEqualTo(70);
        assertThat(paused.source().presetAt(0.5).settings())
                .isEqualTo(app.frame().settings());
        assertThat(reel().mode().get()).isEqualTo(ReelMode.BESIDE);
    }

    @Test
    void everyKindOfEditIsOneStepOfUndo() {
        build("koch-curve", "rug", "acacia");
        ClipModel model = new ClipModel(app.state.reels());
        List<Reel> versions = new ArrayList<>(List.of(reel().get()));
        List<Runnable> edits = List.of(
                () -> clips().moveTo(0),
                () -> Stream.of("A", "A t", "A tree").forEach(model::setTitle),
                () -> model.setSeconds(OptionalDouble.of(4)),
                () -> model.setAnimation("grow"),
                () -> model.setTransition(Transition.FADE),
                () -> model.setTransitionSeconds(0.5),
                () -> model.setLoops(true),
                clips()::duplicate,
                clips()::remove,
                () -> {
                    clips().editFigure();
                    app.type("angle", 41.0);
                });
        edits.forEach(edit -> {
            edit.run();
            assertThat(reel().get()).isNotEqualTo(versions.get(0));
            versions.add(0, reel().get());
        });

        for (Reel earlier : versions.subList(1, versions.size())) {
            reel().move(-1);
            assertThat(reel().get()).isEqualTo(earlier);
        }
        edits.forEach(edit -> reel().move(1));
        assertThat(reel().get()).isEqualTo(versions.get(0));
    }

    @Test
    void aClipsFigureIsEditedInTheReelAndNotInTheLibrary() {
        build("koch-curve", "acacia");
        clips().editFigure();
        double before = app.open.get().get(Style.LINE_WIDTH);

        app.type("style.line-width", 9.0);
        assertThat(reel().get().clips().get(1).preset().get(Style.LINE_WIDTH)).isEqualTo(9);
        assertThat(app.state.drafts().all()).isEmpty();

        reel().move(-1);
        assertThat(app.drawn("style.line-width")).isEqualTo(before);
        assertThat(reel().mode().get()).isEqualTo(ReelMode.EDITING_CLIP);

        app.open("rug");
        app.type("depth", 2.0);
        assertThat(names()).containsExactly("Koch Curve", "Acacia");
        assertThat(reel().status().get().takesUndo()).isFalse();
    }

    @Test
    void closingTheReelLeavesItsFigureSoThatLaterEditsHaveADraft() {
        build("koch-curve", "acacia");
        app.open("rug");
        clips().editFigure();

        reel().close();
        app.type("depth", 2.0);

        assertThat(app.state.drafts().all()).containsOnlyKeys("bundled-rug");
    }

    @Test
    void removingTheLastClipLeavesItsFigureAndCanBeUndone() {
        build("koch-curve");
        clips().editFigure();

        clips().remove();

        assertThat(app.open.entry().get().key()).isEqualTo("bundled-koch-curve");
        assertThat(reel().status().get().takesUndo()).isTrue();
        reel().move(-1);
        assertThat(names()).containsExactly("Koch Curve");
    }

    @Test
    void theWindowPlaysTheFramesThatARecordingHas() {
        app.open("first-lesson");
        ReelSource recorded = new ReelSource(reel().get()).paced();

        for (double seconds : List.of(3.0, 9.0, 13.5)) {
            reel().playback.seek(seconds);
            app.settle();
            assertThat(shown())
                    .isEqualTo(recorded.presetAt(seconds / recorded.timing().seconds()));
        }
        reel().playback.seek(recorded.timing().seconds() - 1);
        app.settle();
        reel().playback.advance(5);
        assertThat(reel().playback.playing().get()).isFalse();
    }

    @Test
    void theClipOnScreenIsTheOneThatIsEdited() {
        app.open("shapeshifter");
        reel().playback.seek(5.2);

        clips().editFigure();

        assertThat(app.open.get().name()).isEqualTo("Barnsley Fern");
        assertThat(reel().selected().get()).isEqualTo(2);
    }

    @Test
    void zoomingOnAReelChangesNothingAndSaysWhatToDo() {
        Preset before = app.open.get();
        app.picture();
        app.open("shapeshifter");

        app.navigation.zoom(new Point(3, 3), 2);

        assertThat(app.open.get()).isEqualTo(before);
        assertThat(app.messages()).contains("edit its figure");
    }

    @Test
    void aRefusedLengthChangesNothingAndSaysWhy() {
        build("rug");
        ClipModel model = new ClipModel(app.state.reels());
        Reel before = reel().get();

        model.setSeconds(OptionalDouble.of(-3));

        assertThat(reel().get()).isEqualTo(before);
        assertThat(model.fault.get()).startsWith("Length must be");
    }

    @Test
    void aLongFlightIsGivenTheTimeThatItNeeds() {
        build("mandelbrot", "lily-pond");

        assertThat(reel().get().clips().get(0).transitionSeconds()).isEqualTo(18);
    }

    @Test
    void theClickerGoesThroughEachClipsDepthsAndBackAgain() {
        Reel lesson = Reel.of(
                "Lesson",
                List.of(
                        Clip.of(Fixtures.preset("koch-curve", "depth=2")),
                        Clip.of(Fixtures.preset("rug", "depth=3")).playing(Animations.COLORS, Optional.empty()),
                        Clip.of(Fixtures.preset("koch-snowflake", "depth=1"))));
        reel().openNew(new Entry("", lesson, Entry.Origin.LOOSE));
        Presentation presentation = app.presentation();
        presentation.running.set(true);
        List<String> between = new ArrayList<>();
        IntFunction<String> click = direction -> {
            presentation.step(direction);
            app.settle();
            presentation.advance(0.5);
            between.add(shown().name());
            presentation.advance(5);
            return shown().name() + " " + shown().get(shown().growth()).intValue();
        };
        app.settle();
        presentation.advance(0);

        assertThat(IntStream.of(1, 1, 1, 1, 1, 1, -1, -1, -1, -1).mapToObj(click))
                .containsExactly(
                        "Koch Curve 1",
                        "Koch Curve 2",
                        "Rug 3",
                        "Koch Snowflake 0",
                        "Koch Snowflake 1",
                        "Koch Snowflake 1",
                        "Koch Snowflake 0",
                        "Rug 3",
                        "Koch Curve 2",
                        "Koch Curve 1");
        assertThat(between)
                .containsSubsequence(
                        "Koch Curve to Rug", "Rug to Koch Snowflake", "Koch Snowflake to Rug", "Rug to Koch Curve");
        presentation.running.set(false);
        assertThat(reel().mode().get()).isEqualTo(ReelMode.SHOWN);
        assertThat(reel().get()).isEqualTo(lesson);
    }

    @Test
    void redoSelectsTheClipThatItChanges() {
        build("koch-curve", "rug", "acacia");
        reel().select(0);
        clips().change("", clip -> clip.titled("First"));
        reel().select(2);

        reel().move(-1);
        reel().move(1);

        assertThat(clips().selected().map(Clip::title)).contains("First");
    }

    @Test
    void startingAReelKeepsTheSearch() {
        Search search = new Search(app.state.preferences(), app.state.libraryModel());
        search.query.set("koch");

        build("koch-curve");

        assertThat(search.query.get()).isEqualTo("koch");
    }

    @Test
    void aLessonLeavesOutAMissingClipAndSaysSo() {
        Clip gone = Clip.of(new Clip.Missing("gone", Map.of("preset", "gone"), "There is no such preset"));
        reel().openNew(new Entry(
                "", Reel.of("Lesson", List.of(gone, Clip.of(Fixtures.preset("rug")))), Entry.Origin.LOOSE));
        Presentation presentation = app.presentation();

        presentation.running.set(true);

        assertThat(app.open.get().name()).isEqualTo("Rug");
        assertThat(app.messages()).contains("Left out as missing: gone");
        presentation.running.set(false);
        assertThat(reel().selected().get()).isEqualTo(1);
    }
}
