package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.complex.ComplexPlane;
import fernery.family.lsystem.LSystem;
import fernery.family.newton.Newton;
import fernery.importer.format.ImportKind;
import fernery.model.Preset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class PastingJourneyTest extends Journey {

    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        shortcut(KeyCode.V);
    }

    private void awaitFamily(String id) {
        Fixtures.await("it is pasted", () -> preset().family().id().equals(id));
    }

    @Test
    void aPageATableAndAFormulaEachOpen() {
        start("vicsek");

        paste("start : A\nrules : (A → B+A+B), (B → A−B−A)\nangle : π/3");
        awaitFamily("l-system");
        awaitMessage("Assumed that A and B draw");
        assertThat(preset().get(LSystem.ANGLE)).isEqualTo(60);
        assertThat(picture()).as("the figure at its full depth").isEqualTo(rendered(preset()));

        paste("1/2 0 0 1/2 0 0\n1/2 0 0 1/2 1 0\n1/2 0 0 1/2 0 1");
        awaitFamily("ifs");

        paste("z = sin 2z + c");
        awaitFamily("complex");
        assertThat(text("#figure-formula-reading")).isEqualTo("sin(2·z) + c");

        paste("Dear diary");
        awaitMessage("found neither");
        assertThat(read(() -> state.messages().shown()))
                .as("only what is said of the last paste")
                .hasSize(1);

        click("#figure-formula");
        paste("z^3 + c\nc = 0.4");
        awaitMessage("several lines");
        assertThat(preset().get(ComplexPlane.FORMULA)).isEqualTo("z = sin 2z + c");
    }

    @Test
    void aTextThatIsNotUnderstoodCanBeMendedAndNamedInAForm() {
        start("vicsek");
        paste("Dear diary");
        click("#say-what-it-is");
        await(
                "the error is beside the text",
                () -> text("#import-remarks .error").contains("not understood"));
        assertThat(text("#pasted-text")).isEqualTo("Dear diary");
        assertThat(read(() -> node("#accept").isDisabled())).isTrue();

        retype("#pasted-text", "z^3 - 1");
        await("it is read as a formula", () -> text("#pasted-summary").contains("Complex plane"));
        type(KeyCode.ESCAPE);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        assertThat(text("#pasted-text")).as("the edit outlasts the form").isEqualTo("z^3 - 1");
        choose("#pasted-kind", 1 + ImportKind.NEWTON.ordinal());
        await("it is read as an equation", () -> text("#pasted-summary").contains("Newton"));
        TextArea area = (TextArea) node("#pasted-text");
        interact(() -> area.appendText("1".repeat(200_000)));
        assertThat(text("#import-remarks .error")).contains("at most 200,000");

        // The keys arrive before the new text can have been read.
        interact(() -> {
            area.setText("z^4 - 1");
            area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, true, false, true));
        });

        awaitFamily("newton");
        assertThat(preset().get(Newton.FORMULA)).isEqualTo("z^4 - 1");
        assertThat(read(() -> state.messages().shown())).isEmpty();
    }

    @Test
    void severalGradientsAreChosenFromAndAnotherProgramsTomlOpens() {
        start("vicsek");
        paste("A {\ngradient:\nindex=0 color=255 odd=1\n}\nB {\ngradient:\nindex=0 color=65280\n}");
        await("the notice shows", () -> text("#import-remarks .caution").contains("odd"));
        click("#choose-all");
        click("#accept");
        await("both are kept", () -> Fixtures.names(home().resolve("palettes")).equals(List.of("a.gpl", "b.gpl")));

        desktop.filesToOpen.add(Path.of("src/test/resources/imports/rust-fractal-place.toml"));
        shortcut(KeyCode.O);
        awaitFamily("complex");
    }

    @Test
    void aNoticeStandsBesideItsFieldUntilItIsMended() {
        start("koch-island");
        unfold("figure");

        enter("#figure-angle", "pi/4");
        retype("#figure-axiom", "F&F");
        Fixtures.await("the notice shows", () -> text("#figure-axiom-notice").contains("three dimensions"));
        retype("#figure-axiom", "F+F");

        Fixtures.await("the notice goes", () -> text("#figure-axiom-notice").isEmpty());
        assertThat(preset().get(LSystem.ANGLE)).isEqualTo(45);
    }

    @Test
    void undoTakesBackAPastedFigureWithItsNoticeAndAPastedPaletteWithItsFile() {
        start("vicsek");
        Preset before = preset();
        paste("start : A\nrules : (A → B+A+B), (B → A−B−A)\nangle : π/3");
        awaitMessage("Assumed that A and B draw");
        shortcut(KeyCode.Z);
        assertThat(preset()).isEqualTo(before);
        assertThat(text(".toast-text")).isEmpty();

        Path palettes = home().resolve("palettes");
        BooleanSupplier listed = () -> state.libraryModel().palettes().stream()
                .anyMatch(palette -> palette.name().equals("Flag"));
        paste("GIMP Palette\nName: Flag\n255 0 0\n0 0 255\n");
        await("the palette is in the library", listed);
        shortcut(KeyCode.Z);
        assertThat(preset()).isEqualTo(before);
        await(
                "the palette has gone",
                () -> !listed.getAsBoolean() && Fixtures.names(palettes).isEmpty());
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        await(
                "it is back",
                () -> listed.getAsBoolean() && Fixtures.names(palettes).equals(List.of("flag.gpl")));
    }

    @Test
    void aWholeFigurePastedIntoTheRulesCanBeOpenedInstead() {
        start("koch-island");
        unfold("figure");
        interact(node("#figure-rules")::requestFocus);
        paste("start : A\nrules : (A → B+A+B), (B → A−B−A)\nangle : 60°");

        click("#open-it-as-a-preset");

        await("it opens", () -> preset().get(LSystem.AXIOM).equals("A"));
        assertThat(read(state.form()::pendingFields)).isEmpty();
    }

    @Test
    void theOfferToOpenAPasteShowsOnceAndGoesWhenTheFieldIsPutRight() {
        start("koch-island");
        unfold("figure");
        interact(node("#figure-rules")::requestFocus);
        paste("F -> F[+F\nG -> F]");
        paste("F -> F[+F\nG -> F]");
        assertThat(read(() -> all("#open-it-as-a-preset"))).hasSize(1);

        retype("#figure-rules", "F -> F+F");
        assertThat(read(() -> all("#open-it-as-a-preset"))).isEmpty();

        paste("F -> F[+F\nG -> F]");
        node("#open-it-as-a-preset");
        shortcut(KeyCode.Z);
        assertThat(text("#figure-rules")).isEqualTo("F -> F+F");
        assertThat(read(() -> all("#open-it-as-a-preset"))).isEmpty();
    }
}
