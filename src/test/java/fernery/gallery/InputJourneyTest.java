package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.geometry.Point;
import fernery.model.Viewport;
import java.util.List;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;

/** Keyboards and touch screens other than the test machine's own, whose events are made up here. */
class InputJourneyTest extends Journey {
    /** A key press as JavaFX reports it: the code of the unshifted key, and the character that it would type. */
    private record Key(String layout, KeyCode code, String text, boolean shift, double zoom) {}

    private static final List<Key> KEYS = List.of(
            new Key("US", KeyCode.EQUALS, "=", false, 1.5),
            new Key("US", KeyCode.EQUALS, "+", true, 1.5),
            new Key("US", KeyCode.MINUS, "-", false, 1 / 1.5),
            new Key("US", KeyCode.MINUS, "_", true, 1 / 1.5),
            new Key("keypad", KeyCode.ADD, "", false, 1.5),
            new Key("keypad", KeyCode.SUBTRACT, "", false, 1 / 1.5),
            new Key("German", KeyCode.PLUS, "+", false, 1.5),
            new Key("German Mac", KeyCode.SLASH, "-", false, 1 / 1.5),
            new Key("Swiss", KeyCode.DIGIT1, "+", true, 1.5),
            new Key("French", KeyCode.DIGIT6, "-", false, 1 / 1.5),
            new Key("Japanese", KeyCode.MINUS, "=", true, 1.5));

    private Viewport viewport() {
        return read(() -> window.picture.viewport().orElseThrow());
    }

    private void fire(Event event) {
        interact(() -> window.viewer.fireEvent(event));
    }

    private void assertEveryKeyZooms() {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        for (Key key : KEYS) {
            double before = viewport().view().width();
            fire(new KeyEvent(KeyEvent.KEY_PRESSED, "", key.text(), key.code(), key.shift(), !mac, false, mac));
            assertThat(before / viewport().view().width()).as("%s", key).isCloseTo(key.zoom(), within(0.01));
        }
    }

    @Test
    void plusAndMinusZoomOnEveryKeyboardAndWhilePresenting() {
        start("koch-island");
        assertEveryKeyZooms();
        type(KeyCode.F11);
        node("#stage-caption");
        picture();
        assertEveryKeyZooms();
    }

    private void swipe(int fingers, double down) {
        fire(new ScrollEvent(
                ScrollEvent.SCROLL,
                600,
                300,
                600,
                300,
                false,
                false,
                false,
                false,
                true,
                false,
                0,
                down,
                0,
                down,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                fingers,
                null));
    }

    @Test
    void fingersPanWithoutZoomingAndAPinchOutlastsTheDragThatBeganIt() {
        start("koch-island");
        Viewport before = viewport();
        swipe(1, 80);
        assertThat(viewport()).as("one finger pans as the mouse").isEqualTo(before);
        swipe(2, 80);
        assertThat(viewport().view().width()).isCloseTo(before.view().width(), withinPercentage(0.1));
        assertThat(viewport().toPixel(before.toFigure(100, 100)).distance(new Point(100, 180)))
                .isLessThan(1);

        drag(window.viewer).moveBy(30, 0);
        fire(new ZoomEvent(ZoomEvent.ZOOM, 600, 300, 600, 300, false, false, false, false, true, false, 2, 2, null));
        dropBy(30, 0);
        assertThat(viewport().view().width()).isCloseTo(before.view().width() / 2, withinPercentage(0.1));
    }
}
