package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.lsystem.LSystem;
import fernery.family.plant.PlantKeys;
import fernery.gallery.code.CodeArea;
import java.lang.ref.WeakReference;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.VerticalDirection;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class CodeEditorJourneyTest extends Journey {
    private static final String PANE = "#code-pane-rules";

    private CodeArea area(String selector) {
        return (CodeArea) node(selector);
    }

    private CodeArea openPane(String preset) {
        start(preset);
        unfold("figure");
        shortcut(KeyCode.DIGIT3);
        CodeArea area = area(PANE);
        await("the pane has the focus", area::isFocused);
        return area;
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    /** Returns the tokens that are drawn over a kind of mark. Call it on the window's thread. */
    private List<String> marked(String field, String mark) {
        return all(field + " .token").stream()
                .filter(token -> all(field + " " + mark).stream()
                        .anyMatch(box -> inScene(box)
                                .contains(
                                        inScene(token).getCenterX(),
                                        inScene(token).getCenterY())))
                .map(token -> ((Text) token).getText())
                .sorted()
                .toList();
    }

    private Node token(String text) {
        await(
                text + " is drawn",
                () -> all(PANE + " .token").stream()
                        .anyMatch(token -> ((Text) token).getText().equals(text)));
        return read(() -> all(PANE + " .token").stream()
                .filter(token -> ((Text) token).getText().equals(text))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void typingInThePaneRedrawsTheFigureAndUndoTakesItBack() {
        CodeArea area = openPane("koch-snowflake");
        retype(PANE, "F -> F+F");
        interact(state.open()::endGesture);
        type(KeyCode.LEFT).write("-F+");

        assertThat(picture()).isEqualTo(rendered(Fixtures.preset("koch-snowflake", "rules=F -> F+-F+F")));
        node("#figure-rules");
        assertThat(text("#figure-rules")).isEqualTo("F -> F+-F+F");

        shortcut(KeyCode.Z);
        assertThat(preset().get(LSystem.RULES)).containsExactly("F -> F+F");
        assertThat(text(PANE)).isEqualTo("F -> F+F");
        assertThat(read(area::getCaretPosition)).isEqualTo(7);

        retype("#figure-rules", "F -> FF");
        assertThat(text(PANE)).isEqualTo("F -> FF");
    }

    @Test
    void anErrorIsMarkedInBothEditorsAndBracketsAreMatched() {
        openPane("cherry-in-blossom");
        retype(PANE, "B -> F\n\nA(l,n) -> [F(sprad)]");
        node("#figure-rules");

        await("the name is marked", () -> marked(PANE, ".error-mark").equals(List.of("sprad")));
        await(
                "it is marked in the inspector",
                () -> marked("#figure-rules", ".error-mark").equals(List.of("sprad")));
        await("the branch is matched", () -> marked(PANE, ".bracket-mark").equals(List.of("[", "]")));
        assertThat(text("#code-pane-error")).endsWith("did you mean \"spread\"?");

        doubleClickOn(
                point(read(() -> token("sprad").localToScreen(token("sprad").getLayoutBounds()))));
        write("l");
        await("the mark goes", () -> all(".error-mark").isEmpty());
        assertThat(preset().get(PlantKeys.RULES)).containsExactly("B -> F", "A(l,n) -> [F(l)]");
    }

    @Test
    void aFieldThatIsNotBeingTypedInScrollsToItsError() {
        start("julia-flower");
        shortcut(KeyCode.DIGIT3);
        retype("#code-pane-formula", "z^2 + c + 0.001*sin(z) + 0.001*cos(z) + 0.001*exp(z) + q");
        node("#figure-formula");

        await(
                "the name is in view",
                () -> marked("#figure-formula", ".error-mark").equals(List.of("q")));
    }

    @Test
    void anLSystemsUnmatchedBracketIsMarked() {
        openPane("koch-snowflake");
        retype(PANE, "F -> F[+F]]F");

        await("the bracket is marked", () -> marked(PANE, ".error-mark").equals(List.of("]")));
    }

    @Test
    void theKeysFollowTheRowsOnScreenAndLeaveTheEditor() {
        CodeArea area = openPane("koch-snowflake");
        interact(() -> area.replaceText(0, area.getLength(), "X -> " + "X".repeat(300) + "\nY -> Y\nF -> F+F--F"));

        type(KeyCode.UP, 2).type(KeyCode.DOWN, 2);
        assertThat(read(area::getCaretPosition))
                .as("the column outlives a short row")
                .isEqualTo(324);

        shortcut(KeyCode.HOME);
        type(KeyCode.END);
        int wrap = read(area::getCaretPosition);
        assertThat(wrap).isBetween(40, 200);
        type(KeyCode.DOWN).type(KeyCode.HOME);
        assertThat(read(area::getCaretPosition)).isEqualTo(wrap);

        type(KeyCode.TAB);
        await(
                "Tab moves the focus, and hides the caret",
                () -> !area.isFocused() && all(PANE + " .caret").isEmpty());
        assertThat(text(PANE)).doesNotContain("\t");
        click(PANE);
        type(KeyCode.ESCAPE);
        await("Escape goes to the picture", window.viewer::isFocused);
    }

    @Test
    void aDeadKeyComposesAndTheContextMenuOpens() {
        CodeArea area = openPane("cherry-in-blossom");
        retype(PANE, "A(l,n) -> F");
        List<InputMethodTextRun> accent = List.of(new InputMethodTextRun("ˆ", InputMethodHighlight.UNSELECTED_RAW));
        interact(() -> area.fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, accent, "", 1)));
        interact(() ->
                area.fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "^", 0)));
        assertThat(preset().get(PlantKeys.RULES)).containsExactly("A(l,n) -> F^");

        // The headless platform does not turn a right click into this event.
        Node view = node(PANE + " .code-view");
        interact(() -> view.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 500, 500, false, null)));
        await("the menu shows", () -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance));
    }

    @Test
    void anAxiomStaysOneLineAndLeavesTheWheelToTheInspector() {
        start("koch-snowflake");
        unfold("figure");
        enter("#figure-axiom", "F+F");
        CodeArea area = area("#figure-axiom");
        assertThat(text("#figure-axiom")).isEqualTo("F+F");
        assertThat(read(area::getAccessibleRole)).isEqualTo(AccessibleRole.TEXT_FIELD);

        double top = read(() -> inScene(area).getMinY());
        moveTo(area).scroll(2, VerticalDirection.UP);
        await("the inspector scrolls", () -> inScene(area).getMinY() != top);

        click("#open-axiom-in-the-code-pane");
        await("the pane shows the axiom", () -> all("#code-pane-axiom").stream().anyMatch(Node::isFocused));
    }

    @Test
    void thePaneFitsTheSmallestWindowAndLetsGoOfAnotherFamilysEditors() {
        useSmallestWindow();
        List<WeakReference<Node>> editors =
                List.of(new WeakReference<>(openPane("cherry-in-blossom")), new WeakReference<>(node("#figure-rules")));
        await("the window is small", () -> window.layout.root.getHeight() <= 500);
        assertThat(read(() -> inScene(all(PANE).get(0)).getHeight())).isGreaterThan(100);
        assertThat(read(window.viewer::getHeight)).isGreaterThan(140);

        interact(() -> state.open().openNew(Fixtures.preset("barnsley-fern")));
        await("the pane hides", () -> all("#code-pane").isEmpty());
        interact(() -> state.open().openNew(Fixtures.preset("julia-flower")));
        click("#code-pane-formula");
        await("the plant's editors are collected", () -> {
            System.gc();
            return editors.stream().allMatch(editor -> editor.get() == null);
        });
    }

    @Test
    void f6VisitsTheCodePaneAfterThePicture() {
        start("koch-island");
        shortcut(KeyCode.DIGIT3);
        interact(window.viewer::requestFocus);

        type(KeyCode.F6);
        assertThat(node("#code-pane-rules").isFocused()).isTrue();
        type(KeyCode.F6);
        assertThat(node("#code-pane").isFocusWithin()).isFalse();
    }

    @Test
    void theCodePaneShowsANotice() {
        start("koch-island");
        shortcut(KeyCode.DIGIT3);

        retype("#code-pane-rules", "X -> F+X");

        await("the notice shows", () -> text("#code-pane-notice").contains("X"));
    }
}
