package fernery.export;

import fernery.library.TomlDocument;
import fernery.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the text of a preset that a recording stored with the text that it would store now. */
final class StoredPreset {
    /** Words that may be corrected between releases, and the format's number, change no pixel. */
    private static final List<String> IGNORED = List.of("format", "about", "credit", "tags");

    private StoredPreset() {}

    /** Whether they agree in all that decides the pictures. Of their animations, only the named one counts. */
    static boolean matches(String stored, String current, Optional<String> animation) {
        try {
            return stored.equals(current) || essence(stored, animation).equals(essence(current, animation));
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static Map<String, Object> essence(String toml, Optional<String> animation) {
        Map<String, Object> document = new HashMap<>(new TomlDocument("", toml).root());
        Map<String, Object> animations = TomlDocument.table(document.getOrDefault("animation", Map.of()), "animation");
        animations.keySet().retainAll(animation.stream().toList());
        document.put("animation", animations);
        document.keySet().removeAll(IGNORED);
        return document;
    }
}
