package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.model.Size;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

/** Where messages, tooltips and the list of shortcuts appear. */
class HintsJourneyTest extends Journey {
    private static Bounds onScreen(Node node) {
        return node.localToScreen(node.getLayoutBounds());
    }

    private void assertClearOfThePicture(String selector) {
        Node shown = node(selector);
        assertThat(read(() -> onScreen(shown).intersects(onScreen(window.viewer))))
                .as(selector + " covers the picture")
                .isFalse();
    }

    @Test
    void messagesAndTheBadgeNeitherCoverNorResizeThePicture() {
        start("koch-island");
        for (boolean panes : List.of(true, false)) {
            interact(() -> {
                state.messages().shown().clear();
                state.open().reset();
                state.preferences().library.shown().set(panes);
                state.preferences().inspector.shown().set(panes);
                window.layout.root.layout();
            });
            Size size = read(window.picture::pictureSize);
            interact(() -> {
                state.form().set(LSystem.ANGLE, 80.0);
                state.messages().problems(List.of("A long problem. ".repeat(20), "Another."));
                state.messages().succeeded("Done");
            });
            List.of(".toast.problem", ".badge-text").forEach(this::assertClearOfThePicture);
            assertThat(read(window.picture::pictureSize)).isEqualTo(size);
        }
        click("#show-the-messages");
        assertThat(text(".toast-text")).contains("Another.", "Done");

        type(KeyCode.F5);
        node(".slide-caption");
        assertThat(read(window.stage::getFullScreenExitHint)).isEmpty();
        assertThat(read(() -> all(".toast, .badge-text"))).isEmpty();
        type(KeyCode.ESCAPE);
        awaitMessage("A long problem");
    }

    @Test
    void aTooltipKeepsOffThePicture() {
        start("koch-island");
        interact(() -> window.stage.setY(100));
        for (String button : List.of("#fit-the-figure", "#wall-of-thumbnails")) {
            Control control = (Control) node(button);
            moveTo(control).moveBy(1, 1);
            await(
                    "the tooltip shows",
                    () -> control.getTooltip() != null && control.getTooltip().isShowing());
            assertThat(read(() ->
                            onScreen(control.getTooltip().getSkin().getNode()).intersects(onScreen(window.viewer))))
                    .as(button)
                    .isFalse();
            moveTo(window.viewer);
            await("the tooltip goes", () -> !control.getTooltip().isShowing());
        }
    }

    @Test
    void theShortcutsAreGroupedIncludePresentsAndScrollInTheSmallestWindow() {
        useSmallestWindow();
        start("koch-island");
        type(KeyCode.F1);
        ScrollPane list = (ScrollPane) node("#shortcut-list");

        assertThat(text(".shortcuts .group").split("\\|")).contains("File", "Edit", "View", "Play", "Present");
        assertThat(text(".shortcuts .label")).contains("Show the rule|R", "Next depth|→, ↓, Page Down, Enter");
        assertThat(read(() -> all(".shortcuts .label > .text").stream()
                        .map(text -> ((Text) text).getText())
                        .toList()))
                .noneMatch(text -> text.endsWith("..."));
        assertThat(read(() -> list.getContent().getLayoutBounds().getWidth())).isLessThan(860);
        type(KeyCode.END);
        assertThat(read(list::getVvalue)).isEqualTo(1);
    }

    @Test
    void theStatusBarSaysWhyAFigureIsNotDrawnAndSoDoesPresent() {
        start("koch-island");
        interact(() -> state.open().openNew(Fixtures.preset("koch-island", "view.width=1e-30")));
        await("the status bar says why", () -> text("#status").startsWith("Not drawn: numbers run out of digits"));
        type(KeyCode.F11);
        await("Present says why", () -> text(".refusal").startsWith("Not drawn: numbers run out of digits"));
    }
}
