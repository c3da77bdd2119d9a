package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

/** Finding presets by name, and describing those that are saved. */
class LibraryJourneyTest extends Journey {
    @Test
    void typingOnTheWallSearches() {
        start("vicsek");
        shortcut(KeyCode.L);
        write("fern", 0).type(KeyCode.DOWN).type(KeyCode.BACK_SPACE);
        assertThat(text("#search")).isEqualTo("fer");
        type(KeyCode.DOWN).write("koch snow", 0).type(KeyCode.ENTER);
        assertThat(preset().name()).isEqualTo("Koch Snowflake");
    }

    @Test
    void everyBundledNameIsWholeInTheSideBarEvenBesideAStar() {
        start("vicsek");
        List<Entry> bundled = BundledPresets.all();
        interact(() -> state.preferences()
                .favorites
                .addAll(bundled.stream().map(Entry::key).toList()));
        Set<String> seen = new HashSet<>();
        VirtualFlow<?> flow = (VirtualFlow<?>) node("#presets .virtual-flow");
        interact(() -> IntStream.rangeClosed(0, 25).forEach(step -> {
            flow.setPosition(step / 25.0);
            window.layout.root.applyCss();
            window.layout.root.layout();
            all(".tile-name > .text").forEach(name -> seen.add(((Text) name).getText()));
        }));
        assertThat(seen)
                .containsAll(
                        bundled.stream().map(entry -> entry.preset().name()).toList());
    }

    @Test
    void savingAChangedFigureOffersToChangeItsDescription() {
        start("koch-snowflake");
        shortcut(KeyCode.S);
        assertThat(text(".dialog-card .caution")).isEmpty();
        type(KeyCode.ESCAPE);

        interact(() -> state.form().set(LSystem.ANGLE, 80.0));
        shortcut(KeyCode.S);
        assertThat(text(".dialog-card .caution")).contains("still true");
        assertThat(text("#saved-description")).startsWith("An edge of endless length");
        retype("#saved-description", "Spiky");
        click("#accept");
        awaitMessage("Saved My Koch Snowflake");
        Path file = home().resolve("presets/my-koch-snowflake.toml");
        assertThat(file).content().contains("Spiky").doesNotContain("endless");

        interact(() -> state.form().set(LSystem.ANGLE, 20.0));
        shortcut(KeyCode.S);
        click("#edit-description");
        retype("#saved-description", "Blunt");
        click("#accept");
        Fixtures.await(
                "it is saved",
                () -> Fixtures.text(file).contains("Blunt")
                        && !read(() -> state.open().status().get().edited()));
    }
}
