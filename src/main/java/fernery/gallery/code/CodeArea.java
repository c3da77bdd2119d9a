package fernery.gallery.code;

import fernery.gallery.controls.CodeField;
import fernery.gallery.controls.UnfitPaste;
import fernery.text.SourceSpan;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Skin;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * A text area for code. It grows with its text up to {@link #prefRowCountProperty}, and then scrolls.
 *
 * <p>It is a {@link TextArea} with another skin, so editing keys, input methods, the context menu and screen readers
 * work as in any other field. A rich text control would not do, because JavaFX's text layout chooses its own places to
 * wrap and has no hanging indent.
 */
public final class CodeArea extends TextArea {
    private static final int MAX_ROWS = 16;

    public final ObjectProperty<Syntax> syntax = new SimpleObjectProperty<>(Syntax.LIST);

    /** The place to mark as wrong. */
    public final ObjectProperty<Optional<SourceSpan>> error = new SimpleObjectProperty<>(Optional.empty());

    /**
     * Whether the parser refused the text. Only then are unmatched brackets marked, since some notations let a bracket
     * close on another line.
     */
    public final BooleanProperty refused = new SimpleBooleanProperty();

    private final boolean oneLine;

    private CodeArea(boolean oneLine) {
        this.oneLine = oneLine;
        getStyleClass().addAll("code", "code-area");
        setPrefRowCount(MAX_ROWS);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    public static CodeArea forLines() {
        return new CodeArea(false);
    }

    /**
     * Creates an area for one line, which may still be wrapped. Like a {@link CodeField}, it fires an {@link ActionEvent}
     * on Enter, rejects a multi-line paste, and selects its text when it is reached by Tab.
     */
    public static CodeArea forOneLine() {
        CodeArea area = new CodeArea(true);
        area.setAccessibleRole(AccessibleRole.TEXT_FIELD);
        area.focusVisibleProperty().addListener((property, before, byKeyboard) -> {
            if (byKeyboard) {
                area.selectAll();
            }
        });
        return area;
    }

    /** Returns the fewest rows to show. A second row says that there is room for another line. */
    int minRows() {
        return oneLine ? 1 : 2;
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            // A text area inserts a tab, and moves the focus only on Ctrl+Tab.
            event.consume();
            fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
        } else if (event.getCode() == KeyCode.ENTER && oneLine) {
            event.consume();
            fireEvent(new ActionEvent());
        }
    }

    @Override
    public void paste() {
        boolean several = CodeField.clipboardHasSeveralLines();
        if (oneLine && several) {
            fireEvent(UnfitPaste.inOneLine());
            return;
        }
        String before = getText();
        super.paste();
        String after = getText();
        if (several && refused.get()) {
            fireEvent(new UnfitPaste("This field cannot read what you pasted. Is it a whole figure?", () -> {
                if (getText().equals(after)) {
                    setText(before);
                }
            }));
        }
    }

    @Override
    public void replaceText(int start, int end, String text) {
        super.replaceText(start, end, oneLine ? text.replace("\n", "") : text);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new CodeAreaSkin(this);
    }
}
