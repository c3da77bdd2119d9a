package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.geometry.Point;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.model.View;
import java.util.Arrays;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TitledPane;
import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Test;

class DivingJourneyTest extends Journey {
    @Test
    void aPlacePastDoublesIsSavedAndReopensWithTheSamePixels() {
        start("mandelbrot");
        interact(() -> all(".titled-pane").stream()
                .map(TitledPane.class::cast)
                .filter(pane -> pane.getText().equalsIgnoreCase("view"))
                .forEach(pane -> pane.setExpanded(true)));
        // The spiral at i goes on for ever, and the wheel keeps it in the middle.
        enter("#view-center-x", "0");
        enter("#view-center-y", "1");
        picture();
        Point middle =
                read(() -> new Point(view().size().width() / 2.0, view().size().height() / 2.0));
        for (int turn = 0; turn < 16; turn++) {
            wheel(middle, 400);
        }
        wheel(new Point(middle.x() + 31, middle.y() - 17), 400);
        int[] seen = picture();
        View place = read(() -> view().view());

        assertThat(place.width()).isLessThan(1e-15);
        assertThat(place.exactCenter().isDouble()).isFalse();
        assertThat(Arrays.stream(seen).distinct().count()).isGreaterThan(500);
        assertThat(text("#view-center-y")).isEqualTo(place.exactCenter().y().toString());
        assertThat(text(".status-bar .label")).contains("e16×");

        interact(() -> state.store().saveAs("Far down"));
        await("it is saved", () -> state.open().entry().get().origin() == Entry.Origin.PERSONAL);
        Entry saved = new Library(home())
                .byKey(read(() -> state.open().entry().get().key()))
                .orElseThrow();
        stop();
        launch(Optional.of(saved));

        assertThat(picture()).isEqualTo(seen);
        assertThat(read(this::canvas)).isEqualTo(seen);
    }

    private void wheel(Point at, double pixels) {
        interact(() -> {
            Point2D inScene = window.viewer.localToScene(at.x(), at.y());
            window.viewer.fireEvent(new ScrollEvent(
                    ScrollEvent.SCROLL,
                    inScene.getX(),
                    inScene.getY(),
                    0,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    0,
                    pixels,
                    0,
                    pixels,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    0,
                    null));
        });
    }

    @Test
    void aLocationCopiedEarlyInAGrowthHasThePresetsDepth() {
        start("mandelbrot");
        double depth = preset().get(preset().growth());
        interact(() -> state.playback().seek(0));
        picture();

        menu("Copy location");
        menu("Paste");

        await("it is open", () -> preset().name().startsWith("Pasted location"));
        assertThat(preset().get(preset().growth())).isEqualTo(depth);
    }

    @Test
    void aLocationIsCopiedPastedAndItsDiveOffered() {
        start("compass-rose");
        View place = read(() -> view().view());

        menu("Copy location");
        menu("Paste");
        await("it is open", () -> preset().name().startsWith("Pasted location"));
        picture();

        assertThat(read(() -> view().view().exactCenter())).isEqualTo(place.exactCenter());
        menu("Record the dive…");
        await(
                "the dive is chosen",
                () -> all(".combo-box").stream().anyMatch(box -> "dive".equals(((ComboBox<?>) box).getValue())));
    }
}
