package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.concurrent.Progress;
import fernery.export.StillExporter;
import fernery.family.lsystem.LSystem;
import fernery.formula.Complex;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.editor.complex.OrbitModel;
import fernery.gallery.state.Mutation;
import fernery.library.Library;
import fernery.model.Mutator;
import fernery.model.Preset;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing that the user made is lost or spoilt. */
class DraftsTest extends ViewModelTest {

    @Test
    void mutationsLeaveTheirPresetAloneAndOnlyEditedOnesStay() {
        RandomGenerator random = new SplittableRandom(1);
        app.open("koch-island");
        Mutation.open(app.open, Mutation.of(app.open.get(), new Mutator(random, 0.5), false));
        Preset first = app.open.get();
        Mutation.open(app.open, Mutation.of(app.open.get(), new Mutator(random, 0.5), false));
        app.open.undo();
        assertThat(app.open.get()).isEqualTo(first);
        restart();
        Mutation.open(app.open, Mutation.of(app.open.get(), new Mutator(random, 0.5), false));

        assertThat(app.unsavedNames()).containsExactly("Mutation");
        assertThat(app.browser.preset(app.entry("koch-island"))).isEqualTo(Fixtures.preset("koch-island"));
        app.type("angle", 33.0);
        Mutation.open(app.open, Mutation.of(app.open.get(), new Mutator(random, 0.5), false));
        Mutation.open(app.open, Mutation.of(app.open.get(), new Mutator(random, 0.5), false));
        assertThat(app.unsavedNames()).containsExactly("Mutation", "Mutation 2");
        assertThat(app.browser.preset(app.entry("mutation")).get(LSystem.ANGLE)).isEqualTo(33);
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
        Slideshow slideshow = app.slideshow();

        slideshow.running.set(true);

        Stream<String> slides = Stream.generate(() -> {
            slideshow.skip(1);
            Preset shown = app.state.screen().frame().get();
            return shown.name() + " " + shown.get(shown.parameter("angle"));
        });

        assertThat(slides.limit(4).toList()).satisfies(seen -> {
            assertThat(seen.get(2)).isEqualTo("Untitled H-tree 50.0");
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
}
