package fernery.gallery.controls;

import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/**
 * Shows a key beside a menu item without ever matching it. A real accelerator would be a second route for the key,
 * which also fires while a menu is being walked, and twice under the macOS menu bar (JDK-8087863).
 */
final class KeyHint extends KeyCombination {
    private final String text;

    KeyHint(String text) {
        this.text = text;
    }

    @Override
    public boolean match(KeyEvent event) {
        return false;
    }

    @Override
    public String getDisplayText() {
        return text;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof KeyHint hint && text.equals(hint.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
