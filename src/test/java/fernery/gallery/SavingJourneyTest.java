package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.family.lsystem.LSystem;
import fernery.io.Disk;
import fernery.library.Library;
import fernery.library.TomlWriter;
import fernery.model.Style;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingJourneyTest extends Journey {
    private void tabTo(String selector) {
        for (int tabs = 0; !read(() -> all(selector).stream().anyMatch(Node::isFocusVisible)); tabs++) {
            assertThat(tabs).as("tabs to " + selector).isLessThan(60);
            type(KeyCode.TAB);
        }
    }

    @Test
    void byKeyboardAlone() {
        launch(Optional.empty());
        shortcut(KeyCode.F);
        write("koch island", 0).type(KeyCode.ENTER).type(KeyCode.SPACE);
        assertThat(read(() -> state.playback().playing().get())).isFalse();
        // It has grown for as long as those keys took, so first step back to depth 0.
        type(KeyCode.LEFT, preset().settings().whole(LSystem.DEPTH));
        type(KeyCode.RIGHT, 2).type(KeyCode.LEFT);
        assertThat(read(() -> state.playback().frame().get().get(LSystem.DEPTH)))
                .isEqualTo(1);

        tabTo("#figure-angle");
        write("80", 0).type(KeyCode.ENTER);
        shortcut(KeyCode.Z);
        assertThat(preset().get(LSystem.ANGLE)).isEqualTo(90);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        tabTo("#section-figure");
        type(KeyCode.SPACE);
        tabTo("#figure-rules");
        type(KeyCode.TAB);
        assertThat(read(() -> window.stage.getScene().getFocusOwner().getId()))
                .as("past the rules")
                .isEqualTo("add-a-keyframe-for-heading");

        shortcut(KeyCode.S);
        type(KeyCode.ENTER);
        awaitMessage("Saved My Koch Island");
        assertThat(new Library(home()).find("my-koch-island").preset().get(LSystem.ANGLE))
                .isEqualTo(80);
        type(KeyCode.F1);
        assertThat(text(".shortcuts .label")).contains("Play or pause|Space", "Undo|");
        type(KeyCode.ESCAPE);
        shortcut(KeyCode.R);
        type(KeyCode.ENTER);
        awaitMessage("Saved my-koch-island.gif");
        assertThat(folder.resolve("out/my-koch-island.gif")).isNotEmptyFile();
    }

    @Test
    void personalPresetsAreRenamedAndDeleted() throws IOException {
        launch(Optional.of(new Library(home())
                .add(List.of(Fixtures.preset("vicsek", "name=Cross")))
                .get(0)));

        type(KeyCode.F2);
        enter("#name", "Plus");
        Fixtures.await("it is renamed", () -> text("#preset-name").equals("Plus"));
        assertThat(new Library(home()).find("cross").preset().name()).isEqualTo("Plus");
        menu("Delete…");
        click("#accept");

        Fixtures.await(
                "it is gone",
                () -> Fixtures.names(home().resolve("presets")).isEmpty()
                        && !preset().name().equals("Plus"));
    }

    @Test
    void aShortcutActsOnTheNumberJustTypedAndNamesStayDistinct() {
        start("barnsley-fern");
        retype("#figure-points", "12,500");
        shortcut(KeyCode.S);
        enter("#name", "ACACIA");
        assertThat(text(".dialog-card .error")).isEqualTo("Another preset has that name.");
        enter("#name", "Sparse");

        awaitMessage("Saved Sparse");
        Fixtures.await("its tile is scrolled to", () -> text(".tile-name").contains("Sparse"));
        assertThat(home().resolve("presets/sparse.toml")).content().contains("points = 12500");
    }

    @Test
    void copiesThePictureAndThePresetAndPastesIt() {
        start("vicsek");
        shortcut(KeyCode.C);
        awaitMessage("Copied the picture");
        assertThat(read(() -> pixels(Clipboard.getSystemClipboard().getImage())))
                .isEqualTo(picture());

        menu("Copy preset as text");
        enter("#search", "acacia");
        shortcut(KeyCode.V);

        Fixtures.await("it is pasted", () -> preset().equals(Fixtures.preset("vicsek")));
    }

    @Test
    void theNextRunHasTheEditsThemeSizeAndStillness() {
        start("koch-island");
        enter("#figure-angle", "77");
        menu("Light theme");
        menu("Reduce motion");
        interact(() -> window.stage.setWidth(1200));
        await("the size is noted", () -> state.preferences().width.get() == 1200);
        stop();

        launch(Optional.empty());

        assertThat(picture()).isEqualTo(rendered(Fixtures.preset("koch-island", "angle=77")));
        assertThat(read(() -> state.playback().playing().get())).isFalse();
        assertThat(read(window.stage::getWidth)).isEqualTo(1200);
        assertThat(Colors.luma(read(() -> pixels(window.layout.bottom.snapshot(null, null)))[1200 * 14 + 1100]))
                .isGreaterThan(0.9);
    }

    @Test
    void jobsQueueBehindBrowsingCanBeCancelledAndQuittingAsks() {
        start("acacia");
        shortcut(KeyCode.R);
        enter("#length", "9000");
        click("#accept");
        shortcut(KeyCode.E);
        click("#transparent");
        click("#accept");
        Fixtures.await(
                "one runs and one waits", () -> text(".job-status").matches("[\\d,]+/270,000 · .* left\\|waiting"));
        enter("#search", "vicsek");
        assertThat(preset().name()).isEqualTo("Vicsek Cross");

        shortcut(KeyCode.Q);
        node(".dialog-card");
        assertThat(text(".dialog-card > .heading")).isEqualTo("Quit while recording?");
        click("#cancel");
        click("#cancel-acacia-gif");

        awaitMessage("Saved acacia.png");
        assertThat(Fixtures.names(folder.resolve("out"))).containsExactly("acacia.png");
        assertThat(new Library(home())
                        .open(folder.resolve("out/acacia.png"))
                        .preset()
                        .get(Style.BACKGROUND))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"900, 500, false", "1920, 1080, true"})
    void theLayoutHolds(int width, int height, boolean light) throws IOException {
        Disk.write(
                home().resolve("settings.toml"),
                TomlWriter.of(Map.of("width", width, "height", height, "light-theme", light)));
        start("barnsley-fern");
        assertThat(read(window.layout.root::getWidth)).isEqualTo(width);
        assertThat(view().size().width()).isGreaterThan(width - 600).isGreaterThan(400);
        for (Runnable keys : List.<Runnable>of(
                () -> type(KeyCode.K),
                () -> type(KeyCode.F1),
                () -> type(KeyCode.ESCAPE).push(KeyCode.SHORTCUT, KeyCode.R))) {
            keys.run();
            interact(window.layout.root::layout);
            assertThat(read(() ->
                            all(".transport > *, .footer > *, .filters .text-field, .status-bar, .lanes, .dialog-card")
                                    .stream()
                                    .filter(node -> !window.layout
                                            .root
                                            .getLayoutBounds()
                                            .contains(node.localToScene(node.getLayoutBounds())))
                                    .toList()))
                    .isEmpty();
        }
        Node record = node(".transport #record");
        assertThat(read(() -> record.localToScene(record.getLayoutBounds()).getMaxX()))
                .isLessThan(
                        read(() -> window.layout.inspector.localToScene(0, 0).getX()));
    }
}
