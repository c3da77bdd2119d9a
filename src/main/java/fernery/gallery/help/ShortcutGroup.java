package fernery.gallery.help;

import fernery.gallery.controls.Action;
import java.util.List;

/** A titled part of the list of shortcuts. */
public record ShortcutGroup(String title, List<Row> rows) {
    /** What a shortcut does, and its keys or gesture as text. */
    public record Row(String effect, String keys) {
        public static Row of(Action action) {
            return new Row(action.text(), action.keyText());
        }
    }
}
