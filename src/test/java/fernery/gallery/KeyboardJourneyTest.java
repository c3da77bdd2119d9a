package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.family.lsystem.LSystem;
import fernery.model.Preset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class KeyboardJourneyTest extends Journey {
    private Node focus() {
        return read(() -> window.stage.getScene().getFocusOwner());
    }

    /** The window's pixels around a node. Call it on the window's thread. */
    private int[] around(Node node) {
        Bounds box = node.localToScene(node.getLayoutBounds());
        SnapshotParameters region = new SnapshotParameters();
        region.setViewport(new Rectangle2D(
                box.getMinX() - 4, box.getMinY() - 4, box.getWidth() + 8, Math.min(200, box.getHeight()) + 8));
        return pixels(window.layout.root.snapshot(region, null));
    }

    @Test
    void arrowsInAMenuDoNotStepTheDepthAndNoKeyHasASecondRoute() {
        start("koch-island");
        Preset before = read(() -> state.playback().frame().get());

        type(KeyCode.F10).type(KeyCode.RIGHT, 2).type(KeyCode.DOWN).type(KeyCode.LEFT);
        await("a menu is open", () -> Window.getWindows().size() > 1);
        type(KeyCode.ESCAPE, 2);

        assertThat(read(() -> state.playback().frame().get())).isEqualTo(before);
        KeyEvent right = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false);
        assertThat(read(() ->
                        List.copyOf(window.stage.getScene().getAccelerators().keySet())))
                .isNotEmpty()
                .noneMatch(key -> key.match(right));
        assertThat(((MenuBar) node(".menu-bar")).isUseSystemMenuBar()).isFalse();
        type(KeyCode.RIGHT);
        assertThat(preset().get(LSystem.DEPTH)).isEqualTo(3);
    }

    @Test
    void oneEscapeClosesADialogThoughThePointerRestsOnAMenu() {
        start("koch-island");
        type(KeyCode.F10).moveTo(node(".menu-bar .menu-button"));

        type(KeyCode.F1);
        await("the shortcuts show", () -> !all(".dialog-card").isEmpty());
        type(KeyCode.ESCAPE);

        assertThat(read(() -> all(".dialog-card"))).isEmpty();
    }

    @Test
    void aDialogLeavesWhatIsBehindItAsItWas() {
        start("koch-island");
        interact(() -> window.browser.wall.set(true));

        type(KeyCode.F1);
        node(".dialog-card");

        assertThat(read(window.browser.wall::get)).isTrue();
    }

    @Test
    void oneKeyJumpsBetweenThePanesThatShow() {
        start("koch-island");
        List<String> stops = new ArrayList<>();

        for (int i = 0; i < 6; i++) {
            if (i == 4) {
                shortcut(KeyCode.DIGIT2);
            }
            type(KeyCode.F6);
            stops.add(focus().getId());
        }

        assertThat(stops).containsExactly("scrubber", "figure-depth", "search", "viewer", "scrubber", "search");
    }

    @Test
    void theFocusShowsAtEveryStop() {
        start("sierpinski-carpet");
        type(KeyCode.K).type(KeyCode.TAB);
        await("the strip shows", () -> !all(".stage").isEmpty());
        Node elsewhere = node("#status");
        List<String> unseen = new ArrayList<>();
        Set<String> kinds = new HashSet<>();

        for (Node stop : read(() -> all("*").stream()
                .filter(node -> node.isFocusTraversable() && !node.isDisabled())
                .toList())) {
            String kind = stop.getStyleClass() + " " + stop.getPseudoClassStates();
            if (kinds.add(kind)) {
                reveal(stop);
                interact(() -> {
                    elsewhere.requestFocus();
                    int[] without = around(stop);
                    stop.requestFocus();
                    int[] with = around(stop);
                    if (IntStream.range(0, with.length)
                                    .filter(i -> Math.abs(Colors.luma(with[i]) - Colors.luma(without[i])) > 0.1)
                                    .count()
                            < 30) {
                        unseen.add(kind + stop.getAccessibleText());
                    }
                });
            }
        }

        assertThat(kinds).hasSizeGreaterThan(15);
        assertThat(unseen).isEmpty();
    }

    @Test
    void aNumberThatIsNoneIsMendedOrGivenUpAndAnEmptiedOneIsLeftOut() {
        start("barnsley-fern");
        unfold("style");
        enter("#figure-points", "many");
        enter("#style-dot-size", "3");
        assertThat(text("#figure-points") + text("#figure-points-error")).isEqualTo("many\"many\" is not a number");

        enter("#figure-points", "1,000,000");
        assertThat(text("#figure-points-error")).isEmpty();
        enter("#figure-points", "0");
        type(KeyCode.ESCAPE);
        assertThat(text("#figure-points")).isEqualTo("1,000,000");
        retype("#style-dot-size", "");
        type(KeyCode.DELETE).type(KeyCode.ENTER);

        assertThat(preset()).isEqualTo(Fixtures.preset("barnsley-fern"));
    }
}
