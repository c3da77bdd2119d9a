package fernery.gallery.state;

import fernery.library.Entry;
import java.util.Optional;

/**
 * The editing state of the open reel.
 *
 * @param key its {@link Entry#key}, or an empty string if none is open
 * @param saved its entry, unless it has never been in a file
 * @param takesUndo whether Undo and Redo are meant for the reel, and not the open preset
 */
public record ReelStatus(
        String key, Optional<Entry> saved, boolean unsaved, boolean takesUndo, boolean canUndo, boolean canRedo) {
    static final ReelStatus NONE = new ReelStatus("", Optional.empty(), false, false, false, false);

    public boolean isBundled() {
        return key.startsWith(Entry.Origin.BUNDLED.prefix());
    }

    public boolean isPersonal() {
        return key.startsWith(Entry.Origin.PERSONAL.prefix());
    }
}
