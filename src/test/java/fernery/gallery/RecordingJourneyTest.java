package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.color.Colors;
import fernery.export.Format;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RecordingJourneyTest extends Journey {
    private Image previewImage() {
        return read(() -> ((ImageView) node("#crop").lookup("ImageView")).getImage());
    }

    @Test
    void framesPreviewsAndRecordsATransparentLoopAndThenAGifOfIt() throws Exception {
        start("koch-snowflake");
        shortcut(KeyCode.R);
        choose("#format", Format.all(true).indexOf(Format.APNG));
        retype("#width", "80");
        retype("#height", "80");
        retype("#fps", "25/2");
        retype("#length", "0.8");
        assertThat(text("#summary")).as("while still typing").endsWith("10 frames");
        assertThat(text("#fps")).isEqualTo("25/2");
        type(KeyCode.ESCAPE);
        assertThat(text("#length")).as("after Escape").isEqualTo("10");
        retype("#length", "0.8");
        click("#transparent");
        await("the estimate comes", () -> ((Label) node("#estimate")).getText().startsWith("It will take about"));

        Image still = previewImage();
        click("#play-preview");
        await("the preview plays", () -> ((ImageView) node("#crop").lookup("ImageView")).getImage() != still);
        click("#play-preview");
        assertThat(previewImage()).isSameAs(still);

        Point2D middle = read(() -> node("#crop").localToScreen(150, 150));
        moveTo(middle).drag().moveBy(75, 0).drop();
        type(KeyCode.MINUS, 7);
        click("#accept");
        awaitMessage("Saved koch-snowflake.apng");
        int[] pixels = Fixtures.pixels(folder.resolve("out/koch-snowflake.apng"));
        IntSummaryStatistics columns = IntStream.range(0, pixels.length)
                .filter(i -> Colors.alpha(pixels[i]) > 0)
                .map(i -> i % 80)
                .summaryStatistics();
        // It was dragged a quarter of the width to the right, and then shrunk by 1.1 to the power of 7.
        assertThat((columns.getMin() + columns.getMax() + 1) / 2.0).isCloseTo(40 + 20 / Math.pow(1.1, 7), within(1.5));
        click("#show-file");
        await("the file is shown", () -> desktop.shownPaths.contains(folder.resolve("out/koch-snowflake.apng")));

        shortcut(KeyCode.R);
        choose("#format", 0);
        assertThat(List.of(text("#length"), text("#fps"))).containsExactly("0.8", "12.5");
    }

    @Test
    void cancellingLetsTheFigurePlayOnAndKeepsTheChoices() {
        start("koch-snowflake");
        click("#play-or-pause");
        shortcut(KeyCode.R);
        assertThat(read(() -> state.playback().playing().get())).isFalse();
        retype("#length", "7");
        retype("#output", folder.resolve("lesson.apng").toString());
        retype("#width", "0");
        click("#cancel");
        await("it plays again", () -> state.playback().playing().get());
        shortcut(KeyCode.R);
        assertThat(List.of(text("#length"), text("#output")))
                .containsExactly("7", folder.resolve("lesson.apng").toString());
    }
}
