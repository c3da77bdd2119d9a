package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.geometry.Point;
import fernery.model.Preset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Undoing and redoing the creation of a preset, as by pasting, dropping a file or File > New. */
class UndoNewPresetTest extends ViewModelTest {
    private void paste(String name) {
        app.open.openNew(Fixtures.preset("koch-island").named(name));
        app.settle();
    }

    private String undone() {
        assertThat(app.open.status().get().canUndo()).isTrue();
        app.open.undo();
        app.settle();
        return app.open.get().name();
    }

    private String redone() {
        assertThat(app.open.status().get().canRedo()).isTrue();
        app.open.redo();
        app.settle();
        return app.open.get().name();
    }

    @Test
    void undoReturnsToWhatWasOpenWithItsEditsAndViewAndLeavesNothingBehind() {
        app.open("koch-snowflake");
        app.type("angle", 70.0);
        app.picture();
        app.navigation.zoom(new Point(10, 10), 2);
        Preset left = app.open.get();
        paste("Pasted");

        undone();

        assertThat(app.open.get()).isEqualTo(left);
        assertThat(app.unsavedNames()).isEmpty();
        assertThat(Fixtures.names(home.resolve("drafts"))).containsExactly("bundled-koch-snowflake.toml");
    }

    @Test
    void editsAndNewPresetsAreUndoneAndRedoneInOrder() {
        app.open("koch-snowflake");
        app.type("angle", 70.0);
        paste("Pasted");
        app.type("angle", 80.0);
        openTemplate("kronecker");

        assertThat(List.of(undone(), undone(), undone(), undone()))
                .containsExactly("Pasted", "Pasted", "Koch Snowflake", "Koch Snowflake");
        assertThat(app.open.get().get(LSystem.ANGLE)).isEqualTo(60);
        assertThat(List.of(redone(), redone(), redone(), redone()))
                .containsExactly("Koch Snowflake", "Pasted", "Pasted", "Untitled kronecker");

        restart();
        assertThat(app.unsavedNames()).containsExactly("Pasted", "Untitled kronecker");
        assertThat(app.entry("pasted").preset().get(LSystem.ANGLE)).isEqualTo(80);
    }

    @Test
    void undoingASecondPasteOfTheSameTextKeepsTheFirst() {
        paste("Pasted");
        app.open("vicsek");
        paste("Pasted");
        undone();
        assertThat(app.key()).isEqualTo("bundled-vicsek");
        assertThat(app.unsavedNames()).containsExactly("Pasted");
    }

    @Test
    void aPresetThatWasSavedOrLeftForAnotherIsNotUndone() {
        paste("Left");
        app.open("vicsek");
        app.open("left");
        assertThat(app.open.status().get().canUndo()).isFalse();
        paste("Kept");
        app.state.store().saveAs("Kept");
        app.settle();
        assertThat(app.open.status().get().canUndo()).isFalse();
    }

    @Test
    void anEditAfterUndoEndsRedoAndADeletedPresetIsNotReturnedTo() {
        app.open("koch-snowflake");
        paste("First");
        undone();
        app.type("angle", 70.0);
        app.open.undo();
        assertThat(List.of(redone(), app.open.get().get(LSystem.ANGLE))).containsExactly("Koch Snowflake", 70.0);

        paste("Second");
        paste("Third");
        app.state.store().delete(app.entry("second"));
        app.settle();
        assertThat(app.open.status().get().canUndo()).isFalse();
    }
}
