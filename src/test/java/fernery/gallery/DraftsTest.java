package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.export.Progress;
import fernery.export.StillExporter;
import fernery.family.lsystem.LSystem;
import fernery.formula.Complex;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.editor.complex.OrbitModel;
import fernery.gallery.state.Surprise;
import fernery.library.Disk;
import fernery.library.Library;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that the user made is lost or spoilt. */
class DraftsTest extends ViewModelTest {
    private Path mine() {
        app.open("koch-island");
        app.state.store().saveAs("Mine");
        app.settle();
        return home.resolve("presets/mine.toml");
    }

    private static void editByHand(Path file) throws IOException {
        Files.writeString(file, Files.readString(file).replace("depth = 2", "depth = 3"));
    }

    @Test
    void surprisesLeaveTheirPresetAloneAndOnlyEditedOnesStay() {
        RandomGenerator random = new SplittableRandom(1);
        app.open("koch-island");
        Surprise.open(app.open, random);
        Preset first = app.open.get();
        Surprise.open(app.open, random);
        app.open.undo();
        assertThat(app.open.get()).isEqualTo(first);
        restart();
        Surprise.open(app.open, random);

        assertThat(app.unsavedNames()).containsExactly("Surprise");
        assertThat(app.browser.preset(app.entry("koch-island"))).isEqualTo(Fixtures.preset("koch-island"));
        app.type("angle", 33.0);
        Surprise.open(app.open, random);
        Surprise.open(app.open, random);
        assertThat(app.unsavedNames()).containsExactly("Surprise", "Surprise 2");
        assertThat(app.browser.preset(app.entry("surprise")).get(LSystem.ANGLE)).isEqualTo(33);
    }

    @Test
    void juliaSetsDoNotPileUp() {
        try (OrbitModel orbits =
                new OrbitModel(app.state.services(), app.open, app.playback, app.state.libraryModel())) {
            for (double re : new double[] {-1, -0.5, 0.25}) {
                app.open("mandelbrot");
                orbits.pick(new Complex(re, 0));
                orbits.openJulia();
            }
        }

        assertThat(app.unsavedNames()).containsExactly("Julia 0.25");
    }

    @Test
    void aChangedFileIsReloaded() throws IOException {
        editByHand(mine());

        app.state.libraryModel().checkOpenFile();
        app.settle();

        assertThat(app.open.get().get(LSystem.DEPTH)).isEqualTo(3);
        assertThat(app.open.status().get().edited()).isFalse();
    }

    @Test
    void savingAndRenamingKeepAFilesCommentsByTheirKeys() throws IOException {
        Path file = mine();
        Files.writeString(
                file,
                "# Mine\n" + Files.readString(file).replace("angle = 90", "angle = 90 # try '#' or 85")
                        + "# The end\n");
        app.type("angle", 80.0);

        app.state.store().save();
        app.state.store().rename("Ours");
        app.settle();

        assertThat(file)
                .content()
                .startsWith("# Mine\nformat = 1\nname = \"Ours\"")
                .contains("\n# try '#' or 85\nangle = 80\n")
                .endsWith("# The end\n");
    }

    @Test
    void aFilesErrorGoesOnceItIsMended() throws IOException {
        Path file = mine();
        String good = Files.readString(file);
        for (String text : List.of(good + "= =", good, good + "= =")) {
            Files.writeString(file, text);
            app.state.libraryModel().checkOpenFile();
            app.settle();

            assertThat(app.messages().contains("mine.toml:")).isEqualTo(!text.equals(good));
        }
    }

    @Test
    void soIsOneThatTheCommandLineOpened() throws IOException {
        Path file = Files.writeString(home.resolve("island.toml"), PresetWriter.toml(Fixtures.preset("koch-island")));
        app.close();
        app = new ViewModels(home, Optional.of(new Library(home).open(file)));
        editByHand(file);

        app.state.libraryModel().checkOpenFile();
        app.settle();

        assertThat(app.open.get().get(LSystem.DEPTH)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ifBothChangedSavingDestroysNeither(boolean whileClosed) throws IOException {
        Path file = mine();
        app.type("angle", 80.0);
        app.settle();
        editByHand(file);
        if (whileClosed) {
            restart();
        }

        app.state.store().save();
        app.settle();
        assertThat(app.open.status().get().conflict()).isTrue();
        assertThat(file).content().contains("depth = 3", "angle = 90");
        app.state.store().keepBoth();

        assertThat(app.open.get().name()).isEqualTo("Mine (my edits)");
        assertThat(app.drawn("angle")).isEqualTo(80.0);
        assertThat(app.browser.preset(app.entry("mine")).get(LSystem.DEPTH)).isEqualTo(3);
    }

    @Test
    void aDraftOfReleaseOneConflictsOnlyWithANewerFile() throws IOException {
        Path file = mine();
        Path draft = home.resolve("drafts/personal-mine.toml");
        Disk.write(draft, Files.readString(file).replace("angle = 90", "angle = 80"));
        for (int fileIsNewerBy : new int[] {-60, 60}) {
            Files.setLastModifiedTime(
                    file,
                    FileTime.from(Files.getLastModifiedTime(draft).toInstant().plusSeconds(fileIsNewerBy)));
            restart();

            assertThat(app.open.status().get().conflict()).isEqualTo(fileIsNewerBy > 0);
            assertThat(app.drawn("angle")).isEqualTo(80.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n[figure", "\n[animation.bad]\nset = { rules = ['F -> ['] }\ntracks = { angle = [1] }"})
    void savingOverTextThatCouldNotBeUsedKeepsACopy(String added) throws IOException {
        Path file = mine();
        app.type("angle", 80.0);
        String text = Files.readString(file) + added;
        Files.writeString(file, text);

        app.state.store().save();
        app.settle();

        assertThat(file).content().contains("angle = 80");
        assertThat(home.resolve("presets/mine.toml.damaged")).hasContent(text);
        assertThat(app.messages()).contains("kept as mine.toml.damaged");
    }

    @Test
    void theEditsOfAPresetWhoseFileIsGoneAreStillThere() throws IOException {
        Path file = mine();
        app.type("angle", 80.0);
        app.settle();
        Files.delete(file);

        restart();

        assertThat(app.browser.preset(app.entry("mine")).get(LSystem.ANGLE)).isEqualTo(80);
    }

    @Test
    void afterADeleteAnotherDraftOpensAsItWasLeft() {
        openTemplate("h-tree");
        openTemplate("tree");
        app.open("untitled-h-tree");
        app.type("angle", 50.0);
        app.open("untitled-tree");
        app.state.store().saveAs("Doomed");
        app.settle();
        app.open("untitled-h-tree");
        app.type("angle", 55.0);
        app.open("doomed");

        app.state.store().delete(app.open.entry().get());
        app.settle();

        assertThat(app.drawn("angle")).isEqualTo(55.0);
        assertThat(app.unsavedNames()).containsExactly("Untitled H-tree");
    }

    @Test
    void theSlideshowGoesPastAnEditedNewPreset() {
        openTemplate("h-tree");
        app.type("angle", 50.0);
        app.browser.search.family.set("h-tree");
        Slideshow slideshow = new Slideshow(app.state.preferences(), app.open, app.playback, app.browser.search);

        Stream<String> slides = Stream.generate(() -> {
            slideshow.skip(1);
            return app.open.get().name() + " " + app.open.status().get().edited();
        });

        assertThat(slides.limit(4).toList()).satisfies(seen -> {
            assertThat(seen.get(2)).isEqualTo("Untitled H-tree true");
            assertThat(seen.get(3)).isEqualTo(seen.get(0));
        });
    }

    @Test
    void untitledPresetsHaveDistinctNames() {
        IntStream.range(0, 3).forEach(i -> openTemplate("tree"));

        assertThat(app.unsavedNames()).containsExactly("Untitled tree", "Untitled tree 2", "Untitled tree 3");
    }

    @Test
    void aDraftsDotsGoOnlyWhileTheLibraryHoldsThemToo() throws IOException {
        openTemplate("points");
        Path png = home.resolve("out/a.png");
        StillExporter.write(Composition.of(app.open.get(), ViewModels.SIZE), png, new Renderer(), Progress.NONE);
        app.state.store().delete(app.open.entry().get());
        app.settle();
        assertThat(Fixtures.names(home.resolve("drafts")))
                .singleElement()
                .asString()
                .endsWith(".dots");
        assertThat(new Library(home).open(png).preset().family().id()).isEqualTo("points");

        openTemplate("points");
        app.state.store().saveAs("Seeds");
        app.settle();

        assertThat(Fixtures.names(home.resolve("drafts"))).isEmpty();
        assertThat(new Library(home).open(png).preset().family().id()).isEqualTo("points");
    }

    @Test
    void everyFailureOfAutosaveIsToldAndMadeGoodLater() throws IOException {
        Path obstacle = Files.writeString(home.resolve("drafts"), "");
        app.open("koch-island");
        for (double angle : new double[] {80, 70}) {
            app.type("angle", angle);
            app.settle();
            assertThat(app.messages()).contains("not on disk");
            app.state.messages().shown().clear();
        }

        Files.delete(obstacle);
        app.open("vicsek");
        restart();

        assertThat(app.browser.preset(app.entry("koch-island")).get(LSystem.ANGLE))
                .isEqualTo(70);
    }

    @Test
    void undoingAfterARenameKeepsTheName() {
        mine();
        app.type("angle", 80.0);
        app.state.store().rename("Ours");
        app.settle();

        app.open.undo();

        assertThat(app.open.get().name()).isEqualTo("Ours");
        assertThat(app.open.status().get().edited()).isFalse();
    }
}
