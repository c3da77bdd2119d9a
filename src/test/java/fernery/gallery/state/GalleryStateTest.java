package fernery.gallery.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.family.Families;
import fernery.family.lsystem.LSystem;
import fernery.gallery.browser.Search;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.Preset;
import fernery.model.Wind;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryStateTest {
    @TempDir
    Path home;

    private GalleryState state;

    @BeforeEach
    void start() {
        state = GalleryState.load(FakeDesktop.services(home), Optional.empty());
        state.libraryModel().load();
    }

    private void open(String id) {
        state.open().open(BundledPresets.find(id).orElseThrow());
    }

    private double shownDepth() {
        return state.playback().frame().get().get(LSystem.DEPTH);
    }

    @Test
    void aGestureIsOneStepToUndo() {
        open("koch-island");
        DoubleStream.of(80, 70, 60).forEach(angle -> state.form().set(LSystem.ANGLE, angle));
        state.open().endGesture();
        state.form().set(LSystem.ANGLE, 50.0);

        state.open().undo();
        assertThat(state.open().get().get(LSystem.ANGLE)).isEqualTo(60);
        state.open().undo();
        assertThat(state.open().get()).isEqualTo(Fixtures.preset("koch-island"));
        assertThat(state.open().status().get().edited()).isFalse();
        state.open().redo();
        assertThat(state.open().get().get(LSystem.ANGLE)).isEqualTo(60);
    }

    @Test
    void aBadEditIsRefusedAndNamedByItsKey() {
        open("koch-island");

        assertThat(state.form().set(LSystem.RULES, List.of("F -> [F"))).isFalse();
        assertThat(state.open().get()).isEqualTo(Fixtures.preset("koch-island"));
        assertThat(state.form().faults().get()).map(InputException::key).containsExactly(Optional.of("figure.rules"));
    }

    @Test
    void editsSurviveSwitchingAndACrash() {
        state.open()
                .openNew(Preset.of(
                        "Sketch",
                        Families.named("points"),
                        Families.named("points").template()));
        open("koch-island");
        state.form().set(LSystem.ANGLE, 80.0);
        open("acacia");
        open("koch-island");
        assertThat(state.open().get().get(LSystem.ANGLE)).isEqualTo(80);

        start();

        assertThat(state.open().get().get(LSystem.ANGLE)).isEqualTo(80);
        assertThat(state.libraryModel().entries().get(0).preset().name()).isEqualTo("Sketch");
        assertThat(state.messages().shown()).isEmpty();
    }

    @Test
    void savingRenamingAndDeletingLeaveTheBundledPresetAlone() {
        open("koch-island");
        state.form().set(LSystem.ANGLE, 80.0);
        state.store().saveAs("Mine");
        state.form().set(LSystem.ANGLE, 70.0);
        state.store().rename("Ours");

        assertThat(new Library(home).find("mine").preset()).satisfies(saved -> {
            assertThat(saved.name()).isEqualTo("Ours");
            assertThat(saved.get(LSystem.ANGLE)).isEqualTo(80);
        });
        state.store().save();
        assertThat(new Library(home).find("Ours").preset().get(LSystem.ANGLE)).isEqualTo(70);
        assertThat(state.drafts().all()).isEmpty();
        state.store().delete(state.open().entry().get());
        assertThat(home.resolve("presets")).isEmptyDirectory();
        open("koch-island");
        assertThat(state.open().get().get(LSystem.ANGLE)).isEqualTo(90);
    }

    @Test
    void damagedSettingsAndDraftsAreReportedAndKept() throws IOException {
        Files.writeString(home.resolve("settings.toml"), "width = 'wide'");
        Files.writeString(Files.createDirectories(home.resolve("drafts")).resolve("bundled-acacia.toml"), "family =");

        start();

        assertThat(state.messages().shown()).hasSize(2).allMatch(Messages.Message::problem);
        assertThat(home.resolve("settings.toml.damaged")).hasContent("width = 'wide'");
        assertThat(home.resolve("drafts/bundled-acacia.toml.damaged")).hasContent("family =");
        assertThat(state.open().get()).isEqualTo(BundledPresets.welcome().preset());
    }

    @Test
    void playingFollowsTheClockAtItsSpeedAndStopsIfItDoesNotLoop() {
        open("koch-island");
        state.playback().speed.set(2);
        state.playback().advance(6);
        assertThat(state.playback().time().get()).isCloseTo(0.2, within(1e-9));

        state.playback().loop.set(false);
        state.playback().advance(3);

        assertThat(state.playback().playing().get()).isFalse();
        assertThat(shownDepth()).isEqualTo(2);
    }

    @Test
    void steppingGoesByWholeDepthsAndOnPastThePresetsOwn() {
        open("koch-island");
        state.playback().seek(0.15);
        List<Double> depths = IntStream.of(1, 1, 1, -1, -1, -1, -1)
                .mapToObj(direction -> {
                    state.playback().step(direction);
                    return shownDepth();
                })
                .toList();

        assertThat(depths).containsExactly(1.0, 2.0, 3.0, 2.0, 1.0, 0.0, 0.0);
        assertThat(state.playback().playing().get()).isFalse();
    }

    @Test
    void growthStepsIfTheUserPrefers() {
        open("dragon-curve");
        state.playback().stepping.set(true);
        state.playback().seek(0.2);

        assertThat(shownDepth()).isEqualTo(5);
    }

    @Test
    void editingATrackedParameterPausesOnThatValueAndAnotherPlaysOn() {
        open("koch-island");
        state.form().set(LSystem.ANGLE, 80.0);
        assertThat(state.playback().playing().get()).isTrue();

        state.form().set(LSystem.DEPTH, 3.5);

        assertThat(state.playback().playing().get()).isFalse();
        assertThat(shownDepth()).isEqualTo(3.5);
    }

    @Test
    void theWindsStrengthCanBeSetWhileItsAnimationHoldsIt() {
        state.form().set(Wind.STRENGTH, 12.0);

        assertThat(state.playback().frame().get().get(Wind.STRENGTH)).isEqualTo(12);
    }

    @Test
    void searchIgnoresCaseAndAccentsAndPutsNamesFirst() {
        Search search = new Search(state.preferences(), state.libraryModel());

        search.query.set("CESARO");
        assertThat(search.hits()).extracting(Entry::id).containsExactly("cesaro-square");
        search.query.set("fern");
        assertThat(search.hits())
                .extracting(Entry::id)
                .startsWith("tree-fern")
                .containsSubsequence("barnsley-fern", "fiddlehead")
                .contains("cesaro-square");
    }
}
