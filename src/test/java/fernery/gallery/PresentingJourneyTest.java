package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.library.BundledPresets;
import fernery.model.Viewport;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PresentingJourneyTest extends Journey {
    private void awaitDepth(int depth) {
        await(
                "depth " + depth + " shows",
                () -> state.playback().frame().get().get(LSystem.DEPTH) == depth
                        && text("#stage-caption .label").startsWith("Depth|" + depth + "|"));
        picture();
    }

    @Test
    void aTeacherStepsThroughTheSnowflakeByKeyboard() {
        start("koch-snowflake");
        type(KeyCode.F11);
        awaitDepth(4);
        assertThat(read(window.stage::isFullScreen)).isTrue();
        assertThat(read(() -> all(".inspector, .browser, .menu-bar, .transport")))
                .isEmpty();
        Viewport full = view();

        type(KeyCode.HOME);
        awaitDepth(0);
        assertThat(view()).isEqualTo(full);
        type(KeyCode.RIGHT, KeyCode.PAGE_DOWN);
        awaitDepth(2);
        assertThat(text("#stage-caption .label")).contains("|48|", "×4/3 from depth 1");
        type(KeyCode.PAGE_UP, KeyCode.R);
        awaitDepth(1);
        await("the rule shows", () -> all(".presenter-card .segment-mark").size() == 5);
        type(KeyCode.M);
        await(
                "the measurements take its place",
                () -> text("#similarity-dimension").equals("1.26")
                        && all(".rule-view").isEmpty());

        // A clicker's other button must not start the slideshow.
        type(KeyCode.F5, KeyCode.SPACE);
        await("it plays", state.playback().playing()::get);
        assertThat(read(window.slideshow.running::get)).isFalse();
        type(KeyCode.ESCAPE);
        node(".inspector");
        assertThat(read(window.stage::isFullScreen)).isFalse();
        assertThat(preset()).isEqualTo(Fixtures.preset("koch-snowflake"));
    }

    @Test
    void aShapeThatIsTypedInReplacesTheDotsAndIsMeasured() {
        start("sierpinski-triangle");
        unfold("figure");
        retype("#figure-shape", "(0, 0) (1, 0)");
        await("the field says what it lacks", () -> text("#figure-shape-error").contains("3 to"));
        write(" (0, 1)", 0);
        await(
                "the rule has triangles",
                () -> all(".face-mark").stream()
                                .filter(face -> ((javafx.scene.shape.Polygon) face)
                                                .getPoints()
                                                .size()
                                        == 6)
                                .count()
                        == 4);
        click("#section-measurements > .title");
        await("the areas show", () -> text(".measurements .figure").contains("0.5|0.375|0.2813"));
    }

    private double heightOnScreen(Node node) {
        return read(() -> node.localToScene(node.getLayoutBounds()).getHeight()
                / node.getScene().getHeight());
    }

    @Test
    void theTitleAndControlsAreLargeAndAFieldOrASceneFillsTheScreen() {
        start("koch-snowflake");
        type(KeyCode.F11);
        awaitDepth(4);
        assertThat(heightOnScreen(node("#next-depth"))).isGreaterThan(0.055);
        assertThat(heightOnScreen(node("#show-the-rule > .text"))).isGreaterThan(0.028);
        assertThat(text("#presenter-title")).isEqualTo("Koch Snowflake");
        Node caption = node("#stage-caption");
        assertThat(read(() -> caption.localToScene(caption.getLayoutBounds())
                        .intersects(window.viewer.localToScene(window.viewer.getLayoutBounds()))))
                .as("the caption covers a plain figure")
                .isFalse();

        for (String id : List.of("mandelbrot", "crozier")) {
            interact(() -> state.open().open(BundledPresets.find(id).orElseThrow()));
            type(KeyCode.F11);
            node("#stage-caption");
            await(
                    id + " fills the screen",
                    () -> window.viewer.getWidth() == window.stage.getScene().getWidth()
                            && window.viewer.getHeight()
                                    == window.stage.getScene().getHeight());
        }
        type(KeyCode.M);
        node(".presenter-card .figure");
        assertThat(read(() -> all(".log-log"))).as("a plant has no box counts").isEmpty();
    }
}
