package fernery.gallery.controls;

import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;

/** A text field for one line of code. It rejects a multi-line paste, whose lines a plain field would join together. */
public final class CodeField extends TextField {
    /** Returns whether the clipboard holds more text than a field for one line can take. */
    public static boolean clipboardHasSeveralLines() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        return clipboard.hasString()
                && clipboard.getString().strip().lines().limit(2).count() > 1;
    }

    @Override
    public void paste() {
        if (clipboardHasSeveralLines()) {
            fireEvent(UnfitPaste.inOneLine());
        } else {
            super.paste();
        }
    }
}
