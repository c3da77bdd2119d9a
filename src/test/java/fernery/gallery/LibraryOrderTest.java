package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The order in which the library lists presets and search results. */
class LibraryOrderTest extends ViewModelTest {
    private List<String> found(String query) {
        app.browser.search.query.set(query);
        return app.browser.search.hits().stream()
                .map(entry -> entry.preset().name())
                .toList();
    }

    @Test
    void namesWhoseWordsBeginWithTheTypedWordsComeFirst() {
        assertThat(found("Koch Snow")).startsWith("Koch Snowflake").contains("Koch Antisnowflake");
        assertThat(found("snow ko")).startsWith("Koch Snowflake");
        assertThat(found("snowflake")).containsSubsequence("Filled Snowflake", "Koch Antisnowflake");
        assertThat(found("drag").get(0)).startsWith("Dragon");
    }

    @Test
    void savedPresetsComeBeforeUnsavedOnesAndBothBeforeTheBundled() {
        openTemplate("l-system");
        app.open("vicsek");
        app.state.store().saveAs("Cross");
        app.settle();
        assertThat(found("")).startsWith("Cross", "Untitled L-system");
        restart();
        assertThat(found("")).startsWith("Cross", "Untitled L-system");
    }
}
