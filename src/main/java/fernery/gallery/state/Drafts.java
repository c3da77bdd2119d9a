package fernery.gallery.state;

import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.LibraryWriter;
import fernery.model.Preset;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** The store of unsaved edits, keyed by the edited preset's entry key. Every change is autosaved in the background. */
public final class Drafts {
    private final Services services;
    private final Library library;
    private final Autosave autosave;
    private final ObservableMap<String, Draft> drafts = FXCollections.observableMap(new TreeMap<>());

    /** Reads the drafts folder, so must not be called on the JavaFX thread. */
    Drafts(Services services, Autosave autosave) {
        this.services = services;
        this.autosave = autosave;
        library = services.library();
        Library.readAll(library.drafts(), "toml", file -> Map.entry(Disk.stem(file), read(file)), services::report)
                .forEach(draft -> drafts.put(draft.getKey(), draft.getValue()));
    }

    private Draft read(Path file) {
        Entry entry;
        Draft draft;
        try {
            entry = library.open(file);
            draft = Draft.of(entry.preset(), TextFile.read(file));
        } catch (InputException e) {
            throw new InputException(e.getMessage() + Disk.moveDamagedAside(file));
        }
        Draft based = draft.base().isEmpty() ? draft.basedOn(assumedBase(file)) : draft;
        if (!entry.notices().isEmpty()) {
            services.report(String.join("\n", entry.notices()) + Disk.moveDamagedAside(file));
            write(file, based);
        }
        return based;
    }

    /**
     * Guesses the base of a draft that names none, such as one written by release 1. Returns the digest of the preset's
     * file, or an empty string if that file is missing or newer than the draft.
     */
    private String assumedBase(Path draft) {
        try {
            return library.byKey(Disk.stem(draft))
                    .flatMap(Entry::source)
                    .filter(source -> source.file().toFile().lastModified()
                            <= draft.toFile().lastModified())
                    .map(Entry.Source::digest)
                    .orElse("");
        } catch (InputException reportedWhenTheLibraryLoads) {
            return "";
        }
    }

    /** Returns the drafts by key, as a map that can be observed for additions, changes and removals. */
    public ObservableMap<String, Draft> all() {
        return drafts;
    }

    Optional<Draft> find(String key) {
        return Optional.ofNullable(drafts.get(key));
    }

    /** Returns the entry's preset with its unsaved edits, if it has any. */
    public Preset of(Entry entry) {
        return find(entry.key()).map(Draft::preset).orElse(entry.preset());
    }

    /** Returns entries for the presets that exist only as drafts, and not in the library. */
    List<Entry> loose() {
        return loose(drafts, (id, draft) -> new Entry(id, draft.preset(), Entry.Origin.LOOSE));
    }

    /** Returns an entry, made from its id and its draft, for each key that is not in the library. */
    static <D> List<Entry> loose(Map<String, D> drafts, BiFunction<String, D, Entry> entry) {
        String prefix = Entry.Origin.LOOSE.prefix();
        return drafts.entrySet().stream()
                .filter(draft -> draft.getKey().startsWith(prefix))
                .map(draft -> entry.apply(draft.getKey().substring(prefix.length()), draft.getValue()))
                .toList();
    }

    /** Returns entries for the unsaved presets that {@code generator} made, and that have not been edited since. */
    List<Entry> generatedBy(String generator) {
        return loose().stream()
                .filter(loose -> find(loose.key()).orElseThrow().generator().equals(generator))
                .toList();
    }

    /**
     * Creates an entry for a preset from outside the library. Its id is numbered if a draft of a different preset
     * already has that key.
     */
    Entry entryFor(Preset preset, Optional<Entry.Source> source) {
        Function<String, Entry> entry = id -> new Entry(id, preset, Entry.Origin.LOOSE, source);
        return entry.apply(Spelling.numbered(
                Disk.safeName(preset.name()), "-", id -> !of(entry.apply(id)).equals(preset)));
    }

    /** Returns an entry that was given on the command line, under a key that no unrelated draft has. */
    Entry distinct(Entry entry) {
        boolean outsider = entry.origin() == Entry.Origin.LOOSE && !loose().contains(entry);
        return outsider ? entryFor(entry.preset(), entry.source()) : entry;
    }

    void keep(String key, Draft draft) {
        if (!draft.equals(drafts.get(key))) {
            drafts.put(key, draft);
            write(file(key), draft);
        }
    }

    private void write(Path file, Draft draft) {
        autosave.save(file, target -> LibraryWriter.write(draft.preset(), target, toml -> draft.header() + toml));
    }

    void discard(String key) {
        if (drafts.remove(key) != null) {
            autosave.save(file(key), file -> {
                Files.deleteIfExists(file);
                library.removeSpareDots();
            });
        }
    }

    private Path file(String key) {
        return library.drafts().resolve(key + ".toml");
    }
}
