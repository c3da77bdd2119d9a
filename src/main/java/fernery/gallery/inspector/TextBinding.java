package fernery.gallery.inspector;

import fernery.gallery.code.CodeArea;
import fernery.gallery.controls.Controls;
import fernery.model.Types;
import fernery.text.InputException;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.control.TextInputControl;

/**
 * Connects a text control to a parameter, so that every keystroke is applied as an edit. Several controls may edit one
 * parameter, and each shows what is typed in the others.
 */
public final class TextBinding {
    private final TextInputControl control;

    /** Whether this control is the source of the change under way, in which case its text must be left alone. */
    private boolean typing;

    private TextBinding(TextInputControl control) {
        this.control = control;
    }

    /** Creates a code area that edits a parameter of one line or a list of lines, and marks its errors. */
    public static CodeArea codeArea(ParameterModel<?> model) {
        CodeArea area;
        if (model.parameter.type() instanceof Types.Lines lines) {
            area = CodeArea.forLines();
            bind(
                    model.as(lines),
                    area,
                    value -> String.join("\n", value),
                    text -> text.lines().filter(line -> !line.isBlank()).toList());
        } else {
            area = CodeArea.forOneLine();
            bind(model.as(new Types.Text(true)), area, text -> text, text -> text);
            area.addEventHandler(ActionEvent.ACTION, event -> model.endGesture());
        }
        Controls.follow(model.fault(), fault -> area.error.set(fault.flatMap(InputException::span)));
        area.refused.bind(model.pending());
        return area;
    }

    static <T> void bind(
            ParameterModel<T> model, TextInputControl control, Function<T, String> write, Function<String, T> read) {
        TextBinding binding = new TextBinding(control);
        model.bindView(value -> binding.show(write.apply(value)));
        control.textProperty().addListener((property, before, text) -> {
            binding.typing = true;
            model.setInGesture(read.apply(text));
            binding.typing = false;
        });
    }

    /** Replaces the text. In a focused control, as after Undo, the caret goes to the end of what changed. */
    private void show(String text) {
        String before = control.getText();
        if (typing || text.equals(before)) {
            return;
        }
        control.setText(text);
        if (control.isFocused()) {
            control.positionCaret(endOfChange(before, control.getText()));
        }
    }

    private static int endOfChange(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int prefix = 0;
        while (prefix < shorter && before.charAt(prefix) == after.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (prefix + suffix < shorter
                && before.charAt(before.length() - 1 - suffix) == after.charAt(after.length() - 1 - suffix)) {
            suffix++;
        }
        return after.length() - suffix;
    }
}
