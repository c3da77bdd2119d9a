package fernery.library;

import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A preset, and where it came from.
 *
 * @param id the name of its file, without the extension
 * @param size that of the PNG it was read from
 */
public record Entry(String id, Preset preset, Origin origin, Optional<Size> size) {
    /** Where a preset is kept. */
    public enum Origin {
        BUNDLED,
        PERSONAL,
        /** Anywhere else: a file, a picture, the clipboard, or nowhere yet. */
        LOOSE;

        /** How the keys of its entries begin. */
        public String prefix() {
            return name().toLowerCase(Locale.ROOT) + "-";
        }
    }

    public Entry(String id, Preset preset, Origin origin) {
        this(id, preset, origin, Optional.empty());
    }

    /** Tells entries apart, since a personal preset may have the id of a bundled one. */
    public String key() {
        return origin.prefix() + id;
    }

    /** The words by which it is found, in lower case and without accents. */
    public String words() {
        Metadata metadata = preset.metadata();
        return Spelling.fold(String.join(
                " ", metadata.name(), id, preset.family().id(), String.join(" ", metadata.tags()), metadata.about()));
    }

    /** Whether each word of a query occurs among an entry's {@link #words}. */
    public static Predicate<String> matching(String query) {
        List<String> wanted = List.of(Spelling.fold(query).strip().split("\\s+", -1));
        return words -> wanted.stream().allMatch(words::contains);
    }
}
