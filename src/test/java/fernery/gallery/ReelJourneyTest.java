package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.library.BundledReels;
import fernery.reel.Clip;
import fernery.reel.Reel;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ReelJourneyTest extends Journey {
    private Reel reel() {
        return read(() -> state.reels().open().get());
    }

    private List<String> names() {
        return reel().clips().stream().map(Clip::label).toList();
    }

    private void openBySearch(String name) {
        shortcut(KeyCode.F);
        write(name).type(KeyCode.ENTER);
    }

    private void awaitPicture(String name) {
        await(
                name + " is drawn",
                () -> window.result()
                        .get()
                        .filter(result -> result.wanted().name().equals(name))
                        .isPresent());
    }

    @Test
    void aTeacherBuildsSavesReopensAndPresentsAReel() {
        start("koch-snowflake");
        type(KeyCode.A);
        openBySearch("koch curve");
        type(KeyCode.A);
        assertThat(names()).containsExactly("Koch Snowflake", "Koch Curve");

        click("#show-the-reel");
        click("#move-the-clip-earlier");
        retype("#clip-title", "One side");
        enter("#clip-seconds", "4,5");
        click("#edit-the-clip-s-figure");
        assertThat(text("#reel-heading")).isEqualTo("Editing clip 1 of Untitled reel");
        interact(() -> state.open().edit(preset -> preset.with("depth", 1L)));
        click("#done-with-the-clip");
        click("#remove-the-clip");
        shortcut(KeyCode.Z);
        shortcut(KeyCode.S);
        enter("#name", "Tuesday");
        awaitMessage("Saved Tuesday");
        Reel saved = reel();
        click("#close-the-reel");
        stop();

        launch(Optional.empty());
        await("the library is read", () -> state.libraryModel().takenNames().test("Tuesday"));
        openBySearch("tuesday");
        assertThat(reel()).isEqualTo(saved);
        assertThat(names()).containsExactly("One side", "Koch Snowflake");
        // 4.5 seconds, a morph of 2, and 3 for the snowflake, which was added while it stood still.
        assertThat(text("#reel-summary")).isEqualTo("2 clips  ·  0:10");

        type(KeyCode.F11);
        await(
                "the first clip is presented",
                () -> !window.presentation.morphing().get()
                        && !all("#presenter-title").isEmpty());
        assertThat(text("#presenter-title")).isEqualTo("One side");
        type(KeyCode.PAGE_DOWN).type(KeyCode.PAGE_DOWN);
        awaitPicture("Koch Curve to Koch Snowflake");
        awaitPicture("Koch Snowflake");
        assertThat(text("#presenter-place")).isEqualTo("2 of 2");
        type(KeyCode.PAGE_UP);
        awaitPicture("Koch Curve");
        type(KeyCode.ESCAPE);
        await("the reel is back", () -> !all("#reel-scrubber").isEmpty());
    }

    @Test
    void aReelIsScrubbedAndRecordedFromTheWindow() {
        launch(BundledReels.find("shapeshifter"));
        interact(() -> ((Slider) node("#reel-scrubber")).setValue(0.15));
        awaitPicture("Filled Snowflake to Rounded Dragon");

        shortcut(KeyCode.R);
        enter("#width", "64");
        enter("#height", "40");
        enter("#fps", "1");
        enter("#output", folder.resolve("loop.gif").toString());

        awaitMessage("Saved loop.gif");
        assertThat(folder.resolve("loop.gif")).isNotEmptyFile();
    }
}
