package fernery.library;

import fernery.io.Disk;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A preset or a reel, together with where it came from.
 *
 * @param id the name of its file, without the extension
 * @param source the file that it was read from; empty if the preset is bundled or has no file
 * @param reel the reel, if this is one, in which case {@code preset} is only the picture that stands for it
 */
public record Entry(String id, Preset preset, Origin origin, Optional<Source> source, Optional<Reel> reel) {
    /** Where a preset is kept. */
    public enum Origin {
        BUNDLED,
        PERSONAL,
        /** Outside the library: in some other file, in a PNG, on the clipboard, or not yet saved. */
        LOOSE,
        /** In a clip of the open reel, which keeps any edits of it. */
        CLIP;

        /** Returns the start of every {@link Entry#key} of this origin, such as {@code personal-}. */
        public String prefix() {
            return name().toLowerCase(Locale.ROOT) + "-";
        }
    }

    /**
     * The state of a preset's file when it was read.
     *
     * @param digest a hash of the preset's text, used to detect later changes
     * @param size the picture's size in pixels, if the file is a PNG
     */
    public record Source(Path file, String digest, Optional<Size> size, ReadResult read) {}

    public Entry(String id, Preset preset, Origin origin) {
        this(id, preset, origin, Optional.empty());
    }

    public Entry(String id, Preset preset, Origin origin, Optional<Source> source) {
        this(id, preset, origin, source, Optional.empty());
    }

    /** Creates the entry of a reel that has at least one clip, and no file. */
    public Entry(String id, Reel reel, Origin origin) {
        this(id, reel.cover(), origin, Optional.empty(), Optional.of(reel));
    }

    /** Returns the entry under which a clip's figure is opened as a preset. */
    public static Entry ofClip(Preset figure) {
        return new Entry(Disk.safeName(figure.name()), figure, Origin.CLIP);
    }

    /** Returns this entry's contents under another id and origin. */
    public Entry as(String otherId, Origin otherOrigin) {
        return new Entry(otherId, preset, otherOrigin, source, reel);
    }

    /** Returns whether this is the figure of a reel's clip, which has no draft of its own. */
    public boolean isClip() {
        return origin == Origin.CLIP;
    }

    /** Returns the id of the preset's family, or {@link Reel#FAMILY}. */
    public String family() {
        return reel.isPresent() ? Reel.FAMILY : preset.family().id();
    }

    /** Returns this entry, or throws an input error that ends with {@code why} if it is a reel. */
    public Entry figure(String why) {
        if (reel.isPresent()) {
            throw new InputException(Spelling.quote(preset.name()) + " is a reel, and " + why);
        }
        return this;
    }

    /** Returns the preset for a clip, or throws an input error if this is a reel. */
    public Preset clip() {
        return figure(PresetFiles.NOT_A_CLIP).preset;
    }

    /** Returns the size of the PNG that the preset was read from, if it came from one. */
    public Optional<Size> size() {
        return source.flatMap(Source::size);
    }

    /** Returns the hash of the text that the preset was read from, or an empty string if it has no file. */
    public String digest() {
        return source.map(Source::digest).orElse("");
    }

    /** Returns the warnings from reading the file: what was migrated, guessed or left out. */
    public List<String> notices() {
        return source.map(file -> file.read().notices()).orElse(List.of());
    }

    /**
     * Returns the id prefixed with the origin. The id alone is not unique, since a personal preset may share it with a
     * bundled one.
     */
    public String key() {
        return origin.prefix() + id;
    }

    /**
     * Returns the text that searches match against: the name, id, family, tags, shelves and description, in lower case
     * and without accents.
     */
    public String words() {
        Metadata metadata = preset.metadata();
        String shelves = Arrays.stream(Shelf.values())
                .filter(shelf -> shelf.holds(this))
                .map(Shelf::title)
                .collect(Collectors.joining(" "));
        return Spelling.fold(String.join(
                " ", metadata.name(), id, family(), String.join(" ", metadata.tags()), shelves, metadata.about()));
    }

    /** Returns a predicate that accepts an entry's {@link #words} if they contain every word of {@code query}. */
    public static Predicate<String> matching(String query) {
        List<String> wanted = List.of(Spelling.fold(query).strip().split("\\s+", -1));
        return words -> wanted.stream().allMatch(words::contains);
    }
}
