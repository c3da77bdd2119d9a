package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.gallery.reel.ClipModel;
import fernery.gallery.state.ReelMode;
import fernery.library.Library;
import fernery.model.Style;
import fernery.reel.Reel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReelStoreTest extends ReelModelTest {
    @Test
    void anUnsavedReelIsThereAfterACrash() {
        build("koch-curve", "rug");
        reel().show();
        app.settle();

        try (ViewModels again = new ViewModels(home)) {
            assertThat(again.unsavedNames()).containsExactly("Untitled reel");
            assertThat(again.state.reels().open().get()).isEqualTo(reel().get());
            assertThat(again.state.reels().open().mode().get()).isEqualTo(ReelMode.SHOWN);
        }
    }

    @Test
    void aSavedReelOutlivesThePresetThatItWasMadeOf() throws IOException {
        app.open("acacia");
        app.type("angle", 44.0);
        app.state.store().saveAs("Mine");
        app.settle();
        clips().addOpenFigure();
        app.state.reels().store().saveAs("Lesson");
        app.settle();
        Reel saved = reel().get();
        app.state.store().delete(app.entry("mine"));
        app.settle();

        Path sent = Files.copy(
                home.resolve("presets/lesson.toml"),
                Files.createDirectory(home.resolve("colleague")).resolve("a.toml"));

        assertThat(new Library(home.resolve("colleague")).open(sent).reel()).contains(saved);
        assertThat(app.unsavedNames()).isEmpty();
        assertThat(reel().status().get().unsaved()).isFalse();
    }

    @Test
    void savingOverAHandWrittenReelKeepsItsText() throws IOException {
        String text = "# For Tuesday\n[[clip]]\npreset = \"rug\"\n[[clip]]\npreset = \"gone\"\n";
        Files.writeString(Files.createDirectories(home.resolve("presets")).resolve("mine.toml"), text);
        app.state.libraryModel().rescan();
        app.settle();
        app.open("mine");
        reel().select(1);
        assertThat(new ClipModel(app.state.reels()).remark.getValue()).startsWith("There is no preset \"gone\"");

        for (int save = 0; save < 2; save++) {
            clips().duplicate();
            app.state.reels().store().save();
            app.settle();
        }

        assertThat(Fixtures.names(home.resolve("presets")))
                .hasSize(2)
                .anyMatch(name ->
                        Fixtures.text(home.resolve("presets").resolve(name)).equals(text));
        assertThat(Fixtures.text(home.resolve("presets/mine.toml"))).contains("preset = \"gone\"");
    }

    @Test
    void theEditsOfAReelWhoseFileIsDeletedAreKept() throws IOException {
        build("rug");
        app.state.reels().store().saveAs("Lesson");
        app.settle();
        clips().duplicate();
        Files.delete(home.resolve("presets/lesson.toml"));

        app.state.libraryModel().rescan();
        app.settle();

        assertThat(app.unsavedNames()).containsExactly("Lesson");
    }

    @Test
    void openingAnExportOfAnUnsavedReelKeepsItsDraft() {
        build("rug");
        app.state.reels().store().export(home.resolve("sent.toml"));
        app.settle();

        reel().openNew(new Library(home).open(home.resolve("sent.toml")));

        assertThat(app.unsavedNames()).containsExactly("Untitled reel");
    }

    @Test
    void renamingLeavesEditsUnsaved() {
        build("rug", "acacia");
        app.state.reels().store().saveAs("Old");
        app.settle();
        clips().remove();

        app.state.reels().store().rename("New");
        app.settle();

        Reel saved = new Library(home).find("old").reel().orElseThrow();
        assertThat(saved.name()).isEqualTo("New");
        assertThat(saved.clips()).hasSize(2);
        assertThat(names()).containsExactly("Rug");
        assertThat(reel().status().get().unsaved()).isTrue();
    }

    @Test
    void aReelWhoseFileIsCorrectedIsReloaded() throws IOException {
        Path file = Files.writeString(home.resolve("a.toml"), "[[clip]]\npreset = \"rugg\"");
        reel().openNew(new Library(home).open(file));
        assertThat(shown().get(Style.TITLE)).isEqualTo("Missing: rugg");
        assertThat(shown().checked().figure().shapes().orElseThrow().count())
                .as("the arms of a cross")
                .isEqualTo(4);
        Files.writeString(file, "[[clip]]\npreset = \"rug\"");

        app.state.reels().store().checkOpenFile();
        app.settle();

        assertThat(names()).containsExactly("Rug");
    }
}
