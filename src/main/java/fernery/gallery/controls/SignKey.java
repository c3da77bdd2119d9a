package fernery.gallery.controls;

import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/**
 * The shortcut for the + or − sign, with or without Ctrl. The signs are on different keys in different layouts, and
 * some need Shift, so no single key code can stand for one.
 */
public final class SignKey extends KeyCombination {
    public static final SignKey PLUS =
            new SignKey("+", Set.of("+", "="), Set.of(KeyCode.PLUS, KeyCode.EQUALS, KeyCode.ADD));
    public static final SignKey MINUS = new SignKey("−", Set.of("-"), Set.of(KeyCode.MINUS, KeyCode.SUBTRACT));

    private final String sign;
    private final Set<String> characters;
    private final Set<KeyCode> codes;

    private SignKey(String sign, Set<String> characters, Set<KeyCode> codes) {
        this.sign = sign;
        this.characters = characters;
        this.codes = codes;
    }

    /** Goes by the character if that is a sign, and otherwise by the key, since Ctrl may suppress the character. */
    @Override
    public boolean match(KeyEvent event) {
        String typed = event.getText();
        boolean isSign = PLUS.characters.contains(typed) || MINUS.characters.contains(typed);
        return !event.isAltDown() && (isSign ? characters.contains(typed) : codes.contains(event.getCode()));
    }

    @Override
    public String getDisplayText() {
        return sign;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SignKey key && sign.equals(key.sign);
    }

    @Override
    public int hashCode() {
        return sign.hashCode();
    }
}
