package fernery.gallery.state;

import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.ReelWriter;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** The store of reels' unsaved edits, keyed by entry. Each is a whole reel's file, and is autosaved in the background. */
public final class ReelDrafts {
    /** Begins the id of a reel that is not in the library. No preset's id has a dot. */
    private static final String LOOSE_ID = "reel.";

    private final Library library;
    private final Autosave autosave;
    private final ObservableMap<String, Kept> drafts = FXCollections.observableMap(new TreeMap<>());

    /**
     * A reel with unsaved edits.
     *
     * @param base the digest of the file that the edits were made to, or an empty string
     */
    public record Kept(Reel reel, String base) {}

    /** Reads the drafts' folder, so must not be called on the JavaFX thread. */
    ReelDrafts(Services services, Autosave autosave) {
        this.autosave = autosave;
        library = services.library();
        Library.readAll(folder(), "toml", file -> Map.entry(Disk.stem(file), read(file)), services::report)
                .forEach(draft -> drafts.put(draft.getKey(), draft.getValue()));
    }

    private Path folder() {
        return library.drafts().resolve("reels");
    }

    private Kept read(Path file) {
        try {
            String text = TextFile.read(file);
            Reel reel = library.reelReader(folder()).read(file.toString(), Disk.stem(file), text);
            return new Kept(reel, Draft.comment(text, "base"));
        } catch (InputException e) {
            throw new InputException(e.getMessage() + Disk.moveDamagedAside(file));
        }
    }

    /** Returns the drafts by key, as a map that can be observed. */
    public ObservableMap<String, Kept> all() {
        return drafts;
    }

    /** Returns a reel's entry with its unsaved edits, if it has any. */
    public Reel of(Entry entry) {
        return find(entry).map(Kept::reel).orElseGet(() -> entry.reel().orElseThrow());
    }

    Optional<Kept> find(Entry entry) {
        return Optional.ofNullable(drafts.get(entry.key()));
    }

    /** Returns entries for the reels that exist only as drafts. */
    List<Entry> loose() {
        return Drafts.loose(drafts, (id, draft) -> new Entry(id, draft.reel(), Entry.Origin.LOOSE));
    }

    /**
     * Returns the id for a reel from outside the library: that of its own draft, or else one that no draft has.
     *
     * @param digest that of the file which it is from, or an empty string
     */
    String idFor(Reel reel, String digest) {
        Predicate<Kept> isOwn = draft -> draft.base().equals(digest)
                && (!digest.isEmpty() || draft.reel().equals(reel));
        return Spelling.numbered(
                LOOSE_ID + Disk.safeName(reel.name()),
                "-",
                id -> Optional.ofNullable(drafts.get(Entry.Origin.LOOSE.prefix() + id))
                        .filter(isOwn.negate())
                        .isPresent());
    }

    void keep(String key, Kept draft) {
        if (!draft.equals(drafts.get(key))) {
            drafts.put(key, draft);
            autosave.save(
                    folder().resolve(key + ".toml"),
                    file -> ReelWriter.write(draft.reel(), file, Draft.header("base", draft.base())));
        }
    }

    void discard(String key) {
        if (drafts.remove(key) != null) {
            autosave.save(folder().resolve(key + ".toml"), Files::deleteIfExists);
        }
    }

    /** Turns each draft whose personal reel's file is gone into a new unsaved reel. */
    void rescue(Set<String> existing) {
        Map.copyOf(drafts).forEach((key, draft) -> {
            if (key.startsWith(Entry.Origin.PERSONAL.prefix()) && !existing.contains(key)) {
                keep(Entry.Origin.LOOSE.prefix() + idFor(draft.reel(), ""), new Kept(draft.reel(), ""));
                discard(key);
            }
        });
    }
}
